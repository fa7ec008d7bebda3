"""A sweep's plots, by the shape of the sweep."""

import pytest

from service.notes.sweep_rows import MOST_POINTS, MOST_STEPS
from tests.helpers import example
from tests.notes.reader import number_in

THICKNESS, INLET = "wall.1.thickness_mm", "flue_gas.inlet_temp_c"
HOT_SPOT = "sections.1.hot_spot_temp_c"
BASE = {"calculation": "chimney", "base": example("chimney"), "limits": {HOT_SPOT: {"max": 85}}}
THICK, HOT = {"from": 10, "to": 60}, {"from": 300, "to": 800}


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ({"vary": {THICKNESS: THICK | {"count": 9}}}, "Limit: 85.0 °C"),
        (
            {"vary": {THICKNESS: THICK | {"count": 100}, INLET: HOT | {"count": 70}}},
            f"shows {MOST_STEPS**2:,} of the 7 000".replace(",", " "),
        ),
        (
            {"vary": {THICKNESS: [10, 30, 50], INLET: [400, 600], "altitude_m": [0, 900]}},
            "drawn for: Altitude = 0 m",
        ),
        (
            {"vary": {THICKNESS: THICK, INLET: HOT}, "sample": {"method": "sobol", "count": 4096}},
            "of the 4 096 designs",
        ),
        ({"cases": [{THICKNESS: 10}, {THICKNESS: 50, INLET: 500}]}, "Case"),
    ],
    ids=["line", "map", "slice", "sample", "cases"],
)
def test_the_plot_shows_the_feasible_region(desk, shape, expected):
    plot = desk.note(desk.sweep(BASE | shape)).by_id(f"plot-{HOT_SPOT}").text
    assert expected in plot
    assert "Outside the limits" in plot
    if "sample" in shape:
        assert number_in(plot.partition("The plot shows")[2]) <= MOST_POINTS


def test_no_feasible_design_is_a_failure(desk):
    note = desk.note(desk.sweep(BASE | {"vary": {THICKNESS: [2, 3]}}))
    assert note.by_id("verdict").text == "No design keeps the limits"


def test_a_sweep_over_both_methods_describes_both(desk):
    sweep = BASE | {"vary": {"method": ["physical", "published"]}}
    method = desk.note(desk.sweep(sweep)).by_id("method").text
    assert "is followed from the inlet" in method
    assert "chimney thesis" in method


def test_a_sweep_of_a_house_has_its_note(desk):
    sweep = {
        "calculation": "installation",
        "base": example("installation"),
        "cases": [{}, {"rooms.1.heat_loss_w_k": 20}, {"rooms.3.wall_length_m": 0.3}],
        "limits": {"checks.room-2-heat-demand.passed": True},
        "minimize": "bill.priced_subtotal",
    }
    note = desk.note(desk.sweep(sweep))
    assert "Designs within the limits: 2 of 3" in note.by_id("verdict").text
    assert "Kitchen" in note.by_id("inputs").text
    assert "Room 2 – Output meets the demand" in note.by_id("inputs").text
