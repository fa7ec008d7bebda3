"""Complete combustion of a fuel in humid air: element balances, then an enthalpy balance."""

import math
from typing import NamedTuple

from solvers.numerics.columns import Array, blank, columns_of, records, row_count, store
from solvers.numerics.kernel import entry_kernel, kernel
from solvers.properties import fuels, gas
from solvers.properties.constants import HEATING_VALUE_TEMP, NORMAL_MOLAR_VOLUME
from solvers.properties.dew_point import dew_point
from solvers.properties.fuels import Fuel
from solvers.properties.gas import Composition
from solvers.properties.species import NITROGEN, OXYGEN, WATER_VAPOUR

CARBON, HYDROGEN, SULPHUR, PURE_NITROGEN = 12.011e-3, 2.016e-3, 32.06e-3, 28.014e-3  # kg/mol
AIR_OXYGEN = 0.21
DRY_AIR = AIR_OXYGEN * OXYGEN.molar_mass + (1 - AIR_OXYGEN) * NITROGEN.molar_mass

wet_lhv = kernel(fuels.wet_lhv)


class Firing(NamedTuple):
    """A fuel and its air. Give one of `air_ratio`, `co2_dry` and `o2_dry`."""

    fuel: Fuel
    air_ratio: float = math.nan  # air supplied over stoichiometric air
    co2_dry: float = math.nan  # mole fraction of the dry flue gas
    o2_dry: float = math.nan  # mole fraction of the dry flue gas
    air_humidity: float = 0.010  # kg per kg of dry air


class Products(NamedTuple):
    """What a kilogram of fuel, as fired, takes and gives."""

    flue_gas: Composition  # mol; SO2 counts as CO2
    air: Composition  # mol
    air_ratio: float  # on stoichiometric air; below 1 if the CO2 is more than the fuel can give
    lhv: float  # J


class Combustion(NamedTuple):
    """Volumes are normal m³, and like masses are per kilogram of fuel as fired."""

    lhv: float  # J/kg
    air_ratio: float  # air supplied over stoichiometric air
    stoich_air: float  # m³/kg, dry
    co2: float  # m³/kg, in the stoichiometric flue gas
    n2: float  # m³/kg, in the stoichiometric flue gas
    h2o: float  # m³/kg, in the stoichiometric flue gas
    stoich_flue_gas: float  # m³/kg, wet
    air: float  # m³/kg, dry
    flue_gas: float  # m³/kg, wet
    dry_flue_gas: float  # m³/kg
    air_mass: float  # kg/kg, humid
    flue_gas_mass: float  # kg/kg, wet
    n2_share: float  # mole fraction of the wet flue gas
    o2_share: float  # mole fraction of the wet flue gas
    co2_share: float  # mole fraction of the wet flue gas
    h2o_share: float  # mole fraction of the wet flue gas
    co2_dry: float  # mole fraction of the dry flue gas
    o2_dry: float  # mole fraction of the dry flue gas
    max_co2_dry: float  # mole fraction of the dry flue gas, with no excess air
    flame_temp: float  # K, adiabatic
    dew_point: float  # K
    flue_loss: float  # share of the LHV, at the exit temperature
    density: float  # kg/m³, at the exit temperature
    heat_capacity: float  # J/kg·K, at the exit temperature
    viscosity: float  # Pa·s, at the exit temperature
    conductivity: float  # W/m·K, at the exit temperature


class Burn(NamedTuple):
    firing: Firing
    air_temp: float  # K, of the combustion air
    exit_temp: float  # K, of the flue gas
    altitude: float = 0.0  # m


@kernel
def stoich_air(fuel: Fuel) -> float:
    """Moles of dry air that burn a kilogram of the fuel as fired.

    By the oxygen balance, (1 − w) (C + H2 / 2 + S − O2) / 0.21, with w the moisture and the
    elements in mol per kg of dry fuel.
    """
    dry = fuel.analysis
    oxygen = dry.c / CARBON + dry.h / HYDROGEN / 2 + dry.s / SULPHUR - dry.o / OXYGEN.molar_mass
    return (1 - fuel.moisture) * oxygen / AIR_OXYGEN


@kernel
def products_at(fuel: Fuel, air_ratio: float, air_humidity: float) -> Products:
    """Air and flue gas in mol per kg of fuel as fired, by element balances.

    For complete combustion, so for an air ratio of 1 or more. The humidity is in kg per kg of dry
    air. SO2 counts as CO2.
    """
    dry, dry_mass = fuel.analysis, 1 - fuel.moisture
    needed = stoich_air(fuel)
    supplied = air_ratio * needed
    vapour = supplied * air_humidity * DRY_AIR / WATER_VAPOUR.molar_mass
    air = Composition(supplied * (1 - AIR_OXYGEN), supplied * AIR_OXYGEN, 0.0, vapour)
    flue_gas = Composition(
        air.n2 + dry_mass * dry.n / PURE_NITROGEN,
        (supplied - needed) * AIR_OXYGEN,
        dry_mass * (dry.c / CARBON + dry.s / SULPHUR),
        vapour + dry_mass * dry.h / HYDROGEN + fuel.moisture / WATER_VAPOUR.molar_mass,
    )
    return Products(flue_gas, air, air_ratio, wet_lhv(fuel.dry_lhv, fuel.moisture))


@kernel
def burn(firing: Firing) -> Products:
    """The products of a kilogram of fuel, from the air ratio or from an analyser's reading.

    With G the dry stoichiometric flue gas and C its CO2, both in mol, the excess air is C / CO2 − G
    or G · O2 / (0.21 − O2). The readings CO2 and O2 are mole fractions of the dry gas.
    """
    air_ratio = firing.air_ratio
    if math.isnan(air_ratio):
        neat = products_at(firing.fuel, 1.0, 0.0).flue_gas
        dry_gas = neat.n2 + neat.co2
        if math.isnan(firing.co2_dry):
            excess_air = dry_gas * firing.o2_dry / (AIR_OXYGEN - firing.o2_dry)
        else:
            excess_air = neat.co2 / firing.co2_dry - dry_gas
        air_ratio = 1 + excess_air / stoich_air(firing.fuel)
    return products_at(firing.fuel, air_ratio, firing.air_humidity)


@kernel
def max_co2_dry(fuel: Fuel) -> float:
    """Mole fraction of CO2 in the dry flue gas with no excess air: CO2 / (N2 + CO2)."""
    neat = products_at(fuel, 1.0, 0.0).flue_gas
    return neat.co2 / (neat.n2 + neat.co2)


@kernel
def flame_temp(products: Products, air_temp: float, kept: float) -> float:
    """Temperature in K of the flue gas, if it keeps the share `kept` of the LHV.

    Enthalpy of the gas = kept · LHV + enthalpy of the air, both counted from 25 °C, at which the
    fuel enters. Dissociation is left out, so above 1700 °C a real flame is cooler.
    """
    preheat = gas.total_mass(products.air) * gas.enthalpy_rise(
        gas.mixture(products.air), HEATING_VALUE_TEMP, air_temp - HEATING_VALUE_TEMP
    )
    heat = (kept * products.lhv + preheat) / gas.total_mass(products.flue_gas)
    return gas.temp_after_heating(gas.mixture(products.flue_gas), HEATING_VALUE_TEMP, heat)


@kernel
def flue_loss(products: Products, air_temp: float, exit_temp: float) -> float:
    """The share of the LHV that leaves as sensible heat, above the temperature of the air.

    loss = m (h(exit) − h(air)) / LHV, with m the kg of flue gas per kg of fuel and temperatures in
    K. The heat of condensation is not counted.
    """
    rise = gas.enthalpy_rise(gas.mixture(products.flue_gas), air_temp, exit_temp - air_temp)
    return gas.total_mass(products.flue_gas) * rise / products.lhv


@kernel
def flue_dew_point(products: Products, pressure: float) -> float:
    """Water dew point of the flue gas in K, at a total pressure in Pa.

    It is the saturation temperature at the vapour's partial pressure. IAPWS-IF97.
    """
    return dew_point(pressure * products.flue_gas.h2o / gas.total_moles(products.flue_gas))


@kernel
def _combustion(design: Burn) -> Combustion:
    firing, exit_temp = design.firing, design.exit_temp
    products = burn(firing)
    neat = products_at(firing.fuel, 1.0, firing.air_humidity).flue_gas
    moles, mixture = products.flue_gas, gas.mixture(products.flue_gas)
    wet = gas.total_moles(moles)
    dry = wet - moles.h2o
    pressure = gas.pressure_at(design.altitude)
    needed = stoich_air(firing.fuel) * NORMAL_MOLAR_VOLUME
    return Combustion(
        lhv=products.lhv,
        air_ratio=products.air_ratio,
        stoich_air=needed,
        co2=neat.co2 * NORMAL_MOLAR_VOLUME,
        n2=neat.n2 * NORMAL_MOLAR_VOLUME,
        h2o=neat.h2o * NORMAL_MOLAR_VOLUME,
        stoich_flue_gas=gas.total_moles(neat) * NORMAL_MOLAR_VOLUME,
        air=needed * products.air_ratio,
        flue_gas=wet * NORMAL_MOLAR_VOLUME,
        dry_flue_gas=dry * NORMAL_MOLAR_VOLUME,
        air_mass=gas.total_mass(products.air),
        flue_gas_mass=gas.total_mass(moles),
        n2_share=moles.n2 / wet,
        o2_share=moles.o2 / wet,
        co2_share=moles.co2 / wet,
        h2o_share=moles.h2o / wet,
        co2_dry=moles.co2 / dry,
        o2_dry=moles.o2 / dry,
        max_co2_dry=max_co2_dry(firing.fuel),
        flame_temp=flame_temp(products, design.air_temp, 1.0),
        dew_point=flue_dew_point(products, pressure),
        flue_loss=flue_loss(products, design.air_temp, exit_temp),
        density=gas.density(mixture, exit_temp, pressure),
        heat_capacity=gas.heat_capacity(mixture, exit_temp),
        viscosity=gas.viscosity(mixture, exit_temp),
        conductivity=gas.conductivity(mixture, exit_temp),
    )


@entry_kernel
def _solve_rows(designs: Array, results: Array) -> None:
    for row in range(len(designs)):
        store(results[row], _combustion(designs[row]))


def solve_combustion(design: Burn) -> Combustion:
    """Air, flue gas, flame temperature, dew point and flue loss of a fuel, for each row.

    Element balances give the gas, and an enthalpy balance its temperature. With w the moisture, LHV
    = dry LHV · (1 − w) − 2.443e6 w, in J/kg. For complete combustion. The gas properties hold from
    230 to 2300 K, and are fitted to Cantera's GRI-Mech 3.0 data.
    """
    rows = row_count(design)
    results = blank(Combustion, rows)
    _solve_rows(records(design, rows), results)
    return columns_of(Combustion, results)
