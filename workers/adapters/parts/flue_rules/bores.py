"""The least bore that a country allows a chimney."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.parts.flue_parts import sides_mm
from workers.adapters.parts.flue_rules.findings import Finding, Placed, Rule
from workers.outcome import Check, Notice


def _round_bore_mm(segment: Data) -> Any:
    """The diameter of the circle with the same area."""
    width, depth = sides_mm(segment)
    least = np.minimum(width, depth)
    corners = 0 if segment.get("shape") == "rectangular" else (1 - np.pi / 4) * least**2
    return np.sqrt(4 / np.pi * (width * depth - corners))


def _england(kind: str | None, fuel: Data, output_kw: Any) -> Rule:
    if kind == "open-fire":
        return Rule(200, "Approved Document J: a bore of 200 mm for an open fire (unconfirmed)")
    if fuel.get("preset") == "pellets":
        return Rule(100, "Approved Document J: 100 mm for pellets, if the draught is calculated")
    least = np.where(output_kw > 30, 175, 150)
    return Rule(
        np.where((kind == "exempt-stove") & (output_kw <= 20), 125, least),
        "Approved Document J: a bore of 150 mm up to 30 kW, and 175 mm up to 50 kW. An exempt "
        "stove of up to 20 kW may have 125 mm",
    )


def rule_bores(
    placed: Placed, flue: Data, fuel: Data, output_kw: Any
) -> Iterator[Finding | Notice]:
    """`output_kw` is None if it is not known. Elsewhere, a bore is a matter of calculation."""
    kind = flue.get("appliance_type")
    if flue["rules"] == "england":
        rule = _england(kind, fuel, 30 if output_kw is None else output_kw)
        yield Notice(
            "rule-not-checked",
            output_kw is None or output_kw > 50,
            "The rule on the bore goes by the appliance's output, up to 50 kW. Here the output is "
            "higher or not given, so a wider bore may be needed.",
        )
    elif flue["rules"] == "france" and kind in ("open-fire", "insert"):
        source = "NF DTU 24.1: a bore of 180 mm for an open fire, and 150 mm for an insert"
        rule = Rule(180 if kind == "open-fire" else 150, source)
    else:
        message = "appliance_type has no effect, as these rules set no bore for it."
        yield Notice("unused-input", kind is not None, message, level="info")
        return
    for duct, index, segment in placed:
        if duct != "connector":
            bore = _round_bore_mm(segment)
            check = Check("rule-bore", bore, "min", rule.limit, "mm", rule.source, basis="rule")
            yield Finding(check, place=(duct, index))
