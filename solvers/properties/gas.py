"""Properties of flue gas and of air, as ideal gases, from 210 to 2800 K."""

import math
from typing import NamedTuple

from solvers.numerics.kernel import kernel
from solvers.numerics.roots import newton_step, searching, start_search
from solvers.properties.constants import ATMOSPHERE, GAS_CONSTANT, GRAVITY
from solvers.properties.species import (
    AIR,
    CARBON_DIOXIDE,
    HOTTEST,
    NITROGEN,
    OXYGEN,
    WATER_VAPOUR,
    Species,
)

COLDEST = 200.0
AIR_PRANDTL = 0.71

_SPECIES = (NITROGEN, OXYGEN, CARBON_DIOXIDE, WATER_VAPOUR)
_MASSES = tuple(species.molar_mass for species in _SPECIES)
_SQUARE_ROOTS = tuple(mass ** (1 / 2) for mass in _MASSES)
# For each power of temperature, the coefficients of the four species.
_HEAT_CAPACITY = tuple(zip(*(species.heat_capacity for species in _SPECIES), strict=True))
_VISCOSITY = tuple(zip(*(species.viscosity for species in _SPECIES), strict=True))
_CONDUCTIVITY = tuple(zip(*(species.conductivity for species in _SPECIES), strict=True))


class Composition(NamedTuple):
    """Amounts of each species, in moles or as mole fractions."""

    n2: float  # mol or mol/mol, with the argon
    o2: float  # mol or mol/mol
    co2: float  # mol or mol/mol
    h2o: float  # mol or mol/mol


@kernel
def polynomial(terms: tuple[float, ...], x: float) -> float:
    """The value at x of a polynomial given lowest power first."""
    value = terms[-1]
    for power in range(len(terms) - 2, -1, -1):
        value = value * x + terms[power]
    return value


@kernel
def dot(a: tuple[float, ...], b: tuple[float, ...]) -> float:
    """The scalar product of two tuples of four."""
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3]


@kernel
def quartic_blend(shares: tuple[float, ...], terms: tuple) -> tuple[float, ...]:
    """The weighted sum of four quartics, whose coefficients are grouped by power."""
    return (
        dot(shares, terms[0]),
        dot(shares, terms[1]),
        dot(shares, terms[2]),
        dot(shares, terms[3]),
        dot(shares, terms[4]),
    )


@kernel
def _shares(moles: Composition, weights: tuple[float, ...]) -> tuple[float, ...]:
    scale = 1 / dot(moles, weights)
    return (
        moles.n2 * weights[0] * scale,
        moles.o2 * weights[1] * scale,
        moles.co2 * weights[2] * scale,
        moles.h2o * weights[3] * scale,
    )


@kernel
def total_moles(moles: Composition) -> float:
    """The sum of the four amounts."""
    return moles.n2 + moles.o2 + moles.co2 + moles.h2o


@kernel
def total_mass(moles: Composition) -> float:
    """The mass in kg of amounts given in moles."""
    return dot(moles, _MASSES)


@kernel
def mixture(moles: Composition) -> Species:
    """A mixture as one gas.

    From 230 to 2300 K, flue gas is within 0.3 % of Cantera for heat capacity, and within 4 % for
    viscosity and conductivity.

    Heat capacity mixes by mass. Viscosity and conductivity mix by x·√M (Herning and Zipperer).
    """
    by_mass, by_root = _shares(moles, _MASSES), _shares(moles, _SQUARE_ROOTS)
    high_powers = (dot(by_mass, _HEAT_CAPACITY[5]), dot(by_mass, _HEAT_CAPACITY[6]))
    return Species(
        total_mass(moles) / total_moles(moles),
        quartic_blend(by_mass, _HEAT_CAPACITY) + high_powers,
        quartic_blend(by_root, _VISCOSITY),
        quartic_blend(by_root, _CONDUCTIVITY),
    )


@kernel
def heat_capacity(gas: Species, temp: float) -> float:
    """Heat capacity at constant pressure in J/kg·K, at `temp` K."""
    return polynomial(gas.heat_capacity, temp * 1e-3)


@kernel
def viscosity(gas: Species, temp: float) -> float:
    """Dynamic viscosity in Pa·s, at `temp` K."""
    return polynomial(gas.viscosity, temp * 1e-3)


@kernel
def conductivity(gas: Species, temp: float) -> float:
    """Thermal conductivity in W/m·K, at `temp` K."""
    return polynomial(gas.conductivity, temp * 1e-3)


@kernel
def density(gas: Species, temp: float, pressure: float) -> float:
    """Density of an ideal gas, p M / (R T), in kg/m³. Temperature in K, pressure in Pa."""
    return pressure * gas.molar_mass / (GAS_CONSTANT * temp)


@kernel
def enthalpy(gas: Species, temp: float) -> float:
    """Sensible enthalpy ∫cp dT in J/kg at `temp` K, from an arbitrary zero."""
    c = gas.heat_capacity
    integral = (
        c[0],
        c[1] / 2,
        c[2] * (1 / 3),
        c[3] / 4,
        c[4] * 0.2,
        c[5] * (1 / 6),
        c[6] * (1 / 7),
    )
    return temp * polynomial(integral, temp * 1e-3)


@kernel
def enthalpy_rise(gas: Species, temp: float, rise: float) -> float:
    """J/kg to warm the gas from `temp` by `rise`, to full precision however small that is."""
    if abs(rise) < 0.01:
        return heat_capacity(gas, temp + rise / 2) * rise
    return enthalpy(gas, temp + rise) - enthalpy(gas, temp)


@kernel
def temp_after_heating(gas: Species, temp: float, heat: float) -> float:
    """Where `heat` J/kg takes the gas from `temp`. NaN beyond the range of the properties."""
    target = enthalpy(gas, temp) + heat
    if not enthalpy(gas, COLDEST) < target < enthalpy(gas, HOTTEST):
        return math.nan
    search = start_search(COLDEST, HOTTEST, temp + heat / heat_capacity(gas, 1000.0), 1e-9)
    while searching(search):
        residual = enthalpy(gas, search.x) - target
        search = newton_step(search, residual, heat_capacity(gas, search.x))
    return search.x


@kernel
def air_rayleigh(drop: float, length: float, film_temp: float, pressure: float) -> float:
    """Rayleigh number of air for a temperature difference of either sign.

    Ra = g ΔT L³ Pr / (T ν²) at the film temperature T, with Pr = 0.71. In K, m and Pa.
    """
    per_diffusivity = density(AIR, film_temp, pressure) / viscosity(AIR, film_temp)
    return GRAVITY * abs(drop) / film_temp * length**3 * per_diffusivity**2 * AIR_PRANDTL


@kernel
def pressure_at(altitude: float) -> float:
    """Pressure of the standard atmosphere in Pa, at an altitude z in m.

    p = 101325 (1 − 2.25577e-5 z)^5.25588. Below 11 km. ISO 2533.
    """
    return ATMOSPHERE * (1 - 2.25577e-5 * altitude) ** 5.25588
