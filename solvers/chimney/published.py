"""The chimney by its thesis's method, with the same results as the march gives.

The thesis stops at each section's means. Along a section the gas decays exponentially, as it
assumes, and each face is taken to keep its mean share of the gas's excess.
"""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from solvers.chimney.equivalents import gathered, nearest_line
from solvers.chimney.lumped_section import Flow, Lump, solve_lumps
from solvers.chimney.temperatures import (
    PROFILE_POINTS,
    STOREY,
    Chimney,
    Flue,
    LayerResult,
    Point,
    SectionResult,
    Totals,
)
from solvers.fuel.combustion import Burn, solve_combustion
from solvers.heat_transfer.cavity import air_share
from solvers.heat_transfer.duct import Section, guarded_layer, layers_of
from solvers.numerics.columns import Array, row_count
from solvers.properties.gas import Composition


class _Means(NamedTuple):
    """By row and section: its place, its ambient, and its mean excesses over that."""

    start: Array  # m
    length: Array  # m
    ambient_temp: Array  # K
    inlet: Array  # K
    gas: Array  # K
    liner: Array  # K
    casing: Array  # K
    enclosure: Array  # K
    outer: Array  # K
    guarded: Array  # K


def _table(values: Sequence[Any], rows: int) -> Array:
    table = np.empty((rows, len(values)))
    for index, value in enumerate(values):
        table[:, index] = value
    return table


def _total(table: Array) -> Array:
    """A running sum adds in the same order for any number of rows."""
    return np.cumsum(table, axis=1)[:, -1]


def _means(sections: Sequence[Section], lumps: Lump, faces: Array) -> _Means:
    rows, first, picked = len(faces), 0, []
    for section in sections:
        own = faces[:, first : first + len(layers_of(section))]
        inward = np.column_stack([own[:, :, 0], own[:, -1, 1]])  # the outer surface comes last
        wall = len(section.wall)
        places = inward[:, 0], own[:, wall - 1, 1], inward[:, wall], inward[:, -1]
        picked.append((*places, inward[:, guarded_layer(section)]))
        first += own.shape[1]
    lengths = [section.length for section in sections]
    ambient = _table([section.ambient_temp for section in sections], rows)
    return _Means(
        _table([0.0, *accumulate(lengths)][:-1], rows),
        _table(lengths, rows),
        ambient,
        lumps.inlet_temp - ambient,
        (lumps.inlet_temp + lumps.outlet_temp) / 2 - ambient,
        *(_table(face, rows) for face in zip(*picked, strict=True)),
    )


def _scales(lumps: Lump) -> tuple[Array, Array]:
    """The gas's excess at the inlet and at the outlet, over the mean of the two."""
    at_inlet = 2 / (1 + np.exp(-lumps.transfer_units))
    return at_inlet, 2 - at_inlet


def _gathering(section: Section, bore: float, means: _Means, lump: Lump) -> Array:
    """The hot spot's excess over the guarded face's highest, in one section, as in the march."""
    if section.enclosure is None or guarded_layer(section) < len(section.wall):
        return 1.0
    width, wall = section.enclosure.inner_width, means.enclosure
    diameter = bore + 2 * sum(layer.thickness for layer in section.wall)
    flux = lump.heat_loss / (means.length * 4 * width)
    decay = np.exp(-lump.transfer_units * np.minimum(STOREY / means.length, 1))
    with np.errstate(all="ignore"):
        coupling = flux / wall + flux / (means.casing - wall)
        share = air_share(math.pi * diameter / (4 * width))
        face = np.maximum(
            gathered(wall, means.casing * (1 + decay) / 2, share),
            nearest_line(wall, means.casing, (width - diameter) / 2, coupling),
        )
        return np.where(wall > 1e-6, face / wall, 1.0)


def _of_section(tables: Any, index: int) -> Any:
    return type(tables)(*(table[:, index] for table in tables))


def _sections(
    sections: Sequence[Section], bore: float, lumps: Lump, means: _Means
) -> SectionResult:
    ambient, (at_inlet, at_outlet) = means.ambient_temp, _scales(lumps)

    def highest(mean: Array) -> Array:
        return np.maximum(mean * at_inlet, mean * at_outlet)

    gathering = [
        _gathering(section, bore, _of_section(means, index), _of_section(lumps, index))
        for index, section in enumerate(sections)
    ]
    hot_spot = highest(means.guarded) * _table(gathering, len(ambient))
    return SectionResult(
        inlet_temp=lumps.inlet_temp,
        outlet_temp=lumps.outlet_temp,
        gas_temp=ambient + means.gas,
        liner_temp=ambient + means.liner,
        casing_temp=ambient + means.casing,
        enclosure_inner_temp=ambient + means.enclosure,
        enclosure_outer_temp=ambient + means.outer,
        max_liner_temp=ambient + highest(means.liner),
        max_casing_temp=ambient + highest(means.casing),
        hot_spot_temp=ambient + hot_spot,
        heat_loss=lumps.heat_loss,
        cavity_rayleigh=lumps.cavity_rayleigh,
    )


def _points(lumps: Lump, means: _Means, heights: Array, section: Array) -> Point:
    """At these heights, by row and point, each in the section of that index."""

    def pick(table: Array) -> Array:
        return np.take_along_axis(table, section, axis=1)

    here = _Means(*map(pick, means))
    decay = np.exp(-pick(lumps.transfer_units) * (heights - here.start) / here.length)
    scale = decay * pick(_scales(lumps)[0])
    faces = (here.liner, here.casing, here.enclosure, here.outer)
    return Point._make(
        (
            heights,
            here.ambient_temp + here.inlet * decay,
            *(here.ambient_temp + face * scale for face in faces),
            here.inlet * decay * pick(lumps.conductance) / here.length,
            section.astype(float),
        )
    )


def _probes(lumps: Lump, means: _Means, probes: Sequence[float]) -> Point:
    heights = _table(probes, len(means.start))
    # A probe on a joint belongs to the section below it, whatever the rounding.
    above = heights[:, :, np.newaxis] > means.start[:, np.newaxis, 1:] * (1 + 1e-12)
    return _points(lumps, means, heights, above.sum(axis=2))


def _profile(lumps: Lump, means: _Means, points: int) -> Point:
    section, point = np.divmod(np.arange(means.start.shape[1] * points), max(points, 1))
    heights = means.start[:, section] + means.length[:, section] * point / (PROFILE_POINTS - 1)
    return _points(lumps, means, heights, np.broadcast_to(section, heights.shape))


def solve_published_chimney(
    flue: Flue,
    sections: Sequence[Section],
    fitted: bool,
    probes: Sequence[float] = (),
    profile: bool = True,
) -> tuple[Chimney, Lump]:
    """The chimney by chapters 5 and 6 of the chimney thesis (2011), and each section's `Lump`.

    Each section is one chain of resistances, without gas radiation. `fitted` picks the thesis's own
    Nusselt law, which holds for its rig alone, over the textbook's. Probes are heights in m above
    the inlet. Use it to compare with the thesis, not to judge fire risk.
    """
    rows = row_count(flue, list(sections), list(probes))
    burnt = solve_combustion(Burn(flue.firing, flue.inlet_temp, flue.inlet_temp, flue.altitude))
    fuel_rate = np.where(np.isnan(flue.fuel_rate), flue.heat_input / burnt.lhv, flue.fuel_rate)
    by_fuel = np.isnan(flue.mass_flow)
    mass_flow: Any = np.where(by_fuel, fuel_rate * burnt.flue_gas_mass, flue.mass_flow)
    shares = Composition(burnt.n2_share, burnt.o2_share, burnt.co2_share, burnt.h2o_share)
    flow = Flow(shares, mass_flow, flue.inner_diameter, flue.altitude, flue.inlet_temp, fitted)
    lumps, faces = solve_lumps(flow, sections, rows)

    means, (at_inlet, at_outlet) = _means(sections, lumps, faces), _scales(lumps)
    owner = [index for index, section in enumerate(sections) for _ in layers_of(section)]
    layers = (means.ambient_temp[:, owner] + faces[..., k] * at_inlet[:, owner] for k in (0, 1))
    coldest = means.ambient_temp + np.minimum(means.liner * at_inlet, means.liner * at_outlet)
    heat, exchanged = _total(lumps.heat_loss), _total(abs(lumps.heat_loss))
    bore = flue.inner_diameter
    cells: Array = np.full(rows, float(len(sections)))
    totals = Totals(
        outlet_temp=np.take(lumps.outlet_temp, -1, axis=1),
        heat_loss=heat,
        height=_total(means.length),
        mass_flow=mass_flow,
        heat_input=mass_flow / burnt.flue_gas_mass * burnt.lhv,
        air_ratio=burnt.air_ratio,
        max_co2_dry=burnt.max_co2_dry,
        water_ratio=0.0,  # matters only to gas radiation
        dew_point=burnt.dew_point,
        min_liner_temp=coldest.min(axis=1),
        inlet_reynolds=4 * mass_flow / (math.pi * bore * burnt.viscosity),
        inlet_velocity=mass_flow / (burnt.density * math.pi / 4 * bore * bore),
        energy_balance_error=(_total(lumps.given_up) - heat) / np.maximum(exchanged, 1e-9),
        cells=cells,
        converged=np.min(lumps.converged, axis=1),
    )
    chimney = Chimney(
        totals,
        _sections(sections, bore, lumps, means),
        LayerResult(*layers),
        _probes(lumps, means, probes),
        _profile(lumps, means, PROFILE_POINTS if profile else 0),
    )
    return chimney, lumps
