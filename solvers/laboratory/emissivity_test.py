"""Emissivity from the heat that a sample radiates, in a vacuum, to a facing plate and a box.

Three grey, diffuse surfaces in a radiosity network. Arrays have a row for each reading, and a
column for each of the sample, the facing plate and the box.
"""

import math
from typing import NamedTuple

import numpy as np

from solvers.numerics.columns import Array
from solvers.properties.constants import STEFAN_BOLTZMANN

SAMPLE, FACING, BOX = range(3)
LEAST_EMISSIVITY = 1e-3
_HALVINGS = 50


class Rig(NamedTuple):
    plate_area: float  # of the sample, and of the plate that faces it
    box_area: float
    view_factor: float  # from one plate to the other; 0 if there is no facing plate
    facing_emissivity: float  # this and the next: NaN if painted like the sample
    box_emissivity: float
    metered: int = SAMPLE


class Emissivities(NamedTuple):
    emissivity: Array  # NaN where none gives the reading
    sensitivity: Array  # its relative change for a relative change in the heat
    least_heat: Array  # what the meter could have read
    most_heat: Array


def parallel_rectangles(length: float, width: float, gap: float) -> float:
    """View factor between two equal rectangles that face each other squarely."""
    x, y = length / gap, width / gap
    root_x, root_y = math.hypot(1, x), math.hypot(1, y)
    return (2 / (math.pi * x * y)) * (
        math.log1p(x**2 * y**2 / (1 + x**2 + y**2)) / 2
        + x * root_y * math.atan(x / root_y)
        + y * root_x * math.atan(y / root_x)
        - x * math.atan(x)
        - y * math.atan(y)
    )


def metered_heat(rig: Rig, temps: Array, emissivity: Array) -> Array:
    """Net watts that leave the sample, or that reach the other surface which is metered."""
    across, aside = rig.plate_area * rig.view_factor, rig.plate_area * (1 - rig.view_factor)
    facing_aside = aside if rig.view_factor else 0.0
    links = np.array([[0, across, aside], [across, 0, facing_aside], [aside, facing_aside, 0]])
    exchange = np.diag(links.sum(axis=1)) - links  # times the radiosities, each surface's net heat
    known = np.array([math.nan, rig.facing_emissivity, rig.box_emissivity])
    surfaces = np.where(np.isnan(known), emissivity[:, np.newaxis], known)
    emitting = surfaces * [rig.plate_area, rig.plate_area, rig.box_area]
    # (1 − ε) q = ε A (σT⁴ − J), in the form that still holds for a black surface.
    system = (1 - surfaces)[..., np.newaxis] * exchange + emitting[..., np.newaxis] * np.eye(3)
    sources = emitting * STEFAN_BOLTZMANN * temps**4
    radiosities = np.linalg.solve(system, sources[..., np.newaxis])[..., 0]
    return radiosities @ exchange[rig.metered] * (1 if rig.metered == SAMPLE else -1)


def solve_emissivity_test(rig: Rig, temps: Array, heat: Array) -> Emissivities:
    """By bisection, of all the readings at once."""
    low, high = np.full(len(heat), LEAST_EMISSIVITY), np.ones(len(heat))
    least, most = metered_heat(rig, temps, low), metered_heat(rig, temps, high)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        under = metered_heat(rig, temps, middle) < heat
        low, high = np.where(under, middle, low), np.where(under, high, middle)
    step = 1e-5
    change = metered_heat(rig, temps, high) - metered_heat(rig, temps, high * (1 - step))
    reached = (least <= heat) & (heat <= most * (1 + 1e-12))
    return Emissivities(np.where(reached, high, np.nan), step * heat / change, least, most)
