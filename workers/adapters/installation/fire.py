"""The verdict on combustibles along a flue: by calculation in a hot fire, or by its labels.

The temperatures of a study's rows are found together. Each row is then judged by itself.
"""

from collections.abc import Callable, Iterator
from functools import cache, partial, reduce
from typing import Any, NamedTuple

import numpy as np

from schemas.inputs import Data
from schemas.parts import fire_limits
from schemas.parts.flue import placed_segments
from schemas.parts.flue_loads import loads_of
from workers.adapters.chimney.combustibles import hot_spot_check, unknown_layer_check
from workers.adapters.installation.rows import each_row, ended_by_row
from workers.adapters.installation.steps import raised, settled
from workers.adapters.installation.stretches import (
    AMBIENT_TEMP_C,
    SECTION_FIELDS,
    STEEP,
    Firing,
    as_checked,
    follow,
    is_upright,
)
from workers.adapters.parts.flue_doubts import derived_loads, highest_flow_kg_s
from workers.adapters.parts.flue_rules import clearances, declarations
from workers.adapters.parts.flue_rules.declarations import Evidence, Exposure
from workers.adapters.parts.flue_rules.findings import Placed, verdicts
from workers.outcome import Check, Notice, Outcome, Wanted
from workers.single import plain

__all__ = ["AMBIENT_TEMP_C", "SECTION_FIELDS", "STEEP", "check_combustibles"]

_UNCHECKED = {
    "hot-casing": "Combustibles were not checked at {segment}: its bare casing reaches "
    "{casing_c:.0f} °C, and nothing says what is near it. Describe its enclosure, the wall nearby "
    "or its crossing, or set clear_of_combustibles.",
    "no-enclosure": "Combustibles were not checked at {segment}: it runs indoors, and would be "
    "hotter where it is boxed in or crosses a floor. Describe its enclosure, the wall nearby or "
    "its crossing, or set clear_of_combustibles.",
    "clad": "Combustibles were not checked at {segment}: it is clad or in a shaft, and so hotter "
    "than in open air. Describe that as its enclosure.",
    "no-layers": "Combustibles were not checked at {segment}: a wall's resistance does not hold in "
    "a hot fire, and no declared distance covers it here. Give its layers.",
    "air-gap": "Combustibles were not checked at {segment}: an air gap must lie between two solid "
    "layers. Describe what is outside the gap as the enclosure.",
    "concentric": "Combustibles were not checked at {segment}: the model takes only a concentric "
    "duct that is the same distance from the flue all round.",
    "out-of-range": "Combustibles were not checked at {segment}: its bore, its flow or its length "
    "is outside the model's range.",
}
_WORST_FIRST = ("failed", "not-checked", "declared-clear", "passed")


class _Run(NamedTuple):
    """A flue, or its chimney alone, in one fire."""

    placed: Placed
    firing: Firing
    declared_c: Any


def _limit_c(limit: Data) -> float:
    return fire_limits.limit_c(limit, AMBIENT_TEMP_C)


def _with_bare_casing(segment: Data, found: Data, limit_c: float) -> Data:
    """A calculated segment with nothing around it has a hot spot only if it is in open air."""
    if "reason" in found or found["hot_spot_temp_c"] is not None:
        return found
    if segment["clad"]:
        return found | {"reason": "clad"}
    if found["max_casing_temp_c"] > limit_c:
        return found | {"reason": "hot-casing"}
    if segment["outdoor_share_pct"] < 100 and not segment["clear_of_combustibles"]:
        return found | {"reason": "no-enclosure"}
    # In open air, nothing near a bare casing gets hotter than the casing does.
    return found | {"hot_spot_temp_c": found["max_casing_temp_c"]}


def _judged(segment: Data, found: Data, evidence: Evidence, limit_c: float) -> Data:
    if found.get("unknown_layer_temp_c", 0) > limit_c:
        return found | {"status": "failed", "basis": "calculation"}
    if segment["clad"] and "nearby" in segment and (found["hot_spot_temp_c"] or 0) <= limit_c:
        found = found | {"reason": "clad", "hot_spot_temp_c": None}
    elif evidence.prevails or (evidence.holds and "reason" in found):
        kept = {name: value for name, value in found.items() if name != "reason"}
        return kept | {"status": "passed", "basis": "declaration"}
    if "reason" in found:
        # Whoever describes a crossing has said that the structure is near.
        is_clear = segment["clear_of_combustibles"] and "crossing" not in segment
        return found | {"status": "declared-clear" if is_clear else "not-checked"}
    status = "passed" if found["hot_spot_temp_c"] <= limit_c else "failed"
    return found | {"status": status, "basis": "calculation"}


def _warnings(segment: Data, line: Data, firing: Firing) -> Iterator[Notice]:
    where, status, limit_c = {"segment": line["segment"]}, line["status"], _limit_c(firing.limit)
    message = (
        "In a hot fire, the estimated hot spot at {segment} reaches {temp_c:.0f} °C, over the "
        "limit of {limit_c:.0f} °C for combustibles."
    )
    if firing.fire:
        message = (
            "In the timed fire, the estimated hot spot at {segment} reaches {temp_c:.0f} °C, over "
            "the limit of {limit_c:.0f} °C for combustibles."
        )
    figures = where | {"temp_c": line["hot_spot_temp_c"], "limit_c": limit_c}
    is_hot = status == "failed" and (line["hot_spot_temp_c"] or 0) > limit_c
    yield Notice("fire-risk", is_hot, message, figures, level="danger")
    yield Notice(
        "combustible-unknown",
        line.get("unknown_layer_temp_c", 0) > limit_c,
        "A layer of your own in the wall of {segment} may reach {temp_c:.0f} °C, over the limit "
        "of {limit_c:.0f} °C for combustibles. Say whether it can burn, with combustible.",
        figures | {"temp_c": line.get("unknown_layer_temp_c")},
        level="danger",
    )
    if status == "not-checked":
        figures = where | {"casing_c": line["max_casing_temp_c"]}
        yield Notice("not-checked", True, _UNCHECKED[line["reason"]], figures)
    declared = "Combustibles were not checked at {segment}, which is declared clear of them."
    yield Notice("declared-clear", status == "declared-clear", declared, where)
    yield Notice(
        "outside-validity",
        bool(segment.keys() & {"enclosure", "crossing"}) and not is_upright(segment),
        "What surrounds {segment} is far from upright. It was checked as if it were upright, and "
        "had no vents.",
        where,
    )


def _checks(lines: list[Data], limit: Data) -> Iterator[Check]:
    limit_c = _limit_c(limit)
    judged = [
        (limit_c, True) if line.get("basis") == "declaration" else (line["hot_spot_temp_c"], False)
        for line in lines
        if line["hot_spot_temp_c"] is not None
    ]
    if judged:
        temp_c, is_declared = max(judged)
        yield hot_spot_check(temp_c, limit_c, limit, is_declared)
    if unknown := [
        line["unknown_layer_temp_c"] for line in lines if "unknown_layer_temp_c" in line
    ]:
        yield unknown_layer_check(max(unknown), limit_c)


def _in_fire(run: _Run, temps: list[Data], warnings: list[Notice]) -> Outcome:
    """Its values are the `segments`, each with its verdict."""
    (placed, firing, declared_c), lines, limit_c = run, [], _limit_c(run.firing.limit)
    exposure = Exposure(firing.gas["fuel"], declared_c, None, firing.fire, AMBIENT_TEMP_C, limit_c)
    for place, found, depth in zip(
        placed, temps, declarations.crossed_depths_m(placed), strict=True
    ):
        duct, index, segment = place
        here = exposure._replace(hot_temp_c=found["inlet_temp_c"])
        evidence = declarations.evidence_of(place, depth, here, found["hot_spot_temp_c"])
        line = {"segment": f"{duct}.{index}", "length_m": segment["length_m"]}
        line |= _judged(segment, _with_bare_casing(segment, found, limit_c), evidence, limit_c)
        lines.append(line)
        warnings += [*evidence.warnings, *_warnings(segment, line, firing)]
    return Outcome({"segments": lines}, [*_checks(lines, firing.limit)], warnings)


def _in_both(timed: Outcome, steady: Outcome) -> Outcome:
    """A flue that stands a short fire may still overheat in a long one. The worse one counts."""
    lines = []
    for line, other in zip(timed.values["segments"], steady.values["segments"], strict=True):
        worse = min(line, other, key=lambda each: _WORST_FIRST.index(each["status"]))
        verdict = {name: worse.get(name) for name in ("status", "basis", "reason")}
        both = line | verdict | {"steady_hot_spot_temp_c": other["hot_spot_temp_c"]}
        lines.append({n: v for n, v in both.items() if v is not None or n in SECTION_FIELDS})
    checks = {check.code: check for check in timed.checks}
    for check in steady.checks:
        if check.code == "combustibles":
            check = Check("combustibles-steady", *check[1:])
        checks[check.code] = min(checks.get(check.code, check), check, key=lambda c: c.margin)
    return Outcome({"segments": lines}, [*checks.values()], [*timed.warnings, *steady.warnings])


def _cooled_passes(
    uncooled: _Run, in_fire: Callable[[], Outcome], lines: list[Data]
) -> Iterator[Notice]:
    """Segments that pass only on the connector's cooling, which a larger flow would lessen."""
    chimney = lines[-len(uncooled.placed) :]
    passed = {line["segment"] for line in chimney if line["status"] == "passed"}
    if len(chimney) == len(lines) or not passed:
        return
    limit_c = _limit_c(uncooled.firing.limit)
    for line in in_fire().values["segments"]:
        temp_c = max(line["hot_spot_temp_c"] or 0, line.get("unknown_layer_temp_c", 0))
        yield Notice(
            "connector-cooling",
            line["segment"] in passed and line["status"] == "failed",
            "Combustibles at {segment} pass only because the connector cools the gas. Without that "
            "they would reach {temp_c:.0f} °C, over the limit of {limit_c:.0f} °C. An overfired "
            "appliance gives more gas, which cools less.",
            {"segment": line["segment"], "temp_c": temp_c, "limit_c": limit_c},
        )


def _steady_firing(request: Data, inlet_temp_c: Any) -> Firing:
    """Of figures that contradict one another, it takes those that heat the flue the most."""
    flue, fuel = request["flue"], request["fuel"]
    readings = flue["loads"]["nominal"], derived_loads(flue, fuel)["nominal"]
    gas = {
        "fuel": fuel,
        "inlet_temp_c": inlet_temp_c,
        "co2_dry_pct": np.maximum(*(load["co2_dry_pct"] for load in readings)),
        "mass_flow_kg_s": highest_flow_kg_s(flue, fuel),
    }
    return Firing(gas, None, flue["combustibles_limit"], request["site"]["altitude_m"], False)


def _drawings(lines: list[Data], is_timed: bool) -> Data:
    """Takes what the note draws out of the lines."""
    histories = [line.pop("history", {"points": []}) for line in lines]
    fields = [
        line.pop("field") | {"section": at} for at, line in enumerate(lines) if "field" in line
    ]
    for line in lines:
        line.pop("outlet_temp_c", None)
    return ({"history": histories} if is_timed else {}) | ({"crossings": fields} if fields else {})


def _runs(request: Data, is_drawn: bool) -> dict[str, _Run]:
    """The fire that is shown, the steady one beside a timed one, and that with no connector."""
    flue = request["flue"]
    placed = [
        (duct, index, as_checked(each) | {"clad": each["clad"] or in_shaft})
        for duct, index, each in placed_segments(flue)
        for in_shaft in [duct == "chimney" and flue["ventilated_shaft"]]
    ]
    loads = loads_of(flue["loads"]).values()
    declared = reduce(np.maximum, (load["flue_temp_c"] for load in loads))
    steady = _steady_firing(request, declared + flue["fire_margin_k"])
    shown = steady._replace(fire=flue.get("fire"), is_drawn=is_drawn)
    runs = {"shown": _Run(placed, shown, declared)}
    if shown.fire:
        steady = steady._replace(limit=fire_limits.steady_limit(steady.limit))
        runs["steady"] = _Run(placed, steady, declared)
    chimney = [place for place in placed if place[0] == "chimney"]
    return runs | {"uncooled": _Run(chimney, steady, declared)}


def _verdicts(
    flue: Data, runs: dict[str, _Run], followed: Callable[[str], tuple], row: int
) -> Outcome:
    """Of one row. `followed` gives a run's temperatures and warnings, for all the rows."""

    def in_fire(name: str) -> Outcome:
        temps, warnings = followed(name)
        return _in_fire(runs[name], plain(temps, row), raised(warnings, row))

    (placed, firing, declared), found = runs["shown"], in_fire("shown")
    if "steady" in runs:
        found = _in_both(found, in_fire("steady"))
    lines = found.values["segments"]
    unchecked = sum((line["length_m"] for line in lines if line["status"] == "not-checked"), 0.0)
    rule = "Every segment is checked for combustibles, or declared clear of them"
    ruled = settled(verdicts(clearances.clearances_of(placed, flue.get("rules"))))
    checks = [*found.checks, Check("combustibles-unchecked", unchecked, "max", 0.0, "m", rule)]
    checks += ruled.checks
    hot_spots = [line["hot_spot_temp_c"] for line in lines if line["hot_spot_temp_c"] is not None]
    values = {
        "passed": all(check.passed for check in checks),
        "declared_temp_c": declared,
        "margin_k": flue["fire_margin_k"],
        "inlet_temp_c": firing.hottest_c,
        "limit_c": _limit_c(firing.limit),
        "hot_spot_temp_c": max(hot_spots, default=None),
        "unchecked_length_m": unchecked,
        "segments": lines,
        **_drawings(lines, bool(firing.fire)),
    }
    cooled = _cooled_passes(runs["uncooled"], partial(in_fire, "uncooled"), lines)
    return Outcome({"combustibles": values}, checks, [*found.warnings, *ruled.warnings, *cooled])


def _rows(is_drawn: bool, request: Data) -> Iterator[Callable[[], Outcome]]:
    runs = _runs(request, is_drawn)
    followed = cache(lambda name: follow(runs[name].placed, runs[name].firing))
    for row, (own, own_runs) in enumerate(each_row((request, runs))):
        yield partial(_verdicts, own["flue"], own_runs, followed, row)


def check_combustibles(request: Data, wanted: Wanted = lambda _: True) -> Outcome:
    return ended_by_row(partial(_rows, wanted("combustibles")), request)
