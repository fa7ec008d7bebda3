"""A metre of flue in plan, with the walls around it: a shaft, an open wall, a corner or a ceiling.

The flue's wall is cut into sectors and each wall into facets, which exchange grey radiation. The
flue counts as endless, which overstates what a short one radiates. Heat runs round the flue's own
layers but not along a wall's, which overstates the wall's hottest facet.
"""

import math
from typing import NamedTuple

import numpy as np

from solvers.chimney.sites import BARE, CEILING, GUARDED, POCKET, SHAFT, Site
from solvers.chimney.stacks import (
    LEAST_FILM,
    UPRIGHT,
    Build,
    Cells,
    Taper,
    add_flue_stack,
    add_grey_face,
    add_stack,
    add_wall_stack,
    cut,
    join_stacks,
    leg,
    shaft_cavity,
)
from solvers.heat_transfer.cavity import air_share
from solvers.heat_transfer.network import (
    ROOM,
    Convection,
    convect,
    face_room,
    new_nodes,
    radiate,
    tie,
    ventilate,
    watch,
)
from solvers.heat_transfer.vent import DISCHARGE, shaft_vent, vent_through
from solvers.heat_transfer.view_factors import Strip, crossed_strings, width_of
from solvers.numerics.columns import Array, record_type
from solvers.numerics.kernel import kernel
from solvers.numerics.routine import routine

# Sectors of the casing and facets of a wall in a quarter turn. A shaft's walls even each other out.
SHAFT_STEPS, OPEN_STEPS = (3, 6), (6, 10)
FLATS = 5  # sectors on a straight side
OPEN_EXTENT = 20.0  # of an open wall each way, in distances from the axis
SHARPEST = 1e-3  # m, the radius of a rectangular bore's corners
# m. Nearer than this, heat crosses the air by conduction; within twice this, the layer of warm air
# that rises along the casing keeps the room's air off a wall.
AIR_LAYER = 0.03
# m^⅓. A line plume is 2.6 (q / ρ cp)^⅔ (T / g)^⅓ / z warmer than the room (Yuan and Cox, 1996).
# Over a pipe of perimeter P, at 6.5 W/m²·K, that is this times P^⅔ / z of the casing's excess.
PLUME = 0.053
STIFF = 1e6  # W/m²·K, which sets a surface's temperature


class Plan(NamedTuple):
    """A bore and its casing's clearances, in m, as in a `Site`."""

    diameter: float
    flat_along: float
    flat_across: float
    clearance: float
    side_clearance: float
    far_clearance: float
    opening: float  # m², of a shaft's vents


class Facet(NamedTuple):
    """A piece of the casing or of a wall."""

    strip: Strip
    area: float  # m²/m
    turn: float  # rad, of a sector of the casing
    gap: float  # m, from a wall's facet to the casing
    node: int  # its surface
    radiosity: int  # node
    seen: float  # m²/m, its area times its view factor to the facets counted so far


FACET = record_type(Facet)


@kernel
def _place(facet: Array, strip: Strip, area: float) -> None:
    facet.strip.start_x, facet.strip.start_y = strip.start_x, strip.start_y
    facet.strip.end_x, facet.strip.end_y = strip.end_x, strip.end_y
    facet.area, facet.turn, facet.seen = area, 0.0, 0.0


@kernel
def _strip_of(facet: Facet) -> Strip:
    return Strip(facet.strip.start_x, facet.strip.start_y, facet.strip.end_x, facet.strip.end_y)


@kernel
def _steps(plan: Plan) -> tuple[int, int]:
    return SHAFT_STEPS if plan.far_clearance < math.inf else OPEN_STEPS


@routine
def _sectors(plan: Plan, radius: float, fineness: int) -> Array:
    """The casing, whose round part has this radius, anticlockwise."""
    arcs, flats = _steps(plan)[0] * fineness, FLATS * fineness
    sectors, count = np.empty(4 * (arcs + flats), FACET), 0
    x, y, turn = plan.flat_along / 2 + radius, plan.flat_across / 2, math.pi / 2 / arcs
    for quarter in range(4):
        flat = plan.flat_across if quarter % 2 else plan.flat_along
        for piece in range(arcs + (flats if flat > 1e-6 else 0)):
            is_arc = piece < arcs
            heading = (quarter + 1) * math.pi / 2 + min(piece + 0.5, arcs) * turn
            chord = 2 * radius * math.sin(turn / 2) if is_arc else flat / flats
            next_x, next_y = x + chord * math.cos(heading), y + chord * math.sin(heading)
            _place(sectors[count], Strip(next_x, next_y, x, y), radius * turn if is_arc else chord)
            sectors[count].turn = turn if is_arc else 0.0
            x, y, count = next_x, next_y, count + 1
    return sectors[:count]


@routine
def _facets(plan: Plan, radius: float, fineness: int) -> tuple[Array, int]:
    """The walls, anticlockwise, and which facet is the nearest to the casing."""
    half_x, half_y = plan.flat_along / 2, plan.flat_across / 2
    steps = _steps(plan)[1] * fineness
    side = half_x + radius + plan.side_clearance
    near, far = half_y + radius + plan.clearance, half_y + radius + plan.far_clearance
    distances = (near, side, far, side if far < math.inf else math.inf)
    facets, count, nearest = np.empty(4 * (2 * steps + 1), FACET), 0, 0
    for wall in range(4):
        distance, before, after = (
            distances[wall],
            distances[(wall + 3) % 4],
            distances[(wall + 1) % 4],
        )
        if distance == math.inf:
            continue
        start = -before if before < math.inf else -OPEN_EXTENT * distance
        last = after if after < math.inf else OPEN_EXTENT * distance
        along_x, along_y = math.cos(wall * math.pi / 2), math.sin(wall * math.pi / 2)
        foot_x, foot_y = distance * along_y, -distance * along_x
        for step in range(-steps, steps + 1):
            end = distance * math.tan((step + 0.5) * math.pi / 2 / steps) if step < steps else last
            end = min(end, last)
            if end - start < 1e-6:
                continue
            x, y = foot_x + start * along_x, foot_y + start * along_y
            next_x, next_y = foot_x + end * along_x, foot_y + end * along_y
            _place(facets[count], Strip(x, y, next_x, next_y), end - start)
            out_x, out_y = abs(x + next_x) / 2 - half_x, abs(y + next_y) / 2 - half_y
            facets[count].gap = math.hypot(max(out_x, 0.0), max(out_y, 0.0)) - radius
            nearest = count if wall == 0 and step == 0 else nearest
            start, count = end, count + 1
    return facets[:count], nearest


@routine
def _add_flue(build: Build, cells: Cells, sectors: Array, emissivity: float) -> None:
    last, thickness = len(cells.owners), cells.depths[-1]
    for index in range(len(sectors)):
        sector = sectors[index]
        area = Taper(sector.area - sector.turn * thickness, sector.turn)
        sector.node = add_flue_stack(build, cells, area, True) + last
        sector.radiosity = add_grey_face(build.network, sector.node, sector.area, emissivity)
    for index in range(len(sectors)):
        one, other = sectors[index - 1], sectors[index]
        turn = (one.turn + other.turn) / 2
        way = Taper((one.area + other.area) / 2 - turn * thickness, turn)
        join_stacks(build, cells, one.node - last, other.node - last, Taper(1.0, 0.0), way)


@routine
def _add_shield(build: Build, site: Site, cells: Cells, area: float, wall: int) -> int:
    """A strip of shield and the air behind it, before the node `wall`. Returns its face."""
    network, gap = build.network, site.shield_gap
    face, air = add_stack(build, cells, Taper(area, 0.0)), new_nodes(network, 1)
    back, law = face + len(cells.owners), Convection(2 / gap, UPRIGHT, 1 / 3)
    hot, cold = build.strata[site.shield_end - 1], build.strata[site.shield_end]
    radiate(network, back, wall, area / (1 / hot.emissivity + 1 / cold.emissivity - 1), True)
    convect(network, back, air, area, law, True)
    convect(network, wall, air, area, law, True)
    if site.is_shield_open:
        # Under a ceiling, the air has only the gap's own height to rise by.
        height = gap if site.kind == CEILING else site.length
        opening = DISCHARGE * gap / math.sqrt(2)
        ventilate(network, air, vent_through(opening, gap, 2 * gap, site.length, height), area)
    if cells.guarded >= 0:
        watch(network, face + cells.guarded, GUARDED)
    return face


@routine
def _add_walls(build: Build, site: Site, facets: Array) -> None:
    layers, shield = (
        cut(build, site.shield_end, site.end),
        cut(build, site.wall_end, site.shield_end),
    )
    growth = 2 / site.square_width if site.kind == SHAFT else 0.0
    emissivity = build.strata[site.wall_end].emissivity
    for index in range(len(facets)):
        facet = facets[index]
        area = Taper(facet.area, facet.area * growth)
        facet.node = add_wall_stack(build, site, layers, area, GUARDED)
        if site.shield_end > site.wall_end:
            facet.node = _add_shield(build, site, shield, facet.area, facet.node)
        facet.radiosity = add_grey_face(build.network, facet.node, facet.area, emissivity)


@routine
def _add_exchanges(build: Build, sectors: Array, facets: Array) -> None:
    """Radiation between the facets, and conduction where the air is thin."""
    network, open_shares = build.network, np.zeros(len(facets))
    for index in range(len(facets)):
        facet = facets[index]
        conduction = Convection(1 / facet.gap - 1 / AIR_LAYER, 0.0, 0.0)
        for other in range(len(sectors)):
            sector, chord = sectors[other], _strip_of(sectors[other])
            seen = crossed_strings(chord, _strip_of(facet)) * sector.area / width_of(chord)
            radiate(network, facet.radiosity, sector.radiosity, seen, True)
            if facet.gap < AIR_LAYER:
                convect(network, facet.node, sector.node, seen, conduction, True)
            facet.seen, sector.seen = facet.seen + seen, sector.seen + seen
        # The casing's shadow is spread evenly over all that a facet sees of the other walls.
        open_shares[index] = max(1 - facet.seen / facet.area, 0.0)
        for other in range(index):
            seen = crossed_strings(_strip_of(facets[other]), _strip_of(facet))
            seen *= min(open_shares[index], open_shares[other])
            radiate(network, facet.radiosity, facets[other].radiosity, seen, True)
            facet.seen, facets[other].seen = facet.seen + seen, facets[other].seen + seen


@kernel
def _total_area(facets: Array) -> float:
    total = 0.0
    for index in range(len(facets)):
        total += facets[index].area
    return total


@routine
def _add_shaft_air(
    build: Build, site: Site, opening: float, sectors: Array, facets: Array, nearest: int
) -> None:
    network, around, walls = build.network, _total_area(sectors), _total_area(facets)
    cavity, share = shaft_cavity(build, site, around / math.pi), air_share(around / walls)
    air, from_casing, from_wall = new_nodes(network, 1), leg(cavity, 1 - share), leg(cavity, share)
    for index in range(len(sectors)):
        convect(network, sectors[index].node, air, sectors[index].area, from_casing, True)
    ventilate(
        network, air, shaft_vent(opening, around / math.pi, site.square_width, site.length), 1.0
    )
    # The hot air's pocket is a piece of wall as hot as the air would be if all were like the
    # nearest facet: air + (1 − share) · (nearest − mean wall).
    layers, area = cut(build, site.wall_end, site.end), Taper(1.0, 2 / site.square_width)
    pocket = add_wall_stack(build, site, layers, area, POCKET)
    tie(network, pocket, air, STIFF, False)
    for index in range(len(facets)):
        part = facets[index].area / walls
        convect(network, facets[index].node, air, around * part, from_wall, True)
        weight = (1 - share) * ((1.0 if index == nearest else 0.0) - part)
        tie(network, pocket, facets[index].node, STIFF * weight, False)


@routine
def _add_room(build: Build, site: Site, sectors: Array, facets: Array) -> None:
    network, around, is_level = build.network, _total_area(sectors), site.kind == CEILING
    plume, reach = ROOM, PLUME * around ** (2 / 3)
    if is_level:
        plume = new_nodes(network, 1)
        tie(network, plume, ROOM, site.clearance, False)
    for index in range(len(sectors)):
        sector, height = sectors[index], 0.0 if is_level else build.height
        face_room(network, sector.node, sector.area, around / math.pi, height, 0.0)
        radiate(network, sector.radiosity, ROOM, max(sector.area - sector.seen, 0.0), True)
        if is_level:
            tie(network, plume, sector.node, reach * sector.area / around, False)
    for index in range(len(facets)):
        facet = facets[index]
        radiate(network, facet.radiosity, ROOM, max(facet.area - facet.seen, 0.0), True)
        aired = facet.area * min(facet.gap / (2 * AIR_LAYER), 1.0)
        convect(network, facet.node, plume, aired, Convection(LEAST_FILM, UPRIGHT, 1 / 3), False)


@routine
def add_plan(build: Build, site: Site, plan: Plan) -> None:
    """Build the network of a site that is not a crossing, laid out as `plan` says."""
    cells = cut(build, site.start, site.wall_end)
    if plan.diameter == 0:
        along, across = plan.flat_along - 2 * SHARPEST, plan.flat_across - 2 * SHARPEST
        plan = Plan(2 * SHARPEST, along, across, plan[3], plan[4], plan[5], plan.opening)
    radius = plan.diameter / 2 + cells.depths[-1]
    sectors = _sectors(plan, radius, build.fineness)
    facets, nearest = _facets(plan, radius, build.fineness)
    _add_flue(build, cells, sectors, build.strata[site.wall_end - 1].emissivity)
    if site.kind != BARE:
        _add_walls(build, site, facets)
        _add_exchanges(build, sectors, facets)
    if site.kind == SHAFT:
        _add_shaft_air(build, site, plan.opening, sectors, facets, nearest)
    else:
        _add_room(build, site, sectors, facets)
