"""Every calculation, by name."""

import importlib
import pkgutil

from schemas import calculations
from schemas.calculation import Calculation

CALCULATIONS: dict[str, Calculation] = {
    calculation.name: calculation
    for module in pkgutil.iter_modules(calculations.__path__, f"{calculations.__name__}.")
    for calculation in [importlib.import_module(module.name).CALCULATION]
}
