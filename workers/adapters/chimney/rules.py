"""The checks of a chimney's labels, and of national rules on its clearances and its bore."""

from collections.abc import Iterator, Sequence
from typing import Any

from schemas.calculations.chimney import wall_of
from schemas.inputs import Data
from schemas.parts.flue_parts import BORE_FIELDS
from solvers.chimney.temperatures import Chimney
from solvers.heat_transfer.duct import Section
from workers.adapters.chimney.combustibles import limit_for
from workers.adapters.parts.flue_rules import bores, classes, clearances, declarations
from workers.adapters.parts.flue_rules.declarations import Evidence, Exposure
from workers.adapters.parts.flue_rules.findings import Finding, Placed, verdicts
from workers.outcome import Notice, Outcome
from workers.si import from_si


def _placed(request: Data) -> Placed:
    bore = {name: request[name] for name in BORE_FIELDS if name in request}
    return [
        ("sections", index, section | bore | {"wall": wall_of(section, request)})
        for index, section in enumerate(request["sections"])
    ]


def evidence_in(
    request: Data, sections: Sequence[Section], hot: Chimney, hot_spots: Any
) -> dict[int, Evidence]:
    """What the label of each section that has one shows. `hot` is the march at the margin."""
    labelled = [at for at, section in enumerate(request["sections"]) if "designation" in section]
    if not labelled:
        return {}
    gas, placed, found = request["flue_gas"], _placed(request), {}
    depths, inlets = (
        declarations.crossed_depths_m(placed),
        from_si("temp_c", hot.sections.inlet_temp),
    )
    for at in labelled:
        exposure = Exposure(
            gas["fuel"],
            gas["inlet_temp_c"],
            inlets[:, at],
            request.get("fire"),
            from_si("temp_c", sections[at].ambient_temp),
            from_si("temp_c", limit_for(sections[at], request["combustibles_limit"])),
        )
        hot_spot = from_si("temp_c", hot_spots[:, at])
        found[at] = declarations.evidence_of(placed[at], depths[at], exposure, hot_spot)
    return found


def _found(request: Data, heat_input_kw: Any) -> Iterator[Finding | Notice]:
    gas, placed = request["flue_gas"], _placed(request)
    yield from classes.for_the_fuel(placed, gas["inlet_temp_c"], gas["fuel"], request.get("rules"))
    yield from clearances.clearances_of(placed, request.get("rules"))
    if "rules" in request:
        # The output is not known here, and is no more than the input.
        yield from bores.rule_bores(placed, request, gas["fuel"], heat_input_kw)
        message = "The rules on bends, height and the outlet are checked by chimney-draught."
        yield Notice("rule-not-checked", True, message, level="info")


def check_rules(request: Data, heat_input_kw: Any) -> Outcome:
    return verdicts(_found(request, heat_input_kw))
