"""The check on combustibles near a chimney."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from schemas.calculations.chimney import wall_of
from schemas.inputs import Data
from schemas.parts.fire_limits import LIMITS
from solvers.chimney.sites import METAL
from solvers.chimney.temperatures import SectionResult
from solvers.heat_transfer.duct import Section, layers_of
from solvers.properties.constants import ZERO_CELSIUS
from workers.adapters.parts.flue_rules.declarations import BY_DECLARATION, Evidence
from workers.outcome import Check, Notice, Outcome
from workers.si import from_si, si

ROOM_TEMP = ZERO_CELSIUS + 20  # that of the standards' tests
MOST_CONDUCTIVE_FUEL = 0.3  # W/m·K: no wood, board or organic insulation conducts better


def is_guarded(section: Section) -> bool:
    """Whether the section says what stands next to it, so that there is something to check."""
    around = section.enclosure or section.nearby or section.crossing
    return around is not None or any(layer.combustible for layer in section.wall)


def limit_for(section: Section, limit: Data) -> Any:
    if "preset" in limit:
        preset = LIMITS[limit["preset"]]
        limit = {preset.field: preset.value}
    if "max_temp_c" in limit:
        return si(limit, "max_temp_c")
    return section.ambient_temp + si(limit, "max_rise_k")


def _worst(temps: Any, sections: Sequence[Section], limit: Data, among: list[int]) -> Data:
    """Of these sections, the one with the least margin."""
    worst = [temps[:, among[0]], limit_for(sections[among[0]], limit), among[0]]
    for index in among[1:]:
        rival = [temps[:, index], limit_for(sections[index], limit), index]
        worse = rival[0] - rival[1] > worst[0] - worst[1]
        worst = [np.where(worse, new, old) for new, old in zip(rival, worst, strict=True)]
    temp, allowed, section = worst
    return {
        "temp_c": from_si("temp_c", temp),
        "limit_c": from_si("limit_c", allowed),
        "section": section,
    }


def _optimistic_inputs(
    index: int, section: Section, hot_spot: Any, limit: Data
) -> Iterator[Notice]:
    """Winter weather, given for the sake of condensation, also cools an indoor shaft."""
    allowed = limit_for(section, limit)
    passes, colder = hot_spot <= allowed, ROOM_TEMP - section.ambient_temp
    in_a_room = limit_for(section._replace(ambient_temp=ROOM_TEMP), limit)
    yield Notice(
        "cool-surroundings",
        passes & (colder > 0) & (hot_spot + colder > in_a_room),
        "sections[{section}] passes the check on combustibles in air at {air_temp_c:g} °C, but "
        "may not at 20 °C. If it is indoors, give it its own ambient.",
        {"section": index, "air_temp_c": from_si("air_temp_c", section.ambient_temp)},
    )
    yield Notice(
        "cool-surroundings",
        passes & (section.wind_speed > 0) & (section.crossing is None),
        "sections[{section}] passes the check on combustibles in a wind, which cools it. Check it "
        "in still air too.",
        {"section": index},
    )


def hot_spot_check(temp_c: Any, limit_c: Any, limit: Data, is_declared: Any = False) -> Check:
    """Where a declaration prevails, `temp_c` is the limit, which the product's test kept."""
    source = LIMITS[limit["preset"]].source if "preset" in limit else "The caller's limit"
    estimated = f"{source}; against an estimated hot spot"
    check = Check("combustibles", temp_c, "max", limit_c, "°C", estimated)
    if not np.any(is_declared):
        return check
    said = np.array([(estimated, "calculation"), (BY_DECLARATION, "declaration")], object)
    sources, bases = said[np.asarray(is_declared, int)].T
    return check._replace(source=sources, basis=bases)


def _worst_hot_spot(
    sections: Sequence[Section], hot_spots: Any, limit: Data, labels: Mapping[int, Evidence]
) -> tuple[Data, Check]:
    temps = hot_spots.copy() if labels else hot_spots
    for index, evidence in labels.items():
        allowed = limit_for(sections[index], limit)
        temps[:, index] = np.where(evidence.prevails, allowed, temps[:, index])
    guarded = [index for index, section in enumerate(sections) if is_guarded(section)]
    worst, is_declared = _worst(temps, sections, limit, guarded), False
    for index, evidence in labels.items():
        is_declared = is_declared | (evidence.prevails & (worst["section"] == index))
    return worst, hot_spot_check(worst["temp_c"], worst["limit_c"], limit, is_declared)


def assess(
    sections: Sequence[Section],
    results: SectionResult,
    limit: Data,
    labels: Mapping[int, Evidence] | None = None,
) -> tuple[list[Check], list[Notice]]:
    guarded = [index for index, section in enumerate(sections) if is_guarded(section)]
    bare = [index for index in range(len(sections)) if index not in guarded]
    checks, warnings = [], []
    if guarded:
        worst, check = _worst_hot_spot(sections, results.hot_spot_temp, limit, labels or {})
        checks.append(check)
        message = (
            "The estimated hot spot of sections[{section}] reaches {temp_c:.0f} °C, over the limit "
            "of {limit_c:.0f} °C for combustibles."
        )
        warnings.append(Notice("fire-risk", ~check.passed, message, worst, level="danger"))
    hot_spots: Any = results.hot_spot_temp
    for index in guarded:
        warnings += _optimistic_inputs(index, sections[index], hot_spots[:, index], limit)
    if bare:
        worst = _worst(results.max_casing_temp, sections, limit, bare)
        message = (
            "The bare casing of sections[{section}] reaches {temp_c:.0f} °C, over the limit of "
            "{limit_c:.0f} °C for combustibles. What stands near a bare section is not checked: "
            "describe it as an enclosure, a nearby wall or a crossing."
        )
        warnings.append(Notice("hot-casing", worst["temp_c"] > worst["limit_c"], message, worst))
    return checks, warnings


def _cold_conductivity(layer: Data) -> Any:
    return layer.get("conductivity_curve", [layer])[0].get("conductivity_w_mk", 0.0)


def _may_burn(wall: list[Data], index: int) -> Any:
    """Whether a layer of unknown nature conducts like a fuel, and has no metal outside it."""
    may_burn = _cold_conductivity(wall[index]) <= MOST_CONDUCTIVE_FUEL
    for outer in wall[index + 1 :]:
        may_burn = may_burn & (_cold_conductivity(outer) <= METAL)
    return may_burn


def unknown_layer_check(temp_c: Any, limit_c: Any) -> Check:
    source = "A layer that may burn is held to the limit on combustibles"
    return Check("combustible-unknown", temp_c, "max", limit_c, "°C", source)


def unknown_layers(request: Data, marched: Sequence[Section], hot_faces: Any) -> Outcome:
    """The check on layers of which nobody has said whether they burn, from their faces in K.

    Its values are the hottest such face of each section that has one, in °C.
    """
    limit, first, faces = request["combustibles_limit"], 0, dict[int, Any]()
    for index, (given, section) in enumerate(zip(request["sections"], marched, strict=True)):
        wall = wall_of(given, request)
        for number in (at for at, layer in enumerate(wall) if "combustible" not in layer):
            cool = faces.get(index, section.ambient_temp)
            face = np.where(_may_burn(wall, number), hot_faces[:, first + number], cool)
            faces[index] = np.maximum(face, cool)
        first += len(layers_of(section))
    if not faces:
        return Outcome({"sections": {}})
    temps = np.column_stack(
        np.broadcast_arrays(*(faces.get(at, 0.0) for at in range(len(marched))))
    )
    worst = _worst(temps, marched, limit, list(faces))
    check = unknown_layer_check(worst["temp_c"], worst["limit_c"])
    message = (
        "A layer of your own in the wall of sections[{section}] may reach {temp_c:.0f} °C, over "
        "the limit of {limit_c:.0f} °C for combustibles. Say whether it can burn, with combustible."
    )
    warning = Notice("combustible-unknown", ~check.passed, message, worst, level="danger")
    hottest = {index: from_si("temp_c", face) for index, face in faces.items()}
    return Outcome({"sections": hottest}, [check], [warning])
