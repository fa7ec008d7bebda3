"""How high a country wants an outlet: over the ridge, the roof and what stands near."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from schemas.inputs import Data
from workers.adapters.parts.flue_rules.findings import Finding, Rule
from workers.adapters.parts.outlet import height_above_roof_m
from workers.outcome import Check, Notice

FOOT_M = 0.3048
GERMAN_PITCH_DEG = 20


def _above_roof_m(roof: Data, reach_m: float) -> Any:
    """Over the roof's highest point within this level distance of the outlet."""
    distance = np.maximum(roof["distance_from_ridge_m"] - reach_m, 0)
    return height_above_roof_m(roof | {"distance_from_ridge_m": distance})


def _over_the_roof(roof: Data, rules: str) -> Iterator[tuple[Any, Rule]]:
    """Each rule, after the height that it is about."""
    ridge, distance = roof["height_above_ridge_m"], np.asarray(roof["distance_from_ridge_m"])
    surface = height_above_roof_m(roof)
    if rules == "france":
        is_flat = np.less(roof["slope_deg"], 15)
        is_spared = is_flat & (surface >= 1.2)
        source = "Arrêté of 22 October 1969: 0.4 m above any part of the roof within 8 m"
        yield _above_roof_m(roof, 8), Rule(0.4, source, ~is_spared)
        source = "Arrêté of 22 October 1969: 1.2 m above a roof pitched under 15°"
        yield surface, Rule(1.2, source, is_flat)
    elif rules == "england":
        source = "Approved Document J: 0.6 m above the ridge, within 0.6 m of it"
        yield ridge, Rule(0.6, source, distance <= 0.6)
        source = "Approved Document J: 1 m above the roof, away from the ridge"
        yield surface, Rule(1, source, distance > 0.6)
        source = "Approved Document J: no lower than any part of the roof within 2.3 m"
        yield _above_roof_m(roof, 2.3), Rule(0, source)
    elif rules == "germany":
        yield ridge, Rule(0.4, "1. BImSchV §19: 0.4 m above the ridge")
        source = "1. BImSchV §19: near the ridge, so further above it than from it (unconfirmed)"
        yield ridge, Rule(distance, source)
    else:
        yield surface, Rule(3 * FOOT_M, "The 3-2-10 rule: 3 ft above the roof")
        source = "The 3-2-10 rule: 2 ft above any part of the roof within 10 ft"
        yield _above_roof_m(roof, 10 * FOOT_M), Rule(2 * FOOT_M, source)


def _over_a_neighbour(distance_m: Any, rules: str) -> Iterator[Rule]:
    if rules == "france":
        source = "Arrêté of 22 October 1969: 0.4 m above any building within 8 m"
        yield Rule(0.4, source, distance_m <= 8)
    elif rules == "england":
        source = "Approved Document J: 0.6 m above any building within 2.3 m (unconfirmed)"
        yield Rule(0.6, source, distance_m <= 2.3)
    elif rules == "usa":
        source = "The 3-2-10 rule: 2 ft above any building within 10 ft"
        yield Rule(2 * FOOT_M, source, distance_m <= 10 * FOOT_M)


def _left_unchecked(roof: Data | None, rules: str) -> Iterator[Notice]:
    message = "The outlet's height over the roof was not checked. Give wind.roof."
    yield Notice("rule-not-checked", roof is None, message)
    if roof and rules == "germany":
        yield Notice(
            "rule-not-checked",
            roof["slope_deg"] < GERMAN_PITCH_DEG,
            "On a roof pitched under 20°, the outlet's height counts from the ridge of an imagined "
            "roof of 20° (unconfirmed). That was not checked.",
        )
        message = "The outlet must also be 1 m above windows within 15 m. That was not checked."
        yield Notice("rule-not-checked", True, message, level="info")


def rule_outlets(flue: Data) -> Iterator[Finding | Notice]:
    roof, rules = flue["wind"].get("roof"), flue["rules"]
    heights = [*_over_the_roof(roof, rules)] if roof else []
    for near in flue["wind"].get("neighbours", []):
        above = -near["distance_m"] * np.tan(np.radians(np.clip(near["elevation_deg"], -89, 89)))
        heights += [(above, rule) for rule in _over_a_neighbour(near["distance_m"], rules)]
    for height, (least, source, applies) in heights:
        yield Finding(
            Check("rule-outlet", height, "min", least, "m", source, basis="rule"), applies
        )
    yield from _left_unchecked(roof, rules)
