"""A flue's temperatures in a fire, by `chimney`.

`chimney` takes one bore, so the flue is cut into stretches that have one. The gas crosses a segment
that cannot be calculated without cooling, which is on the safe side for those after it. Numbers may
be columns; rows whose flues are cut in different places are solved apart.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from schemas.calculations.chimney import CALCULATION as CHIMNEY
from schemas.calculations.installation.flue import wall_in_a_fire
from schemas.inputs import Data
from schemas.parts.fire import SOOT_FIRE, stages_of
from schemas.parts.flue_parts import BORE_FIELDS, outside_mm
from schemas.parts.surroundings import SURROUNDINGS, clearance_mm
from schemas.parts.wall import misplaced_gaps
from schemas.rows import are_equal, shared
from schemas.studies.columns import admitted
from solvers.draught.flow import area
from workers.adapters import chimney
from workers.adapters.installation.steps import about, applying, stop_at
from workers.adapters.parts.flue import bore_of
from workers.adapters.parts.flue_rules.findings import Placed
from workers.outcome import Notice, Outcome

AMBIENT_TEMP_C = 20.0  # still air all the way: the limits are stated for it, and cold would flatter
SECTION_FIELDS = ("inlet_temp_c", "max_casing_temp_c", "clearance_mm", "hot_spot_temp_c")
STEEP = 0.7  # rise over length, about 45°
# Gas at 1000 °C and 4.5 m/s, as in the standard's test (unconfirmed).
SOOT_FIRE_KG_S_M2 = 1.25
STUB_M = 0.05
_KEPT_WARNINGS = ("assumed-heat-storage", "outside-validity", "steady-fire", "unmeasured-model")


class Firing(NamedTuple):
    gas: Data  # a `flue_gas`, with the steady fire's inlet temperature
    fire: Data | None  # a timed one
    limit: Data
    altitude_m: float
    is_drawn: bool  # whether histories and fields are wanted

    @property
    def hottest_c(self) -> Any:
        stages = stages_of(self.fire) if self.fire else [self.gas]
        return reduce(np.maximum, (stage["inlet_temp_c"] for stage in stages))


def is_upright(segment: Data) -> bool:
    return shared(abs(segment["rise_m"]) >= STEEP * segment["length_m"])


def as_checked(segment: Data) -> Data:
    """No air rises through a level shaft, so its vents do not count."""
    if is_upright(segment):
        return segment
    return segment | {
        name: {key: value for key, value in segment[name].items() if key != "vents"}
        for name in segment.keys() & {"enclosure", "crossing"}
    }


def _obstacle(segment: Data) -> str | None:
    if "wall" not in segment:
        return "no-layers"
    if any(fault.when for fault in misplaced_gaps(segment["wall"])):
        return "air-gap"
    return None if wall_in_a_fire(segment) else "concentric"


def _bore(segment: Data) -> Data:
    return {name: segment[name] for name in BORE_FIELDS if name in segment}


def _section(segment: Data) -> Data:
    kept = {name: segment[name] for name in ("length_m", *SURROUNDINGS) if name in segment}
    return kept | {"wall": wall_in_a_fire(segment)}


def _beside(own: Data, others: Sequence[Data]) -> Iterator[Data]:
    """What a crossing at a stretch's end must still see: the rest of its depth, then a stub."""
    for other in others if "crossing" in own else ():
        section = _section(other) | ({"wall": wall_in_a_fire(own)} if _obstacle(other) else {})
        if shaft := other.get("enclosure"):
            gap = np.minimum(clearance_mm(other, outside_mm(other)), 2000)
            section["enclosure"] = {"clearance_mm": gap, "wall": shaft["wall"]}
        if "crossing" not in other:
            yield section | {"length_m": STUB_M}
            return
        yield section


def _march(firing: Firing, first: Data, sections: list[Data], temp_c: float) -> Outcome | None:
    """None if `chimney` does not admit the stretch."""
    gas = firing.gas | {"inlet_temp_c": temp_c}
    if firing.fire and firing.fire.get("preset") == SOOT_FIRE:
        blown = SOOT_FIRE_KG_S_M2 * area(bore_of(first))
        gas["mass_flow_kg_s"] = np.maximum(gas["mass_flow_kg_s"], blown)
    body = _bore(first) | {
        "flue_gas": gas,
        "ambient": {"air_temp_c": AMBIENT_TEMP_C},
        "wall": sections[0]["wall"],
        "sections": sections,
        "combustibles_limit": firing.limit,
        "altitude_m": firing.altitude_m,
    }
    stretch = admitted(CHIMNEY, body | ({"fire": firing.fire} if firing.fire else {}))
    if stretch is None:
        return None
    names = {"sections", *(("history", "crossings") if firing.is_drawn else ())}
    outcome = chimney.solve(stretch, names.__contains__)
    stop_at(outcome.failures)
    values = {name: outcome.values[name] for name in names & outcome.values.keys()}
    kept = applying(each for each in outcome.warnings if each.code in _KEPT_WARNINGS)
    return Outcome(values, warnings=kept)


def _found_in(marched: Data, at: int) -> Data:
    section = marched["sections"][at]
    names = (*SECTION_FIELDS, "outlet_temp_c", "unknown_layer_temp_c", "peak_time_min")
    found = {name: section[name] for name in names if name in section}
    if "history" in marched:
        found["history"] = marched["history"][at]
    for field in marched.get("crossings", ()):
        if field["section"] == at:
            found["field"] = field
    return found


def _warnings(marched: Outcome, stretch: Placed, first: int) -> Iterator[Notice]:
    """`chimney` counts sections within a stretch. The caller counts them within a duct."""
    for warning in marched.warnings:
        figures = dict(warning.figures)
        at = figures.get("section", first) - first
        if not figures:
            yield warning
        elif 0 <= at < len(stretch):
            duct, index, _ = stretch[at]
            figures |= {"section": index} if "section" in figures else {}
            yield about(f"{duct}.{index}", warning._replace(figures=figures))


def _stretches(placed: Placed, is_timed: bool) -> Sequence[Placed]:
    stretches = [[placed[0]]]
    for place in placed[1:]:
        (duct, _, segment), (last_duct, _, last) = place, stretches[-1][-1]
        is_alike = _obstacle(segment) == _obstacle(last) and (duct == last_duct or not is_timed)
        if is_alike and shared(are_equal(_bore(segment), _bore(last))):
            stretches[-1].append(place)
        else:
            stretches.append([place])
    return stretches


def follow(placed: Placed, firing: Firing) -> tuple[list[Data], list[Notice]]:
    """The temperatures of each segment, or the reason why there are none.

    A timed fire enters the chimney, and each stretch, at its full heat: soot burns where it lies.
    """
    found, warnings = list[Data](), list[Notice]()
    segments, temp_c = [segment for *_, segment in placed], firing.hottest_c
    for stretch in _stretches(placed, bool(firing.fire)):
        start = len(found)
        own, marched = segments[start : start + len(stretch)], None
        if not (obstacle := _obstacle(own[0])):
            below = [*_beside(own[0], segments[:start][::-1])][::-1]
            sections = [
                *below,
                *map(_section, own),
                *_beside(own[-1], segments[start + len(own) :]),
            ]
            marched = _march(firing, own[0], sections, temp_c)
        if marched is None:
            unknown = {"inlet_temp_c": temp_c, "reason": obstacle or "out-of-range"}
            for segment in own:
                gap = {"clearance_mm": clearance_mm(segment, outside_mm(segment))}
                found.append(dict.fromkeys(SECTION_FIELDS) | unknown | gap)
            continue
        found += [_found_in(marched.values, len(below) + at) for at in range(len(own))]
        warnings += _warnings(marched, stretch, len(below))
        temp_c = temp_c if firing.fire else found[-1]["outlet_temp_c"]
    return found, warnings
