"""A horizontal tube that heats a room with the gas of a firebox."""

import math
from typing import NamedTuple

from solvers import gas
from solvers.columns import Array, blank, columns_of, flag, records, row_count, store
from solvers.combustion import Firing, burn, flame_temp, flue_dew_point, flue_loss, max_co2_dry
from solvers.constants import STEFAN_BOLTZMANN
from solvers.convection import churchill_friction
from solvers.cross_section import Path, path_through
from solvers.duct import Layer, Section, SectionRecord, lay_out
from solvers.inside import Stream, reynolds_number, velocity
from solvers.kernel import entry_kernel, kernel
from solvers.march import (
    Passage,
    balance_along,
    blank_track,
    gas_at,
    march,
    newton_tolerance,
    root_distance,
)
from solvers.roots import newton_step, searching, start_search

PROFILE_POINTS = 49
# No fuel rate is sought beyond this speed at the inlet, m/s: the gas would not keep its pressure.
MAX_VELOCITY = 100.0
FRICTION_PANELS = 16


class Tube(NamedTuple):
    """Solved for the fuel rate that meets `heat_demand`, unless `fuel_rate` is given."""

    firing: Firing
    air_temp: float
    inner_diameter: float
    length: float
    heat_demand: float = math.nan
    fuel_rate: float = math.nan
    firebox_loss: float = 0.0  # share of the heat input
    roughness: float = 46e-6
    altitude: float = 0.0
    refinement: float = 1.0


class Totals(NamedTuple):
    fuel_rate: float
    heat_input: float
    output: float
    radiant_output: float
    convective_output: float
    efficiency: float
    radiant_efficiency: float
    flue_loss: float
    mass_flow: float
    air_ratio: float
    max_co2_dry: float
    water_ratio: float  # H2O / CO2
    flame_temp: float
    inlet_temp: float
    exit_temp: float
    dew_point: float
    mean_wall_temp: float
    mean_radiant_temp: float
    max_wall_temp: float  # this and the next: of the inner face
    min_wall_temp: float
    pressure_drop: float
    inlet_reynolds: float
    inlet_velocity: float
    energy_balance_error: float
    cells: float
    converged: float
    feasible: float  # 0 if the demand is out of reach; the rest is then at the greatest fuel rate


class Point(NamedTuple):
    position: float
    gas_temp: float
    inner_wall_temp: float
    wall_temp: float
    radiant_flux: float  # W/m
    convective_flux: float


class RadiantTube(NamedTuple):
    totals: Totals
    profile: Point


@kernel
def _with_flow(path: Path, mass_flow: float) -> Path:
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
    )


@kernel
def _flow_for(path: Path, tube: Tube, inlet: float, track: Array) -> tuple[float, bool]:
    """The mass flow that meets the demand, else the greatest one; and whether it meets it."""
    available = gas.enthalpy_rise(path.stream.gas, tube.air_temp, inlet)
    greatest = MAX_VELOCITY / velocity(_with_flow(path, 1.0).stream, tube.air_temp + inlet)
    least = tube.heat_demand / available  # if the gas left at the room's temperature
    if not 0 < least < greatest:
        return greatest, False
    # On logarithms the output is nearly straight, with a slope that falls from 1.
    search = start_search(0.999, greatest / least, 1.1, 1e-6)
    slope = 1.0
    while searching(search):
        passage = march(_with_flow(path, least * search.x), 0.0, inlet, tube.refinement, track)
        residual = math.log(passage.heat / tube.heat_demand)
        if search.steps > 0:
            slope = (residual - search.last_residual) / math.log(search.x / search.last_x)
        search = newton_step(search, residual, slope / search.x)
    if not search.found:
        return math.nan, True
    if search.last_residual < -1e-3:
        return greatest, False
    return least * search.x, True


@kernel
def _pressure_drop(path: Path, tube: Tube, passage: Passage, track: Array) -> float:
    """Friction along the tube, by Simpson's rule in the march's own coordinate."""
    stream = path.stream
    first, last = root_distance(path, 0.0), root_distance(path, tube.length)
    step = (last - first) / FRICTION_PANELS
    mass_flux = stream.mass_flow / (math.pi / 4 * stream.diameter**2)
    total = 0.0
    for node in range(FRICTION_PANELS + 1):
        root = first + node * step
        temp = tube.air_temp + gas_at(track, passage.cells, root)
        friction = churchill_friction(
            reynolds_number(stream, temp), tube.roughness / stream.diameter
        )
        weight = 1 if node in (0, FRICTION_PANELS) else 4 if node % 2 else 2
        total += weight * friction * mass_flux * velocity(stream, temp) / 2 * root**2
    return total * step


@kernel
def _point(path: Path, track: Array, cells: int, position: float) -> Point:
    ambient, balance = path.section.ambient_temp, balance_along(path, track, cells, position)
    return Point(
        position,
        ambient + balance.gas,
        ambient + balance.faces.liner,
        ambient + balance.faces.outer,
        balance.radiant,
        balance.heat - balance.radiant,
    )


@kernel
def _tube(
    tube: Tube, section: SectionRecord, layers: Array, knots: Array, track: Array, profile: Array
) -> Totals:
    products, air_temp = burn(tube.firing), tube.air_temp
    gas_per_fuel = gas.total_mass(products.flue_gas)
    pressure = gas.pressure_at(tube.altitude)
    mixture = gas.mixture(products.flue_gas)
    inlet_temp = flame_temp(products, air_temp, 1 - tube.firebox_loss)
    inlet = inlet_temp - air_temp
    stream = Stream(products.flue_gas, mixture, math.nan, tube.inner_diameter, pressure)
    path = path_through(stream, section, layers, knots, 0.0, newton_tolerance(tube.refinement))

    mass_flow, feasible = tube.fuel_rate * gas_per_fuel, True
    if math.isnan(mass_flow):
        mass_flow, feasible = _flow_for(path, tube, inlet, track)
    path = _with_flow(path, mass_flow)
    passage = march(path, 0.0, inlet, tube.refinement, track)
    for point in range(len(profile)):
        # Close together at the inlet, where the temperatures fall fastest.
        position = tube.length * (point / (len(profile) - 1)) ** 2
        store(profile[point], _point(path, track, passage.cells, position))

    fuel_rate, exit_temp = mass_flow / gas_per_fuel, air_temp + passage.outlet
    heat_input = fuel_rate * products.lhv
    given_up = mass_flow * gas.enthalpy_rise(mixture, exit_temp, inlet_temp - exit_temp)
    grey_area = STEFAN_BOLTZMANN * path.surface.emissivity * path.surface.perimeter * tube.length
    return Totals(
        fuel_rate=fuel_rate,
        heat_input=heat_input,
        output=passage.heat,
        radiant_output=passage.radiant,
        convective_output=passage.heat - passage.radiant,
        efficiency=passage.heat / heat_input,
        radiant_efficiency=passage.radiant / heat_input,
        flue_loss=flue_loss(products, air_temp, exit_temp),
        mass_flow=mass_flow,
        air_ratio=products.air_ratio,
        max_co2_dry=max_co2_dry(tube.firing.fuel),
        water_ratio=products.flue_gas.h2o / products.flue_gas.co2,
        flame_temp=flame_temp(products, air_temp, 1.0),
        inlet_temp=inlet_temp,
        exit_temp=exit_temp,
        dew_point=flue_dew_point(products, pressure),
        mean_wall_temp=air_temp + passage.mean.outer,
        mean_radiant_temp=(passage.radiant / grey_area + air_temp**4) ** 0.25,
        max_wall_temp=air_temp + passage.highest.liner,
        min_wall_temp=air_temp + passage.lowest_liner,
        pressure_drop=_pressure_drop(path, tube, passage, track),
        inlet_reynolds=reynolds_number(path.stream, inlet_temp),
        inlet_velocity=velocity(path.stream, inlet_temp),
        energy_balance_error=(given_up - passage.heat) / passage.heat,
        cells=float(passage.cells),
        converged=flag(passage.converged),
        feasible=flag(feasible),
    )


@entry_kernel
def _solve_rows(tubes: Array, layout: tuple, track: Array, totals: Array, profile: Array) -> None:
    sections, layers, knots = layout
    for row in range(len(tubes)):
        store(
            totals[row],
            _tube(tubes[row], sections[row, 0], layers[row], knots, track, profile[row]),
        )


def solve_radiant_tube(tube: Tube, wall: Layer, profile: bool = True) -> RadiantTube:
    rows = row_count(tube, wall)
    layout = lay_out([Section(tube.length, [wall], tube.air_temp)], rows)
    totals, points = blank(Totals, rows), blank(Point, rows, PROFILE_POINTS if profile else 0)
    _solve_rows(records(tube, rows), tuple(layout), blank_track(), totals, points)
    return RadiantTube(columns_of(Totals, totals), columns_of(Point, points))
