"""Build and solve the network of each site of a chimney, and read its hottest points."""

import math
from typing import NamedTuple

import numpy as np

from solvers.chimney.crossing import add_crossing, draw_field
from solvers.chimney.plan import Plan, add_plan
from solvers.chimney.sites import (
    AIR_CROSSING,
    BARE,
    CASING,
    GUARDED,
    LINER,
    POCKET,
    SHAFT,
    Site,
)
from solvers.chimney.stacks import Build, add_ring
from solvers.chimney.temperatures import stream_of
from solvers.fuel.combustion import burn
from solvers.heat_transfer.inside import Stream, core_at, inner_coefficient, radiation_to
from solvers.heat_transfer.march import ORIGIN
from solvers.heat_transfer.network import Air, blank_network
from solvers.heat_transfer.transient import Course, Heating, solve_network
from solvers.numerics.columns import Array, flag, store
from solvers.numerics.kernel import entry_kernel, kernel
from solvers.numerics.routine import routine

FILM_POINTS = 49
STAGE_POINTS, COOLING_POINTS = 12, 24  # of a history
USUAL_LINKS = 6000


class Peak(NamedTuple):
    """The highest temperatures of a section, at any place and time."""

    max_liner_temp: float  # K
    max_casing_temp: float  # K
    hot_spot_temp: float  # K, of the guarded face; the casing's if there is none
    peak_time: float  # s from the start of a timed fire to the hot spot's peak
    converged: float  # 1 or 0


class Instant(NamedTuple):
    time: float  # s
    liner_temp: float  # K
    casing_temp: float  # K
    hot_spot_temp: float  # K


class Fire(NamedTuple):
    """The gas that heats each site. By row, and then as noted."""

    durations: Array  # s, by stage
    gas: Array  # K at the inlet, by section and stage
    plain: Array  # K, the march's hot spot, by section and stage


@routine
def _heating(
    stream: Stream, site: Site, emissivity: float, durations: Array, gas: Array
) -> Heating:
    excesses, films = np.zeros(len(gas)), np.zeros((len(gas), FILM_POINTS))
    coldest, hottest = -1.0, 1.0
    for stage in range(len(gas)):
        excesses[stage] = gas[stage] - site.ambient_temp
        coldest, hottest = min(coldest, excesses[stage]), max(hottest, excesses[stage])
    radiation = radiation_to(stream, emissivity)
    root_distance = (site.height / stream.diameter + ORIGIN) ** (1 / 3)
    for stage in range(len(gas)):
        core = core_at(stream, radiation, gas[stage], root_distance, 1.0)
        for point in range(FILM_POINTS):
            face = coldest + (hottest - coldest) * point / (FILM_POINTS - 1)
            films[stage, point] = inner_coefficient(core, radiation, excesses[stage] - face)[0]
    return Heating(durations, excesses, films, coldest, hottest)


@routine
def _course(
    build: Build, sites: Array, index: int, plan: Plan, air: Air, heating: Heating, field: Array
) -> Course:
    """Build a site's network, again with more room if it did not fit, and solve it."""
    site, room = sites[index], USUAL_LINKS
    while True:
        network = blank_network(room, build.network.knots)
        build = Build(network, build.strata, build.bore, build.height, build.fineness)
        if site.kind >= AIR_CROSSING:
            mesh = add_crossing(build, sites, index)
            if network.counts[1] <= room:
                course = solve_network(network, air, heating, float(build.fineness))
                if len(field):
                    draw_field(build, mesh, course.highest, field)
                return course
        else:
            if site.kind == BARE and site.flat_along == 0:
                add_ring(build, site, True)
            else:
                add_plan(build, site, plan)
            if network.counts[1] <= room:
                return solve_network(network, air, heating, float(build.fineness))
        room = network.counts[1]


@routine
def _anchors(
    build: Build, sites: Array, index: int, air: Air, heating: Heating, plain: Array, field: Array
) -> tuple[float, float]:
    """Factors on a shaft's guarded face and on its pocket.

    The rig bears out the march's hot spot in a square, centred and sealed shaft. So the network is
    scaled to give that in such a shaft, and adds only what the shape, the vents and time change.
    """
    site, stage = sites[index], 0
    for other in range(len(plain)):
        stage = other if heating.gas[other] > heating.gas[stage] else stage
    bore, target = build.bore + 2 / math.pi * (site.flat_along + site.flat_across), plain[stage]
    gap = (site.square_width - bore) / 2
    for layer in range(site.start, site.wall_end):
        gap -= build.strata[layer].thickness
    for_ever, one = np.zeros(1), slice(stage, stage + 1)
    for_ever[0] = math.inf
    steady = Heating(
        for_ever, heating.gas[one], heating.films[one], heating.coldest, heating.hottest
    )
    course = _course(
        build, sites, index, Plan(bore, 0.0, 0.0, gap, gap, gap, 0.0), air, steady, field
    )
    guarded, pocket = course.readings[0, GUARDED], course.readings[0, POCKET]
    if not course.converged:
        return math.nan, math.nan
    if min(target - air.temp, guarded, pocket) < 1e-3:
        return 1.0, 1.0
    for layer in range(site.start, site.wall_end):
        if build.strata[layer].combustible:
            return 1.0, 1.0
    return min((target - air.temp) / guarded, 1.0), (target - air.temp) / pocket


@kernel
def _instant(course: Course, at: int, anchors: tuple[float, float], ambient: float) -> Instant:
    readings = course.readings[at]
    # Scaling must not put the pocket above the casing that heats it.
    pocket = min(readings[POCKET] * anchors[1], max(readings[POCKET], readings[CASING]))
    hot_spot = max(readings[GUARDED] * anchors[0], pocket)
    return Instant(
        course.times[at],
        ambient + readings[LINER],
        ambient + readings[CASING],
        ambient + (readings[CASING] if hot_spot == -math.inf else hot_spot),
    )


@kernel
def _peak(course: Course, anchors: tuple[float, float], ambient: float) -> Peak:
    liner = casing = hot_spot = -math.inf
    time = 0.0
    for at in range(len(course.times)):
        now = _instant(course, at, anchors, ambient)
        liner, casing = max(liner, now.liner_temp), max(casing, now.casing_temp)
        if now.hot_spot_temp > hot_spot:
            hot_spot, time = now.hot_spot_temp, now.time
    return Peak(liner, casing, hot_spot, time, flag(course.converged and anchors[0] > 0))


@kernel
def _store_history(
    course: Course, anchors: tuple[float, float], ambient: float, durations: Array, history: Array
) -> None:
    """The course at a fixed number of instants, closer together after each change of the gas."""
    store(history[0], _instant(course, 0, anchors, ambient))
    start, at, point = 0.0, 1, 1
    for stage in range(len(durations) + 1):
        is_fire = stage < len(durations)
        duration = durations[stage] if is_fire else course.times[-1] - start
        points = STAGE_POINTS if is_fire else COOLING_POINTS
        for step in range(1, points + 1):
            time = start + duration * (step / points) ** 2
            while at + 1 < len(course.times) and course.times[at] < time * (1 - 1e-12):
                at += 1
            before = _instant(course, at - 1, anchors, ambient)
            after = _instant(course, at, anchors, ambient)
            share = (time - before.time) / (after.time - before.time)
            for name in range(len(before)):
                history[point, name] = before[name] + share * (after[name] - before[name])
            point += 1
        start += duration


@entry_kernel
def solve_sites(
    flues: Array, layout: tuple, fire: Fire, heights: Array, peaks: Array, details: tuple
) -> None:
    """Fill in `peaks`, and the histories and fields of `details` if they have room."""
    (sites, strata, knots), (histories, fields) = layout, details
    for row in range(len(flues)):
        flue, own = flues[row], sites[row]
        stream, _ = stream_of(flue, burn(flue.firing).flue_gas, flue.mass_flow)
        fineness = 1 if flue.refinement < 1.5 else 2
        network = blank_network(0, knots)
        build = Build(network, strata[row], flue.inner_diameter, heights[row], fineness)
        for index in range(len(own)):
            site, durations, field = own[index], fire.durations[row], fields[row, index]
            if not site.is_solved:
                continue
            emissivity = strata[row, site.start].emissivity
            heating = _heating(stream, site, emissivity, durations, fire.gas[row, index])
            air, anchors = Air(site.ambient_temp, site.wind_speed, stream.pressure), (1.0, 1.0)
            if site.kind == SHAFT:
                anchors = _anchors(build, own, index, air, heating, fire.plain[row, index], field)
            plan = Plan(
                flue.inner_diameter,
                site.flat_along,
                site.flat_across,
                site.clearance,
                site.side_clearance,
                site.far_clearance,
                site.opening,
            )
            course = _course(build, own, index, plan, air, heating, field)
            store(peaks[row, index], _peak(course, anchors, air.temp))
            if histories.shape[2] and course.converged:
                _store_history(course, anchors, air.temp, durations, histories[row, index])
