"""A gas burner on a test rig: its power from a timed meter, its primary air and its flue gas."""

import math
from typing import NamedTuple

from solvers.fuel.combustion import Firing, burn, max_co2_dry, stoich_air
from solvers.numerics.columns import Array, blank, columns_of, records, row_count, store
from solvers.numerics.kernel import entry_kernel, kernel
from solvers.properties import gas
from solvers.properties.constants import ATMOSPHERE, GAS_CONSTANT


class Meter(NamedTuple):
    pressure: float  # Pa, absolute
    temp: float  # K
    correction: float  # true volume over the dial's


class Burner(NamedTuple):
    """Give one of `dial_flow` and `power`. What is left as NaN gives NaN where it is needed."""

    firing: Firing
    molar_mass: float  # kg/mol, of the fuel gas
    heating_value: float  # J/m³ at one atmosphere and `heating_value_temp`
    heating_value_temp: float  # K
    meter: Meter
    barometric_pressure: float  # Pa
    dial_flow: float = math.nan  # m³/s
    power: float = math.nan  # W
    primary_air: float = 0.7  # share of the stoichiometric air
    nozzle_diameter: float = math.nan  # m
    flue_diameter: float = math.nan  # m
    flue_temp: float = math.nan  # K


class Flame(NamedTuple):
    power: float  # W, on the heating value given
    heat_input: float  # W, on the lower heating value
    dial_flow: float  # m³/s
    fuel_rate: float  # kg/s
    air_ratio: float  # air supplied over stoichiometric air
    co2_dry: float  # mole fraction of the dry flue gas
    o2_dry: float  # mole fraction of the dry flue gas
    max_co2_dry: float  # mole fraction of the dry flue gas, with no excess air
    air_flow: float  # kg/s
    primary_air: float  # m³/s
    nozzle_velocity: float  # m/s, of the primary air
    flue_gas: float  # kg/s
    volume_flow: float  # m³/s, in the flue
    velocity: float  # m/s, in the flue
    reynolds: float  # on the flue's diameter
    density: float  # kg/m³, in the flue
    heat_capacity: float  # J/kg·K, in the flue
    viscosity: float  # Pa·s, in the flue
    conductivity: float  # W/m·K, in the flue


@kernel
def moles_per_m3(pressure: float, temp: float) -> float:
    """Molar density p / (R T) of an ideal gas in mol/m³, with p in Pa and T in K."""
    return pressure / (GAS_CONSTANT * temp)


@kernel
def _flame(burner: Burner) -> Flame:
    meter, pressure = burner.meter, burner.barometric_pressure
    dial_moles = meter.correction * moles_per_m3(meter.pressure, meter.temp)
    molar_heat = burner.heating_value / moles_per_m3(ATMOSPHERE, burner.heating_value_temp)
    dial_flow = burner.dial_flow
    if math.isnan(dial_flow):
        dial_flow = burner.power / (molar_heat * dial_moles)
    fuel_rate = dial_flow * dial_moles * burner.molar_mass

    products = burn(burner.firing)
    moles, mixture = products.flue_gas, gas.mixture(products.flue_gas)
    dry = gas.total_moles(moles) - moles.h2o
    primary_moles = burner.primary_air * stoich_air(burner.firing.fuel) * fuel_rate
    primary_air = primary_moles / moles_per_m3(pressure, meter.temp)
    flue_gas = fuel_rate * gas.total_mass(moles)
    density = gas.density(mixture, burner.flue_temp, pressure)
    viscosity = gas.viscosity(mixture, burner.flue_temp)
    mass_flux = flue_gas / (math.pi / 4 * burner.flue_diameter**2)
    return Flame(
        power=dial_flow * dial_moles * molar_heat,
        heat_input=fuel_rate * products.lhv,
        dial_flow=dial_flow,
        fuel_rate=fuel_rate,
        air_ratio=products.air_ratio,
        co2_dry=moles.co2 / dry,
        o2_dry=moles.o2 / dry,
        max_co2_dry=max_co2_dry(burner.firing.fuel),
        air_flow=fuel_rate * gas.total_mass(products.air),
        primary_air=primary_air,
        nozzle_velocity=primary_air / (math.pi / 4 * burner.nozzle_diameter**2),
        flue_gas=flue_gas,
        volume_flow=flue_gas / density,
        velocity=mass_flux / density,
        reynolds=mass_flux * burner.flue_diameter / viscosity,
        density=density,
        heat_capacity=gas.heat_capacity(mixture, burner.flue_temp),
        viscosity=viscosity,
        conductivity=gas.conductivity(mixture, burner.flue_temp),
    )


@entry_kernel
def _solve_rows(designs: Array, results: Array) -> None:
    for row in range(len(designs)):
        store(results[row], _flame(designs[row]))


def solve_burner(design: Burner) -> Flame:
    """Power, air and flue gas of a metered gas burner, for each row.

    power = heating value · dial flow · correction · (p / 101 325 Pa) · (T₀ / T), in W,
    with p and T at the meter, and T₀ the temperature at which the heating value is stated.
    For an ideal gas and a dry meter. The chimney thesis (2011), section 2.4.3, except that the flue
    gas follows from the mass of gas burnt.
    """
    rows = row_count(design)
    results = blank(Flame, rows)
    _solve_rows(records(design, rows), results)
    return columns_of(Flame, results)
