import numpy as np
import pytest

from schemas.catalogue import CALCULATIONS
from schemas.inputs import settle
from schemas.studies.paths import put
from tests.helpers import check, example, faults, warning_codes
from workers.single import result_of
from workers.solve import calculate, outcome_of, solve

SCHEMA = CALCULATIONS["radiant-tube"].schema
TIMBER = {f"building.combustible_{name}": True for name in ("walls", "ceiling", "floor")}


def tube(changes=None):
    return calculate("radiant-tube", example("radiant-tube", changes))


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"layout.mounting_height_m": 5.9}, "ceiling-clearance"),
        ({"layout.wall_distance_m": 0.15}, "wall-clearance"),
        ({"layout.wall_distance_m": 7.5, "reflector.tilt_deg": 45}, "wall-clearance"),
        ({"layout.inlet_position_m": 0.1}, "wall-clearance"),
        ({"layout.mounting_height_m": 2, "reflector.opening_angle_deg": 40}, "floor-clearance"),
    ],
)
def test_a_near_surface_warns_unless_it_cannot_burn_and_fails_if_it_can(changes, code):
    unknown = tube(changes)
    assert {w["level"] for w in unknown["warnings"] if w["code"] == "tube-clearance"} == {"danger"}
    assert code not in {each["code"] for each in unknown["checks"]}
    assert not check(tube(changes | TIMBER), code)["passed"]
    assert "tube-clearance" not in warning_codes(tube(changes | dict.fromkeys(TIMBER, False)))


def test_a_tube_hung_at_the_stated_clearance_passes():
    aimed = TIMBER | {"reflector.tilt_deg": 30}
    height = 6 - 0.075 - tube(aimed)["clearances"]["ceiling_mm"] / 1e3
    for shift, passes in ((0, True), (0.001, False)):
        result = tube(aimed | {"layout.mounting_height_m": height + shift})
        assert check(result, "ceiling-clearance")["passed"] == passes


@pytest.mark.parametrize(
    "changes",
    [
        {"reflector.reflectivity": 0.4},
        {"building.heat_demand_w_m3": 50},
        {"limits.max_combustible_temp_c": 68},
        {"tube.shape": "u"},
    ],
)
def test_what_is_harder_on_a_ceiling_needs_more_clearance(changes):
    assert tube(changes)["clearances"]["ceiling_mm"] > tube()["clearances"]["ceiling_mm"]


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        (
            {"building": {"heat_demand_w": 9e3, "combustible_floor": True}},
            "/layout/mounting_height_m",
        ),
        (
            {"method": "published", "building.combustible_walls": True},
            "/building/combustible_walls",
        ),
    ],
)
def test_a_surface_that_cannot_be_checked_is_refused(changes, pointer):
    assert list(faults("radiant-tube", example("radiant-tube", changes))) == [pointer]


@pytest.mark.parametrize(
    ("changes", "spare"),
    [
        ({"tube.length_m": 15}, 0),
        ({"tube.length_m": 16}, -1),
        ({"layout.mounting_height_m": 6}, -0.075),
        ({"layout": {"arrangement": "opposite-walls", "wall_distance_m": 4}}, -0.15),
    ],
)
def test_the_check_on_fit_gives_the_least_space(changes, spare):
    fits = check(tube(changes), "tube-fits")
    assert (fits["value"], fits["passed"]) == (pytest.approx(spare), spare >= 0)


def test_another_metal_in_an_old_result_is_checked_as_that_metal():
    inputs = tube()["inputs"]
    inputs["tube"]["material"] = "galvalume"
    result = calculate("radiant-tube", inputs)
    assert {"limit-above-material", "contradictory-input"} <= warning_codes(result)
    fresh = tube({"tube.material": "galvalume", "fuel_rate_kg_h": result["fuel_rate_kg_h"]})
    assert check(result, "wall-temperature") == pytest.approx(check(fresh, "wall-temperature"))


@pytest.mark.parametrize(
    "changes",
    [
        {"tube.inner_diameter_mm": 100},
        {"tube.twisted_tape": {"twist_ratio": 2, "turbulence_factor": 1.2}},
        {
            "method": "published",
            "tube.length_m": 24,
            "published": {"exit_temp_c": 200, "flame_cp_kj_nm3k": 1.55, "exit_cp_kj_nm3k": 1.38},
        },
    ],
)
def test_a_value_that_contradicts_its_source_warns(changes):
    assert "contradictory-input" in warning_codes(tube(changes))


@pytest.mark.parametrize(
    ("path", "values"), [("tube.emissivity", [0.8, 0.3]), ("layout.wall_distance_m", [0.2, 3.9])]
)
def test_a_row_equals_its_single_job(path, values):
    changes = TIMBER | {"layout.arrangement": "opposite-walls"}
    request = SCHEMA.read_fields(example("radiant-tube", changes))
    put(request, path, np.array(values))
    settle(SCHEMA, request)
    outcome = outcome_of("radiant-tube", request)
    for row, value in enumerate(values):
        assert result_of(outcome, request, row) == tube(changes | {path: value})


def test_a_job_stored_with_no_limit_on_combustibles_gets_the_default():
    request = SCHEMA.load(example("radiant-tube"))
    del request["limits"]["max_combustible_temp_c"]
    assert solve("radiant-tube", request)["clearances"] == tube()["clearances"]
