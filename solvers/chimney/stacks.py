"""The parts that each site's network is built of: stacks of layers, and the air between them.

Nodes lie on the faces of cells, so that each link is within one material and a surface is a node.
"""

import math
from typing import NamedTuple

import numpy as np

from solvers.chimney.sites import CASING, GUARDED, LINER, SHAFT, Site
from solvers.heat_transfer.cavity import (
    RAYLEIGH_EXPONENT,
    Cavity,
    air_gap,
    air_share,
    cavity_between,
)
from solvers.heat_transfer.convection import churchill_chu_turbulent
from solvers.heat_transfer.network import (
    ROOM,
    Convection,
    Network,
    conduct_between,
    convect,
    face_gas,
    face_room,
    new_nodes,
    radiate,
    store_at,
    ventilate,
    watch,
)
from solvers.heat_transfer.vent import shaft_vent
from solvers.numerics.columns import Array
from solvers.numerics.kernel import kernel
from solvers.numerics.routine import routine
from solvers.properties.gas import AIR_PRANDTL

NONE = -1
UPRIGHT = churchill_chu_turbulent(AIR_PRANDTL)  # Nu / ∛Ra of a tall wall
LEAST_FILM = 10.0  # 1/m: h / k of a surface that is as warm as its air


class Build(NamedTuple):
    """What a site's network is built from."""

    network: Network
    strata: Array  # of `Stratum`
    bore: float  # m, the diameter of its round part
    height: float  # m, of the whole chimney
    fineness: int  # 2 halves every cell


class Cells(NamedTuple):
    """Some layers, cut across their thickness."""

    depths: Array  # m from the hot face, of each node
    owners: Array  # the stratum of each cell
    guarded: int  # the node on the first layer that can burn, or NONE


class Taper(NamedTuple):
    """An area or a length that grows with depth."""

    face: float  # m² or m, at the hot face
    growth: float  # per m of depth


class Ring(NamedTuple):
    """A slice of a round flue and any shaft. Its surroundings are the room if it has none."""

    casing: int  # node
    wall: int  # node, the shaft's face
    air: int  # node, in the shaft
    radius: float  # m, of the casing
    emissivity: float  # of the casing
    reach: float  # m, from the axis to the shaft's outside


@kernel
def graded(share: float, extent: float, grading: float) -> float:
    """The place of a node `share` of the way through cells that widen in a constant ratio."""
    return grading * math.expm1(share * math.log1p(extent / grading))


@routine
def cut(build: Build, first: int, end: int) -> Cells:
    """The cells of the strata from `first` up to `end`."""
    most = 0
    for index in range(first, end):
        most += build.strata[index].cells * build.fineness
    depths, owners = np.zeros(most + 1), np.zeros(most, np.int64)
    count, guarded = 0, NONE
    for index in range(first, end):
        stratum, start = build.strata[index], depths[count]
        if stratum.combustible and guarded == NONE:
            guarded = count
        cells = stratum.cells * build.fineness if stratum.cells > 1 else 1
        for cell in range(1, cells + 1):
            owners[count] = index
            count += 1
            depths[count] = start + graded(cell / cells, stratum.thickness, stratum.grading)
    return Cells(depths[: count + 1], owners[:count], guarded)


@kernel
def at_depth(taper: Taper, depth: float) -> float:
    return taper.face + taper.growth * depth


@kernel
def leg(cavity: Cavity, share: float) -> Convection:
    """The law of the part of a cavity's convection that takes this share of its drop."""
    scale = 1 / (cavity.gap * share)
    factor = cavity.coefficient * (cavity.gap**3 / share) ** RAYLEIGH_EXPONENT
    return Convection(cavity.least_nusselt * scale, factor * scale, RAYLEIGH_EXPONENT)


@routine
def add_stack(build: Build, cells: Cells, area: Taper) -> int:
    """Nodes through the cells, with the heat that they pass and store. Returns the first."""
    network, strata = build.network, build.strata
    first = new_nodes(network, len(cells.depths))
    for cell in range(len(cells.owners)):
        owner, node = cells.owners[cell], first + cell
        stratum, width = strata[owner], cells.depths[cell + 1] - cells.depths[cell]
        inner = at_depth(area, cells.depths[cell])
        spread = area.growth * width / inner
        if stratum.conductivity == 0:
            before, after = strata[owner - 1].emissivity, strata[owner + 1].emissivity
            gap = air_gap(inner, 1 + spread, width, before, after, math.nan)
            convect(network, node, node + 1, inner, leg(gap, 1.0), True)
            radiate(network, node, node + 1, inner * gap.exchange, True)
            continue
        shape = inner / width * (spread / math.log1p(spread) if spread > 0 else 1.0)
        conduct_between(network, node, node + 1, shape * stratum.conductivity, stratum.span)
        for side in range(2):
            volume = inner * (1 + spread * (0.25 + side / 2)) * width / 2
            store_at(network, node + side, volume * stratum.storage, stratum.storage_span)
    return first


@routine
def join_stacks(build: Build, cells: Cells, one: int, other: int, edge: Taper, way: Taper) -> None:
    """Conduction along the layers, between stacks that share this edge and lie this way apart."""
    for cell in range(len(cells.owners)):
        stratum = build.strata[cells.owners[cell]]
        width = cells.depths[cell + 1] - cells.depths[cell]
        for side in range(2):
            depth = cells.depths[cell] + width * (0.25 + side / 2)
            shape = stratum.conductivity * width / 2 * at_depth(edge, depth) / at_depth(way, depth)
            node = cell + side
            conduct_between(build.network, one + node, other + node, shape, stratum.span)


@routine
def add_flue_stack(build: Build, cells: Cells, area: Taper, is_watched: bool) -> int:
    """A stack of the flue's wall, heated by the gas. Returns its first node."""
    first = add_stack(build, cells, area)
    face_gas(build.network, first, area.face)
    if is_watched:
        watch(build.network, first, LINER)
        watch(build.network, first + len(cells.owners), CASING)
        if cells.guarded != NONE:
            watch(build.network, first + cells.guarded, GUARDED)
    return first


@routine
def add_wall_stack(build: Build, site: Site, cells: Cells, area: Taper, gauge: int) -> int:
    """A stack of a shaft or a wall, with the room behind it. Returns its first node."""
    first, thickness = add_stack(build, cells, area), cells.depths[-1]
    back = first + len(cells.owners)
    width = site.square_width + 2 * thickness if site.kind == SHAFT else site.length
    emissivity = build.strata[site.end - 1].emissivity
    face_room(build.network, back, at_depth(area, thickness), width, site.length, emissivity)
    if gauge != NONE:
        watch(build.network, back if cells.guarded == NONE else first + cells.guarded, gauge)
    return first


@routine
def add_grey_face(network: Network, node: int, area: float, emissivity: float) -> int:
    """A node for all that a surface emits and reflects, to radiate from (Oppenheim, 1956)."""
    radiosity = new_nodes(network, 1)
    radiate(network, node, radiosity, area * emissivity / max(1 - emissivity, 1e-3), True)
    return radiosity


@kernel
def shaft_cavity(build: Build, site: Site, diameter: float) -> Cavity:
    """That of the site's equivalent square shaft, around a round casing."""
    casing, wall = build.strata[site.wall_end - 1], build.strata[site.wall_end]
    return cavity_between(
        diameter, site.square_width, site.length, casing.emissivity, wall.emissivity, math.nan
    )


@routine
def add_ring(build: Build, site: Site, is_watched: bool) -> Ring:
    """A metre of the site, the same all the way round, as the march sees it."""
    network, cells = build.network, cut(build, site.start, site.wall_end)
    area = Taper(math.pi * build.bore + 2 * (site.flat_along + site.flat_across), 2 * math.pi)
    casing = add_flue_stack(build, cells, area, is_watched) + len(cells.owners)
    around, emissivity = (
        at_depth(area, cells.depths[-1]),
        build.strata[site.wall_end - 1].emissivity,
    )
    diameter = around / math.pi
    if site.kind != SHAFT:
        face_room(network, casing, around, diameter, build.height, emissivity)
        return Ring(casing, ROOM, ROOM, diameter / 2, emissivity, 0.0)
    width, layers = site.square_width, cut(build, site.wall_end, site.end)
    wall = add_wall_stack(build, site, layers, Taper(4 * width, 8.0), NONE)
    cavity, share = shaft_cavity(build, site, diameter), air_share(around / (4 * width))
    air = new_nodes(network, 1)
    radiate(network, casing, wall, around * cavity.exchange, True)
    convect(network, casing, air, around, leg(cavity, 1 - share), True)
    convect(network, wall, air, around, leg(cavity, share), True)
    ventilate(network, air, shaft_vent(site.opening, diameter, width, site.length), 1.0)
    return Ring(casing, wall, air, diameter / 2, emissivity, width / 2 + layers.depths[-1])
