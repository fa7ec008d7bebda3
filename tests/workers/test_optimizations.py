"""Each answer is checked against a dense sweep of the same space."""

import numpy as np
import pytest

from schemas.studies.optimization import EXAMPLE, OptimizationRequest
from schemas.studies.study import goal_of
from schemas.studies.sweep import SweepRequest, count_rows
from tests.helpers import example
from workers.single import DesignError
from workers.solve import calculate
from workers.studies.evaluate import evaluate
from workers.studies.limits import numbers_at, within_limits
from workers.studies.optimize import optimize
from workers.studies.points import sweep_points

THICKNESS, CLEARANCE = "wall.1.thickness_mm", "sections.1.enclosure.clearance_mm"
TUBE = {
    "calculation": "radiant-tube",
    "base": example("radiant-tube"),
    "maximize": "efficiency_pct",
    "limits": {"checks.condensation.passed": True},
}
RADIATOR = {
    "emitter": {"rating_w": 2040},
    "room": {"heat_loss_w_k": 40},
    "outdoor_temp_c": -7,
    "flow_m3_h": 0.12,
}
PROBLEMS = {
    "lowest supply": {
        "calculation": "emitter-operation",
        "base": RADIATOR,
        "vary": {"supply_temp_c": {"from": 25, "to": 90}},
        "minimize": "supply_temp_c",
        "limits": {"checks.heat-demand.passed": True},
    },
    "thinnest insulation": EXAMPLE,
    "least clearance": EXAMPLE
    | {
        "base": example("chimney", {"flue_gas.inlet_temp_c": 600}),
        "vary": {CLEARANCE: {"from": 15, "to": 300}},
        "minimize": CLEARANCE,
    },
    "slimmest casing of three materials": EXAMPLE
    | {
        "vary": EXAMPLE["vary"] | {"wall.1.material": ["brick", "ceramic-blanket", "chimney-wool"]},
        "minimize": "sections.1.outer_diameter_mm",
    },
    "best tube": TUBE
    | {
        "vary": {
            "tube.length_m": {"from": 2, "to": 30},
            "tube.outer_diameter_mm": {"from": 100, "to": 300},
        }
    },
    "best tube of a catalogue": TUBE
    | {"vary": {"tube.length_m": [6, 9, 12, 15, 18], "tube.outer_diameter_mm": [100, 150, 200]}},
}


def solved(body):
    return optimize(OptimizationRequest().load(body))


def best_of_dense_sweep(body):
    count = round(2500 ** (1 / len(body["vary"])))
    vary = {
        p: axis if isinstance(axis, list) else axis | {"count": count}
        for p, axis in body["vary"].items()
    }
    sweep = SweepRequest().load(body | {"vary": vary})
    points = sweep_points(sweep, np.arange(count_rows(sweep)))
    rows = evaluate(sweep, points, count_rows(sweep))
    path, sign = goal_of(sweep)
    return sign * (sign * numbers_at(path, points, rows)[within_limits(sweep, points, rows)]).min()


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_optimum_keeps_its_limits_and_no_swept_design_beats_it(name):
    body = PROBLEMS[name]
    result, swept = solved(body), best_of_dense_sweep(body)
    passed = {f"checks.{check['code']}.passed": check["passed"] for check in result["checks"]}
    assert all(passed[path] for path in body["limits"])
    # The march's own noise is some 1e-5 of a result.
    assert goal_of(body)[1] * (result["objective"] - swept) <= 1e-4 * abs(swept)
    # The sweep's steps are up to 2 % of a range.
    assert result["objective"] == pytest.approx(swept, rel=0.02)


def test_the_lowest_supply_is_the_one_that_the_inverse_gives():
    direct = calculate("emitter-operation", RADIATOR)["supply_temp_c"]
    assert solved(PROBLEMS["lowest supply"])["objective"] == pytest.approx(direct, abs=0.01)


def test_an_optimum_at_the_end_of_a_range_is_that_end():
    assert solved(EXAMPLE | {"limits": {}})["values"] == {THICKNESS: 5}


def test_a_narrow_band_is_found():
    result = solved(EXAMPLE | {"limits": {"outlet_temp_c": {"min": 300, "max": 300.002}}})
    assert 300 <= result["design"]["outlet_temp_c"] <= 300.002


def test_with_no_design_in_reach_it_gives_the_nearest_miss():
    with pytest.raises(DesignError) as failure:
        solved(EXAMPLE | {"vary": {THICKNESS: {"from": 5, "to": 10}}})
    error = failure.value.error
    assert (error["code"], error["figures"]["nearest"]) == ("infeasible", {THICKNESS: 10})
    assert error["figures"]["missed"]["checks.combustibles.margin"] < 0


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"vary": {THICKNESS: {"from": -9, "to": -1}}}, "Must be between"),
        (
            {"limits": {"checks.combustible.passed": True}},
            "No design has a value for checks.combustible",
        ),
    ],
)
def test_a_search_with_nothing_to_compare_says_why(changes, reason):
    with pytest.raises(DesignError, match=reason):
        solved(EXAMPLE | changes)
