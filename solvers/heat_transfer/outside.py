"""Heat from an outer surface to the air and to surroundings at the same temperature."""

from typing import NamedTuple

from solvers.heat_transfer.convection import (
    churchill_bernstein,
    churchill_chu_horizontal,
    churchill_chu_vertical,
)
from solvers.numerics.cube_root import cube_root
from solvers.numerics.kernel import kernel
from solvers.properties import gas
from solvers.properties.constants import STEFAN_BOLTZMANN
from solvers.properties.gas import AIR_PRANDTL
from solvers.properties.species import AIR


class Surface(NamedTuple):
    perimeter: float  # m
    width: float  # m, across the wind
    height: float  # m, 0 for a horizontal tube
    emissivity: float
    ambient_temp: float  # K
    wind_speed: float  # m/s
    pressure: float  # Pa


class Loss(NamedTuple):
    """Per metre of duct, each with its slope against the surface's temperature."""

    heat: float  # W/m
    slope: float  # W/m·K
    radiant: float  # W/m, the part of `heat` that is radiated
    radiant_slope: float  # W/m·K


@kernel
def natural_coefficient(surface: Surface, excess: float) -> float:
    """h = Nu k / L in W/m²·K, for a surface `excess` K above still air.

    L is the height, or the diameter of a horizontal tube. Air is taken at the film temperature.
    Churchill and Chu (1975).
    """
    film_temp = surface.ambient_temp + excess / 2
    length = surface.height if surface.height > 0 else surface.width
    rayleigh = gas.air_rayleigh(excess, length, film_temp, surface.pressure)
    if surface.height > 0:
        nusselt = churchill_chu_vertical(rayleigh, AIR_PRANDTL)
    else:
        nusselt = churchill_chu_horizontal(rayleigh, AIR_PRANDTL)
    return nusselt * gas.conductivity(AIR, film_temp) / length


@kernel
def wind_coefficient(surface: Surface, excess: float) -> float:
    """h = Nu k / width in W/m²·K, for a surface `excess` K above the air in a cross wind.

    Any shape counts as a cylinder. Re·Pr > 0.2. Churchill and Bernstein (1977).
    """
    film_temp = surface.ambient_temp + excess / 2
    mass_flux = gas.density(AIR, film_temp, surface.pressure) * surface.wind_speed
    reynolds = mass_flux * surface.width / gas.viscosity(AIR, film_temp)
    nusselt = churchill_bernstein(reynolds, AIR_PRANDTL)
    return nusselt * gas.conductivity(AIR, film_temp) / surface.width


@kernel
def outer_loss(surface: Surface, excess: float) -> Loss:
    """The loss of a surface `excess` K above the ambient, by convection and grey radiation.

    q = perimeter · (h ΔT + ε σ (T⁴ − Tambient⁴)) in W/m, with h³ = natural³ + wind³.
    """
    ambient, temp = surface.ambient_temp, surface.ambient_temp + excess
    convection = natural_coefficient(surface, excess)
    # d ln h / d ln ΔT, to within a few hundredths: hot air thins, which offsets the greater drive.
    growth = 0.3 * ambient / temp
    if surface.wind_speed > 0:
        cubes = convection**3 + wind_coefficient(surface, excess) ** 3
        growth *= convection**3 / cubes
        convection = cube_root(cubes)
    grey = STEFAN_BOLTZMANN * surface.emissivity * surface.perimeter
    radiant = grey * (temp + ambient) * (temp**2 + ambient**2) * excess
    radiant_slope = 4 * grey * temp**3
    conductance = convection * surface.perimeter
    return Loss(
        conductance * excess + radiant,
        conductance * (1 + growth) + radiant_slope,
        radiant,
        radiant_slope,
    )
