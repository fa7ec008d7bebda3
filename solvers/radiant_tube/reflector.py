"""Where a reflector sends a tube's radiation. β is half its opening, and ρ its reflectivity."""

import math
from typing import Any

from solvers.numerics.kernel import kernel


def share_sent_out(opening_angle: Any, reflectivity: Any) -> Any:
    """The share of the radiation that leaves by an opening in radians: β / π + ρ (1 − β / π)."""
    direct = opening_angle / (2 * math.pi)
    return direct + reflectivity * (1 - direct)


@kernel
def share_in_beam(opening_angle: float, reflectivity: float, angle: float) -> float:
    """The share per radian that leaves within the opening, `angle` rad from the reflector's axis.

    Share = 1 / 2π + ρ (1 − β / π) cos θ / (2 sin β). The tube is seen directly, and what the
    reflector catches and reflects leaves by Lambert's cosine law.
    """
    half = opening_angle / 2
    reflected = reflectivity * (1 - half / math.pi)
    return 1 / (2 * math.pi) + reflected * math.cos(angle) / (2 * math.sin(half))


@kernel
def share_behind(reflectivity: float) -> float:
    """The share per radian behind the reflector, if its back radiates all that it absorbs.

    Share = (1 − ρ) / 2π. It is an upper bound: a real sheet also warms the air.
    """
    return (1 - reflectivity) / (2 * math.pi)
