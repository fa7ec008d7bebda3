"""`installation`: one house, through the other calculations in turn.

Its numbers may be columns, but it raises RowsDifferError at rows that cannot be solved together,
and DesignError if all of them fail. The hours, the bill and the fire verdicts go a row at a time.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from itertools import filterfalse
from operator import and_
from typing import Any

from schemas.calculations.installation import InstallationResult
from schemas.calculations.installation.appliance import heats_water
from schemas.inputs import Data
from workers.adapters.installation.bill import draw_up_bill
from workers.adapters.installation.curve import heating_curve
from workers.adapters.installation.doubts import doubts_about
from workers.adapters.installation.files import file_notices
from workers.adapters.installation.flue import FLUE_INPUTS, SAME_OUTPUT, check_flue
from workers.adapters.installation.losses import losses_of
from workers.adapters.installation.reuse import Steps
from workers.adapters.installation.rooms import size_rooms
from workers.adapters.installation.rows import at_most, count_rows, picked, without_files
from workers.adapters.installation.safety import size_safety
from workers.adapters.installation.season import (
    check_design_week,
    given_weather,
    run_season,
    run_stove_season,
)
from workers.adapters.installation.steps import applying, is_needed
from workers.adapters.installation.stove import place_boiler_stove, size_stove
from workers.adapters.installation.tank import size_tank
from workers.outcome import Outcome, Wanted

__all__ = ["SAME_OUTPUT", "solve"]

# The fields of the request that each step rests on.
_ROOMS = ("site", "rooms", "building", "heating", "catalogue")
_PLANT = (*_ROOMS, "appliance", "fuel", "hot_water", "tank", "season")
_HOURS = ("weather", "season", "appliance")
_SEASON = (*_PLANT, "weather", "prices")
_SEASON_PARTS = ("season.months", "season.coldest_week")
MOST_ROOMS = 2500  # in all the rows that are solved together: each takes 20 kB on the way


def _joined(parts: Sequence[Outcome]) -> Outcome:
    checks = [check for part in parts for check in part.checks]
    values, warnings = Data(), {}
    for part in parts:
        values |= part.values
        # Several parts see the same fuel, and say the same about it.
        for warning in applying(part.warnings):
            key = (warning.message, repr(warning.figures)) if warning.when is True else id(warning)
            warnings[key] = warning
    return Outcome(values, checks, list(warnings.values()))


def _season(step: Callable[..., Outcome], steps: Steps, wanted: Wanted, *house: Any) -> Outcome:
    weather, parts = steps.run(given_weather, _HOURS), (*filter(wanted, _SEASON_PARTS),)
    return steps.run(step, _SEASON, *house, weather, wanted, variant=parts)


def _by_water(request: Data, steps: Steps, wanted: Wanted) -> Iterator[Outcome]:
    house, rooms = steps.run(size_rooms, _ROOMS)
    yield house
    if wanted("heating_curve"):
        yield steps.run(heating_curve, _ROOMS, rooms)
    sized = steps.run(size_tank, _PLANT, house.values, wanted, rooms)
    yield sized
    tank = sized.values["tank"]
    if request["appliance"]["kind"] == "boiler-stove":
        yield place_boiler_stove(request, rooms.losses, tank)
    if is_needed("safety", wanted) or wanted("bill"):
        yield steps.run(size_safety, (*_PLANT, "safety"), house.values | sized.values, wanted)
    if is_needed("checks", wanted):
        yield steps.run(check_design_week, (*_PLANT, "weather"), rooms, tank)
    if "weather" in request and is_needed("season", wanted):
        yield _season(run_season, steps, wanted, rooms, tank)


def _by_air(request: Data, steps: Steps, wanted: Wanted) -> Iterator[Outcome]:
    building, losses = steps.run(losses_of, _ROOMS)
    yield building
    yield size_stove(request, losses)
    if "weather" in request and is_needed("season", wanted):
        yield _season(run_stove_season, steps, wanted, losses)


def _flue(request: Data, skipped: frozenset[str]) -> Outcome:
    return _joined([*check_flue(request, lambda name: name not in skipped)])


def _bounded(request: Data) -> Data:
    """Columns of one row become plain numbers."""
    numbers = without_files(request)
    rows = count_rows(numbers)
    at_most(rows, MOST_ROOMS // len(request["rooms"]))
    return request if rows > 1 else request | (picked(numbers, [0]) or [{}])[0]


def solve(request: Data, wanted: Wanted) -> Outcome:
    """Skips the steps that no wanted output needs. Raises DesignError at one that has no result."""
    request = _bounded(request)
    steps = Steps(request)
    parts = list((_by_water if heats_water(request) else _by_air)(request, steps, wanted))
    house = {name: value for part in parts for name, value in part.values.items()}
    skipped = frozenset(filterfalse(wanted, InstallationResult._declared_fields))
    parts.append(steps.run(_flue, FLUE_INPUTS, skipped, variant=skipped))
    if is_needed("bill", wanted):
        parts.append(draw_up_bill(request, house))
    on_files = steps.run(file_notices, ("site", "catalogue", "weather"))
    whole = _joined([*parts, doubts_about(request), Outcome({}, warnings=on_files)])
    passed = reduce(and_, (check.passed for check in whole.checks), True)
    return Outcome({"passed": passed} | whole.values, whole.checks, whole.warnings)
