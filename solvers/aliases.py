"""The import paths of earlier releases, which all keep working.

The table serves every package. It is here because this one is the lowest.
"""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType
from typing import Any

MOVED = {
    "schemas.parts.installation": "schemas.calculations.installation",
    "schemas.parts.installation.example": "schemas.calculations.installation.example",
    "schemas.parts.installation.flue": "schemas.calculations.installation.flue",
    "schemas.parts.installation.house": "schemas.calculations.installation.house",
    "schemas.parts.installation.prices": "schemas.calculations.installation.prices",
    "schemas.parts.installation.results": "schemas.calculations.installation.results",
    "schemas.parts.tube_layout": "schemas.calculations.radiant_tube.layout",
    "solvers.buffer_tank": "solvers.heating.buffer_tank",
    "solvers.burner": "solvers.fuel.burner",
    "solvers.cavity": "solvers.heat_transfer.cavity",
    "solvers.chimney_published": "solvers.chimney.published",
    "solvers.columns": "solvers.numerics.columns",
    "solvers.combustion": "solvers.fuel.combustion",
    "solvers.conduction": "solvers.heat_transfer.conduction",
    "solvers.conductivity_test": "solvers.laboratory.conductivity_test",
    "solvers.constants": "solvers.properties.constants",
    "solvers.convection": "solvers.heat_transfer.convection",
    "solvers.cross_section": "solvers.heat_transfer.cross_section",
    "solvers.cube_root": "solvers.numerics.cube_root",
    "solvers.dew_point": "solvers.properties.dew_point",
    "solvers.draught_flow": "solvers.draught.flow",
    "solvers.draught_fuels": "solvers.draught.fuels",
    "solvers.draught_tables": "solvers.draught.tables",
    "solvers.draught_wall": "solvers.draught.wall",
    "solvers.duct": "solvers.heat_transfer.duct",
    "solvers.emissivity_test": "solvers.laboratory.emissivity_test",
    "solvers.emitter": "solvers.heating.emitter",
    "solvers.emitter_operation": "solvers.heating.emitter_operation",
    "solvers.emitter_sizing": "solvers.heating.emitter_sizing",
    "solvers.fitting": "solvers.numerics.fitting",
    "solvers.fuels": "solvers.properties.fuels",
    "solvers.gas": "solvers.properties.gas",
    "solvers.gas_radiation": "solvers.heat_transfer.gas_radiation",
    "solvers.hydronics": "solvers.properties.water",
    "solvers.inside": "solvers.heat_transfer.inside",
    "solvers.irradiance": "solvers.radiant_tube.irradiance",
    "solvers.kernel": "solvers.numerics.kernel",
    "solvers.lumped_section": "solvers.chimney.lumped_section",
    "solvers.march": "solvers.heat_transfer.march",
    "solvers.materials": "solvers.properties.materials",
    "solvers.outside": "solvers.heat_transfer.outside",
    "solvers.pellet_limits": "solvers.fuel.pellet_limits",
    "solvers.pellet_quality": "solvers.fuel.pellet_quality",
    "solvers.radiant_tube_published": "solvers.radiant_tube.published",
    "solvers.roots": "solvers.numerics.roots",
    "solvers.season": "solvers.heating.season",
    "solvers.species": "solvers.properties.species",
    "solvers.transfer_units": "solvers.heating.transfer_units",
    "solvers.tube_fittings": "solvers.radiant_tube.fittings",
    "solvers.tube_pressure": "solvers.radiant_tube.pressure",
    "workers.adapters.parts.chimney_published": "workers.adapters.chimney.published",
    "workers.adapters.parts.combustibles": "workers.adapters.chimney.combustibles",
    "workers.adapters.parts.draught_conditions": "workers.adapters.chimney_draught.conditions",
    "workers.adapters.parts.draught_notices": "workers.adapters.chimney_draught.notices",
    "workers.adapters.parts.tube_irradiance": "workers.adapters.radiant_tube.irradiance",
    "workers.adapters.parts.tube_published": "workers.adapters.radiant_tube.published",
    "workers.broker": "workers.jobs.broker",
    "workers.census": "workers.jobs.census",
    "workers.heartbeat": "workers.process.heartbeat",
    "workers.job": "workers.jobs.record",
    "workers.keeper": "workers.jobs.keeper",
    "workers.store": "workers.jobs.store",
    "workers.studies.parts": "workers.jobs.parts",
    "workers.studies.storage": "workers.jobs.storage",
    "workers.submit": "workers.jobs.queue",
    "workers.tasks": "workers.process.tasks",
    "workers.warm_up": "workers.process.warm_up",
    "workers.worker": "workers.process.worker",
}
# Modules that grew into packages, each with the module that now holds its names.
GROWN = {
    "solvers.chimney": "solvers.chimney.temperatures",
    "solvers.draught": "solvers.draught.run",
    "solvers.radiant_tube": "solvers.radiant_tube.tube",
}


class _Forwarder(MetaPathFinder, Loader):
    """Answers an old path with the very module of the new one, so that nothing exists twice."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])


_FORWARDER = _Forwarder()


def install() -> None:
    # First in line, or the modules of a package that moved would be loaded a second time.
    if _FORWARDER not in sys.meta_path:
        sys.meta_path.insert(0, _FORWARDER)


def lazy_names(package: str) -> Callable[[str], Any]:
    """A `__getattr__` for a package in `GROWN`. Its tables can then be read without numba."""

    def load(name: str) -> Any:
        if name.isidentifier() and not name.startswith("_"):
            if find_spec(f"{package}.{name}"):
                return import_module(f"{package}.{name}")
            if hasattr(module := import_module(GROWN[package]), name):
                return getattr(module, name)
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return load
