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
    plate_area: float  # m², of the sample, and of the plate that faces it
    box_area: float  # m²
    view_factor: float  # from one plate to the other; 0 if there is no facing plate
    facing_emissivity: float  # 0 to 1; NaN if painted like the sample
    box_emissivity: float  # 0 to 1; NaN if painted like the sample
    metered: int = SAMPLE  # the surface whose heat is measured: SAMPLE, FACING or BOX


class Emissivities(NamedTuple):
    emissivity: Array  # 0 to 1; NaN where none gives the reading
    sensitivity: Array  # relative change in emissivity per relative change in heat
    least_heat: Array  # W that the meter would read at LEAST_EMISSIVITY
    most_heat: Array  # W that the meter would read at an emissivity of 1


def parallel_rectangles(length: float, width: float, gap: float) -> float:
    """View factor between two equal rectangles that face each other squarely.

    F = 2 / (π X Y) · (ln(a b / √(1 + X² + Y²)) + X b atan(X / b) + Y a atan(Y / a)
                       − X atan X − Y atan Y),

    with X = length / gap, Y = width / gap, a = √(1 + X²) and b = √(1 + Y²). Exact for diffuse
    surfaces, at any positive gap.
    """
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
    """Net watts that leave the sample, or that reach the other surface which is metered.

    For each surface, q = ε A (σT⁴ − J) / (1 − ε) = Σ A F (J − J other), with J the radiosity in
    W/m² and T in K. For grey, diffuse surfaces, each at one temperature, with no convection. The
    chimney thesis (2011), section 2.3.
    """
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
    """The emissivity at which `metered_heat` equals each measured heat in W, at `temps` in K.

    Found between 0.001 and 1 by bisection, for all the readings at once. For a rig in a vacuum: in
    air, the result is too high. The chimney thesis (2011), section 2.3.
    """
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
