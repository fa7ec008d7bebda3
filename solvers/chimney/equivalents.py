"""The shapes of a bore and of its surroundings, and the simpler ones that the march takes."""

import math
from typing import Any, NamedTuple

import numpy as np

from solvers.heat_transfer.duct import Crossing, Enclosure, Section
from solvers.numerics.kernel import kernel

WARM_AIR = 0.03  # W/m·K, the conductivity of air at 80 °C
CONTACT = 1e-5  # m, the film of air that stands for no clearance at all


class Bore(NamedTuple):
    """A circle, drawn out by straight sides. An oval has one pair, and a rectangle no circle."""

    diameter: float  # m
    flat_width: float = 0.0  # m
    flat_depth: float = 0.0  # m

    @classmethod
    def oval(cls, width: Any, depth: Any) -> "Bore":
        """Two half circles joined by straight sides."""
        least = np.minimum(width, depth)
        return cls(least, width - least, depth - least)


def casing_of(section: Section, bore: Bore) -> Bore:
    """The outline of the section's wall. A rectangle's corners come out rounded."""
    thickness = sum(layer.thickness for layer in section.wall)
    return bore._replace(diameter=bore.diameter + 2 * thickness)


def round_diameter(outline: Bore) -> Any:
    """That of the circle with the same perimeter, in m."""
    return outline.diameter + 2 / math.pi * (outline.flat_width + outline.flat_depth)


def centred_gaps(shaft: Enclosure, casing: Bore) -> tuple[Any, Any]:
    """From a casing in the middle of a shaft to its walls, across the width and the depth, in m."""
    depth = shaft.inner_width if shaft.inner_depth is None else shaft.inner_depth
    return (
        (shaft.inner_width - casing.diameter - casing.flat_width) / 2,
        (depth - casing.diameter - casing.flat_depth) / 2,
    )


def square_width(shaft: Enclosure, casing: Bore) -> Any:
    """That of the square shaft with the same perimeter, if it clears the round casing, in m."""
    depth = shaft.inner_width if shaft.inner_depth is None else shaft.inner_depth
    clear = round_diameter(casing) + sum(centred_gaps(shaft, casing)) / 2
    return np.maximum((shaft.inner_width + depth) / 2, clear)


def _as_enclosure(crossing: Crossing, depth: Any, casing: Bore) -> Enclosure:
    """Heat that enters a slab's edge leaves by its faces, within about a quarter of its depth."""
    reach, gap = depth / 4, np.maximum(crossing.clearance, CONTACT)
    if crossing.fill is None:
        width = round_diameter(casing) + 2 * gap
        structure = crossing.structure._replace(thickness=reach)
        return Enclosure(width, [structure], opening=crossing.opening)
    fill = crossing.fill._replace(thickness=gap * reach / (gap + reach))
    structure = crossing.structure._replace(thickness=reach * reach / (gap + reach))
    return Enclosure(0.0, [fill, structure])


def equivalent_of(section: Section, bore: Bore) -> Section:
    """The section, bare or in a square shaft, that cools the gas about as much."""
    if section.crossing:
        around = _as_enclosure(section.crossing, section.length, casing_of(section, bore))
        return section._replace(enclosure=around)
    if shaft := section.enclosure:
        width = square_width(shaft, casing_of(section, bore))
        return section._replace(enclosure=Enclosure(width, shaft.wall, opening=shaft.opening))
    return section


@kernel
def gathered(wall: float, casing: float, share: float) -> float:
    """The air under a sealed shaft's ceiling: wall + s (casing − wall), with s the `air_share`.

    Both are excesses in K: the wall's at its hottest, and the casing's mean over a storey.
    """
    return wall + share * (casing - wall)


@kernel
def nearest_line(wall: float, casing: float, gap: float, coupling: float) -> float:
    """The line of a shaft that is `gap` m from the casing, from their excesses in K at one height.

    The air in that gap conducts g, which takes it g / (g + coupling) of the way to the casing.
    `coupling`, in W/m²·K, is the conductance of the rest of the wall on both its sides.
    """
    return wall + WARM_AIR / (WARM_AIR + coupling * gap) * (casing - wall)
