"""Temperatures and pressures along a flue, in one run of the EN 13384-1 method."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from solvers.draught import flow
from solvers.draught.flow import Bore
from solvers.draught.fuels import Coefficients
from solvers.draught.wall import Films, wall_resistance
from solvers.heat_transfer.convection import LAMINAR_REYNOLDS
from solvers.heat_transfer.duct import Layer, Section, lay_out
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
from solvers.numerics.roots import searching, secant_step, start_search

INDOOR_FILM, OUTDOOR_FILM = 8.0, 23.0  # W/m²·K
AIR_SUPPLY_SAFETY = 1.2


class Pipe(NamedTuple):
    bore: Bore
    length: float  # m
    roughness: float  # m
    zeta: float  # sum of the fittings' loss coefficients


class Segment(NamedTuple):
    pipe: Pipe
    rise: float  # m
    duct_length: float  # m, of the whole connector or chimney that it is part of
    change_zeta: float  # ζ of the change of section at its inlet, on the smaller pipe
    thickness: float  # m, of the wall
    resistance: float  # m²·K/W, of the wall; NaN to take it from the layers
    outer_film: float  # W/m²·K
    cold_ambient_temp: float  # K, around the segment in the cold run


class Run(NamedTuple):
    """One load in one weather."""

    fuel: Coefficients
    co2_pct: float  # % of the dry gas, by volume
    inlet_temp: float  # K
    mass_flow: float  # kg/s of flue gas
    air_flow: float  # kg/s
    air_duct: Pipe  # of NaN, if there is none
    altitude: float  # m
    air_temp: float  # K, outdoors
    is_cold: bool  # walls have warmed up, and each segment has its own surroundings
    flow_safety: float  # factor on the flue's pressure losses
    outlet_air_temp: float  # K
    outlet_film: float  # W/m²·K, outside the wall at the outlet
    top_resistance: float  # m²·K/W, of insulation added at the outlet


class Passage(NamedTuple):
    """The gas's way through a segment. Losses include their safety factor."""

    inlet_temp: float  # K
    gas_temp: float  # K, the mean over the length
    outlet_temp: float  # K; NaN if the search did not converge
    ambient_temp: float  # K
    density: float  # kg/m³
    velocity: float  # m/s
    reynolds: float  # on the hydraulic diameter
    prandtl: float
    friction_factor: float  # Darcy's
    friction_ratio: float  # friction factor over that of a smooth pipe
    inner_coefficient: float  # W/m²·K
    resistance: float  # m²·K/W, of the wall, on its inner surface
    gap_temp: float  # K, at the hot face of the hottest air gap; 0 if there is none
    buoyancy: float  # Pa
    friction_loss: float  # Pa
    fittings_loss: float  # Pa
    section_change_loss: float  # Pa
    velocity_change_loss: float  # Pa; negative where the gas slows down


class Ends(NamedTuple):
    """What a run gives before the flue and at its top."""

    air_pressure: float  # Pa
    air_density: float  # kg/m³
    air_duct_loss: float  # Pa; NaN if there is no air duct
    air_velocity: float  # m/s, in the air duct
    dew_point: float  # K
    outlet_wall_temp: float  # K, of the inner face; NaN if a segment did not converge


class Draught(NamedTuple):
    ends: Ends
    passages: list[Passage]  # one for each segment, from the appliance on


@kernel
def _outer_resistance(segment: Segment, film: float) -> float:
    bore = segment.pipe.bore
    outer = flow.hydraulic_diameter(bore, segment.thickness)
    return flow.hydraulic_diameter(bore, 0.0) / (outer * film)


@kernel
def _passage(
    run: Run, segment: Segment, layers: Array, knots: Array, inlet_temp: float, before: float
) -> Passage:
    """`before` is the dynamic pressure in the segment before this one, NaN if there is none."""
    pipe = segment.pipe
    diameter, area = flow.hydraulic_diameter(pipe.bore, 0.0), flow.area(pipe.bore)
    pressure = flow.air_pressure(run.altitude, run.air_temp)
    ambient = segment.cold_ambient_temp if run.is_cold else run.air_temp
    warmed = 1.0 if run.is_cold else 0.5
    outer = _outer_resistance(segment, segment.outer_film)
    excess = inlet_temp - ambient
    coldest, hottest = min(inlet_temp, ambient), max(inlet_temp, ambient)
    search = start_search(coldest - 1, hottest + 1, inlet_temp - excess / 4, 1e-10)
    while True:
        temp = search.x
        density = pressure / (flow.gas_constant(run.fuel, run.co2_pct) * temp)
        velocity = run.mass_flow / (density * area)
        viscosity, conductivity = flow.viscosity(temp), flow.conductivity(temp)
        capacity = flow.heat_capacity(run.fuel, run.co2_pct, temp)
        reynolds = velocity * diameter * density / viscosity
        prandtl = viscosity * capacity / conductivity
        stirred = max(reynolds * max(1.0, flow.SLOWEST_FOR_TRANSFER / velocity), LAMINAR_REYNOLDS)
        ratio = flow.colebrook(stirred, pipe.roughness / diameter) / flow.colebrook(stirred, 0.0)
        nusselt = flow.nusselt(stirred, prandtl, ratio, segment.duct_length / diameter)
        film = nusselt * conductivity / diameter
        resistance, gap_temp = segment.resistance, 0.0
        if math.isnan(resistance):
            films = Films(temp, 1 / film, outer, ambient)
            resistance, gap_temp = wall_resistance(pipe.bore, layers, knots, films)
        transmittance = 1 / (1 / film + warmed * (resistance + outer))
        cooling = 4 * area / diameter * pipe.length * transmittance / (run.mass_flow * capacity)
        search = secant_step(search, temp - ambient + excess * math.expm1(-cooling) / cooling)
        if not searching(search):
            break

    dynamic = density * velocity * velocity / 2
    before = dynamic if math.isnan(before) else before
    friction = flow.colebrook(reynolds, pipe.roughness / diameter)
    air_density = pressure / (flow.AIR_GAS_CONSTANT * run.air_temp)
    outlet_temp = ambient + excess * math.exp(-cooling) if search.found else math.nan
    # Pressure that slowing gas gives back earns no safety factor.
    change_safety = run.flow_safety if dynamic > before else 1.0
    return Passage(
        inlet_temp=inlet_temp,
        gas_temp=temp,
        outlet_temp=outlet_temp,
        ambient_temp=ambient,
        density=density,
        velocity=velocity,
        reynolds=reynolds,
        prandtl=prandtl,
        friction_factor=friction,
        friction_ratio=ratio,
        inner_coefficient=film,
        resistance=resistance,
        gap_temp=gap_temp,
        buoyancy=flow.METHOD_GRAVITY * segment.rise * (air_density - density),
        friction_loss=run.flow_safety * friction * pipe.length / diameter * dynamic,
        fittings_loss=run.flow_safety * pipe.zeta * dynamic,
        section_change_loss=run.flow_safety * segment.change_zeta * max(before, dynamic),
        velocity_change_loss=change_safety * (dynamic - before),
    )


@kernel
def _ends(run: Run, top: Segment, last: Passage) -> Ends:
    pressure = flow.air_pressure(run.altitude, run.air_temp)
    density = pressure / (flow.AIR_GAS_CONSTANT * run.air_temp)
    duct = run.air_duct
    diameter = flow.hydraulic_diameter(duct.bore, 0.0)
    velocity = run.air_flow / (density * flow.area(duct.bore))
    reynolds = velocity * diameter * density / flow.viscosity(run.air_temp)
    zeta = flow.colebrook(reynolds, duct.roughness / diameter) * duct.length / diameter + duct.zeta
    beyond = last.resistance + run.top_resistance + _outer_resistance(top, run.outlet_film)
    in_film = (last.outlet_temp - run.outlet_air_temp) / (1 + last.inner_coefficient * beyond)
    return Ends(
        air_pressure=pressure,
        air_density=density,
        air_duct_loss=AIR_SUPPLY_SAFETY * zeta * density * velocity * velocity / 2,
        air_velocity=velocity,
        dew_point=flow.water_dew_point(pressure * flow.water_pct(run.fuel, run.co2_pct) / 100),
        outlet_wall_temp=last.outlet_temp - in_film,
    )


@entry_kernel
def _solve_rows(
    runs: Array, segments: Array, walls: Array, layers: Array, knots: Array, ends: Array,
    passages: Array,
) -> None:  # fmt: skip
    count = segments.shape[1]
    for row in range(len(runs)):
        temp, dynamic = runs[row].inlet_temp, math.nan
        for index in range(count):
            segment, wall = segments[row, index], walls[row, index]
            own_layers = layers[row, wall.start : wall.end]
            passage = _passage(runs[row], segment, own_layers, knots, temp, dynamic)
            store(passages[row, index], passage)
            temp = passage.outlet_temp
            dynamic = passage.density * passage.velocity * passage.velocity / 2
            if index == count - 1:
                store(ends[row], _ends(runs[row], segment, passage))


def solve_draught(
    runs: Sequence[Run], segments: Sequence[Segment], walls: Sequence[Sequence[Layer]]
) -> list[Draught]:
    """Temperatures (K) and pressures (Pa) of each run through one flue, by EN 13384-1.

    The segments and their layers are listed from the appliance on. In each segment,

        T out = T ambient + (T in − T ambient) exp(−U L k / (m cp))
        buoyancy = 9.81 H (ρ air − ρ gas)
        loss = safety factor · (ψ L / D + Σζ) ρ w² / 2

    with U the inner perimeter, k the transmittance, H the rise and w the velocity. For one
    appliance, with no heat of condensation, and within the range of `flow.nusselt`. The formulas
    come from secondary sources and have not been checked against the standard.
    """
    rows = row_count(runs, segments, walls)
    table = record_lists(Segment, segments, rows)
    # A layout cannot be empty. The filler of a wall given by its resistance is never read.
    filler = [Layer(0.0, 1.0, 0.0)]
    layout = lay_out([Section(0.0, wall or filler, 0.0) for wall in walls], rows)
    results = []
    for run in runs:
        ends, passages = blank(Ends, rows), blank(Passage, rows, len(segments))
        _solve_rows(records(run, rows), table, *layout, ends, passages)
        by_segment = [columns_of(Passage, passages[:, index]) for index in range(len(segments))]
        results.append(Draught(columns_of(Ends, ends), by_segment))
    return results
