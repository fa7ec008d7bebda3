"""`installation`: one house, through the other calculations in turn. It takes no columns."""

from collections.abc import Iterator, Sequence

from schemas.calculations.installation.appliance import heats_water
from schemas.inputs import Data
from workers.adapters.installation.bill import draw_up_bill
from workers.adapters.installation.curve import heating_curve
from workers.adapters.installation.doubts import doubts_about
from workers.adapters.installation.files import file_notices
from workers.adapters.installation.flue import FLUE_INPUTS, SAME_OUTPUT, check_flue
from workers.adapters.installation.losses import losses_of
from workers.adapters.installation.rooms import size_rooms
from workers.adapters.installation.safety import size_safety
from workers.adapters.installation.season import check_design_week, run_season, run_stove_season
from workers.adapters.installation.steps import is_needed, raised
from workers.adapters.installation.stove import place_boiler_stove, size_stove
from workers.adapters.installation.tank import size_tank
from workers.outcome import Outcome, Wanted

__all__ = ["SAME_OUTPUT", "solve"]


def _joined(parts: Sequence[Outcome]) -> Outcome:
    checks = [check for part in parts for check in part.checks]
    values: Data = {"passed": all(check.passed for check in checks)}
    warnings = {}
    for part in parts:
        values |= part.values
        # Several parts see the same fuel, and say the same about it.
        for warning in raised(part.warnings):
            warnings[warning.message, repr(warning.figures)] = warning
    return Outcome(values, checks, list(warnings.values()))


def _by_water(request: Data, wanted: Wanted) -> Iterator[Outcome]:
    house, rooms = size_rooms(request)
    yield house
    if wanted("heating_curve"):
        yield heating_curve(request, rooms)
    sized = size_tank(request, house.values, wanted, rooms)
    yield sized
    tank = sized.values["tank"]
    if request["appliance"]["kind"] == "boiler-stove":
        yield place_boiler_stove(request, rooms.losses, tank)
    if is_needed("safety", wanted) or wanted("bill"):
        yield size_safety(request, house.values | sized.values, wanted)
    if is_needed("checks", wanted):
        yield check_design_week(request, rooms, tank)
    if "weather" in request and is_needed("season", wanted):
        yield run_season(request, rooms, tank)


def _by_air(request: Data, wanted: Wanted) -> Iterator[Outcome]:
    building, losses = losses_of(request)
    yield building
    yield size_stove(request, losses)
    if "weather" in request and is_needed("season", wanted):
        yield run_stove_season(request, losses)


def solve(request: Data, wanted: Wanted) -> Outcome:
    """Skips the steps that no wanted output needs. Raises DesignError at one that has no result."""
    parts = list((_by_water if heats_water(request) else _by_air)(request, wanted))
    house = {name: value for part in parts for name, value in part.values.items()}
    parts += check_flue({name: request[name] for name in FLUE_INPUTS}, wanted)
    if is_needed("bill", wanted):
        parts.append(draw_up_bill(request, house))
    return _joined([*parts, doubts_about(request), Outcome({}, warnings=file_notices(request))])
