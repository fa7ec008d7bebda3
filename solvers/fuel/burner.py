"""A gas burner on a test rig: its power from a timed meter, its primary air and its flue gas."""

import math
from typing import NamedTuple

from solvers.fuel.combustion import Firing, burn, max_co2_dry, stoich_air
from solvers.numerics.columns import Array, blank, columns_of, records, row_count, store
from solvers.numerics.kernel import entry_kernel, kernel
from solvers.properties import gas
from solvers.properties.constants import ATMOSPHERE, GAS_CONSTANT


class Meter(NamedTuple):
    pressure: float  # absolute
    temp: float
    correction: float  # true volume over the dial's


class Burner(NamedTuple):
    """Give one of `dial_flow` and `power`. What is left as NaN gives NaN where it is needed."""

    firing: Firing
    molar_mass: float  # of the fuel gas
    heating_value: float  # J/m³ at one atmosphere and `heating_value_temp`
    heating_value_temp: float
    meter: Meter
    barometric_pressure: float
    dial_flow: float = math.nan  # m³/s
    power: float = math.nan
    primary_air: float = 0.7  # share of the stoichiometric air
    nozzle_diameter: float = math.nan
    flue_diameter: float = math.nan
    flue_temp: float = math.nan


class Flame(NamedTuple):
    power: float  # on the heating value given
    heat_input: float  # on the lower heating value
    dial_flow: float
    fuel_rate: float
    air_ratio: float
    co2_dry: float
    o2_dry: float
    max_co2_dry: float
    air_flow: float  # kg/s
    primary_air: float  # m³/s
    nozzle_velocity: float
    flue_gas: float  # kg/s
    volume_flow: float  # this and the rest: in the flue
    velocity: float
    reynolds: float
    density: float
    heat_capacity: float
    viscosity: float
    conductivity: float


@kernel
def moles_per_m3(pressure: float, temp: float) -> float:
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
    rows = row_count(design)
    results = blank(Flame, rows)
    _solve_rows(records(design, rows), results)
    return columns_of(Flame, results)
