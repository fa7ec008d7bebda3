"""The designs that the benchmark solves. The bare chimney spans the same range as the baseline."""

import numpy as np

from schemas.catalogue import CALCULATIONS
from solvers.chimney.temperatures import Flue, solve_chimney
from solvers.fuel.combustion import Firing
from solvers.heat_transfer.duct import Layer, Section
from solvers.properties.fuels import PRESETS
from solvers.properties.materials import MATERIALS
from workers.studies.evaluate import BLOCK_ROWS, keep_freed_memory

WALL = {"stainless-304": 0.4, "chimney-wool": 25.0, "stainless-430": 0.4}
BARE = {
    "flue_gas": {
        "fuel": {"preset": "methane"},
        "air_ratio": 3,
        "inlet_temp_c": 650,
        "mass_flow_kg_s": 0.0277,
    },
    "ambient": {"air_temp_c": 21.85},
    "inner_diameter_mm": 203.2,
    "wall": [{"material": name, "thickness_mm": mm} for name, mm in WALL.items()],
    "sections": [{"length_m": 4.8768}],
}
SHAFT = {"clearance_mm": 50, "wall": [{"material": "plywood", "thickness_mm": 9.5}]}
ENCLOSED = BARE | {"sections": [{"length_m": 4.8768, "enclosure": SHAFT}]}


def _grid(calculation: str, base: dict, rows: int, outputs: list[str], *axes: tuple) -> dict:
    counts = (rows // 1000, 1000)
    vary = {
        path: {"from": low, "to": high, "count": count}
        for (path, low, high), count in zip(axes, counts, strict=True)
    }
    return {"calculation": calculation, "base": base, "vary": vary, "outputs": outputs}


def chimneys(rows: int, base: dict = BARE) -> dict:
    axes = ("flue_gas.inlet_temp_c", 250, 1100), ("wall.1.thickness_mm", 20, 60)
    return _grid("chimney", base, rows, ["outlet_temp_c", "sections.0.casing_temp_c"], *axes)


def tubes(rows: int) -> dict:
    axes = ("tube.length_m", 4, 14), ("tube.outer_diameter_mm", 120, 250)
    base = CALCULATIONS["radiant-tube"].example
    return _grid("radiant-tube", base, rows, ["efficiency_pct", "exit_temp_c"], *axes)


def emitters(rows: int) -> dict:
    axes = ("supply_temp_c", 55, 80), ("output_w", 100, 1200)
    base = {"emitter": {"rating_w": 2040, "exponent": 1.3}, "air_temp_c": 20}
    return _grid("emitter-operation", base, rows, ["return_temp_c", "flow_m3_h"], *axes)


def bare_kernel(rows: int) -> None:
    """The same bare chimneys, straight through the solver: no request, queue or storage."""
    keep_freed_memory()
    temps = np.linspace(523.15, 1373.15, rows // 1000).repeat(1000)
    wools = np.tile(np.linspace(0.02, 0.06, 1000), rows // 1000)
    for start in range(0, rows, BLOCK_ROWS):
        block = slice(start, start + BLOCK_ROWS)
        wall = [
            Layer.of(MATERIALS[name], wools[block] if "wool" in name else mm / 1000)
            for name, mm in WALL.items()
        ]
        flue = Flue(Firing(PRESETS["methane"].fuel, 3.0), temps[block], 0.2032, 0.0277)
        solve_chimney(flue, [Section(4.8768, wall, 295.0)], profile=False)
