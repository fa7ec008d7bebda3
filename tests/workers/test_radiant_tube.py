import math
from random import Random

import fluids
import numpy as np
import pytest

from schemas.calculations.radiant_tube import Building, RadiantTubeRequest, Tube
from solvers.fuels import PRESETS
from tests.helpers import check, draw, example, warning_codes
from workers.single import DesignError
from workers.solve import calculate


def tube(changes=None):
    return calculate("radiant-tube", example("radiant-tube", changes))


def any_tube(random):
    task = random.choice([{}, draw(random, RadiantTubeRequest, "fuel_rate_kg_h")])
    return (
        draw(random, RadiantTubeRequest, "air_ratio", "firebox_loss_pct", "altitude_m")
        | task
        | {
            "fuel": {"preset": random.choice(list(PRESETS)), "moisture_pct": random.uniform(0, 65)},
            "building": draw(random, Building, "heat_demand_w", "air_temp_c"),
            "tube": draw(random, Tube, "outer_diameter_mm", "length_m", "emissivity"),
        }
    )


def result_or_error(request):
    try:
        return calculate("radiant-tube", request), None
    except DesignError as failure:
        return None, failure.error


@pytest.mark.parametrize("seed", range(6))
def test_any_admitted_tube_is_solved_or_infeasible(seed):
    random = Random(seed)
    for _ in range(40):
        request = any_tube(random)
        demand, room = request["building"]["heat_demand_w"], request["building"]["air_temp_c"]
        result, error = result_or_error(request)
        if error:
            assert error["code"] == "infeasible"
            assert error["figures"]["max_output_w"] < demand
            continue
        assert abs(result["energy_balance_error_pct"]) < 0.01
        if "fuel_rate_kg_h" not in request:
            assert result["output_w"] == pytest.approx(demand, rel=1e-4)
        finer = calculate("radiant-tube", request | {"refinement": 2})
        for name in ("exit_temp_c", "mean_wall_temp_c", "mean_radiant_temp_c"):
            # 0.2 % of the rise; the march stops a microkelvin from the room.
            assert result[name] - room == pytest.approx(finer[name] - room, 2e-3, 2e-6)


def test_rating_at_the_solved_fuel_rate_gives_the_demand():
    rated = tube({"fuel_rate_kg_h": tube()["fuel_rate_kg_h"]})
    assert rated["output_w"] == pytest.approx(21_600, rel=1e-4)
    assert not check(tube({"fuel_rate_kg_h": 2}), "heat-demand")["passed"]


def test_the_heat_input_is_all_accounted_for():
    result = tube({"building.air_temp_c": 25, "firebox_loss_pct": 7})
    assert result["efficiency_pct"] + result["flue_loss_pct"] == pytest.approx(93, abs=0.01)


def test_the_profile_adds_up_to_the_outputs():
    result = tube()
    positions = [point["position_m"] for point in result["profile"]]
    for kind in ("radiant", "convective"):
        total = np.trapezoid([point[f"{kind}_flux_w_m"] for point in result["profile"]], positions)
        # The trapezoids' own error.
        assert total == pytest.approx(result[f"{kind}_output_w"], rel=3e-3)


def test_friction_is_darcys_where_the_gas_barely_cools():
    result = tube({"tube.length_m": 0.5, "fuel_rate_kg_h": 60})
    mass_flux = result["mass_flow_kg_s"] / (math.pi / 4 * 0.142**2)
    friction = fluids.friction_factor(result["inlet_reynolds"], 0.046 / 142)
    expected = friction * 0.5 / 0.142 * mass_flux * result["inlet_velocity_m_s"] / 2
    # Churchill's formula is within 2 % of Colebrook's, and the gas cools by 2 %.
    assert result["pressure_drop_pa"] == pytest.approx(expected, rel=0.03)


def test_the_papers_church_is_told_that_its_tube_is_too_long():
    result = tube({"tube.length_m": 24, "tube.material": "black-steel"})
    assert {"condensation", "tube-too-long"} <= warning_codes(result)
    assert not any(item["passed"] for item in result["checks"])
    assert all(item["passed"] for item in tube()["checks"])


def test_a_demand_per_floor_area():
    building = {"length_m": 10, "width_m": 8, "heat_demand_w_m2": 150}
    assert tube({"building": building})["heat_demand_w"] == 12_000
