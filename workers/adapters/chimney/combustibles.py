"""The check on combustibles near a chimney."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.parts.fire_limits import LIMITS
from solvers.chimney.temperatures import SectionResult
from solvers.heat_transfer.duct import Section
from solvers.properties.constants import ZERO_CELSIUS
from workers.outcome import Check, Notice
from workers.si import from_si, si

ROOM_TEMP = ZERO_CELSIUS + 20  # that of the standards' tests


def is_guarded(section: Section) -> bool:
    """Whether the section says what stands next to it, so that there is something to check."""
    return section.enclosure is not None or any(layer.combustible for layer in section.wall)


def _limit_for(section: Section, limit: Data) -> Any:
    if "preset" in limit:
        preset = LIMITS[limit["preset"]]
        limit = {preset.field: preset.value}
    if "max_temp_c" in limit:
        return si(limit, "max_temp_c")
    return section.ambient_temp + si(limit, "max_rise_k")


def _worst(temps: Any, sections: Sequence[Section], limit: Data, among: list[int]) -> Data:
    """Of these sections, the one with the least margin."""
    worst = [temps[:, among[0]], _limit_for(sections[among[0]], limit), among[0]]
    for index in among[1:]:
        rival = [temps[:, index], _limit_for(sections[index], limit), index]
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
    allowed = _limit_for(section, limit)
    passes, colder = hot_spot <= allowed, ROOM_TEMP - section.ambient_temp
    in_a_room = _limit_for(section._replace(ambient_temp=ROOM_TEMP), limit)
    yield Notice(
        "cool-surroundings",
        passes & (colder > 0) & (hot_spot + colder > in_a_room),
        "sections[{section}] passes the check on combustibles in air at {air_temp_c:g} °C, but "
        "may not at 20 °C. If it is indoors, give it its own ambient.",
        {"section": index, "air_temp_c": from_si("air_temp_c", section.ambient_temp)},
    )
    yield Notice(
        "cool-surroundings",
        passes & (section.wind_speed > 0),
        "sections[{section}] passes the check on combustibles in a wind, which cools it. Check it "
        "in still air too.",
        {"section": index},
    )


def assess(
    sections: Sequence[Section], results: SectionResult, limit: Data
) -> tuple[list[Check], list[Notice]]:
    source = LIMITS[limit["preset"]].source if "preset" in limit else "The caller's limit"
    guarded = [index for index, section in enumerate(sections) if is_guarded(section)]
    bare = [index for index in range(len(sections)) if index not in guarded]
    checks, warnings = [], []
    if guarded:
        worst = _worst(results.hot_spot_temp, sections, limit, guarded)
        basis = f"{source}; against an estimated hot spot"
        check = Check("combustibles", worst["temp_c"], "max", worst["limit_c"], "°C", basis)
        checks.append(check)
        message = (
            "The estimated hot spot of sections[{section}] reaches {temp_c:.0f} °C, over the limit "
            "of {limit_c:.0f} °C for combustibles."
        )
        warnings.append(Notice("fire-risk", ~check.passed, message, worst))
    hot_spots: Any = results.hot_spot_temp
    for index in guarded:
        warnings += _optimistic_inputs(index, sections[index], hot_spots[:, index], limit)
    if bare:
        worst = _worst(results.max_casing_temp, sections, limit, bare)
        message = (
            "The bare casing of sections[{section}] reaches {temp_c:.0f} °C, over the limit of "
            "{limit_c:.0f} °C for combustibles. What stands near a bare section is not checked: "
            "describe it as an enclosure."
        )
        warnings.append(Notice("hot-casing", worst["temp_c"] > worst["limit_c"], message, worst))
    return checks, warnings
