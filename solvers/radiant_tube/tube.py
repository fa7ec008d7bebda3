"""A horizontal tube that heats a room with the gas of a firebox."""

import math
from typing import Any, NamedTuple

import numpy as np

from solvers.fuel.combustion import Firing, burn, flame_temp, flue_dew_point, flue_loss, max_co2_dry
from solvers.heat_transfer.cross_section import Path, path_through
from solvers.heat_transfer.duct import Layer, Section, lay_out
from solvers.heat_transfer.inside import Stream, reynolds_number, velocity
from solvers.heat_transfer.march import blank_tracks, march, newton_tolerance
from solvers.numerics.columns import Array, blank, columns_of, flag, records, row_count, store
from solvers.numerics.kernel import entry_kernel, kernel
from solvers.numerics.lanes import MOST_LANES, in_lanes
from solvers.numerics.roots import newton_step, searching, start_search
from solvers.properties import gas
from solvers.properties.constants import STEFAN_BOLTZMANN
from solvers.radiant_tube.pressure import Marched, bend_loss, friction_losses
from solvers.radiant_tube.profile import Point, fill_profile

PROFILE_POINTS = 49
# No fuel rate is sought beyond this speed at the inlet, m/s: the gas would not keep its pressure.
MAX_VELOCITY = 100.0


class Tape(NamedTuple):
    """A twisted tape in the last part of the tube."""

    share: float  # of the length
    boost: float  # factor on forced convection
    twist_ratio: float  # length of half a turn over the bore


NO_TAPE = Tape(0.0, 1.0, math.nan)


class Tube(NamedTuple):
    """Solved for the fuel rate that meets `heat_demand`, unless `fuel_rate` is given.

    Both are for all the `branches` together, which are alike and share the gas equally.
    """

    firing: Firing
    air_temp: float  # K
    inner_diameter: float  # m
    length: float  # m, of one branch
    heat_demand: float = math.nan  # W
    fuel_rate: float = math.nan  # kg/s
    firebox_loss: float = 0.0  # share of the heat input
    roughness: float = 46e-6  # m
    altitude: float = 0.0  # m
    refinement: float = 1.0  # 2 halves every cell
    branches: float = 1.0  # how many tubes share the gas
    leg_spacing: float = math.nan  # m, of a U, whose bend lies halfway
    tape: Tape = NO_TAPE


class Totals(NamedTuple):
    """Rates and heat are those of all the tubes; the pressures and the inlet's flow are of one."""

    fuel_rate: float  # kg/s
    heat_input: float  # W
    output: float  # W
    radiant_output: float  # W
    convective_output: float  # W
    efficiency: float  # output over heat input
    radiant_efficiency: float  # radiant output over heat input
    flue_loss: float  # share of the heat input
    mass_flow: float  # kg/s of flue gas
    air_ratio: float  # air supplied over air needed
    max_co2_dry: float  # share of the dry gas by volume, with no excess air
    water_ratio: float  # H2O / CO2, by mole
    flame_temp: float  # K
    inlet_temp: float  # K
    exit_temp: float  # K
    dew_point: float  # K
    mean_wall_temp: float  # K, of the outer face
    mean_radiant_temp: float  # K, of a uniform wall that would radiate as much
    max_wall_temp: float  # K, of the inner face
    min_wall_temp: float  # K, of the inner face
    pressure_drop: float  # Pa, with the bend and the tape
    bend_pressure_drop: float  # Pa, what the bend adds
    tape_pressure_drop: float  # Pa, what the tape adds
    inlet_reynolds: float  # on the bore
    inlet_velocity: float  # m/s
    energy_balance_error: float  # share of the output
    cells: float  # how many the march took
    converged: float  # 1 or 0
    feasible: float  # 0 if the demand is out of reach; the rest is then at the greatest fuel rate


class RadiantTube(NamedTuple):
    totals: Totals
    profile: Point


class _Detail(NamedTuple):
    """What is worked out only if it is asked for."""

    profile: Array  # of `Point`, to fill
    pressure: bool


class _Run(NamedTuple):
    """One tube from end to end. Temperatures are excesses over the room."""

    outlet: float  # K
    heat: float  # W
    radiant: float  # W
    mean_wall: float  # K, of the outer face
    hottest: float  # K, of the inner face
    coldest: float  # K, of the inner face
    friction: float  # Pa lost in the empty tube
    bend: float  # Pa that the bend adds
    tape: float  # Pa that the tape adds
    cells: int  # how many the march took
    converged: bool


@kernel
def _with_flow(paths: tuple[Path, Path], part: int, mass_flow: float) -> Path:
    """One of a tube's two parts: 0 is the empty one, and 1 the taped one."""
    path = paths[1] if part else paths[0]
    old = path.stream
    stream = Stream(old.moles, old.gas, mass_flow, old.diameter, old.pressure)
    return Path(
        stream,
        path.section,
        path.layers,
        path.knots,
        path.radiation,
        path.cavity,
        path.surface,
        path.tolerance,
        path.girth,
        path.vent,
        True,  # as a constant, it spares compiling the cavities that a tube never has
    )


@kernel
def _output(
    paths: tuple[Path, Path], tube: Tube, mass_flow: float, inlet: float, track: Array
) -> float:
    """Of one tube. `paths` are its empty part and its taped part."""
    heat, start = 0.0, 0.0
    for part in range(2 if tube.tape.share > 0 else 1):
        path = _with_flow(paths, part, mass_flow)
        passage = march(path, start, inlet, tube.refinement, track)
        heat, start, inlet = heat + passage.heat, path.section.length, passage.outlet
    return heat


@kernel
def _flow_for(
    paths: tuple[Path, Path], tube: Tube, inlet: float, track: Array
) -> tuple[float, bool]:
    """One tube's flow that meets the demand, else the greatest one; and whether it meets it."""
    demand, unit_flow = tube.heat_demand / tube.branches, _with_flow(paths, 0, 1.0).stream
    greatest = MAX_VELOCITY / velocity(unit_flow, tube.air_temp + inlet)
    # If the gas left at the room's temperature.
    least = demand / gas.enthalpy_rise(unit_flow.gas, tube.air_temp, inlet)
    if not 0 < least < greatest:
        return greatest, False
    # On logarithms the output is nearly straight, with a slope that falls from 1.
    search = start_search(0.999, greatest / least, 1.1, 1e-4)
    while searching(search):
        residual = math.log(_output(paths, tube, least * search.x, inlet, track) / demand)
        if search.steps > 0:
            slope = (residual - search.last_residual) / math.log(search.x / search.last_x)
        else:
            # As for an exchanger whose transfer units go as flow^−⅔, and that lets this share by.
            missed = min(max(1 - math.exp(residual) / search.x, 1e-9), 0.999)
            slope = 1 + 2 / 3 * missed * math.log(missed) / (1 - missed)
        search = newton_step(search, residual, slope / search.x)
    if not search.found:
        return math.nan, True
    if search.last_residual < -1e-3:
        return greatest, False
    return least * search.x, True


@kernel
def _traverse(
    paths: tuple[Path, Path],
    tube: Tube,
    mass_flow: float,
    inlet: float,
    track: Array,
    detail: _Detail,
) -> _Run:
    """March one tube at a known flow, and fill its profile."""
    start, heat, radiant, mean_wall, hottest, coldest = 0.0, 0.0, 0.0, 0.0, -math.inf, math.inf
    friction, bend, tape, cells, converged = 0.0, 0.0, 0.0, 0, True
    for part in range(2 if tube.tape.share > 0 else 1):
        path = _with_flow(paths, part, mass_flow)
        passage = march(path, start, inlet, tube.refinement, track)
        end = start + path.section.length
        marched = Marched(path, track, passage.cells, tube.roughness)
        fill_profile(marched, start, tube.length, detail.profile)
        if detail.pressure:
            if tube.leg_spacing > 0 and start < tube.length / 2 <= end:
                bend = bend_loss(marched, tube.length / 2, tube.leg_spacing)
            empty, tape = friction_losses(marched, start, tube.tape.twist_ratio)
            friction += empty
        else:
            friction = bend = tape = math.nan
        heat, radiant = heat + passage.heat, radiant + passage.radiant
        mean_wall += passage.mean.outer * path.section.length / tube.length
        hottest, coldest = max(passage.highest.liner, hottest), min(passage.lowest_liner, coldest)
        cells, converged = cells + passage.cells, converged and passage.converged
        start, inlet = end, passage.outlet
    return _Run(
        inlet, heat, radiant, mean_wall, hottest, coldest, friction, bend, tape, cells, converged
    )


@kernel
def _tube(
    tube: Tube, sections: Array, layers: Array, knots: Array, track: Array, detail: _Detail
) -> Totals:
    products, air_temp = burn(tube.firing), tube.air_temp
    gas_per_fuel = gas.total_mass(products.flue_gas)
    pressure = gas.pressure_at(tube.altitude)
    mixture = gas.mixture(products.flue_gas)
    inlet_temp = flame_temp(products, air_temp, 1 - tube.firebox_loss)
    adiabatic = flame_temp(products, air_temp, 1.0) if tube.firebox_loss > 0 else inlet_temp
    inlet = inlet_temp - air_temp
    stream = Stream(products.flue_gas, mixture, math.nan, tube.inner_diameter, pressure)
    tolerance = newton_tolerance(tube.refinement)
    empty = path_through(stream, sections[0], layers, knots, 0.0, tolerance)
    taped = empty
    if len(sections) > 1:
        taped = path_through(stream, sections[1], layers, knots, 0.0, tolerance)

    flow, feasible = tube.fuel_rate * gas_per_fuel / tube.branches, True
    if math.isnan(flow):
        flow, feasible = _flow_for((empty, taped), tube, inlet, track)
    run = _traverse((empty, taped), tube, flow, inlet, track, detail)

    path, exit_temp = _with_flow((empty, taped), 0, flow), air_temp + run.outlet
    fuel_rate = tube.branches * flow / gas_per_fuel
    heat_input = fuel_rate * products.lhv
    given_up = flow * gas.enthalpy_rise(mixture, exit_temp, inlet_temp - exit_temp)
    grey_area = STEFAN_BOLTZMANN * path.surface.emissivity * path.surface.perimeter * tube.length
    return Totals(
        fuel_rate=fuel_rate,
        heat_input=heat_input,
        output=tube.branches * run.heat,
        radiant_output=tube.branches * run.radiant,
        convective_output=tube.branches * (run.heat - run.radiant),
        efficiency=tube.branches * run.heat / heat_input,
        radiant_efficiency=tube.branches * run.radiant / heat_input,
        flue_loss=flue_loss(products, air_temp, exit_temp),
        mass_flow=tube.branches * flow,
        air_ratio=products.air_ratio,
        max_co2_dry=max_co2_dry(tube.firing.fuel),
        water_ratio=products.flue_gas.h2o / products.flue_gas.co2,
        flame_temp=adiabatic,
        inlet_temp=inlet_temp,
        exit_temp=exit_temp,
        dew_point=flue_dew_point(products, pressure),
        mean_wall_temp=air_temp + run.mean_wall,
        mean_radiant_temp=(run.radiant / grey_area + air_temp**4) ** 0.25,
        max_wall_temp=air_temp + run.hottest,
        min_wall_temp=air_temp + run.coldest,
        pressure_drop=run.friction + run.bend + run.tape,
        bend_pressure_drop=run.bend,
        tape_pressure_drop=run.tape,
        inlet_reynolds=reynolds_number(path.stream, inlet_temp),
        inlet_velocity=velocity(path.stream, inlet_temp),
        energy_balance_error=(given_up - run.heat) / run.heat,
        cells=float(run.cells),
        converged=flag(run.converged),
        feasible=flag(feasible),
    )


@in_lanes
def _each_row(
    row: int,
    tubes: Array,
    layout: tuple,
    tracks: Array,
    totals: Array,
    profile: Array,
    pressure: bool,
) -> None:
    sections, layers, knots = layout
    track, detail = tracks[row % MOST_LANES], _Detail(profile[row], pressure)
    store(totals[row], _tube(tubes[row], sections[row], layers[row], knots, track, detail))


@entry_kernel
def _solve_rows(tubes: Array, *tables: Any) -> None:
    _each_row(len(tubes), (tubes, *tables))


def solve_radiant_tube(
    tube: Tube, wall: Layer, profile: bool = True, pressure: bool = True
) -> RadiantTube:
    """Output, temperatures and pressure drop of a tube, at a given fuel rate or heat demand.

    Gas enters at the flame temperature, less the firebox's loss, and cools by ṁ cp dT/dz = −q, with
    q in W/m. A fuel rate is sought only up to 100 m/s at the inlet. The inside model is validated
    on the chimney alone. docs/calculations/radiant-tube.md gives the sources. Without `pressure`
    the pressure drops are NaN.
    """
    rows = row_count(tube, wall)
    taped = tube.length * tube.tape.share
    sections = [Section(tube.length - taped, [wall], tube.air_temp)]
    if np.any(taped):
        sections.append(Section(taped, [wall], tube.air_temp, boost=tube.tape.boost))
    layout = lay_out(sections, rows)
    totals, points = blank(Totals, rows), blank(Point, rows, PROFILE_POINTS if profile else 0)
    _solve_rows(records(tube, rows), tuple(layout), blank_tracks(), totals, points, pressure)
    return RadiantTube(columns_of(Totals, totals), columns_of(Point, points))
