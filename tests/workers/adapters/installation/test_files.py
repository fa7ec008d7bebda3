"""A house with its catalogue and its weather as files."""

import base64

import pytest

from benchmarks.house import ten_room_house
from tests.helpers import example, faults, sample_file
from workers.solve import calculate

NAME = "installation"


def real(name):
    return {"base64": base64.b64encode(sample_file(name)).decode()}


def notes(result, code):
    return [warning["message"] for warning in result["warnings"] if warning["code"] == code]


def test_files_give_the_result_of_their_lists_and_are_not_kept():
    listed, filed = (calculate(NAME, ten_room_house(files=files)) for files in (False, True))
    for part in ("rooms", "tank", "season", "bill", "checks"):
        assert filed[part] == listed[part]
    assert filed["inputs"]["catalogue"].keys() == {"units", "currency", "notes"}
    assert filed["inputs"]["weather"].keys() == {"temps_c", "start", "place", "altitude_m", "notes"}
    assert calculate(NAME, filed["inputs"]) == filed


def test_what_was_guessed_or_skipped_is_a_warning():
    catalogue = "Ref,Output,Length\nA{0},4000,900\nA{0},5000,1000\nB,,800"
    files = {"catalogue": {"text": catalogue}, "weather": {"text": "Temp\n" + "3\n" * 24}}
    result = calculate(NAME, example(NAME, files))
    said = " ".join(notes(result, "catalogue-note"))
    for words in ("taken as watts", "75/65/20", "Row 3 is another 'A{0}'", "rating: row 4"):
        assert words in said
    assert "In the weather file: The file has no dates." in notes(result, "weather-note")[-1]


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [
        ({"catalogue.rated_at": {"delta_t_k": 60}}, "/catalogue/rated_at"),
        ({"weather.temp_unit": "fahrenheit"}, "/weather/temp_unit"),
        (
            {"catalogue": {"text": "Ref,W\nA,900", "rated_at": {"supply_temp_c": 90}}},
            "/catalogue/rated_at",
        ),
    ],
)
def test_an_option_that_cannot_apply_is_refused(changes, pointer):
    assert list(faults(NAME, example(NAME, changes))) == [pointer]


def test_the_real_files():
    request = example(NAME, {"weather": real("lyon-bron.epw"), "prices.currency": None})
    csv, xlsx = (
        calculate(NAME, request | {"catalogue": real(f"radiator-catalogue.{kind}")})
        for kind in ("csv", "xlsx")
    )
    assert csv["bill"] == xlsx["bill"]
    assert (csv["bill"]["currency"], csv["inputs"]["site"]["altitude_m"]) == ("£", 198)
    assert csv["passed"]
    assert any("row 155 repeats" in note.lower() for note in notes(csv, "catalogue-note"))

    lines = sample_file("lyon-bron.epw").decode().splitlines()[8:]
    temps = [float(line.split(",")[6]) for line in lines]
    demand = sum(
        max(room["heat_loss_w_k"] * (room["air_temp_c"] - temp) - room["gains_w"], 0)
        for room in csv["inputs"]["rooms"]
        for temp in temps
    )
    assert csv["season"]["demand_kwh"] == pytest.approx(demand / 1e3)
