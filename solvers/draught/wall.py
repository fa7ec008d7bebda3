"""The thermal resistance of a flue's layers, on its inner surface, as EN 13384-1 counts it."""

import math
from typing import NamedTuple

import numpy as np

from solvers.draught.flow import Bore, hydraulic_diameter
from solvers.heat_transfer.conduction import conduct, round_resistance
from solvers.numerics.columns import Array
from solvers.numerics.kernel import kernel
from solvers.numerics.roots import searching, secant_step, start_search
from solvers.properties.constants import ZERO_CELSIUS

AIR_GAP = math.nan  # as a layer's conductivity
RECTANGLE_FACTOR, MAX_ASPECT_RATIO = 1.1, 1.5

# Resistance of a closed gap in m²·K/W, by its hot face in °C, and by its width from 0 to 5 cm.
GAP_TEMPS = (40.0, 100.0, 150.0, 200.0)
GAP_RESISTANCES = np.array(
    [
        [0.0, 0.123, 0.147, 0.153, 0.152, 0.150],
        [0.0, 0.087, 0.101, 0.101, 0.100, 0.099],
        [0.0, 0.065, 0.075, 0.075, 0.074, 0.074],
        [0.0, 0.050, 0.055, 0.055, 0.055, 0.054],
    ]
)


class Films(NamedTuple):
    """What lies on either side of a wall. Resistances are on its inner surface."""

    gas_temp: float  # K
    inner_resistance: float  # m²·K/W
    outer_resistance: float  # m²·K/W
    ambient_temp: float  # K


@kernel
def gap_resistance(width: float, hot_temp: float) -> float:
    """Resistance in m²·K/W of a flat closed air gap, by its width in m and its hot face in K.

    Interpolated in the table of EN 13384-1, for 10 to 50 mm and 40 to 200 °C. Beyond those
    temperatures, the nearest counts. Below 10 mm, we extend the table in a straight line to 0.
    Above 50 mm we keep its last value, as neither radiation nor convection then depends on width.
    """
    temp = min(max(hot_temp - ZERO_CELSIUS, GAP_TEMPS[0]), GAP_TEMPS[-1])
    row = int(temp > GAP_TEMPS[1]) + int(temp > GAP_TEMPS[2])
    column = min(int(100 * width), 4)
    down = (temp - GAP_TEMPS[row]) / (GAP_TEMPS[row + 1] - GAP_TEMPS[row])
    across = min(100 * width - column, 1.0)
    table = GAP_RESISTANCES
    narrow = (1 - down) * table[row, column] + down * table[row + 1, column]
    wide = (1 - down) * table[row, column + 1] + down * table[row + 1, column + 1]
    return (1 - across) * narrow + across * wide


@kernel
def _cross(
    bore: Bore, layers: Array, knots: Array, temp: float, flux: float
) -> tuple[float, float]:
    """The resistance that `flux` meets from an inner face at `temp`, and the hottest gap."""
    inner = hydraulic_diameter(bore, 0.0)
    perimeter = math.pi * inner * (1.0 if bore.is_round else RECTANGLE_FACTOR)
    resistance = depth = gap_temp = 0.0
    for index in range(len(layers)):
        layer = layers[index]
        depth += layer.thickness
        outer = hydraulic_diameter(bore, depth)
        shape = perimeter * round_resistance(inner, (outer - inner) / 2)
        if math.isnan(layer.conductivity):
            own = shape * gap_resistance(layer.thickness, temp) / layer.thickness
            gap_temp = max(gap_temp, temp)
        else:
            shape /= layer.conductivity
            rise, near, _ = conduct(knots, layer.span, temp, -flux * shape)
            own = -rise / flux if abs(flux) > 1e-6 else shape / near
        resistance += own
        temp -= flux * own
        inner = outer
    return resistance, gap_temp


@kernel
def wall_resistance(bore: Bore, layers: Array, knots: Array, films: Films) -> tuple[float, float]:
    """Steady resistance of a wall in m²·K/W, and the hot face of its hottest air gap in K.

    R = y D Σ ln(D outer / D inner) / (2 k) over the layers, with D the hydraulic diameter of the
    bore. y is 1 for a circle or an oval, and 1.1 for a rectangle with sides up to 1 to 1.5.
    EN 13384-1.

    The search is for the share of the whole drop in temperature that the inner film takes. If it
    fails, the resistance is NaN. With no air gap, the temperature is 0.
    """
    drop = films.gas_temp - films.ambient_temp
    search = start_search(0.0, 1.0, 0.25, 1e-10)
    resistance = gap_temp = math.nan
    while searching(search):
        in_film = search.x * drop
        resistance, gap_temp = _cross(
            bore, layers, knots, films.gas_temp - in_film, in_film / films.inner_resistance
        )
        total = films.inner_resistance + resistance + films.outer_resistance
        search = secant_step(search, search.x - films.inner_resistance / total)
    return resistance if search.found else math.nan, gap_temp
