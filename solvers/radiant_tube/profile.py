"""The temperatures and fluxes at points along a tube that has been marched."""

from typing import NamedTuple

from solvers.heat_transfer.cross_section import SETTLED, at_rest, balance_at, first_guess
from solvers.heat_transfer.march import gas_at, root_distance
from solvers.numerics.columns import Array, store
from solvers.numerics.kernel import kernel
from solvers.radiant_tube.pressure import Marched


class Point(NamedTuple):
    position: float  # m from the inlet
    gas_temp: float  # K
    inner_wall_temp: float  # K
    wall_temp: float  # K, of the outer face
    radiant_flux: float  # W/m
    convective_flux: float  # W/m


@kernel
def fill_profile(part: Marched, start: float, length: float, profile: Array) -> None:
    """Write the points that lie in a part, which begins `start` m along a tube `length` m long."""
    path, balance = part.path, first_guess()
    ambient, end = path.section.ambient_temp, start + path.section.length
    for index in range(len(profile)):
        # Close together at the inlet, where the temperatures fall fastest.
        position = length * (index / (len(profile) - 1)) ** 2
        if not start <= position <= end * (1 + 1e-12):
            continue
        root = root_distance(path, position)
        gas = gas_at(part.track, part.cells, root)
        # From the point before, one Newton step is nearly always enough.
        balance = (
            at_rest(gas) if abs(gas) < SETTLED else balance_at(path, gas, root, balance, False)
        )
        point = Point(
            position,
            ambient + gas,
            ambient + balance.faces.liner,
            ambient + balance.faces.outer,
            balance.radiant,
            balance.heat - balance.radiant,
        )
        store(profile[index], point)
