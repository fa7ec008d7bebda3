import cantera
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from solvers.fuel.combustion import Burn, Firing, products_at, solve_combustion
from solvers.heat_transfer.gas_radiation import emission, emission_slope, exchange_factor
from solvers.properties import gas
from solvers.properties.dew_point import dew_point
from solvers.properties.fuels import PRESETS
from solvers.properties.species import AIR

ORACLE = cantera.Solution("gri30.yaml")
ARGON = 0.93 / 79.01  # of the atmosphere's nitrogen


def as_cantera(moles):
    nitrogen = {"N2": moles.n2 * (1 - ARGON), "AR": moles.n2 * ARGON}
    return nitrogen | {"O2": moles.o2, "CO2": moles.co2, "H2O": moles.h2o}


@pytest.mark.parametrize("air_ratio", [1, 2, 10])
@pytest.mark.parametrize(
    "fuel", [*(p.fuel for p in PRESETS.values()), PRESETS["chips"].fuel._replace(moisture=0.65)]
)
def test_flue_gas_matches_cantera(fuel, air_ratio):
    moles = products_at(fuel, air_ratio, 0.01).flue_gas
    mixture = gas.mixture(moles)
    for temp in np.linspace(230, 2300, 24):
        ORACLE.TPX = temp, cantera.one_atm, as_cantera(moles)
        assert gas.heat_capacity(mixture, temp) == pytest.approx(ORACLE.cp_mass, rel=0.01)
        # Our mixing rules are simpler than kinetic theory's.
        assert gas.viscosity(mixture, temp) == pytest.approx(ORACLE.viscosity, rel=0.05)
        assert gas.conductivity(mixture, temp) == pytest.approx(
            ORACLE.thermal_conductivity, rel=0.05
        )
        assert gas.density(mixture, temp, cantera.one_atm) == pytest.approx(
            ORACLE.density, rel=1e-4
        )


@pytest.mark.parametrize("temp", [250, 300, 500, 900])
def test_air_matches_coolprop(temp):
    # CoolProp holds the reference correlations; ours follow kinetic theory, to a few per cent.
    assert gas.viscosity(AIR, temp) == pytest.approx(
        PropsSI("V", "T", temp, "P", 1e5, "Air"), rel=0.02
    )
    expected = PropsSI("L", "T", temp, "P", 1e5, "Air")
    assert gas.conductivity(AIR, temp) == pytest.approx(expected, rel=0.03)


@pytest.mark.parametrize(("preset", "species"), [("methane", "CH4"), ("propane", "C3H8")])
@pytest.mark.parametrize("air_ratio", [1.0, 1.5, 4.0])
def test_flames_match_cantera_without_dissociation(preset, species, air_ratio):
    air = {"O2": 21, "N2": 79 * (1 - ARGON), "AR": 79 * ARGON}
    ORACLE.TP = 298.15, cantera.one_atm
    ORACLE.set_equivalence_ratio(1 / air_ratio, species, air)
    enthalpy, fuel = ORACLE.enthalpy_mass, PRESETS[preset].fuel
    ORACLE.HPX = enthalpy, cantera.one_atm, as_cantera(products_at(fuel, air_ratio, 0).flue_gas)
    ours = solve_combustion(Burn(Firing(fuel, air_ratio, air_humidity=0), 298.15, 400))
    assert ours.flame_temp[0] == pytest.approx(ORACLE.T, abs=2)


@pytest.mark.parametrize("pressure", [300, 611, 700, 5000, 20_000, 90_000])
def test_dew_point_matches_coolprop(pressure):
    assert dew_point(pressure) == pytest.approx(
        PropsSI("T", "P", pressure, "Q", 1, "Water"), abs=0.03
    )


def test_emissivity_is_bordbars():
    # 10 % each of H2O and CO2, 0.2 m, 1000 K: 0.1375 by two other codings of the same model.
    factor = exchange_factor(gas.Composition(0.8, 0, 0.1, 0.1), 101_325, 0.2, 1.0)
    assert gas.polynomial(factor, 1000 / 1200) == pytest.approx(0.1375, abs=1e-4)


@pytest.mark.parametrize("water", [0.01, 0.1, 0.2])
@pytest.mark.parametrize("beam_length", [0.03, 2.0])
def test_emission_rises_with_temperature_at_its_stated_slope(water, beam_length):
    factor = exchange_factor(gas.Composition(0.8, 0, 0.05, water), 101_325, beam_length, 0.8)
    for temp in np.linspace(220, 2400, 40):
        slope = emission(factor, temp + 0.5) - emission(factor, temp - 0.5)
        assert slope > 0
        assert emission_slope(factor, temp) == pytest.approx(slope, rel=1e-4)
