"""The pressure lost in a tube's return bend and along a twisted tape."""

import math

from solvers.numerics.kernel import kernel

# The bore over the hydraulic diameter of the two half tubes that a thin tape leaves.
_HALVED = (math.pi + 2) / math.pi


@kernel
def rennels_return_bend(friction: float, radius_ratio: float) -> float:
    """Loss coefficient of a 180° bend, beyond the friction of its length.

    K = 0.10 + 2.4 f + 13.2 f / (r/D)⁴. `friction` is Darcy's f, and `radius_ratio` the centre
    line's radius over the bore, at least 0.5. Rennels and Hudson (2012).
    """
    return 0.10 + 2.4 * friction + 13.2 * friction / radius_ratio**4.0


@kernel
def manglik_bergles_friction(reynolds: float, twist_ratio: float) -> float:
    """Darcy friction factor of a tube with a thin twisted tape, on the empty tube's flow.

    f = 4 (laminar^10 + turbulent^10)^0.1, from the two Fanning factors. `twist_ratio` is the length
    of half a turn over the bore. Manglik and Bergles (1993); the constants have not been checked
    against their paper.
    """
    helix = 1 + (math.pi / (2 * twist_ratio)) ** 2
    swirl = reynolds * math.sqrt(helix / twist_ratio)
    laminar = 15.767 * _HALVED**2 * (1 + 1e-6 * swirl**2.55) ** (1 / 6) * helix / reynolds
    turbulent = 0.0791 / reynolds**0.25 * _HALVED**1.25 * (1 + 2.752 / twist_ratio**1.29)
    return 4 * (laminar**10.0 + turbulent**10.0) ** 0.1
