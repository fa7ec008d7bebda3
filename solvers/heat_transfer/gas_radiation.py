"""Radiation between CO2 and H2O and the wall of a tube, as a weighted sum of grey gases.

Bordbar, Węcel and Hyppänen, Combustion and Flame 161 (2014): four grey gases and a clear one, for
H2O/CO2 from 0.01 to 4. Fitted from 500 to 2400 K and used here down to ambient temperatures.
"""

from solvers.numerics.exponentials import exp
from solvers.numerics.kernel import kernel
from solvers.properties.constants import ATMOSPHERE, STEFAN_BOLTZMANN
from solvers.properties.gas import Composition, polynomial, quartic_blend, total_moles

MAX_WATER_RATIO = 4.0
BEAM_LENGTH = 0.95  # diameters, in a long tube
REFERENCE_TEMP = 1200.0

# Absorption in 1/atm·m, by grey gas, then by power of H2O/CO2.
_ABSORPTION = (
    (0.03404288, 0.06523048, -0.04636852, 0.01386835, -0.001444993),
    (0.3509457, 0.7465138, -0.529309, 0.1594423, -0.01663261),
    (4.57074, 2.168067, -1.498901, 0.4917165, -0.0542999),
    (109.8169, -50.92359, 23.43236, -5.163892, 0.4393889),
)
# Weights by grey gas, then by power of T / 1200 K, then by power of H2O/CO2.
_WEIGHTS = (
    (
        (0.7412956, -0.5244441, 0.582286, -0.2096994, 0.02420312),
        (-0.9412652, 0.2799577, -0.7672319, 0.3204027, -0.03910174),
        (0.8531866, 0.08230754, 0.528943, -0.2468463, 0.03109396),
        (-0.3342806, 0.1474987, -0.4160689, 0.1697627, -0.0204066),
        (0.04314362, -0.06886217, 0.1109773, -0.04208608, 0.004918817),
    ),
    (
        (0.1552073, -0.4862117, 0.3668088, -0.1055508, 0.01058568),
        (0.6755648, 1.409271, -1.383449, 0.457521, -0.0501976),
        (-1.125394, -0.5913199, 0.9085441, -0.3334201, 0.03842361),
        (0.6040543, -0.05533854, -0.1733014, 0.07916083, -0.009893357),
        (-0.1105453, 0.04646634, -0.001612982, -0.003539835, 0.0006121277),
    ),
    (
        (0.2550242, 0.3805403, -0.4249709, 0.1429446, -0.01574075),
        (-0.6065428, 0.3494024, 0.1853509, -0.1013694, 0.01302441),
        (0.8123855, -1.102009, 0.4046178, -0.08118223, 0.006298101),
        (-0.453229, 0.6784475, -0.3432603, 0.08830883, -0.008415221),
        (0.08693093, -0.1306996, 0.07414464, -0.02029294, 0.002010969),
    ),
    (
        (-0.03451994, 0.2656726, -0.1225365, 0.03001508, -0.002820525),
        (0.4112046, -0.572835, 0.292449, -0.07980766, 0.007996603),
        (-0.5055995, 0.4579559, -0.2616436, 0.07648413, -0.007908356),
        (0.2317509, -0.1656759, 0.1052608, -0.03219347, 0.003386965),
        (-0.03754908, 0.02295193, -0.01600472, 0.005046318, -0.0005364326),
    ),
)
_WEIGHTS_BY_POWER = tuple(zip(*_WEIGHTS, strict=True))


@kernel
def _at_ratio(by_grey_gas: tuple, ratio: float) -> tuple[float, ...]:
    return (
        polynomial(by_grey_gas[0], ratio),
        polynomial(by_grey_gas[1], ratio),
        polynomial(by_grey_gas[2], ratio),
        polynomial(by_grey_gas[3], ratio),
    )


@kernel
def _exchange(optical_depth: float, wall_emissivity: float) -> float:
    """Exchange factor between one grey gas and the grey wall around it, reflections included."""
    absorbed = 1 - exp(-optical_depth)
    return absorbed * wall_emissivity / (absorbed + wall_emissivity * (1 - absorbed))


@kernel
def exchange_factor(
    moles: Composition, pressure: float, beam_length: float, wall_emissivity: float
) -> tuple[float, ...]:
    """The gas-to-wall exchange factor as a quartic in T / 1200 K.

    F = Σ a(T) / (1/εgas + 1/εwall − 1) over the grey gases, each of weight a and εgas = 1 − exp(−κ
    p L). With a black wall F is the emissivity of the gas. Pressure in Pa, beam length in m.
    H2O/CO2 above 4 counts as 4. Bordbar, Węcel and Hyppänen (2014).
    """
    ratio = min(moles.h2o / moles.co2, MAX_WATER_RATIO)
    path = (moles.h2o + moles.co2) / total_moles(moles) * pressure / ATMOSPHERE * beam_length
    absorption = _at_ratio(_ABSORPTION, ratio)
    exchanges = (
        _exchange(absorption[0] * path, wall_emissivity),
        _exchange(absorption[1] * path, wall_emissivity),
        _exchange(absorption[2] * path, wall_emissivity),
        _exchange(absorption[3] * path, wall_emissivity),
    )
    weights = (
        _at_ratio(_WEIGHTS_BY_POWER[0], ratio),
        _at_ratio(_WEIGHTS_BY_POWER[1], ratio),
        _at_ratio(_WEIGHTS_BY_POWER[2], ratio),
        _at_ratio(_WEIGHTS_BY_POWER[3], ratio),
        _at_ratio(_WEIGHTS_BY_POWER[4], ratio),
    )
    return quartic_blend(exchanges, weights)


@kernel
def emission(factor: tuple[float, ...], temp: float) -> float:
    """σ F(T) T⁴ in W/m², at `temp` K.

    The net flux to the wall is this at the gas's temperature less this at the wall's.
    """
    return STEFAN_BOLTZMANN * temp**4 * polynomial(factor, temp * (1 / REFERENCE_TEMP))


@kernel
def emission_slope(factor: tuple[float, ...], temp: float) -> float:
    """The derivative of `emission`, W/m²·K."""
    terms = (4 * factor[0], 5 * factor[1], 6 * factor[2], 7 * factor[3], 8 * factor[4])
    return STEFAN_BOLTZMANN * temp**3 * polynomial(terms, temp * (1 / REFERENCE_TEMP))
