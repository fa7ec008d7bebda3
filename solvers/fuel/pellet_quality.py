"""What follows from a laboratory's figures for a batch of pellets."""

import math
from typing import NamedTuple

from solvers.fuel.combustion import wet_lhv
from solvers.numerics.columns import Array, blank, columns_of, records, row_count, store
from solvers.numerics.kernel import entry_kernel, kernel
from solvers.properties import fuels

dry_lhv_from = kernel(fuels.dry_lhv_from)


class Pellets(NamedTuple):
    """What was not measured is NaN, and so is all that needs it."""

    diameter: float = math.nan  # m
    length: float = math.nan  # m
    moisture: float = math.nan  # share of the wet mass
    lhv: float = math.nan  # J/kg as delivered; or else give `dry_lhv`
    dry_lhv: float = math.nan  # J/kg of dry fuel
    bulk_density: float = math.nan  # kg/m³
    heat_needed: float = math.nan  # J in the fuel, before the appliance's losses


class Batch(NamedTuple):
    length_over_diameter: float
    lhv: float  # J/kg as delivered
    dry_lhv: float  # J/kg of dry fuel
    energy_density: float  # J/m³ of the heap
    fuel_mass: float  # kg
    storage_volume: float  # m³


@kernel
def _batch(pellets: Pellets) -> Batch:
    lhv, dry_lhv = pellets.lhv, pellets.dry_lhv
    if math.isnan(lhv):
        lhv = wet_lhv(dry_lhv, pellets.moisture)
    else:
        dry_lhv = dry_lhv_from(lhv, pellets.moisture)
    energy_density = lhv * pellets.bulk_density
    return Batch(
        length_over_diameter=pellets.length / pellets.diameter,
        lhv=lhv,
        dry_lhv=dry_lhv,
        energy_density=energy_density,
        fuel_mass=pellets.heat_needed / lhv,
        storage_volume=pellets.heat_needed / energy_density,
    )


@entry_kernel
def _solve_rows(designs: Array, results: Array) -> None:
    for row in range(len(designs)):
        store(results[row], _batch(designs[row]))


def solve_pellet_quality(design: Pellets) -> Batch:
    """Heating values of a batch, and the mass and volume that hold the heat needed, by row.

    LHV = dry LHV · (1 − w) − 2.443e6 w, in J/kg, with w the moisture as a share of the wet mass.
    The mass is heat / LHV, in kg, and the volume is mass / bulk density, in m³.
    """
    rows = row_count(design)
    results = blank(Batch, rows)
    _solve_rows(records(design, rows), results)
    return columns_of(Batch, results)
