"""The speed baseline: a bare chimney of 16 cells, scripted on ht and fsolve."""

import time
from collections.abc import Callable, Sequence

import ht
import numpy as np
from scipy.optimize import fsolve

SIGMA, ROOM, BORE, HEIGHT, FLOW, CELLS = 5.670374e-8, 295.0, 0.2032, 4.8768, 0.0277, 16
# The three grey gases of Smith, Shen and Friedman (1982), for twice as much H2O as CO2.
ABSORBED = 1 - np.exp(-np.array([0.4201, 6.516, 131.9]) * 0.095 * BORE)
WEIGHTS = [
    [0.6508, -0.02504, 0.2718],
    [-5.551e-4, 6.112e-4, -3.118e-4],
    [3.029e-7, -3.882e-7, 1.221e-7],
]
C0, C1, C2 = (float(np.dot(weights, ABSORBED)) for weights in WEIGHTS)


def emitted(temp: float) -> float:
    return 0.9 * SIGMA * (C0 + temp * (C1 + temp * C2)) * temp**4


def outlet(gas: float, wool: float) -> float:
    outer = BORE + 2 * wool
    walls = [ROOM + 0.8 * (gas - ROOM), ROOM + 0.2 * (gas - ROOM)]

    def to_room(casing: float) -> float:
        film = (casing + ROOM) / 2
        grashof = 9.81 / film * (casing - ROOM) * HEIGHT**3 / (1.7e-10 * film**2) ** 2
        h = (0.003 + 7.5e-5 * film) / HEIGHT * ht.Nu_vertical_plate_Churchill(0.71, grashof)
        return np.pi * outer * (h * (casing - ROOM) + ht.q_rad(0.2, casing, ROOM))

    def residual(x: Sequence[float]) -> list[float]:
        k = 0.041 + 0.09 * (((x[0] + x[1]) / 2 - 273) / 500) ** 2
        through = (x[0] - x[1]) / ht.R_cylinder(BORE, outer, k, 1)
        inside = np.pi * BORE * (h * (gas - x[0]) + emitted(gas) - emitted(x[0]))
        return [inside - through, through - to_room(x[1])]

    for _ in range(CELLS):
        reynolds = 4 * FLOW / (np.pi * BORE * (4e-6 + 5.2e-8 * gas - 1e-11 * gas**2))
        nusselt = ht.turbulent_Gnielinski_smooth_1(max(reynolds, 2300), 0.706)
        h = nusselt * (0.003 + 7.5e-5 * gas) / BORE
        walls = fsolve(residual, walls, xtol=1e-6)
        gas -= to_room(walls[1]) * HEIGHT / CELLS / FLOW / (1000 + 0.2 * gas)
    return gas


def seconds_per_design(clock: Callable[[], float] = time.perf_counter) -> float:
    designs = [(t, w) for t in np.linspace(523, 1373, 25) for w in np.linspace(0.02, 0.06, 25)]
    start = clock()
    for design in designs:
        outlet(*design)
    return (clock() - start) / len(designs)
