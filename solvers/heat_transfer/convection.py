"""Nusselt numbers and friction factors, each named for its authors."""

import math

from solvers.numerics.cube_root import cube_root
from solvers.numerics.exponentials import log, power
from solvers.numerics.kernel import kernel

LAMINAR_REYNOLDS = 2300.0
TURBULENT_REYNOLDS = 4000.0
MAX_REYNOLDS = 1e6
# ∛(z / D) beyond which, in a gas, the laminar entrance never transfers more than the other regimes.
ENTRANCE_END = 1.6


@kernel
def churchill_chu_vertical(rayleigh: float, prandtl: float) -> float:
    """Mean Nusselt number of a vertical wall in still air, on its height.

    Nu = (0.825 + 0.387 Ra^(1/6) / (1 + (0.492 / Pr)^(9/16))^(8/27))².
    Laminar and turbulent. Churchill and Chu (1975).
    """
    prandtl_factor = (1 + (0.492 / prandtl) ** (9 / 16)) ** (8 / 27)
    return (0.825 + 0.387 * math.sqrt(cube_root(rayleigh)) / prandtl_factor) ** 2


@kernel
def churchill_chu_turbulent(prandtl: float) -> float:
    """Nu / ∛Ra of a vertical wall at high Rayleigh numbers, where its height no longer counts.

    The limit of `churchill_chu_vertical`. Churchill and Chu (1975).
    """
    return 0.387**2 / (1 + (0.492 / prandtl) ** (9 / 16)) ** (16 / 27)


@kernel
def churchill_chu_horizontal(rayleigh: float, prandtl: float) -> float:
    """Mean Nusselt number of a horizontal cylinder in still air, on its diameter.

    Nu = (0.60 + 0.387 Ra^(1/6) / (1 + (0.559 / Pr)^(9/16))^(8/27))².
    Ra < 1e12. Churchill and Chu (1975).
    """
    prandtl_factor = (1 + (0.559 / prandtl) ** (9 / 16)) ** (8 / 27)
    return (0.60 + 0.387 * math.sqrt(cube_root(rayleigh)) / prandtl_factor) ** 2


@kernel
def churchill_bernstein(reynolds: float, prandtl: float) -> float:
    """Mean Nusselt number of a cylinder in cross flow, on its diameter.

    Nu = 0.3 + 0.62 √Re ∛Pr (1 + (Re / 282000)^(5/8))^(4/5) / (1 + (0.4 / Pr)^(2/3))^(1/4).
    Re·Pr > 0.2. Churchill and Bernstein (1977).
    """
    prandtl_factor = cube_root(prandtl) / (1 + (0.4 / prandtl) ** (2 / 3)) ** (1 / 4)
    wake_factor = power(1 + power(reynolds / 282_000, 5 / 8), 4 / 5)
    return 0.3 + 0.62 * math.sqrt(reynolds) * prandtl_factor * wake_factor


@kernel
def gnielinski_laminar(reynolds: float, prandtl: float, root_distance: float) -> float:
    """Local Nusselt number in a tube at uniform wall temperature, both profiles developing.

    Nu³ = 3.66³ + 0.7³ + (1.077 ∛Gz − 0.7)³ + √(2 Gz³ / (1 + 22 Pr)) / 8, with Gz = Re Pr D / z.
    `root_distance` is ∛(z / D). Re < 2300. Gnielinski, VDI Heat Atlas, G1.
    """
    root_graetz = cube_root(reynolds * prandtl) / root_distance
    thermal = 1.077 * root_graetz - 0.7
    cubed_hydraulic = math.sqrt(root_graetz**9 * 2 / (1 + 22 * prandtl)) / 8
    return cube_root(3.66**3 + 0.7**3 + thermal**3 + cubed_hydraulic)


@kernel
def gnielinski_turbulent(reynolds: float, prandtl: float, root_distance: float) -> float:
    """Local Nusselt number in a smooth tube, with the entrance effect and Konakov's friction.

    Nu = f/8 (Re − 1000) Pr / (1 + 12.7 √(f/8) (Pr^(2/3) − 1)) · (1 + (D/z)^(2/3) / 3),
    with f = (1.8 log10 Re − 1.5)^−2.
    `root_distance` is ∛(z / D). 4000 < Re < 1e6. Gnielinski (1976).
    """
    root_friction = 1 / (math.sqrt(8) * (1.8 / math.log(10) * log(reynolds) - 1.5))
    developed = (root_friction**2 * (reynolds - 1000) * prandtl) / (
        1 + 12.7 * root_friction * (cube_root(prandtl) ** 2 - 1)
    )
    return developed * (1 + 1 / (3 * root_distance**2))


@kernel
def gnielinski(reynolds: float, prandtl: float, root_distance: float) -> float:
    """Local Nusselt number of a gas in a tube in any regime. It always rises with Re.

    Laminar up to Re 2300, turbulent from 4000 to 1e6, and linear in Re between. Gnielinski (2013).
    The boundary layer starts laminar at any Re, and over the first diameters it is so thin that it
    transfers more than the turbulent formula gives. So the laminar value is a lower bound.
    """
    if reynolds <= LAMINAR_REYNOLDS:
        return gnielinski_laminar(reynolds, prandtl, root_distance)
    nusselt = gnielinski_turbulent(max(reynolds, TURBULENT_REYNOLDS), prandtl, root_distance)
    if reynolds < TURBULENT_REYNOLDS:
        share = (reynolds - LAMINAR_REYNOLDS) / (TURBULENT_REYNOLDS - LAMINAR_REYNOLDS)
        laminar = gnielinski_laminar(LAMINAR_REYNOLDS, prandtl, root_distance)
        nusselt = laminar + share * (nusselt - laminar)
    if root_distance < ENTRANCE_END:
        return max(nusselt, gnielinski_laminar(reynolds, prandtl, root_distance))
    return nusselt


@kernel
def churchill_friction(reynolds: float, relative_roughness: float) -> float:
    """Darcy friction factor of a tube in any regime. The roughness e is relative to the bore.

    f = 8 ((8 / Re)^12 + (A + B)^−1.5)^(1/12), with A = (2.457 ln((7 / Re)^0.9 + 0.27 e))^16 and B =
    (37530 / Re)^16. Churchill (1977).
    """
    turbulent = (2.457 * math.log((7 / reynolds) ** 0.9 + 0.27 * relative_roughness)) ** 16
    transition = (37_530 / reynolds) ** 16
    return 8 * ((8 / reynolds) ** 12 + (turbulent + transition) ** -1.5) ** (1 / 12)
