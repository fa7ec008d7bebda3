"""Air that rises through a vented cavity by its own buoyancy, and the heat that it takes away."""

import math
from typing import NamedTuple

import numpy as np

from solvers.heat_transfer.cavity import Cavity, cavity_convection, cavity_heat
from solvers.numerics.kernel import kernel
from solvers.numerics.roots import newton_step, searching, start_search
from solvers.numerics.routine import routine
from solvers.properties import gas
from solvers.properties.constants import GRAVITY
from solvers.properties.species import AIR

DISCHARGE = 0.6  # coefficient of a sharp-edged opening
FRICTION = 0.04  # Darcy's factor of a slow, rough channel, on top of the laminar 96 / Re


class Vent(NamedTuple):
    """A channel that loses (inertia · ṁ² / 2 + drag · μ ṁ) / ρ in pressure."""

    inertia: float  # 1/m⁴, infinite if it is sealed
    drag: float  # 1/m³
    height: float  # m, between its openings
    share: float  # 1/m: the part of its heat that one metre of the duct gives


class Vented(NamedTuple):
    """The balance of a vented cavity. Slopes are in W/m·K."""

    drop: float  # K, from the casing to the enclosure
    casing_slope: float  # of the heat that reaches the enclosure
    enclosure_slope: float  # of the same, negated
    heat: float  # W/m, that leaves with the air
    by_casing: float  # its slope against the casing's temperature
    by_enclosure: float  # and against the enclosure's


def opening_of(bottom: float, top: float) -> float:
    """The effective area in m² of two openings in series: Cd / √(1 / A₁² + 1 / A₂²)."""
    return DISCHARGE * bottom * top / np.sqrt(bottom * bottom + top * top + 1e-30)


@kernel
def vent_through(opening: float, area: float, bore: float, run: float, height: float) -> Vent:
    """A channel `run` m long, of this flow area in m² and this hydraulic diameter in m."""
    at_openings = 1 / opening**2 if opening > 0 else math.inf
    inertia = at_openings + (1 + FRICTION * run / bore) / area**2
    return Vent(inertia, 48 * run / (area * bore**2), height, 1 / run)


@kernel
def shaft_vent(opening: float, diameter: float, width: float, height: float) -> Vent:
    """The channel between a round casing and a square shaft. Lengths in m, the opening in m²."""
    area = width**2 - math.pi / 4 * diameter**2
    return vent_through(opening, area, 4 * area / (4 * width + math.pi * diameter), height, height)


@kernel
def vent_heat(vent: Vent, ambient: float, pressure: float, excess: float) -> tuple[float, float]:
    """W/m taken by air that leaves `excess` K above the ambient, and its slope in W/m·K.

    q = ṁ cp ΔT / L. The flow's losses equal the stack effect ρ g H ΔT / 2T of air that warms evenly
    on its way. Not compared with measurements.
    """
    mean_temp = ambient + excess / 2
    density = gas.density(AIR, mean_temp, pressure)
    drive = density**2 * GRAVITY * vent.height * abs(excess) / (2 * ambient)
    viscous = vent.drag * gas.viscosity(AIR, mean_temp)
    root = math.sqrt(viscous**2 + 2 * vent.inertia * drive)
    conductance = 2 * drive / (viscous + root) * gas.heat_capacity(AIR, mean_temp) * vent.share
    growth = (viscous + root) / (2 * root) * max(1 - excess / mean_temp, 0.0)
    return conductance * excess, conductance * (1 + growth)


@routine
def vented_drop(
    cavity: Cavity,
    vent: Vent,
    share: float,
    ambient: float,
    enclosure: float,
    heat: float,
    guess: float,
) -> Vented:
    """As `cavity_drop`, for an enclosure `enclosure` K above the ambient that receives `heat` W/m.

    Sealed, the air stands at `share` of the way from the enclosure to the casing. That splits the
    cavity's convection in two, and the vent draws its heat from between them.
    """
    temp = ambient + enclosure
    search = start_search(-temp / 2 if heat < 0 else 0.0, 0.0 if heat < 0 else 4000.0, guess, 1e-4)
    while True:
        drop = search.x
        passed, hot_slope, cold_slope = cavity_heat(cavity, temp, drop)
        convection, growth = cavity_convection(cavity, temp, drop)
        resistance = share * (1 - share) / (convection * cavity.perimeter)
        sealed = air = enclosure + share * drop
        slope = 0.0
        for _ in range(5):
            taken, slope = vent_heat(vent, ambient, cavity.pressure, air)
            air -= (air + resistance * taken - sealed) / (1 + resistance * slope)
        taken, slope = (sealed - air) / resistance, slope / (1 + resistance * slope)
        by_drop = taken * resistance * slope * growth / drop
        by_casing, by_enclosure = share * slope + by_drop, (1 - share) * slope - by_drop
        hot_slope -= (1 - share) * by_casing
        search = newton_step(search, passed - (1 - share) * taken - heat, hot_slope)
        if not searching(search):
            break
    return Vented(
        search.x if search.found else math.nan,
        hot_slope,
        cold_slope + (1 - share) * by_enclosure,
        taken + by_casing * (search.x - drop),
        by_casing,
        by_enclosure,
    )
