"""A chimney's sections as the chimney thesis (2011) solves them, in chapters 5 and 6.

Each section is a chain of resistances at one mean temperature, without gas radiation. Temperatures
are excesses over the section's ambient, unless they end in `temp`.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solvers.heat_transfer.cavity import Cavity, cavity_between, cavity_heat, cavity_rayleigh
from solvers.heat_transfer.conduction import conduct, round_resistance
from solvers.heat_transfer.convection import LAMINAR_REYNOLDS
from solvers.heat_transfer.duct import Section, SectionRecord, lay_out
from solvers.heat_transfer.outside import Surface, outer_loss
from solvers.numerics.columns import Array, blank, columns_of, flag, records, store
from solvers.numerics.kernel import entry_kernel, kernel
from solvers.properties import gas
from solvers.properties.gas import Composition
from solvers.properties.species import CARBON_DIOXIDE, NITROGEN, OXYGEN, WATER_VAPOUR

ROUGHNESS = 46e-6
# From the lowest of the rig's tests to the limit that the thesis states.
FITTED_REYNOLDS = (1400.0, 10_000.0)
TOLERANCE = 1e-9
MAX_PASSES = 5000
# The textbook's Nusselt number jumps at Re 2300. After this many passes the regime is kept.
OPEN_PASSES = 40
SMALLEST_DROP = 1e-6  # K, at which a coefficient is taken when nothing flows


class Flow(NamedTuple):
    shares: Composition  # mole fractions
    mass_flow: float  # kg/s
    diameter: float  # m, of the bore
    altitude: float  # m
    inlet_temp: float  # K
    fitted: bool  # whether to use the thesis's own Nusselt law instead of the textbook's


class Lump(NamedTuple):
    """One section, solved."""

    inlet_temp: float  # K
    outlet_temp: float  # K
    reynolds: float  # on the bore, at the first section's mean temperature
    nusselt: float  # on the bore
    inner_coefficient: float  # W/m²·K
    cavity_coefficient: float  # W/m²·K on the casing's area, radiation included, NaN if bare
    outer_coefficient: float  # W/m²·K, radiation included
    conductance: float  # W/K, from the gas to the ambient
    transfer_units: float  # conductance / (ṁ cp)
    heat_loss: float  # W
    given_up: float  # W, from the gas's fall in temperature
    cavity_rayleigh: float  # on the gap, NaN if bare
    converged: float  # 1 or 0


@kernel
def fitted_nusselt(reynolds: float) -> float:
    """Mean Nusselt number on the bore: Nu = 1.668e-6 Re^2.3263, for 1400 ≤ Re ≤ 10,000.

    Equation 6.7, which the thesis fits to four tests and says holds for its rig alone.
    """
    return 1.668e-6 * reynolds**2.3263


@kernel
def laminar_nusselt(graetz: float, viscosity_ratio: float) -> float:
    """Mean Nusselt number on the bore, for Re < 2300. `graetz` is Gz = Re Pr D / L.

    Nu = 3.66 up to Gz = 20. Above that, 1.86 ∛Gz (μ / μwall)^0.14 (Sieder and Tate), but at least
    3.66. The thesis's equations 5.3 to 5.5.
    """
    if graetz <= 20:
        return 3.66
    return max(1.86 * graetz ** (1 / 3) * viscosity_ratio**0.14, 3.66)


@kernel
def turbulent_nusselt(reynolds: float, prandtl: float, relative_roughness: float) -> float:
    """Nusselt number of developed flow, on the bore. The thesis uses it from Re 2300.

    Nu = f/8 (Re − 1000) Pr / (1 + 12.7 √(f/8) (Pr^(2/3) − 1)): Gnielinski, with Colebrook's
    friction factor f. The thesis's equations 5.6 and 5.8.
    """
    inverse_root = 6.0
    for _ in range(16):  # each pass gains nearly a digit
        inverse_root = -2 * math.log10(relative_roughness / 3.7 + 2.51 * inverse_root / reynolds)
    eighth = 1 / (8 * inverse_root**2)
    return (eighth * (reynolds - 1000) * prandtl) / (
        1 + 12.7 * math.sqrt(eighth) * (prandtl ** (2 / 3) - 1)
    )


@kernel
def _properties(shares: Composition, temp: float) -> tuple[float, float, float]:
    """Heat capacity, viscosity and conductivity, all mixed by mole (equations 2.54 and 2.56)."""
    capacity, viscosity, conductivity = 0.0, 0.0, 0.0
    for share, species in (
        (shares.n2, NITROGEN),
        (shares.o2, OXYGEN),
        (shares.co2, CARBON_DIOXIDE),
        (shares.h2o, WATER_VAPOUR),
    ):
        capacity += share * gas.heat_capacity(species, temp)
        viscosity += share * gas.viscosity(species, temp)
        conductivity += share * gas.conductivity(species, temp)
    return capacity, viscosity, conductivity


@kernel
def _outside(flow: Flow, section: SectionRecord, layers: Array) -> tuple[Cavity, Surface]:
    """The thesis gives the enclosure's wall the area of its inner face throughout."""
    width, pressure = flow.diameter, gas.pressure_at(flow.altitude)
    for index in range(section.start, section.wall_end):
        width += 2 * layers[index].thickness
    enclosed, last = section.end > section.wall_end, layers[section.end - 1]
    cavity = cavity_between(
        width,
        section.inner_width if enclosed else 2 * width,  # not used if bare
        section.length,
        layers[section.wall_end - 1].emissivity,
        layers[min(section.wall_end, section.end - 1)].emissivity,
        pressure,
    )
    return cavity, Surface(
        4 * section.inner_width if enclosed else math.pi * width,
        section.inner_width if enclosed else width,
        section.length,
        last.emissivity,
        section.ambient_temp,
        section.wind_speed,
        pressure,
    )


@kernel
def _wall_resistance(
    flow: Flow, section: SectionRecord, layers: Array, knots: Array, faces: Array
) -> float:
    """Of a metre of all the layers, each at its mean temperature. Notes each one's in `faces`."""
    width, total = flow.diameter, 0.0
    for index in range(section.start, section.end):
        layer = layers[index]
        shape = round_resistance(width, layer.thickness)
        if index >= section.wall_end:
            shape = layer.thickness / (4 * section.inner_width)
        temp = section.ambient_temp + (faces[index, 0] + faces[index, 1]) / 2
        conductivity = layer.conductivity * conduct(knots, layer.span, temp, 0.0)[1]
        faces[index, 2] = shape / conductivity
        width, total = width + 2 * layer.thickness, total + faces[index, 2]
    return total


@kernel
def _not_zero(drop: float) -> float:
    return drop if abs(drop) > SMALLEST_DROP else SMALLEST_DROP


@kernel
def _lump(
    flow: Flow,
    section: SectionRecord,
    layers: Array,
    knots: Array,
    faces: Array,
    inlet_temp: float,
    held_reynolds: float,
) -> Lump:
    """Algorithm 5.1, damped so that it settles when radiation dominates.

    `faces` holds each layer's inner and outer excess and its resistance. The heat follows the log
    mean of the gas, but the faces are counted down from its arithmetic mean (equation 5.26).
    """
    ambient, bore, enclosed = section.ambient_temp, flow.diameter, section.end > section.wall_end
    cavity, surface = _outside(flow, section, layers)
    inlet = outlet = inlet_temp - ambient
    for index in range(section.start, section.end):
        faces[index, 0], faces[index, 1] = inlet / 2, inlet / 2
    weight, last_move, laminar, passes = 0.5, math.inf, False, 0
    while True:
        capacity, viscosity, conductivity = _properties(flow.shares, ambient + (inlet + outlet) / 2)
        reynolds, prandtl = held_reynolds, viscosity * capacity / conductivity
        if math.isnan(reynolds):
            reynolds = 4 * flow.mass_flow / (math.pi * bore * viscosity)
        laminar = reynolds < LAMINAR_REYNOLDS if passes < OPEN_PASSES else laminar
        if flow.fitted:
            nusselt = fitted_nusselt(reynolds)
        elif laminar:
            at_wall = _properties(flow.shares, ambient + faces[section.start, 0])[1]
            nusselt = laminar_nusselt(
                reynolds * prandtl * bore / section.length, viscosity / at_wall
            )
        else:
            nusselt = turbulent_nusselt(reynolds, prandtl, ROUGHNESS / bore)
        inner, across, rayleigh = 1 / (math.pi * nusselt * conductivity), 0.0, math.nan
        if enclosed:
            enclosure_temp = ambient + faces[section.wall_end, 0]
            drop = _not_zero(faces[section.wall_end - 1, 1] - faces[section.wall_end, 0])
            across = drop / cavity_heat(cavity, enclosure_temp, drop)[0]
            rayleigh = cavity_rayleigh(cavity, enclosure_temp, drop)
        skin = _not_zero(faces[section.end - 1, 1])
        outer = skin / outer_loss(surface, skin).heat
        total = inner + _wall_resistance(flow, section, layers, knots, faces) + across + outer
        units = section.length / (total * flow.mass_flow * capacity)
        fall = -inlet * math.expm1(-units)
        flux = flow.mass_flow * capacity * fall / section.length

        move = abs(inlet - fall - outlet)
        outlet += weight * (inlet - fall - outlet)
        excess = inlet - fall / 2 - flux * inner
        for index in range(section.start, section.end):
            excess -= flux * across if index == section.wall_end else 0.0
            for side in range(2):
                excess -= side * flux * faces[index, 2]
                move = max(move, abs(excess - faces[index, side]))
                faces[index, side] += weight * (excess - faces[index, side])
        passes += 1
        if not move > TOLERANCE * abs(inlet) or passes == MAX_PASSES:
            break
        weight, last_move = (max(0.7 * weight, 0.05) if move > last_move else weight), move
    cavity_coefficient = 1 / (across * cavity.perimeter) if enclosed else math.nan
    return Lump(
        inlet_temp=inlet_temp,
        outlet_temp=ambient + outlet,
        reynolds=reynolds,
        nusselt=nusselt,
        inner_coefficient=nusselt * conductivity / bore,
        cavity_coefficient=cavity_coefficient,
        outer_coefficient=1 / (outer * surface.perimeter),
        conductance=section.length / total,
        transfer_units=units,
        heat_loss=flux * section.length,
        given_up=flow.mass_flow * capacity * (inlet - outlet),
        cavity_rayleigh=rayleigh,
        converged=flag(move <= TOLERANCE * abs(inlet)),
    )


@entry_kernel
def _solve_rows(flows: Array, layout: tuple, lumps: Array, faces: Array) -> None:
    sections, layers, knots = layout
    for row in range(len(flows)):
        # The first section's Reynolds number serves for the others (section 6.1.2).
        temp, reynolds = flows[row].inlet_temp, math.nan
        for index in range(sections.shape[1]):
            section = sections[row, index]
            lump = _lump(flows[row], section, layers[row], knots, faces[row], temp, reynolds)
            store(lumps[row, index], lump)
            temp, reynolds = lump.outlet_temp, lump.reynolds


def solve_lumps(flow: Flow, sections: Sequence[Section], rows: int) -> tuple[Lump, Array]:
    """Solve the sections in series by the thesis's algorithm 5.1.

    In each, outlet excess = inlet excess · exp(−UA / (ṁ cp)). Returns columns by row and section;
    and by row and layer, the mean excess in K of the inner and the outer face.
    """
    layout = lay_out(sections, rows)
    lumps, faces = blank(Lump, rows, len(sections)), np.empty((*layout.layers.shape, 3))
    _solve_rows(records(flow, rows), tuple(layout), lumps, faces)
    return columns_of(Lump, lumps), faces[..., :2]
