"""What a segment is made of, and how far it stands from what can burn, as rules see them."""

from collections.abc import Sequence
from itertools import takewhile
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.parts.flue_parts import outside_mm, sides_mm
from schemas.parts.surroundings import clearance_mm
from solvers.properties.constants import ZERO_CELSIUS
from solvers.properties.materials import METALS
from workers.adapters.parts.ducts import conductivity_of

MASONRY = ("brick", "concrete", "fireclay", "pumice")
RATED_TEMP = ZERO_CELSIUS + 200  # at which a flue's resistance is declared
GAP_RESISTANCE = 0.05  # m²·K/W of a closed air gap at that temperature, by EN 13384-1
SINGLE_WALL, INSULATED = 0.03, 0.12  # m²·K/W: under that of any air gap; the least that insulates


def bore_mm(segment: Data) -> Any:
    """The diameter, or the longer side."""
    return np.maximum(*sides_mm(segment))


def thickness_mm(layers: Sequence[Data]) -> Any:
    return sum(layer["thickness_mm"] for layer in layers)


def _until_fuel(layers: Sequence[Data]) -> list[Data]:
    return [*takewhile(lambda layer: not layer.get("combustible"), layers)]


def own_layers(segment: Data) -> list[Data]:
    """The flue itself, without what the wall lists around it, such as a loft's insulation."""
    layers = _until_fuel(segment.get("wall", []))
    while layers and layers[-1].get("air_gap"):
        layers.pop()
    casings = [at for at, layer in enumerate(layers) if at and layer.get("material") in METALS]
    return layers[: casings[-1] + 1] if casings else layers


def is_wrapped(segment: Data) -> bool:
    return len(own_layers(segment)) < len(segment.get("wall", []))


def is_masonry(segment: Data) -> bool:
    materials = [layer.get("material") for layer in own_layers(segment)] or [segment.get("lining")]
    return materials[-1] not in METALS and any(material in MASONRY for material in materials)


def _conductivity(layer: Data) -> Any:
    if layer.get("air_gap"):
        return layer["thickness_mm"] / 1e3 / GAP_RESISTANCE
    curve = conductivity_of(layer)
    if not isinstance(curve, tuple):
        return curve
    temps, values = zip(*curve, strict=True)
    return np.interp(RATED_TEMP, temps, values)


def resistance_m2k_w(segment: Data) -> Any:
    """Of the flue's own wall at 200 °C, on its inner surface."""
    if "wall" not in segment:
        return segment["resistance_m2k_w"]
    bore = inner = np.minimum(*sides_mm(segment))
    total = 0.0
    for layer in own_layers(segment):
        outer = inner + 2 * layer["thickness_mm"]
        total, inner = total + bore / 2e3 * np.log(outer / inner) / _conductivity(layer), outer
    return total


def shield_of(segment: Data) -> Data | None:
    """One that can burn protects nothing."""
    shield = segment.get("nearby", {}).get("shield")
    return shield if shield and _until_fuel(shield["wall"]) == shield["wall"] else None


def _outwards(segment: Data) -> list[Data]:
    """The layers beyond the flue's own wall, with each clearance as one that cannot burn."""
    layers = segment.get("wall", [])[len(own_layers(segment)) :]
    gap = clearance_mm(segment, outside_mm(segment))
    if crossing := segment.get("crossing"):
        filled = crossing.get("fill", {}) | {"thickness_mm": gap}
        return [*layers, filled, crossing["structure"] | {"thickness_mm": 0.0}]
    if around := segment.get("enclosure") or segment.get("nearby"):
        if shield := around.get("shield"):
            free = gap - shield["gap_mm"] - thickness_mm(shield["wall"])
            layers, gap = [*layers, {"thickness_mm": free}, *shield["wall"]], shield["gap_mm"]
        return [*layers, {"thickness_mm": gap}, *around["wall"]]
    return layers


def faces_combustibles(segment: Data) -> bool:
    return any(layer.get("combustible") for layer in _outwards(segment))


def distance_mm(segment: Data) -> Any:
    """From the flue's outside to the first thing that can burn, or else to the end of all given."""
    return thickness_mm(_until_fuel(_outwards(segment)))


def has_insulated_shaft(segment: Data, most_m2k_w: float) -> Any:
    layers = segment["enclosure"]["wall"]
    return sum(layer["thickness_mm"] / 1e3 / _conductivity(layer) for layer in layers) > most_m2k_w
