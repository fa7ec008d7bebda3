"""Fit the polynomials of solvers/species.py to Cantera's GRI-Mech 3.0 data, and print them."""

import cantera
import numpy as np
from numpy.polynomial import polynomial

TEMPS = np.linspace(210.0, 2800.0, 260)
MIXTURES = {
    "NITROGEN": "N2:78.08, AR:0.93",
    "OXYGEN": "O2:1",
    "CARBON_DIOXIDE": "CO2:1",
    "WATER_VAPOUR": "H2O:1",
    "AIR": "N2:78.08, O2:20.95, AR:0.93, CO2:0.04",
}
PROPERTIES = {
    "heat_capacity": ("cp_mass", 6),
    "viscosity": ("viscosity", 4),
    "conductivity": ("thermal_conductivity", 4),
}


def main() -> None:
    gas = cantera.Solution("gri30.yaml")
    for name, composition in MIXTURES.items():
        states = cantera.SolutionArray(gas, len(TEMPS))
        states.TPX = TEMPS, cantera.one_atm, composition
        print(f"{name} = Species(\n    molar_mass={states.mean_molecular_weight[0] / 1000:.6f},")
        for ours, (theirs, degree) in PROPERTIES.items():
            values = getattr(states, theirs)
            fit = polynomial.polyfit(TEMPS / 1000, values, degree, w=1 / values)
            print(f"    {ours}=({', '.join(f'{term:.7g}' for term in fit)}),")
        print(")")


if __name__ == "__main__":
    main()
