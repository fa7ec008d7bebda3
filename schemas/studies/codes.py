"""The checks and warnings that each calculation can give, so that a misspelt one is refused.

tests/workers/test_codes.py holds these lists against the adapters, which the API cannot import.
"""

from schemas.units import split_unit
from solvers.pellet_limits import SPECIFICATIONS

_FUEL = ("heating-value", "moisture-fraction")
_METHOD = ("outside-validity", "published-method")
_DRAUGHT = (
    "air-supply", "draught", "max-draught", "min-pressure", "outlet-wall", "pressure",
    "rated-pressure",
)  # fmt: skip
_PELLETS = {
    f"{bound}-{split_unit(quantity)[0].replace('_', '-')}"
    for specification in SPECIFICATIONS.values()
    for quantity, bound, _ in specification.limits
}

CHECKS: dict[str, tuple[str, ...]] = {
    "buffer-tank": ("tank-rule",),
    "burner": ("primary-air",),
    "chimney": ("combustibles", "condensation"),
    "chimney-draught": tuple(f"{load}-{code}" for load in ("nominal", "low") for code in _DRAUGHT),
    "combustion": (),
    "emitter-operation": ("heat-demand", "surface-temperature"),
    "emitter-sizing": ("heat-demand", "pipe-spacing", "surface-temperature", "wall-length"),
    "pellet-quality": tuple(sorted(_PELLETS)),
    "radiant-tube": (
        "comfort", "condensation", "flux-balance", "heat-demand", "tar", "wall-temperature",
    ),
}  # fmt: skip

WARNINGS: dict[str, tuple[str, ...]] = {
    "buffer-tank": (
        *_FUEL, "hot-tank", "many-loads", "narrow-range", "room-overheats", "tepid-hot-water",
    ),
    "burner": ("pressure-unit",),
    "chimney": (*_FUEL, *_METHOD, "condensation", "cool-surroundings", "fire-risk", "hot-casing"),
    "chimney-draught": (
        *_FUEL, "boiler-default", "dew-point-allowance", "draught-unit", "outside-validity",
        "section-change", "share-fraction",
    ),
    "combustion": (*_FUEL, "condensation", "outside-validity"),
    "emitter-operation": (
        *_METHOD, "excessive-flow", "hot-supply", "no-drop", "no-load", "trickle-flow",
        "two-solutions",
    ),
    "emitter-sizing": (*_METHOD, "fit-unknown", "hot-supply", "margin-fraction", "oversized"),
    "pellet-quality": ("moisture-fraction", "not-measured"),
    "radiant-tube": (
        *_FUEL, *_METHOD, "condensation", "high-irradiance", "irradiance-skipped", "tape-fouling",
        "tube-does-not-fit", "tube-too-long", "tube-too-short",
    ),
}  # fmt: skip

# A house gives its parts' codes. N stands for a room's number, from 1.
CHECKS["installation"] = (
    *(f"room-N-{code}" for code in CHECKS["emitter-sizing"]), *CHECKS["buffer-tank"],
    *CHECKS["chimney-draught"], "combustibles", "combustibles-unchecked", "tank-volume",
    "unmet-hours",
)  # fmt: skip
WARNINGS["installation"] = (
    *WARNINGS["emitter-sizing"], *WARNINGS["buffer-tank"], *WARNINGS["chimney-draught"],
    "catalogue-note", "colder-than-design", "declared-clear", "fire-risk",
    "long-fire", "no-gains", "not-checked", "outputs-differ", "tank-too-cool", "unmet-hours",
    "unpriced-items", "unpriced-units", "weather-note",
)  # fmt: skip
