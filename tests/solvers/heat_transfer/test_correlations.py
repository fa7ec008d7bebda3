"""Each correlation against `ht` or `fluids`: to rounding where the formula is the same."""

import math
from random import Random

import fluids
import ht
import numpy as np
import pytest
from scipy.integrate import quad

from solvers.fuel.combustion import Firing, burn
from solvers.heat_transfer import convection
from solvers.heat_transfer.cavity import conduction_nusselt, enclosure_nusselt
from solvers.heat_transfer.conduction import (
    Knot,
    conduct,
    knot_table,
    round_resistance,
    square_resistance,
)
from solvers.heat_transfer.inside import (
    Stream,
    core_at,
    inner_coefficient,
    radiation_to,
    reynolds_number,
)
from solvers.heat_transfer.march import ORIGIN
from solvers.numerics.columns import record_type
from solvers.properties import gas
from solvers.properties.fuels import PRESETS
from solvers.properties.materials import MATERIALS


@pytest.mark.parametrize("rayleigh", [1, 1e4, 1e9, 1e12])
def test_churchill_chu(rayleigh):
    vertical = ht.Nu_vertical_plate_Churchill(0.71, rayleigh / 0.71)
    horizontal = ht.Nu_horizontal_cylinder_Churchill_Chu(0.71, rayleigh / 0.71)
    assert convection.churchill_chu_vertical(rayleigh, 0.71) == pytest.approx(vertical)
    assert convection.churchill_chu_horizontal(rayleigh, 0.71) == pytest.approx(horizontal)


def test_the_buoyant_coefficient_is_churchill_chus_limit():
    limit = ht.Nu_vertical_plate_Churchill(0.71, 1e45 / 0.71) / 1e15
    assert convection.churchill_chu_turbulent(0.71) == pytest.approx(limit)


@pytest.mark.parametrize("reynolds", [10, 1e4, 1e6])
def test_churchill_bernstein(reynolds):
    expected = ht.Nu_cylinder_Churchill_Bernstein(reynolds, 0.71)
    assert convection.churchill_bernstein(reynolds, 0.71) == pytest.approx(expected)


def mean_over(diameters, reynolds, nusselt=convection.gnielinski):
    local = lambda root: nusselt(reynolds, 0.7, root) * 3 * root**2  # noqa: E731
    return quad(local, 0, diameters ** (1 / 3))[0] / diameters


@pytest.mark.parametrize("reynolds", [4000, 2e4, 1e6])
def test_turbulent_gnielinski_averages_to_hausens_entrance_factor(reynolds):
    developed = ht.turbulent_Gnielinski(reynolds, 0.7, (1.8 * math.log10(reynolds) - 1.5) ** -2)
    mean = mean_over(30, reynolds, convection.gnielinski_turbulent)
    assert mean == pytest.approx(developed * (1 + 30 ** (-2 / 3)))


@pytest.mark.parametrize("diameters", [5, 30, 1000])
def test_laminar_gnielinski_averages_to_baehr_and_stephan(diameters):
    # Two fits to the same solutions of the developing flow, each good to about 5 %.
    expected = ht.laminar_entry_Baehr_Stephan(1500, 0.7, diameters, 1)
    assert mean_over(diameters, 1500) == pytest.approx(expected, rel=0.1)


@pytest.mark.parametrize("reynolds", [2300, 4000])
def test_the_transition_has_no_step(reynolds):
    below, above = (convection.gnielinski(reynolds + shift, 0.7, 2.0) for shift in (-1e-6, 1e-6))
    assert below == pytest.approx(above)


@pytest.mark.parametrize("prandtl", [0.6, 0.7, 1.0])
def test_the_laminar_bound_has_ceased_to_act_where_it_is_dropped(prandtl):
    for reynolds in np.geomspace(2301, 1e6, 200):
        flow = (reynolds, prandtl, convection.ENTRANCE_END)
        assert convection.gnielinski(*flow) > convection.gnielinski_laminar(*flow)


@pytest.mark.parametrize("seed", range(40))
def test_the_inner_coefficient_rises_with_the_flow(seed):
    random = Random(seed)
    moles = burn(Firing(random.choice(list(PRESETS.values())).fuel, random.uniform(1, 4))).flue_gas
    bore, temp = random.uniform(0.03, 1), random.uniform(320, 2200)
    root = (random.choice([0, 10 ** random.uniform(-2, 2)]) + ORIGIN) ** (1 / 3)
    drop, boost = random.random() * (temp - 280), random.uniform(1, 3)
    unit = Stream(moles, gas.mixture(moles), 1.0, bore, 101_325.0)
    radiation = radiation_to(unit, random.uniform(0.1, 1))

    def coefficient(reynolds):
        stream = unit._replace(mass_flow=reynolds / reynolds_number(unit, temp))
        return inner_coefficient(core_at(stream, radiation, temp, root, boost), radiation, drop)[0]

    assert np.all(np.diff([coefficient(reynolds) for reynolds in np.geomspace(100, 1e6, 120)]) > 0)


@pytest.mark.parametrize("reynolds", [100, 2500, 1e5])
@pytest.mark.parametrize("roughness", [0, 0.01])
def test_churchill_friction(reynolds, roughness):
    expected = fluids.Churchill_1977(reynolds, roughness)
    assert convection.churchill_friction(reynolds, roughness) == pytest.approx(expected)


def test_the_enclosure_correlation_gives_the_thesis_figure():
    # Table 6-9, at 500 °C.
    assert enclosure_nusselt(309_210, 9.6, 1.4) == pytest.approx(4.85, abs=0.02)


def test_still_air_conducts_by_the_shape_factor_and_more_as_the_gap_closes():
    shape = lambda ratio: conduction_nusselt(ratio) * 2 * math.pi / (ratio - 1)  # noqa: E731
    assert shape(2) == pytest.approx(2 * math.pi / math.log(2.16))
    # Radial paths alone are a lower bound, and a close one for a narrow gap.
    for ratio in (1.002, 1.05, 1.19):
        radial = 8 * quad(lambda a, r=ratio: 1 / math.log(r / math.cos(a)), 0, math.pi / 4)[0]
        assert 0.98 * radial < shape(ratio) < 1.1 * radial


def test_resistances():
    assert round_resistance(0.2, 0.025) == pytest.approx(ht.R_cylinder(0.2, 0.25, 1, 1))
    # By conformal mapping a corner conducts 1 − 2 ln 2 / π = 0.559; Langmuir measured 0.54.
    expected = 1 / (4 / 0.1 + 4 * (1 - 2 * math.log(2) / math.pi))
    assert square_resistance(1.0, 0.1) == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize("name", ["chimney-wool", "ceramic-blanket", "stainless-304", "plywood"])
@pytest.mark.parametrize(("start", "end"), [(280, 1200), (1200, 280), (500, 500.001), (300, 301)])
def test_conduction_inverts_the_integral_of_conductivity(name, start, end):
    temps, values = zip(*MATERIALS[name].conductivity, strict=True)
    knots, (span,) = knot_table((MATERIALS[name].conductivity,))
    assert knots.dtype == record_type(Knot)
    gain = quad(lambda t: np.interp(t, temps, values), start, end, points=temps, limit=200)[0]
    rise, _, far = conduct(knots, span, start, gain)
    assert rise == pytest.approx(end - start)
    assert far == pytest.approx(np.interp(end, temps, values))


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("black-steel", "Metals, steel"),
        ("brick", "Brick, fired clay, 1920 kg/m^3"),
        ("concrete", "Concrete, medium density 2000 kg/m^3"),
        ("plasterboard", "Gypsum, plasterboard"),
        ("timber", "Timber, 500 kg/m^3"),
        ("fireclay", "Fireclay"),
    ],
)
def test_handbook_materials(ours, theirs):
    for temp, conductivity in MATERIALS[ours].conductivity:
        assert conductivity == pytest.approx(ht.k_material(theirs, temp))
