"""The radiation that tubes under reflectors send to a level plane in a rectangular room.

x runs along the room and y across it. A tube is a row of cells, each a line that radiates as a
diffuse cylinder does and is integrated exactly. The mean and the extremes use no grid.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solvers.numerics.columns import (
    Array,
    blank,
    columns_of,
    record_lists,
    records,
    row_count,
    store,
)
from solvers.numerics.kernel import entry_kernel, kernel

# Gauss's rule, for the mean across a beam.
_NODES, _WEIGHTS = (tuple(part.tolist()) for part in np.polynomial.legendre.leggauss(24))
SCAN_STEPS = 8  # across each beam, and along each leg
EDGE = 1e-9  # radians, to land on one side of a beam's edge
FINEST_STEP = 1e-4  # of the climb to an extreme, as a share of the drop
MAX_MOVES = 400


class Leg(NamedTuple):
    """A straight run of tube along the room."""

    x: float  # m, where the gas enters it
    y: float  # m
    heading: float  # 1 if the gas flows toward greater x, else -1
    start: float  # m along the gas's path, where the leg starts
    end: float  # m along the gas's path, where the leg ends
    tilt: float  # rad, of the reflector's axis from the vertical, toward greater y


class Plane(NamedTuple):
    length: float  # m
    width: float  # m
    drop: float  # m below the tubes' axes
    opening_angle: float  # rad, of the reflectors, at most π
    reflectivity: float  # of the reflectors, 0 to 1


class Exposure(NamedTuple):
    """W/m² on the plane, and the place of the peak."""

    mean: float  # W/m²
    peak: float  # W/m²
    min: float  # W/m²
    peak_x: float  # m
    peak_y: float  # m


class _Scene(NamedTuple):
    plane: Plane
    legs: Array
    edges: Array  # m along the gas's path, of the cells
    fluxes: Array  # W/m that each cell radiates, all round


class _Spot(NamedTuple):
    value: float  # W/m²
    x: float  # m
    y: float  # m


@kernel
def beam_share(plane: Plane, angle: float) -> float:
    """The share of a tube's radiation, per radian, that leaves at this angle from the axis.

    Share = 1 / 2π + ρ (1 − β / π) cos θ / (2 sin β), for reflectivity ρ and half opening β.

    Within the opening the tube is seen directly. The reflector catches the rest, and what it
    reflects leaves the opening by Lambert's cosine law.
    """
    half = plane.opening_angle / 2
    if abs(angle) > half:
        return 0.0
    reflected = plane.reflectivity * (1 - half / math.pi)
    return 1 / (2 * math.pi) + reflected * math.cos(angle) / (2 * math.sin(half))


@kernel
def _along(scene: _Scene, leg: Leg, x: float, distance: float, integrated: bool) -> float:
    """Σ flux · ΔG over a leg's cells, from a point `distance` off its axis; π · flux if endless.

    G(u) = atan u + u / (1 + u²), u being the offset along the axis over the distance. If
    `integrated`, the sum's integral over x, for which u · atan u takes G's place.
    """
    origin = leg.start + leg.heading * (x - leg.x)
    total, before, last = 0.0, 0.0, -math.inf
    for edge in range(len(scene.edges)):
        position = min(max(scene.edges[edge], leg.start), leg.end)
        if position > last:
            u = (position - origin) / distance
            here = u * math.atan(u) if integrated else math.atan(u) + u / (1 + u * u)
            if edge > 0:
                total += scene.fluxes[edge - 1] * (here - before)
            before, last = here, position
    return -leg.heading * distance * total if integrated else total


@kernel
def _irradiance(scene: _Scene, x: float, y: float) -> float:
    drop, total = scene.plane.drop, 0.0
    for index in range(len(scene.legs)):
        leg = scene.legs[index]
        share = beam_share(scene.plane, math.atan((y - leg.y) / drop) - leg.tilt)
        if share > 0:
            squared = (y - leg.y) ** 2 + drop**2
            total += share * drop / squared * _along(scene, leg, x, math.sqrt(squared), False)
    return total / math.pi


@kernel
def _lit(plane: Plane, leg: Leg) -> tuple[float, float]:
    """The angles from the vertical between which a leg's beam meets the plane."""
    low = max(leg.tilt - plane.opening_angle / 2, math.atan(-leg.y / plane.drop))
    high = min(leg.tilt + plane.opening_angle / 2, math.atan((plane.width - leg.y) / plane.drop))
    return low, max(high, low)


@kernel
def _mean(scene: _Scene) -> float:
    plane, power = scene.plane, 0.0
    for index in range(len(scene.legs)):
        leg = scene.legs[index]
        low, high = _lit(plane, leg)
        for node in range(len(_NODES)):
            angle = (low + high + (high - low) * _NODES[node]) / 2
            distance = plane.drop / math.cos(angle)
            strip = _along(scene, leg, plane.length, distance, True)
            strip -= _along(scene, leg, 0.0, distance, True)
            power += _WEIGHTS[node] * (high - low) / 2 * beam_share(plane, angle - leg.tilt) * strip
    return power / (math.pi * plane.length * plane.width)


@kernel
def _spot(scene: _Scene, x: float, y: float) -> _Spot:
    """The nearest point of the plane."""
    x, y = min(max(x, 0.0), scene.plane.length), min(max(y, 0.0), scene.plane.width)
    return _Spot(_irradiance(scene, x, y), x, y)


@kernel
def _scan(scene: _Scene, leg: Leg) -> tuple[_Spot, _Spot]:
    """The highest and lowest of some points: through a leg's beam, and either side of its edges.

    They follow the beam and the leg, not the room, so that no beam is too narrow for them.
    """
    low, high = _lit(scene.plane, leg)
    highest, lowest = _Spot(-math.inf, 0.0, 0.0), _Spot(math.inf, 0.0, 0.0)
    for across in range(-1, SCAN_STEPS + 2):
        angle = low + EDGE + (high - low - 2 * EDGE) * across / SCAN_STEPS
        y = leg.y + scene.plane.drop * math.tan(min(max(angle, low - EDGE), high + EDGE))
        for along in range(SCAN_STEPS + 2):
            x = leg.x + leg.heading * (leg.end - leg.start) * (along / SCAN_STEPS) ** 2
            if along >= SCAN_STEPS:
                x = (along - SCAN_STEPS) * scene.plane.length
            spot = _spot(scene, x, y)
            highest = spot if spot.value > highest.value else highest
            lowest = spot if spot.value < lowest.value else lowest
    return highest, lowest


@kernel
def _climb(scene: _Scene, spot: _Spot, sign: float) -> _Spot:
    """Compass search for the nearby maximum of sign × irradiance. Beams' edges run along x."""
    step = scene.plane.drop / 2
    for _ in range(MAX_MOVES):
        best = spot
        for dx, dy in ((step, 0.0), (-step, 0.0), (0.0, step), (0.0, -step)):
            trial = _spot(scene, spot.x + dx, spot.y + dy)
            best = trial if sign * trial.value > sign * best.value else best
        step *= 0.25 if best.value == spot.value else 1.25
        spot = best
        if not step > FINEST_STEP * scene.plane.drop:
            break
    return spot


@kernel
def _exposure(scene: _Scene) -> Exposure:
    peak, lowest = _Spot(-math.inf, 0.0, 0.0), _Spot(math.inf, 0.0, 0.0)
    for index in range(len(scene.legs)):
        high, low = _scan(scene, scene.legs[index])
        high = _climb(scene, high, 1.0)
        peak = high if high.value > peak.value else peak
        lowest = low if low.value < lowest.value else lowest
    return Exposure(_mean(scene), peak.value, _climb(scene, lowest, -1.0).value, peak.x, peak.y)


@entry_kernel
def _solve_rows(
    planes: Array, legs: Array, edges: Array, fluxes: Array, exposures: Array, maps: Array
) -> None:
    for row in range(len(planes)):
        own = planes[row]
        plane = Plane(own.length, own.width, own.drop, own.opening_angle, own.reflectivity)
        scene = _Scene(plane, legs[row], edges[row], fluxes[row])
        store(exposures[row], _exposure(scene))
        across, along = maps.shape[1:]
        for j in range(across):
            for i in range(along):
                x, y = plane.length * (i / (along - 1)), plane.width * (j / (across - 1))
                maps[row, j, i] = _irradiance(scene, x, y)


def cell_fluxes(edges: Array, fluxes: Array, radiated: Array) -> Array:
    """Each cell's mean of the fluxes at its edges, scaled to add up to what the tube radiates."""
    means = (fluxes[:, 1:] + fluxes[:, :-1]) / 2
    # A running sum adds in the same order for any number of rows.
    return means * (radiated / np.cumsum(means * np.diff(edges), axis=1)[:, -1])[:, np.newaxis]


def solve_irradiance(
    plane: Plane, legs: Sequence[Leg], edges: Array, fluxes: Array, grid: tuple[int, int] = (0, 0)
) -> tuple[Exposure, Array]:
    """Irradiance on the plane in W/m²: its mean and extremes, and a map.

    A leg gives E = share · cos θ / (π r) · Σ flux · ΔG over its cells, at a distance r from its
    axis and an angle θ from the vertical. The share is `beam_share`, and G = atan u + u / (1 + u²),
    u being the offset along the axis over r. Walls reflect nothing, and legs cast no shade.

    `edges` (m) and `fluxes` (W/m) go by row, then along the tube. Every tube has the same ones. The
    maps go by row, y and x. `grid` counts their points across and along, from wall to wall.
    """
    rows = max(row_count(plane, list(legs)), len(edges))
    edges, fluxes = (np.repeat(table, rows // len(table), axis=0) for table in (edges, fluxes))
    exposures, maps = blank(Exposure, rows), np.empty((rows, *grid))
    _solve_rows(records(plane, rows), record_lists(Leg, legs, rows), edges, fluxes, exposures, maps)
    return columns_of(Exposure, exposures), maps
