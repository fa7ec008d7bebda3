"""A chimney's sections as tables, from which a kernel builds a thermal network for each."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from solvers.chimney.equivalents import CONTACT, Bore, casing_of, centred_gaps, square_width
from solvers.heat_transfer.conduction import Span, knot_table
from solvers.heat_transfer.duct import Layer, Section, scaled_curve
from solvers.numerics.columns import Array, record_lists

BARE, SHAFT, WALL, CORNER, CEILING, AIR_CROSSING, FILLED_CROSSING = range(7)
POSITIONS = {"wall": WALL, "corner": CORNER, "ceiling": CEILING}
# The gauges of a site's network. The last is the guarded face where a shaft's hot air gathers.
LINER, CASING, GUARDED, POCKET = range(4)

METAL = 5.0  # W/m·K: above this, one cell across a layer is enough
# Cells across a layer. A steady one needs several only for the heat that runs along it.
STEADY_CELLS, TIMED_CELLS, FILL_CELLS, STRUCTURE_CELLS = 6, 10, 10, 16
LAYER_GRADING, STRUCTURE_GRADING = 0.05, 0.008  # m


class Stratum(NamedTuple):
    """A layer, as a network takes it."""

    thickness: float  # m
    conductivity: float  # multiplies its curve, to give W/m·K; 0 in an air gap
    span: Span
    storage: float  # multiplies the curve of heat capacity, to give J/m³·K; 0 if steady
    storage_span: Span
    emissivity: float
    combustible: bool
    cells: int
    grading: float  # m: cells are twice as wide at this depth as at the hot face


class Site(NamedTuple):
    """A section and what stands around it."""

    kind: int
    is_solved: bool  # false where the march has found the hottest points already
    height: float  # m, of its inlet above the chimney's
    length: float  # m; the whole depth of crossings that follow each other
    ambient_temp: float  # K
    wind_speed: float  # m/s
    # Indexes into the row of strata: the wall's, then a shield's, then the surroundings'.
    start: int
    wall_end: int
    shield_end: int
    end: int
    # The bore's straight sides, turned so that the first faces the nearest wall.
    flat_along: float  # m
    flat_across: float  # m
    clearance: float = math.inf  # m, from the casing to the nearest wall or shield
    side_clearance: float = math.inf  # m, to a wall at right angles to it
    far_clearance: float = math.inf  # m, to the wall opposite
    square_width: float = math.nan  # m, of the equivalent shaft
    opening: float = 0.0  # m², of the vents
    shield_gap: float = math.nan  # m
    is_shield_open: bool = False
    below: int = 0  # the site that a crossing's lower face looks into
    above: int = 0  # and its upper face


class Sites(NamedTuple):
    sites: Array  # of `Site`, by row and section
    strata: Array  # of `Stratum`, by row and layer
    knots: Array  # of `Knot`, shared by all rows


class _Cut(NamedTuple):
    layer: Layer
    cells: int
    grading: float = LAYER_GRADING


def _cut(layer: Layer, timed: bool) -> _Cut:
    is_metal = isinstance(layer.conductivity, tuple) and layer.conductivity[0][1] > METAL
    return _Cut(layer, 1 if is_metal or layer.air_gap else TIMED_CELLS if timed else STEADY_CELLS)


def _run_of(sections: Sequence[Section], index: int) -> range:
    """The crossings that follow each other, such as a ceiling and the insulation on it."""
    first = last = index
    while first > 0 and sections[first - 1].crossing:
        first -= 1
    while last + 1 < len(sections) and sections[last + 1].crossing:
        last += 1
    return range(first, last + 1)


def _in_shaft(site: Site, section: Section, bore: Bore) -> Site:
    shaft, casing = section.enclosure, casing_of(section, bore)
    assert shaft is not None
    by_width, by_depth = centred_gaps(shaft, casing)
    narrow, turned = np.minimum(by_width, by_depth), by_width < by_depth
    least = narrow if shaft.least_clearance is None else np.minimum(shaft.least_clearance, narrow)
    flats: Any = np.where(turned, bore.flat_depth, bore.flat_width)
    return site._replace(
        kind=SHAFT,
        flat_along=flats,
        flat_across=bore.flat_width + bore.flat_depth - flats,
        clearance=least,
        side_clearance=np.maximum(by_width, by_depth),
        far_clearance=2 * narrow - least,
        square_width=square_width(shaft, casing),
        opening=0.0 if shaft.opening is None else shaft.opening,
    )


def _by_wall(site: Site, section: Section) -> Site:
    nearby = section.nearby
    assert nearby is not None
    clearance = nearby.clearance
    if shield := nearby.shield:
        clearance = clearance - shield.gap - sum(layer.thickness for layer in shield.wall)
        site = site._replace(shield_gap=shield.gap, is_shield_open=shield.ventilated)
    side = clearance if nearby.position == "corner" else math.inf
    return site._replace(kind=POSITIONS[nearby.position], clearance=clearance, side_clearance=side)


def _in_floor(site: Site, sections: Sequence[Section], index: int) -> tuple[Site, list[_Cut]]:
    crossing, run = sections[index].crossing, _run_of(sections, index)
    assert crossing is not None
    below = run[0] - 1 if run[0] > 0 else index
    above = run[-1] + 1 if run[-1] + 1 < len(sections) else index
    depth = sum(sections[at].length for at in run)
    warmest = np.maximum(sections[below].ambient_temp, sections[above].ambient_temp)
    site = site._replace(
        kind=AIR_CROSSING if crossing.fill is None else FILLED_CROSSING,
        length=depth,
        ambient_temp=np.maximum(site.ambient_temp, warmest),
        wind_speed=0.0,
        clearance=np.maximum(crossing.clearance, CONTACT),
        opening=0.0 if crossing.opening is None else crossing.opening,
        below=below,
        above=above,
    )
    # Far enough for the structure to be as cool as the room.
    structure = crossing.structure._replace(thickness=0.4 + 1.5 * depth)
    cuts = [_Cut(structure, STRUCTURE_CELLS, STRUCTURE_GRADING)]
    if crossing.fill is not None:
        cuts.insert(0, _Cut(crossing.fill._replace(thickness=site.clearance), FILL_CELLS))
    return site, cuts


def _strata(cuts: Sequence[_Cut], timed: bool, rows: int) -> tuple[Array, Array]:
    layers = [cut.layer for cut in cuts]
    conducting = [scaled_curve(0.0 if each.air_gap else each.conductivity) for each in layers]
    storing = [scaled_curve(layer.heat_capacity) for layer in layers]
    knots, spans = knot_table(tuple(curve for curve, _ in (*conducting, *storing)))
    strata = [
        Stratum(
            layer.thickness,
            conducting[index][1],
            spans[index],
            layer.density * storing[index][1] if timed and not layer.air_gap else 0.0,
            spans[len(cuts) + index],
            layer.emissivity,
            layer.combustible,
            cells,
            grading,
        )
        for index, (layer, cells, grading) in enumerate(cuts)
    ]
    return record_lists(Stratum, strata, rows), knots


def lay_out_sites(
    sections: Sequence[Section], bore: Bore, solved: Sequence[bool], timed: bool, rows: int
) -> Sites:
    """The sections as tables of records, for `rows` designs."""
    sites, cuts, height = [], list[_Cut](), 0.0
    flats = np.maximum(*bore[1:]), np.minimum(*bore[1:])
    for index, section in enumerate(sections):
        start, behind = len(cuts), section.enclosure or section.nearby
        cuts += [_cut(layer, timed) for layer in section.wall]
        wall_end = len(cuts)
        if section.nearby and section.nearby.shield:
            cuts += [_cut(layer, timed) for layer in section.nearby.shield.wall]
        place = height, section.length, section.ambient_temp, section.wind_speed
        site = Site(BARE, solved[index], *place, start, wall_end, len(cuts), 0, *flats)
        if section.crossing:
            site, floor = _in_floor(site, sections, index)
            cuts += floor
        elif behind:
            site = _in_shaft(site, section, bore) if section.enclosure else _by_wall(site, section)
            cuts += [_cut(layer, timed) for layer in behind.wall]
        sites.append(site._replace(end=len(cuts)))
        height = height + section.length
    return Sites(record_lists(Site, sites, rows), *_strata(cuts, timed, rows))
