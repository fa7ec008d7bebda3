"""A flue through a floor or a roof: conduction in radius and height.

The flue's wall runs on beyond both faces, as its casing carries heat along it. Each face looks into
the next section: it sees that casing, and lies in that shaft's air if there is one. A bore that is
not round counts as the circle around it, whose wall is as nearly flat.
"""

import math
from typing import NamedTuple

import numpy as np

from solvers.chimney.sites import AIR_CROSSING, GUARDED, Site
from solvers.chimney.stacks import (
    LEAST_FILM,
    NONE,
    UPRIGHT,
    Build,
    Cells,
    Ring,
    Taper,
    add_flue_stack,
    add_grey_face,
    add_ring,
    add_stack,
    cut,
    graded,
    join_stacks,
    leg,
)
from solvers.heat_transfer.cavity import air_gap, air_share
from solvers.heat_transfer.network import (
    ROOM,
    Convection,
    Network,
    convect,
    new_nodes,
    radiate,
    tie,
    ventilate,
    watch,
)
from solvers.heat_transfer.vent import vent_through
from solvers.heat_transfer.view_factors import Strip, crossed_strings
from solvers.numerics.columns import Array
from solvers.numerics.kernel import kernel
from solvers.numerics.routine import routine
from solvers.properties.materials import BRIGHT_STAINLESS

FLOOR_ROWS, STUB_ROWS = 14, 6  # cells through the floor, and along the flue beyond each face
STUB = 0.4  # m of flue beyond each face
ROW_GRADING = 0.015  # m
IN_CONTACT = 1e5  # W/m²·K, between the casing and a fill
STILL_GAP = 0.01  # m: narrower than this, Ra is under 2800 and the air hardly moves
# A warm level surface (McAdams, 1954): Nu = 0.14 ∛Ra facing up, 0.27 Ra^¼ facing down, over 0.5 m.
FACING_UP = Convection(LEAST_FILM, 0.14, 1 / 3)
FACING_DOWN = Convection(LEAST_FILM, 0.27 / 0.5**0.25, 1 / 4)


class Mesh(NamedTuple):
    """A crossing's nodes. Each row has a stack of the flue, and one of the floor if it is in it."""

    heights: Array  # m above the lower face, by row
    flue_nodes: Array  # the first of each row's stack
    floor_nodes: Array  # the same, or NONE
    flue: Cells
    floor: Cells
    bore_radius: float  # m
    floor_radius: float  # m, where the floor's stacks start


@routine
def _heights(depth: float, fineness: int) -> Array:
    stub, half = STUB_ROWS * fineness, FLOOR_ROWS * fineness // 2
    heights = np.zeros(2 * (stub + half) + 1)
    for row in range(stub + half + 1):
        if row < stub:
            heights[row] = -graded(1 - row / stub, STUB, ROW_GRADING)
        else:
            heights[row] = graded((row - stub) / half, depth / 2, ROW_GRADING + depth / 20)
        heights[len(heights) - 1 - row] = depth - heights[row]
    return heights


@kernel
def _span(places: Array, index: int, low: float, high: float) -> tuple[float, float]:
    """The stretch that belongs to a node, from halfway to each neighbour, within two bounds."""
    before = (places[max(index - 1, 0)] + places[index]) / 2
    after = (places[min(index + 1, len(places) - 1)] + places[index]) / 2
    return min(max(before, low), high), min(max(after, low), high)


@routine
def _expose(
    network: Network,
    node: int,
    radii: tuple[float, float],
    emissivity: float,
    beyond: Ring,
    law: Convection,
) -> None:
    """A ring of a face, which sees the next casing with a factor of asin(R / r) / π."""
    inner, outer = radii
    area = math.pi * (outer**2 - inner**2)
    seen = math.asin(min(2 * beyond.radius / (inner + outer), 1.0)) / math.pi * beyond.emissivity
    radiate(network, node, beyond.casing, area * emissivity * seen, False)
    within = area * min(max((beyond.reach - inner) / (outer - inner), 0.0), 1.0)
    for part, wall, air in ((within, beyond.wall, beyond.air), (area - within, ROOM, ROOM)):
        radiate(network, node, wall, part * emissivity * (1 - seen), False)
        convect(network, node, air, part, law, False)


@routine
def _add_face(
    build: Build, site: Site, mesh: Mesh, row: int, beyond: Ring, law: Convection
) -> None:
    floor = mesh.floor
    for cell in range(len(floor.owners)):
        owner, node = floor.owners[cell], mesh.floor_nodes[row] + cell
        inner = mesh.floor_radius + floor.depths[cell]
        half = (floor.depths[cell + 1] - floor.depths[cell]) / 2
        for side in range(2):
            radii = inner + side * half, inner + (side + 1) * half
            _expose(build.network, node + side, radii, build.strata[owner].emissivity, beyond, law)
        # Where the structure cannot burn, what is laid on its faces may.
        if build.strata[owner].combustible or owner == site.end - 1:
            watch(build.network, node, GUARDED)


@routine
def _add_air(build: Build, site: Site, mesh: Mesh, below: Ring, above: Ring) -> None:
    """The gap around the casing, closed at each end by a thin, bright plate."""
    network, gap, depth, outer = build.network, site.clearance, site.length, mesh.floor_radius
    inner, last = outer - gap, len(mesh.flue.owners)
    casing_emissivity = build.strata[site.wall_end - 1].emissivity
    edge_emissivity = build.strata[site.wall_end].emissivity
    cavity = air_gap(2 * math.pi * inner, outer / inner, gap, 1.0, 1.0, math.nan)
    share, stirred = air_share(inner / outer), gap**3 / (gap**3 + STILL_GAP**3)
    still = Convection(cavity.least_nusselt / gap, 0.0, 0.0)
    air, plate_area = new_nodes(network, 1), math.pi * (outer**2 - inner**2)
    ventilate(network, air, vent_through(site.opening, plate_area, 2 * gap, depth, depth), depth)
    if mesh.floor.guarded != NONE:
        watch(network, air, GUARDED)  # it gathers under the upper plate, against the structure
    plates, glows = new_nodes(network, 2), np.zeros((len(mesh.heights), 2), np.int64)
    _expose(network, plates, (inner, outer), BRIGHT_STAINLESS, below, FACING_DOWN)
    _expose(network, plates + 1, (inner, outer), BRIGHT_STAINLESS, above, FACING_UP)
    convect(network, plates, air, plate_area * stirred, FACING_DOWN, True)
    convect(network, plates + 1, air, plate_area * stirred, FACING_UP, True)
    lower = add_grey_face(network, plates, plate_area, BRIGHT_STAINLESS)
    upper = add_grey_face(network, plates + 1, plate_area, BRIGHT_STAINLESS)
    ends = (lower, Strip(0.0, 0.0, gap, 0.0)), (upper, Strip(gap, depth, 0.0, depth))
    across = crossed_strings(ends[0][1], ends[1][1]) * math.pi * (inner + outer)
    radiate(network, lower, upper, across, True)

    first = STUB_ROWS * build.fineness
    for row in range(first, len(mesh.heights) - first):
        low, high = _span(mesh.heights, row, 0.0, depth)
        casing, edge = mesh.flue_nodes[row] + last, mesh.floor_nodes[row]
        area = cavity.perimeter * (high - low)
        convect(network, casing, edge, area, still, True)
        convect(network, casing, air, area * stirred, leg(cavity, 1 - share), True)
        convect(network, edge, air, area * stirred, leg(cavity, share), True)
        glows[row, 0] = add_grey_face(network, casing, area, casing_emissivity)
        glows[row, 1] = add_grey_face(network, edge, area * outer / inner, edge_emissivity)
    # View factors are those of a flat slot. What the edge has left over, it sees of itself.
    for row in range(first, len(mesh.heights) - first):
        low, high = _span(mesh.heights, row, 0.0, depth)
        strip = Strip(0.0, high, 0.0, low)
        for plate, end in ends:
            seen = 2 * math.pi * crossed_strings(strip, end)
            radiate(network, glows[row, 0], plate, seen * inner, True)
            radiate(network, glows[row, 1], plate, seen * outer, True)
        for other in range(first, len(mesh.heights) - first):
            low, high = _span(mesh.heights, other, 0.0, depth)
            seen = cavity.perimeter * crossed_strings(strip, Strip(gap, low, gap, high))
            radiate(network, glows[row, 0], glows[other, 1], seen, True)


@routine
def _add_rows(build: Build, site: Site, mesh: Mesh, below: Ring, above: Ring) -> None:
    network, heights, flue, floor = build.network, mesh.heights, mesh.flue, mesh.floor
    turn, first, last = 2 * math.pi, STUB_ROWS * build.fineness, len(flue.owners)
    around = turn * (mesh.bore_radius + flue.depths[-1])
    emissivity = build.strata[site.wall_end - 1].emissivity
    for row in range(len(heights)):
        low, high = _span(heights, row, -math.inf, math.inf)
        bottom, top = _span(heights, row, 0.0, site.length)
        is_inside = first <= row < len(heights) - first
        area = Taper(turn * mesh.bore_radius * (high - low), turn * (high - low))
        node = mesh.flue_nodes[row] = add_flue_stack(build, flue, area, is_inside)
        way = Taper(heights[row] - heights[row - 1], 0.0)
        if row > 0:
            edge = Taper(turn * mesh.bore_radius, turn)
            join_stacks(build, flue, mesh.flue_nodes[row - 1], node, edge, way)
        if not first < row < len(heights) - 1 - first:
            bare, beyond = around * (high - low - (top - bottom)), below if row <= first else above
            radiate(network, node + last, beyond.wall, bare * emissivity, False)
            law = Convection(LEAST_FILM, UPRIGHT, 1 / 3)
            convect(network, node + last, beyond.air, bare, law, False)
        mesh.floor_nodes[row] = NONE
        if is_inside:
            area = Taper(turn * mesh.floor_radius * (top - bottom), turn * (top - bottom))
            stack = mesh.floor_nodes[row] = add_stack(build, floor, area)
            if row > first:
                edge = Taper(turn * mesh.floor_radius, turn)
                join_stacks(build, floor, mesh.floor_nodes[row - 1], stack, edge, way)
            if site.kind != AIR_CROSSING:
                tie(network, node + last, stack, IN_CONTACT * area.face, True)
            if floor.guarded != NONE:
                watch(network, stack + floor.guarded, GUARDED)


@routine
def add_crossing(build: Build, sites: Array, index: int) -> Mesh:
    """Build the network of the site at this index."""
    site = sites[index]
    flue, floor = cut(build, site.start, site.wall_end), cut(build, site.wall_end, site.end)
    heights = _heights(site.length, build.fineness)
    radius = (build.bore + math.hypot(site.flat_along, site.flat_across)) / 2
    start = radius + flue.depths[-1] + (site.clearance if site.kind == AIR_CROSSING else 0.0)
    flue_nodes, floor_nodes = np.zeros(len(heights), np.int64), np.zeros(len(heights), np.int64)
    mesh = Mesh(heights, flue_nodes, floor_nodes, flue, floor, radius, start)
    below = add_ring(build, sites[site.below], False)
    above = add_ring(build, sites[site.above], False)
    _add_rows(build, site, mesh, below, above)
    first = STUB_ROWS * build.fineness
    _add_face(build, site, mesh, first, below, FACING_DOWN)
    _add_face(build, site, mesh, len(heights) - 1 - first, above, FACING_UP)
    if site.kind == AIR_CROSSING:
        _add_air(build, site, mesh, below, above)
    return mesh


@routine
def draw_field(build: Build, mesh: Mesh, temps: Array, field: Array) -> None:
    """Write the floor's part of the unrefined mesh: radii in row 0, heights in column 0."""
    column, first = 1, STUB_ROWS * build.fineness
    for cells, nodes, radius in (
        (mesh.flue, mesh.flue_nodes, mesh.bore_radius),
        (mesh.floor, mesh.floor_nodes, mesh.floor_radius),
    ):
        node = 0
        while node < len(cells.depths):
            field[0, column] = radius + cells.depths[node]
            for line in range(FLOOR_ROWS + 1):
                row = first + line * build.fineness
                field[line + 1, 0] = mesh.heights[row]
                field[line + 1, column] = temps[nodes[row] + node]
            is_cut = node < len(cells.owners) and build.strata[cells.owners[node]].cells > 1
            node, column = node + (build.fineness if is_cut else 1), column + 1
