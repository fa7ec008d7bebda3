"""The flue's draught and its fire check, at the appliance's own output if `flue` states another."""

from collections.abc import Iterator

import numpy as np

from schemas.calculations.installation.appliance import complete_flue_loads, least_share, output_kw
from schemas.inputs import Data
from schemas.rows import are_equal, shared
from workers.adapters import chimney_draught
from workers.adapters.installation.fire import check_combustibles
from workers.adapters.installation.steps import is_needed, stop_at
from workers.adapters.parts.flue_doubts import highest_flow_kg_s
from workers.adapters.parts.outlet import at_site
from workers.outcome import Notice, Outcome, Wanted

FLUE_INPUTS = ("flue", "fuel", "appliance", "site")  # all that `check_flue` is given of a request
SAME_OUTPUT = 0.1  # data sheets round, and give the output with another fuel
SAME_EFFICIENCY_PCT = 5
_FROM_THE_APPLIANCE = ("output_kw", "efficiency_pct", "mass_flow_kg_s", "air_flow_kg_s")


def _disagreements(request: Data) -> list[Notice]:
    appliance, loads = request["appliance"], request["flue"]["loads"]
    nominal, fired = loads["nominal"], output_kw(appliance, request["fuel"])
    notices = [
        Notice(
            "outputs-differ",
            abs(nominal["output_kw"] - fired) > SAME_OUTPUT * fired,
            "The flue is checked at {flue_kw:.3g} kW, but the appliance gives {appliance_kw:.3g} "
            "kW.",
            {"flue_kw": nominal["output_kw"], "appliance_kw": fired},
        ),
        Notice(
            "outputs-differ",
            abs(nominal["efficiency_pct"] - appliance["efficiency_pct"]) > SAME_EFFICIENCY_PCT,
            "The flue is checked at an efficiency of {flue_pct:g} %, but the appliance has "
            "{appliance_pct:g} %.",
            {"flue_pct": nominal["efficiency_pct"], "appliance_pct": appliance["efficiency_pct"]},
        ),
    ]
    if "min_output_kw" in appliance and "output_kw" in loads.get("low", {}):
        stated = loads["low"]["output_kw"]
        least = np.maximum(least_share(appliance, request["fuel"]) * fired, 0.2)
        low = Notice(
            "outputs-differ",
            abs(stated - least) > SAME_OUTPUT * least,
            "The flue's low output is {flue_kw:.3g} kW, but the appliance's is {appliance_kw:.3g} "
            "kW.",
            {"flue_kw": stated, "appliance_kw": least},
        )
        notices.append(low)
    return [notice for notice in notices if shared(notice.when)]


def _flues(request: Data) -> list[Data]:
    """The flue as it is given and, if that contradicts the appliance, as the appliance has it.

    The one with the most gas comes first.
    """
    flue = request["flue"]
    if not _disagreements(request):
        return [flue]
    loads = dict(flue["loads"])
    for name in loads.keys() & {"nominal", "low"}:
        loads[name] = {
            key: value for key, value in loads[name].items() if key not in _FROM_THE_APPLIANCE
        }
    own = flue | {"loads": loads}
    complete_flue_loads(own, request["appliance"], request["fuel"])
    own_flow, given_flow = (highest_flow_kg_s(each, request["fuel"]) for each in (own, flue))
    return [own, flue] if shared(own_flow > given_flow) else [flue, own]


def _in_a_fire(request: Data) -> Data:
    """The flue with the most gas, which stays hot for longest. The air is still and warm."""
    site = {"altitude_m": request["site"]["altitude_m"]}
    return {"flue": _flues(request)[0], "fuel": request["fuel"], "site": site}


def check_draught(request: Data, wanted: Wanted) -> Outcome:
    setting = {"fuel": request["fuel"], "altitude_m": request["site"]["altitude_m"]}
    flues = [at_site(flue, request["site"]["design_outdoor_temp_c"]) for flue in _flues(request)]
    outcomes = [chimney_draught.solve(flue | setting, wanted) for flue in flues]
    stop_at(failure for outcome in outcomes for failure in outcome.failures)
    failed = [sum(np.logical_not(check.passed) for check in each.checks) for each in outcomes]
    worst = outcomes[-1 if shared(failed[-1] > failed[0]) else 0]
    both = Notice(
        "outputs-differ",
        len(outcomes) > 1,
        "The flue is checked at the appliance's own figures too, and the worse result is shown.",
    )
    colder = Notice(
        "site-cold",
        np.logical_not(are_equal(flues[0]["ambient"], request["flue"]["ambient"])),
        "The flue's cold run is at the site's {temp_c:g} °C, which is colder than flue.ambient.",
        {"temp_c": request["site"]["design_outdoor_temp_c"]},
        level="info",
    )
    warnings = [*worst.warnings, *_disagreements(request), both, colder]
    return Outcome({"draught": worst.values}, worst.checks, warnings)


def check_flue(request: Data, wanted: Wanted) -> Iterator[Outcome]:
    """Each part of the flue that a wanted output needs. Their values join the house's result."""
    if is_needed("draught", wanted):
        yield check_draught(request, wanted)
    if is_needed("combustibles", wanted):
        yield check_combustibles(_in_a_fire(request), wanted)
