"""Where a chimney lies outside what the models know, or its fire may be milder than a real one."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

import numpy as np

from schemas.calculations.chimney import wall_of
from schemas.inputs import Data
from schemas.parts.fire import SOOT_FIRE
from schemas.parts.fire_limits import SHORT_FIRE_LIMITS
from schemas.parts.fuel import is_solid
from schemas.parts.wall import STORAGE
from solvers.chimney.equivalents import Bore, casing_of, round_diameter
from solvers.chimney.sites import METAL
from solvers.chimney.temperatures import Chimney
from solvers.heat_transfer.cavity import HEIGHT_RATIO_RANGE, RAYLEIGH_RANGE, WIDTH_RATIO_RANGE
from solvers.heat_transfer.duct import Section, layers_of
from workers.outcome import Notice
from workers.si import from_si

HOT_FIRE_C = 450.0  # gas this hot is taken for a real fire's, and not for a data plate's
SOOT_FIRE_SPEED = 4.0  # m/s, the least in the standard's test (unconfirmed)


def cavity_validity(marched: Sequence[Section], bore: Bore, result: Chimney) -> Iterator[Notice]:
    """`marched` are the sections as the march took them."""
    rayleigh: Any = result.sections.cavity_rayleigh
    for index, section in enumerate(marched):
        if section.enclosure is None or section.crossing:
            continue
        casing = round_diameter(casing_of(section, bore))
        for ratio, value, (low, high) in (
            ("H/D", section.length / casing, HEIGHT_RATIO_RANGE),
            ("W/D", section.enclosure.inner_width / casing, WIDTH_RATIO_RANGE),
            ("Ra", rayleigh[:, index], RAYLEIGH_RANGE),
        ):
            yield Notice(
                "outside-validity",
                (value < low) | (value > high),
                "In the enclosure of sections[{section}], {ratio} is {value:.3g}. Its correlation "
                "holds from {low:g} to {high:g}.",
                {"section": index, "ratio": ratio, "value": value, "low": low, "high": high},
            )


def hottest_faces(marches: Sequence[Chimney]) -> Any:
    """Each layer's inner face in K, by row and layer, in the hottest of these steady fires."""
    return reduce(np.maximum, (march.layers.inner_temp for march in marches))


def curve_validity(marched: Sequence[Section], hot_faces: Any) -> Iterator[Notice]:
    layers = [
        (index, number, layer.conductivity)
        for index, section in enumerate(marched)
        for number, layer in enumerate(layers_of(section))
    ]
    for column, (index, number, curve) in enumerate(layers):
        if isinstance(curve, tuple) and len(curve) > 1 and curve[-1][1] < METAL:
            known = from_si("known_c", curve[-1][0])
            hot = from_si("temp_c", hot_faces[:, column])
            yield Notice(
                "outside-validity",
                hot > known,
                "Layer {layer} of sections[{section}] reaches {temp_c:.0f} °C, but its "
                "conductivity is known only to {known_c:.0f} °C. It is extended in a straight "
                "line, which may understate the heat that gets through.",
                {"layer": number, "section": index, "temp_c": hot, "known_c": known},
            )


def _solids(section: Data, request: Data) -> Iterator[Data]:
    nearby, crossing = section.get("nearby", {}), section.get("crossing", {})
    for holder in (section.get("enclosure", {}), nearby, nearby.get("shield", {})):
        yield from (layer for layer in holder.get("wall", ()) if not layer.get("air_gap"))
    yield from (layer for layer in wall_of(section, request) if not layer.get("air_gap"))
    yield from (crossing[name] for name in ("fill", "structure") if name in crossing)


def heat_storage(request: Data) -> Iterator[Notice]:
    by_section = [[*_solids(section, request)] for section in request["sections"]]
    if "fire" not in request:
        if any(name in solid for solids in by_section for solid in solids for name in STORAGE):
            message = (
                "A density or a heat capacity counts only in a timed fire, and none was given."
            )
            yield Notice("unused-input", True, message, level="info")
        return
    for index, solids in enumerate(by_section):
        yield Notice(
            "assumed-heat-storage",
            any("material" not in solid and not solid.keys() >= {*STORAGE} for solid in solids),
            "A layer of sections[{section}] has no density or no heat capacity. It is taken to "
            "store as little heat as any material does, which overstates a short fire.",
            {"section": index},
        )


def mild_fire(request: Data, passes: Any, steady: Chimney) -> Iterator[Notice]:
    """`passes` is the verdict on combustibles."""
    gas = request["flue_gas"]
    if "fire" not in request:
        is_bare_figure = "fire_margin_k" not in gas and is_solid(gas["fuel"])
        yield Notice(
            "declared-temperature",
            passes & is_bare_figure & (gas["inlet_temp_c"] < HOT_FIRE_C),
            "Combustibles pass with gas at {temp_c:.0f} °C. If that is the data plate's figure, "
            "real wood fires run 130 to 280 K hotter. Give fire_margin_k, or a timed fire.",
            {"temp_c": gas["inlet_temp_c"]},
        )
        yield Notice(
            "steady-fire",
            request["combustibles_limit"].get("preset") in SHORT_FIRE_LIMITS,
            "This limit is for a short, very hot fire, but the steady flue gas was checked against "
            "it. To simulate the test, give a timed fire.",
        )
    elif request["fire"].get("preset") == SOOT_FIRE:
        speed = steady.totals.inlet_velocity
        yield Notice(
            "slow-fire",
            passes & (speed < SOOT_FIRE_SPEED),
            "Combustibles pass a soot fire whose gas enters at {velocity_m_s:.1f} m/s. The "
            "standard's test blows at about 4 to 5 m/s, which heats more. Raise the flow to match.",
            {"velocity_m_s": speed},
        )


def unmeasured(request: Data) -> Notice:
    def is_new(section: Data) -> bool:
        shaped = {"inner_depth_mm", "least_clearance_mm", "vents"} & {*section.get("enclosure", ())}
        has_gap = any(layer.get("air_gap") for layer in wall_of(section, request))
        return bool(shaped) or has_gap or "nearby" in section or "crossing" in section

    return Notice(
        "unmeasured-model",
        "fire" in request or "inner_width_mm" in request or any(map(is_new, request["sections"])),
        "Only a round flue, bare or centred in a sealed square shaft, in a steady fire, has been "
        "compared with measurements. This result also rests on models that have not.",
        level="info",
    )
