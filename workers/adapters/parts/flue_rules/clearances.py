"""The distance that each country asks between a flue and what can burn."""

from collections.abc import Iterator
from functools import reduce
from typing import Any

import numpy as np

from schemas.inputs import Data
from workers.adapters.parts.flue_rules import builds
from workers.adapters.parts.flue_rules.declarations import declared_clearances, label_with_distance
from workers.adapters.parts.flue_rules.findings import Finding, Placed, Rule
from workers.outcome import Check, Notice

INCH_MM = 25.4
SHIELD_WOOLS = ("ceramic-blanket", "chimney-wool", "light-rock-wool", "rock-wool")


def _is_uninsulated(segment: Data) -> Any:
    return np.less(builds.resistance_m2k_w(segment), builds.INSULATED)


def _france(segment: Data, _is_connector: bool) -> Iterator[Rule]:
    resistance, bore = np.asarray(builds.resistance_m2k_w(segment)), builds.bore_mm(segment)
    if builds.is_masonry(segment):
        yield Rule(100, "NF DTU 24.1: 100 mm from uninsulated masonry", resistance <= 0.38)
        yield Rule(
            np.where(resistance > 0.65, 20, 50),
            "NF DTU 24.1: 50 mm from masonry over 0.38 m²·K/W (unconfirmed), and 20 mm over 0.65",
            resistance > 0.38,
        )
        return
    least, is_bare = np.maximum(3 * bore, 375), _is_uninsulated(segment)
    source = "NF DTU 24.1: 3 diameters from a single wall, and at least 375 mm"
    if (builds.shield_of(segment) or {}).get("ventilated"):
        least = np.maximum(1.5 * bore, 200)
        source = "NF DTU 24.1: 1.5 diameters from a shielded single wall, and at least 200 mm"
    yield Rule(least, source, is_bare)
    source = "NF DTU 24.1: metal of under 0.4 m²·K/W counts as uninsulated (unconfirmed)"
    yield Rule(least, source, ~is_bare & (resistance < 0.4))
    source = "NF DTU 24.1: 80 mm from insulated metal, and 50 mm over 0.6 m²·K/W (unconfirmed)"
    yield Rule(np.where(resistance > 0.6, 50, 80), source, resistance >= 0.4)


def _england(segment: Data, _is_connector: bool) -> Iterator[Rule]:
    if builds.is_masonry(segment):
        wall = builds.thickness_mm(builds.own_layers(segment))
        source = "Approved Document J: 200 mm from a masonry flue's inside, or 40 mm from its face"
        yield Rule(np.clip(200 - wall, 0, 40), source)
        return
    label, is_bare = label_with_distance(segment), _is_uninsulated(segment)
    is_shielded = (builds.shield_of(segment) or {}).get("gap_mm", 0) >= 12
    source = "Approved Document J: 3 diameters from a single wall, or 1.5 with a shield 12 mm clear"
    yield Rule(np.where(is_shielded, 1.5, 3) * builds.bore_mm(segment), source, is_bare)
    if label:
        source = "Approved Document J: insulated metal keeps its declared distance (unconfirmed)"
        yield Rule(label.distance_mm, source, ~is_bare)


def _germany(segment: Data, is_connector: bool) -> Iterator[Rule]:
    if is_connector and "crossing" in segment:
        yield Rule(200, "MFeuV §8: 200 mm where a connector passes through what can burn")
    if label := label_with_distance(segment):
        yield Rule(label.distance_mm, "MFeuV §8: the product's declared distance")
        return
    is_bare = _is_uninsulated(segment)
    if builds.is_masonry(segment):
        source = "MFeuV §8: 50 mm from a chimney of 0.12 m²·K/W, if it resists fire for 90 minutes"
        yield Rule(50, source, ~is_bare)
    elif is_connector:
        layers = builds.own_layers(segment)
        is_bare = is_bare | (builds.thickness_mm(layers) < 20 if layers else False)
        yield Rule(100, "MFeuV §8: 100 mm from a connector with 20 mm of insulation", ~is_bare)
    else:
        is_bare = True
    yield Rule(400, "MFeuV §8: 400 mm if no distance is declared, for gas up to 400 °C", is_bare)


def _share_left_by(shield: Data, is_ceiling: bool) -> Any:
    """Of the distance to an unprotected wall, by NFPA 211's table for appliances."""
    wool, masonry = (
        builds.thickness_mm([layer for layer in shield["wall"] if layer.get("material") in kinds])
        for kinds in (SHIELD_WOOLS, builds.MASONRY)
    )
    is_ventilated = shield["ventilated"] & (shield["gap_mm"] >= 25)
    shares = (1 / 2, 2 / 3, 1) if is_ceiling else (1 / 3, 1 / 2, 2 / 3)
    return np.select([np.asarray(is_ventilated), wool >= 25, masonry >= 88], shares, 1)


def _usa(segment: Data, _is_connector: bool) -> Iterator[Rule]:
    if builds.is_masonry(segment):
        is_outdoors = segment.get("outdoor_share_pct", 0) >= 100
        source = "IRC R1003.18: 2 in from masonry, or 1 in if it is wholly outdoors"
        yield Rule(np.where(is_outdoors, 1, 2) * INCH_MM, source)
        return
    least, source = 18 * INCH_MM, "NFPA 211: 18 in from a single wall"
    if shield := builds.shield_of(segment):
        least *= _share_left_by(shield, segment["nearby"]["position"] == "ceiling")
        source = "NFPA 211: 18 in from a single wall, less what its shield allows (unconfirmed)"
    yield Rule(least, source, _is_uninsulated(segment))


def _close_single_walls(placed: Placed) -> Iterator[Notice]:
    """With no rules asked for, those that none of the four countries would allow by a wall."""
    for duct, index, segment in placed:
        if "nearby" not in segment or builds.is_masonry(segment) or label_with_distance(segment):
            continue
        if builds.faces_combustibles(segment):
            bore, gap = builds.bore_mm(segment), builds.distance_mm(segment)
            least = np.minimum(3 * bore, 400)
            if builds.shield_of(segment):
                least = np.minimum(1.5 * bore, 150)
            yield Notice(
                "close-single-wall",
                (builds.resistance_m2k_w(segment) < builds.SINGLE_WALL) & (gap < least),
                "In {duct}[{segment}], a single wall stands {gap_mm:.0f} mm from what can burn. "
                "However cool that stays, national rules ask for {least_mm:.0f} mm or more. Give "
                "rules to check yours.",
                {"duct": duct, "segment": index, "gap_mm": gap, "least_mm": least},
            )


def _rule_clearances(placed: Placed, rules: str) -> Iterator[Finding | Notice]:
    country = {"france": _france, "england": _england, "germany": _germany, "usa": _usa}[rules]
    for duct, index, segment in placed:
        where = {"duct": duct, "segment": index}
        if builds.faces_combustibles(segment):
            gap, found = builds.distance_mm(segment), [*country(segment, duct == "connector")]
            for least, source, applies in found:
                check = Check("rule-clearance", gap, "min", least, "mm", source, basis="rule")
                yield Finding(check, applies, (duct, index))
            yield Notice(
                "rule-not-checked",
                np.logical_not(reduce(np.logical_or, (rule.applies for rule in found))),
                "In {duct}[{segment}], the rules leave the distance to combustibles to the "
                "product's maker. Keep to its manual, and give its designation if it has one.",
                where,
            )
        elif not {"enclosure", "nearby", "crossing"} & {*segment}:
            yield Notice(
                "rule-not-checked",
                segment.get("outdoor_share_pct", 0) < 100,
                "In {duct}[{segment}], the rule on clearance was not checked, as nothing says what "
                "is near it.",
                where,
            )


def clearances_of(placed: Placed, rules: str | None) -> Iterator[Finding | Notice]:
    """By the labels, and by a country's rules if there are any."""
    yield from declared_clearances(placed)
    yield from _rule_clearances(placed, rules) if rules else _close_single_walls(placed)
