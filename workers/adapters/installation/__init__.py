"""`installation`: one house, through the other calculations in turn. It takes no columns."""

from collections.abc import Sequence

import numpy as np

from schemas.calculations.installation import output_kw
from schemas.inputs import Data
from workers.adapters import chimney_draught
from workers.adapters.installation.bill import draw_up_bill
from workers.adapters.installation.curve import heating_curve
from workers.adapters.installation.fire import check_combustibles
from workers.adapters.installation.rooms import size_rooms
from workers.adapters.installation.season import check_design_week, run_season
from workers.adapters.installation.steps import raised, stop_at
from workers.adapters.installation.tank import size_tank
from workers.outcome import Notice, Outcome, Wanted
from workers.single import plain

__all__ = ["SAME_OUTPUT", "solve"]

SAME_OUTPUT = 0.1  # data sheets round, and give the output with another fuel
_FILE_NOTES = {"catalogue": "In the catalogue: {note}", "weather": "In the weather file: {note}"}


def _check_draught(request: Data, wanted: Wanted) -> Outcome:
    flue = request["flue"]
    setting = {"fuel": request["fuel"], "altitude_m": request["site"]["altitude_m"]}
    outcome = chimney_draught.solve(flue | setting, wanted)
    stop_at(outcome.failures)
    stated = flue["loads"]["nominal"]["output_kw"]
    fired = output_kw(request["appliance"], request["fuel"])
    mismatch = Notice(
        "outputs-differ",
        abs(stated - fired) > SAME_OUTPUT * fired,
        "The flue is checked at {flue_kw:.3g} kW, but the appliance gives {appliance_kw:.3g} kW.",
        {"flue_kw": stated, "appliance_kw": fired},
    )
    return Outcome({"draught": outcome.values}, outcome.checks, [*outcome.warnings, mismatch])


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


def solve(request: Data, wanted: Wanted) -> Outcome:
    """Raises DesignError at the first step that has no result."""
    house, rooms = size_rooms(request)
    tank = size_tank(request, house.values, wanted)
    parts = [house, heating_curve(request, rooms), tank]
    parts += [_check_draught(request, wanted), check_combustibles(request)]
    simulate = run_season if "weather" in request else check_design_week
    parts.append(simulate(request, rooms, tank.values["tank"]))
    parts += [draw_up_bill(request, house.values | tank.values), _file_notes(request)]
    return _joined(parts)
