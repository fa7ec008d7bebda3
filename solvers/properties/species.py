"""Properties of the pure gases, as polynomials in T / 1000 K, lowest power first.

Fitted from 210 to 2800 K by scripts/fit_gas_properties.py to the GRI-Mech 3.0 data of Cantera 3.2.
Nitrogen is that of the atmosphere: it carries the argon.
"""

from typing import NamedTuple

HOTTEST = 2800.0


class Species(NamedTuple):
    molar_mass: float  # kg/mol
    heat_capacity: tuple[float, ...]  # J/kg·K
    viscosity: tuple[float, ...]  # Pa·s
    conductivity: tuple[float, ...]  # W/m·K


NITROGEN = Species(
    molar_mass=0.028154,
    heat_capacity=(1081.557, -468.4867, 1219.65, -1009.504, 405.1831, -79.63682, 6.084689),
    viscosity=(2.8185e-06, 5.830464e-05, -2.788823e-05, 9.950407e-06, -1.385448e-06),
    conductivity=(0.00672666, 0.06678129, -0.004692753, -0.0008190483, 0.0001810642),
)
OXYGEN = Species(
    molar_mass=0.031998,
    heat_capacity=(930.5312, -408.4589, 1765.217, -2058.508, 1131.902, -300.9777, 31.18892),
    viscosity=(2.750195e-06, 6.821085e-05, -3.310078e-05, 1.184931e-05, -1.651643e-06),
    conductivity=(0.004124356, 0.07830311, -0.007526363, -0.002225966, 0.0007924708),
)
CARBON_DIOXIDE = Species(
    molar_mass=0.044009,
    heat_capacity=(430.0784, 1833.782, -1775.529, 1056.318, -379.7864, 74.92291, -6.178162),
    viscosity=(-1.812657e-06, 6.414264e-05, -2.998457e-05, 1.008655e-05, -1.3431e-06),
    conductivity=(-0.005681595, 0.07776862, 0.00397427, -0.008812811, 0.001801335),
)
WATER_VAPOUR = Species(
    molar_mass=0.018015,
    heat_capacity=(1880.433, -478.2092, 1773.614, -1242.461, 434.4293, -79.58351, 6.092745),
    viscosity=(-4.795712e-08, 3.288606e-05, 7.696241e-06, -5.177046e-06, 8.350784e-07),
    conductivity=(-0.003345199, 0.08374408, 0.04391531, -0.007178126, -0.000547344),
)
AIR = Species(
    molar_mass=0.028966,
    heat_capacity=(1045.613, -449.2942, 1335.371, -1241.868, 567.9589, -129.4469, 11.74783),
    viscosity=(2.807635e-06, 6.037657e-05, -2.897433e-05, 1.034567e-05, -1.440836e-06),
    conductivity=(0.006176724, 0.06921944, -0.005404927, -0.001028407, 0.0002909906),
)
