"""The pressure that gas loses along a tube whose temperatures have been marched."""

import math
from typing import NamedTuple

from solvers.heat_transfer.convection import churchill_friction
from solvers.heat_transfer.cross_section import Path
from solvers.heat_transfer.inside import reynolds_number, velocity
from solvers.heat_transfer.march import gas_at, root_distance
from solvers.numerics.columns import Array
from solvers.numerics.kernel import kernel
from solvers.radiant_tube.fittings import manglik_bergles_friction, rennels_return_bend

PANELS = 16


class Marched(NamedTuple):
    """One part of a tube: the empty one, or the taped one after it."""

    path: Path
    track: Array  # the ends of the cells, as `march` wrote them
    cells: int  # how many the march took
    roughness: float  # m


@kernel
def _flow_at(part: Marched, root: float) -> tuple[float, float, float]:
    """The Reynolds number, the empty tube's friction factor and the dynamic pressure."""
    stream = part.path.stream
    temp = part.path.section.ambient_temp + gas_at(part.track, part.cells, root)
    reynolds = reynolds_number(stream, temp)
    mass_flux = stream.mass_flow / (math.pi / 4 * stream.diameter**2)
    friction = churchill_friction(reynolds, part.roughness / stream.diameter)
    return reynolds, friction, mass_flux * velocity(stream, temp) / 2


@kernel
def friction_losses(part: Marched, start: float, twist_ratio: float) -> tuple[float, float]:
    """Pa lost along a part that begins `start` m from the inlet, and the Pa that a tape adds.

    Δp = ∫ f ρ v² / (2 D) dz, by Simpson's rule in ∛(z / D). f follows Churchill (1977), and with a
    tape Manglik and Bergles (1993). A part that begins past the inlet is the taped one.
    """
    first = root_distance(part.path, start)
    step = (root_distance(part.path, start + part.path.section.length) - first) / PANELS
    empty, added = 0.0, 0.0
    for node in range(PANELS + 1):
        root = first + node * step
        reynolds, friction, dynamic = _flow_at(part, root)
        weight = 1 if node in (0, PANELS) else 4 if node % 2 else 2
        per_friction = weight * dynamic * root**2 * step
        empty += friction * per_friction
        if start > 0:
            taped = manglik_bergles_friction(reynolds, twist_ratio)
            added += max(taped - friction, 0.0) * per_friction
    return empty, added


@kernel
def bend_loss(part: Marched, position: float, leg_spacing: float) -> float:
    """Pa lost in a U's bend, `position` m from the inlet, between legs `leg_spacing` m apart.

    Δp = K ρ v² / 2, with K from Rennels and Hudson (2012).
    """
    _, friction, dynamic = _flow_at(part, root_distance(part.path, position))
    return rennels_return_bend(friction, leg_spacing / 2 / part.path.stream.diameter) * dynamic
