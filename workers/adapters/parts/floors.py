"""Heated floors: their build-up, their limits and their warnings, in sizing and in operation."""

from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.parts.floors import DEFAULT_SURFACE_TEMP_C, FLOOR_LIMITS, usual_surface_limit
from solvers.heating import emitter as law
from solvers.heating.floor import COVERINGS, SPACINGS, BuildUp, downward_terms
from solvers.properties.constants import ZERO_CELSIUS
from workers.adapters.parts.emitters import floor_surface
from workers.outcome import Check, Notice, Outcome
from workers.si import si

LONGEST_LOOP_M = 120.0
USUAL_BORE_MM = 12.0  # of the 16 × 2 mm pipe that this length is for
SPACING_TOLERANCE = 0.05  # bends and edges make a floor's mean spacing differ from its nominal one


def build_up_of(floor: Data) -> BuildUp:
    given = floor["build_up"]
    return BuildUp(
        covering=si(given, "covering_m2k_w"),
        screed=si(given, "screed_mm"),
        screed_conductivity=si(given, "screed_conductivity_w_mk"),
        pipe_outer_diameter=si(given, "pipe_outer_diameter_mm"),
        pipe_wall=si(given, "pipe_wall_mm"),
        pipe_conductivity=si(given, "pipe_conductivity_w_mk"),
        insulation=si(given, "insulation_m2k_w"),
    )


def loss_terms(emitter: Data, air_temp_c: Any) -> Data:
    """The fields of an `Emitter` that give its downward loss. They are 0 without a `build_up`."""
    share, base = 0.0, 0.0
    if "build_up" in emitter:
        colder_below = air_temp_c - emitter["build_up"]["below_temp_c"]
        share, base = downward_terms(build_up_of(emitter), emitter["floor_area_m2"], colder_below)
    return {"loss_share": share, "base_loss": base}


def build_up_values(floor: Data, emitter: law.Emitter, output: Any) -> Data:
    if "build_up" not in floor:
        return {}
    return {
        "floor_transmittance_w_m2k": emitter.rating / emitter.rated_excess / floor["floor_area_m2"],
        "downward_loss_w": law.downward_loss(emitter, output),
    }


def limit_of(floor: Data, name: str) -> Any:
    """One of `FLOOR_LIMITS`, which a job queued by an earlier release does not hold."""
    return floor.get(name, FLOOR_LIMITS[name])


def spacing_mm(floor: Data, pipe_length: Any) -> Any:
    # Rounded, so that a pipe laid at a limit is not past it.
    return np.round(1e3 * floor["floor_area_m2"] / pipe_length, 9)


def longest_loop(floor: Data) -> Any:
    if "build_up" not in floor:
        return LONGEST_LOOP_M
    pipe = floor["build_up"]
    bore = pipe["pipe_outer_diameter_mm"] - 2 * pipe["pipe_wall_mm"]
    return LONGEST_LOOP_M * bore / USUAL_BORE_MM


def loop_check(floor: Data, loop_length: Any) -> Check:
    source = "KISAN's guide: 120 m for a bore of 12 mm; others in proportion (unconfirmed)"
    length = np.round(loop_length, 6)
    return Check("loop-length", length, "max", longest_loop(floor), "m", source, basis="rule")


def _surface(floor: Data, output: Any, air_temp_c: Any) -> Outcome:
    usual = usual_surface_limit(air_temp_c)
    limited = {"max_surface_temp_c": usual} | floor
    values, check = floor_surface(limited, output, air_temp_c + ZERO_CELSIUS)
    surface, limit = check.value, check.limit
    limits = {"max_surface_temp_c": limit, "usual_temp_c": usual, "air_temp_c": air_temp_c}
    warnings = [
        Notice(
            "surface-limit",
            limit > usual + 1e-9,
            "The floor is checked against {max_surface_temp_c:g} °C, but EN 1264 allows "
            "{usual_temp_c:g} °C in a room at {air_temp_c:g} °C. Only a strip along an outside "
            "wall may be warmer.",
            limits,
        ),
        Notice(
            "surface-limit",
            (limit == DEFAULT_SURFACE_TEMP_C) & (surface > limit) & (usual > limit),
            "The floor is checked against {max_surface_temp_c:g} °C. If this room at "
            "{air_temp_c:g} °C is a bathroom, EN 1264 allows {usual_temp_c:g} °C.",
            limits,
            level="info",
        ),
        Notice(
            "surface-limit",
            (surface > DEFAULT_SURFACE_TEMP_C) & (surface <= limit) & (limit <= usual + 1e-9),
            "This room at {air_temp_c:g} °C is taken for a bathroom, whose floor may pass 29 °C. "
            "For any other room, set max_surface_temp_c to 29.",
            {"air_temp_c": air_temp_c},
            level="info",
        ),
    ]
    return Outcome(values, [check], warnings)


def _emission_warnings(floor: Data, spacing: Any) -> list[Notice]:
    if "emission_spacing_mm" not in floor:
        return [
            Notice(
                "emission-spacing",
                True,
                "An output per metre of pipe holds at one spacing only, and this pipe is "
                "{pipe_spacing_mm:.0f} mm apart. If the figure is for a wider spacing, the floor "
                "gives much less than is shown. Give emission_spacing_mm, or the floor's build_up.",
                {"pipe_spacing_mm": spacing},
            )
        ]
    stated = floor["emission_spacing_mm"]
    return [
        Notice(
            "emission-spacing",
            abs(spacing / stated - 1) > SPACING_TOLERANCE,
            "The output per metre of pipe is for a spacing of {emission_spacing_mm:.0f} mm, but "
            "this pipe is {pipe_spacing_mm:.0f} mm apart. The floor gives somewhat more than is "
            "shown. Give its build_up for a closer figure.",
            {"emission_spacing_mm": stated, "pipe_spacing_mm": spacing},
        )
    ]


def _build_up_warnings(build_up: Data, spacing: Any, air_temp_c: Any) -> list[Notice]:
    return [
        Notice(
            "outside-validity",
            (build_up["covering_m2k_w"] > COVERINGS[-1] + 1e-9) | (spacing < 1e3 * SPACINGS[0]),
            "EN 1264-2's tables stop at a covering of 0.15 m²·K/W and a spacing of 50 mm. This "
            "floor is beyond them, so its output is an estimate.",
        ),
        Notice(
            "unused-input",
            build_up["below_temp_c"] > air_temp_c,
            "The space below is warmer than the room. It is taken at the room's temperature, so "
            "the heat that rises from it is not counted.",
            level="info",
        ),
    ]


def assess(floor: Data, output: Any, air_temp_c: Any, supply_temp_c: Any, spacing: Any) -> Outcome:
    """A floor at an output in W, with its pipe `spacing` mm apart, against its limits."""
    surface = _surface(floor, output, air_temp_c)
    hottest, widest = limit_of(floor, "max_supply_temp_c"), limit_of(floor, "max_pipe_spacing_mm")
    water_source = "emitter.max_supply_temp_c; 50 °C in NF DTU 65.14 (unconfirmed)"
    spacing_source = "emitter.max_pipe_spacing_mm; 350 mm in KISAN's guide"
    checks = [
        *surface.checks,
        Check("floor-supply", supply_temp_c, "max", hottest, "°C", water_source, basis="rule"),
        Check("widest-spacing", spacing, "max", widest, "mm", spacing_source, basis="rule"),
    ]
    if "build_up" in floor:
        warnings = _build_up_warnings(floor["build_up"], spacing, air_temp_c)
    else:
        warnings = _emission_warnings(floor, spacing)
    values = surface.values | {"pipe_spacing_mm": spacing}
    return Outcome(values, checks, [*warnings, *surface.warnings])
