"""`installation`: one house, through the other calculations in turn. It takes no columns."""

from collections.abc import Iterator, Sequence

import numpy as np

from schemas.calculations.installation.appliance import heats_water
from schemas.inputs import Data
from workers.adapters.installation.bill import draw_up_bill
from workers.adapters.installation.curve import heating_curve
from workers.adapters.installation.doubts import doubts_about
from workers.adapters.installation.fire import check_combustibles
from workers.adapters.installation.flue import SAME_OUTPUT, check_draught, with_hottest_flue
from workers.adapters.installation.rooms import size_rooms
from workers.adapters.installation.safety import size_safety
from workers.adapters.installation.season import check_design_week, run_season, run_stove_season
from workers.adapters.installation.steps import raised
from workers.adapters.installation.stove import place_boiler_stove, size_stove
from workers.adapters.installation.tank import size_tank
from workers.outcome import Notice, Outcome, Wanted
from workers.single import plain

__all__ = ["SAME_OUTPUT", "solve"]

_VERDICTS = ("passed", "checks", "warnings")  # which every step but the heating curve adds to
_FILE_NOTES = {"catalogue": "In the catalogue: {note}", "weather": "In the weather file: {note}"}


def _file_notes(request: Data) -> Outcome:
    """A wrong guess in reading a file changes the quote, so each is a warning."""
    return Outcome(
        {},
        warnings=[
            Notice(f"{file}-note", True, message, {"note": note})
            for file, message in _FILE_NOTES.items()
            for note in request.get(file, {}).get("notes", [])
        ],
    )


def _joined(parts: Sequence[Outcome]) -> Outcome:
    checks = [check for part in parts for check in part.checks]
    values: Data = {"passed": all(np.all(check.passed) for check in checks)}
    warnings = {}
    for part in parts:
        values |= part.values
        # Several parts see the same fuel, and say the same about it.
        for warning in raised(part.warnings):
            warnings[warning.message, repr(plain(dict(warning.figures)))] = warning
    return Outcome(values, checks, list(warnings.values()))


def _by_water(request: Data, wanted: Wanted, is_needed: Wanted) -> Iterator[Outcome]:
    house, rooms = size_rooms(request)
    yield house
    if wanted("heating_curve"):
        yield heating_curve(request, rooms)
    sized = size_tank(request, house.values, wanted)
    yield sized
    tank = sized.values["tank"]
    if request["appliance"]["kind"] == "boiler-stove":
        yield place_boiler_stove(request, tank)
    if is_needed("safety") or wanted("bill"):
        yield size_safety(request, house.values | sized.values, wanted)
    if is_needed("checks"):
        yield check_design_week(request, rooms, tank)
    if "weather" in request and is_needed("season"):
        yield run_season(request, rooms, tank)


def _by_air(request: Data, is_needed: Wanted) -> Iterator[Outcome]:
    yield size_stove(request)
    if "weather" in request and is_needed("season"):
        yield run_stove_season(request)


def solve(request: Data, wanted: Wanted) -> Outcome:
    """Skips the steps that no wanted output needs. Raises DesignError at one that has no result."""

    def is_needed(name: str) -> bool:
        return any(map(wanted, (name, *_VERDICTS)))

    heated = (
        _by_water(request, wanted, is_needed)
        if heats_water(request)
        else _by_air(request, is_needed)
    )
    parts = list(heated)
    house = {name: value for part in parts for name, value in part.values.items()}
    if is_needed("draught"):
        parts.append(check_draught(request, wanted))
    if is_needed("combustibles"):
        parts.append(check_combustibles(with_hottest_flue(request)))
    if is_needed("bill"):
        parts.append(draw_up_bill(request, house))
    return _joined([*parts, doubts_about(request), _file_notes(request)])
