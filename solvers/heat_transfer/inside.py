"""Heat from flue gas to the wall of its duct: forced and buoyant convection, and gas radiation."""

import math
from typing import NamedTuple

from solvers.heat_transfer.convection import churchill_chu_turbulent, gnielinski
from solvers.heat_transfer.gas_radiation import (
    BEAM_LENGTH,
    emission,
    emission_slope,
    exchange_factor,
)
from solvers.numerics.cube_root import cube_root
from solvers.numerics.kernel import kernel
from solvers.properties import gas
from solvers.properties.constants import GRAVITY
from solvers.properties.gas import Composition
from solvers.properties.species import Species

# Flue gas stays within 0.68 to 0.73, which moves the buoyant coefficient by under 1 %.
FLUE_PRANDTL = 0.71


class Stream(NamedTuple):
    """Flue gas in a round duct."""

    moles: Composition  # only their ratios count
    gas: Species
    mass_flow: float  # kg/s
    diameter: float  # m, of the bore
    pressure: float  # Pa


class Core(NamedTuple):
    """The gas at one place along the duct."""

    temp: float  # K
    heat_capacity: float  # J/kg·K
    forced: float  # W/m²·K
    buoyancy: float  # (W/m²·K)³/K: the buoyant coefficient cubed, per kelvin of drop to the wall
    emission: float  # W/m²


@kernel
def reynolds_number(stream: Stream, temp: float) -> float:
    """Re = 4 ṁ / (π D μ), at `temp` K."""
    return 4 * stream.mass_flow / (math.pi * stream.diameter * gas.viscosity(stream.gas, temp))


@kernel
def velocity(stream: Stream, temp: float) -> float:
    """Mean speed of the gas in m/s, at `temp` K."""
    area = math.pi / 4 * stream.diameter**2
    return stream.mass_flow / (gas.density(stream.gas, temp, stream.pressure) * area)


@kernel
def radiation_to(stream: Stream, liner_emissivity: float) -> tuple[float, ...]:
    """The `exchange_factor` between the gas and its liner, over a beam length of 0.95 D."""
    beam_length = BEAM_LENGTH * stream.diameter
    return exchange_factor(stream.moles, stream.pressure, beam_length, liner_emissivity)


@kernel
def core_at(
    stream: Stream, radiation: tuple[float, ...], temp: float, root_distance: float, boost: float
) -> Core:
    """The terms of the inside transfer that do not depend on the wall, for gas at `temp` K.

    Forced convection is h = boost · Nu k / D, by `gnielinski`. Buoyant convection follows
    `churchill_chu_turbulent`. `root_distance` is ∛(z / D) from the inlet.
    """
    viscosity, conductivity = gas.viscosity(stream.gas, temp), gas.conductivity(stream.gas, temp)
    heat_capacity = gas.heat_capacity(stream.gas, temp)
    prandtl = viscosity * heat_capacity / conductivity
    nusselt = boost * gnielinski(reynolds_number(stream, temp), prandtl, root_distance)
    per_diffusivity = gas.density(stream.gas, temp, stream.pressure) / viscosity
    rayleigh_per_kelvin_m3 = GRAVITY / temp * per_diffusivity**2 * prandtl
    buoyancy = (churchill_chu_turbulent(FLUE_PRANDTL) * conductivity) ** 3 * rayleigh_per_kelvin_m3
    forced = nusselt * conductivity / stream.diameter
    return Core(temp, heat_capacity, forced, buoyancy, emission(radiation, temp))


@kernel
def inner_coefficient(core: Core, radiation: tuple[float, ...], drop: float) -> tuple[float, float]:
    """W/m²·K to a liner `drop` colder than the gas, and the slope of the flux against the drop.

    h = ∛(forced³ + buoyant³) + (emission at the gas − emission at the liner) / drop, drop in K.

    Gas that the wall cools sinks against the flow and stirs it. The two coefficients add as cubes
    (Churchill, 1977). The buoyant one, cubed, goes as 1 / T², which takes it to the film.
    """
    liner_temp = core.temp - drop
    to_film = core.temp / (core.temp - drop / 2)
    buoyant = core.buoyancy * abs(drop) * to_film**2
    cubes = core.forced**3 + buoyant
    convection = cube_root(cubes)
    slope = emission_slope(radiation, liner_temp)
    radiant = (
        slope if abs(drop) < 1e-3 else (core.emission - emission(radiation, liner_temp)) / drop
    )
    growth = buoyant / cubes * (2 * to_film - 1) / 3
    return convection + radiant, convection * (1 + growth) + slope
