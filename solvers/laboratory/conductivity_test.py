"""Conductivity from steady readings across a slab or a pipe's wall, and its curve."""

from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from solvers.numerics.columns import Array
from solvers.numerics.fitting import distinct_levels, mean_between, polynomial_from_means

CURVE_POINTS = 25
LEAST_LEVEL_GAP = 10.0  # K between mean temperatures; any nearer, a slope is mostly scatter


class Curve(NamedTuple):
    temps: Array
    conductivities: Array
    fitted: Array  # the curve's mean across each reading
    degree: int


def mean_conductivity(heat: Array, resistance: float, cold: Array, hot: Array) -> Array:
    """The mean of k(T) between the faces. `resistance` is the sample's at unit conductivity."""
    return heat * resistance / (hot - cold)


def lost_share(powers: Array, heats: Array) -> float:
    """The share of the heater's power that misses the sample, from readings that have both."""
    return float(1 - powers @ heats / (powers @ powers))


def conductivity_curve(
    cold: Array, hot: Array, means: Array, degree: int, bounds: tuple[float, float]
) -> Curve:
    """k(T) from the coldest face to the hottest, by the highest degree that the readings bear.

    A reading is the mean of k over its faces, which for insulation is more than k at their mean
    temperature. So it is the curve's own means that are fitted.
    """
    temps = np.linspace(cold.min(), hot.max(), CURVE_POINTS)
    highest = min(degree, distinct_levels((cold + hot) / 2, LEAST_LEVEL_GAP) - 1)

    def is_possible(curve: Polynomial) -> bool:
        return bool(np.all((bounds[0] <= curve(temps)) & (curve(temps) <= bounds[1])))

    curves = [polynomial_from_means(cold, hot, means, each) for each in range(highest, -1, -1)]
    curve = next(filter(is_possible, curves), curves[-1])
    return Curve(
        temps, np.clip(curve(temps), *bounds), mean_between(curve, cold, hot), curve.degree()
    )
