"""The check on combustibles along a flue, by `chimney`, in a fire hotter than the declared one.

`chimney` takes one round bore and solid layers, so the flue is cut into such stretches. The gas
crosses any other segment without cooling, which is on the safe side for those after it.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby

from marshmallow import ValidationError

from schemas.calculations.chimney import CALCULATION as CHIMNEY
from schemas.inputs import Data
from schemas.parts.fire_limits import LIMITS
from schemas.parts.flue_loads import loads_of
from workers.adapters import chimney
from workers.adapters.installation.steps import about, settled
from workers.adapters.parts.flue import placed_segments
from workers.outcome import Check, Notice, Outcome

AMBIENT_TEMP_C = 20.0  # still air all the way: the limits are stated for it, and cold would flatter
SECTION_FIELDS = ("inlet_temp_c", "max_casing_temp_c", "clearance_mm", "hot_spot_temp_c")
STEEP = 0.7  # rise over length, about 45°
_UNCHECKED = {
    "hot-casing": "Combustibles were not checked at {segment}: its bare casing reaches "
    "{casing_c:.0f} °C, and nothing says what is near it. Give its enclosure, or set "
    "clear_of_combustibles.",
    "no-enclosure": "Combustibles were not checked at {segment}: it runs indoors, and would be "
    "hotter where it is boxed in or crosses a floor. Give its enclosure, or set "
    "clear_of_combustibles.",
    "rectangular": "Combustibles were not checked at {segment}: the model takes only a round bore.",
    "no-layers": "Combustibles were not checked at {segment}: a wall's resistance does not hold in "
    "a hot fire. Give its layers.",
    "air-gap": "Combustibles were not checked at {segment}: the model takes no air gap within a "
    "wall. Describe what is outside the gap as the enclosure.",
    "out-of-range": "Combustibles were not checked at {segment}: its bore, its flow or its length "
    "is outside the model's range.",
}


def _obstacle(segment: Data) -> str | None:
    if "inner_width_mm" in segment:
        return "rectangular"
    if "wall" not in segment:
        return "no-layers"
    return "air-gap" if any(layer.get("air_gap") for layer in segment["wall"]) else None


def _section(segment: Data) -> Data:
    wall = [
        {name: value for name, value in layer.items() if name != "air_gap"}
        for layer in segment["wall"]
    ]
    return {"wall": wall} | {
        name: segment[name] for name in ("length_m", "enclosure") if name in segment
    }


def _march(request: Data, segments: Sequence[Data], inlet_temp_c: float) -> Outcome | None:
    """None if `chimney` does not admit the stretch."""
    nominal, sections = request["flue"]["loads"]["nominal"], [*map(_section, segments)]
    gas = {name: nominal[name] for name in ("co2_dry_pct", "mass_flow_kg_s")}
    body = {
        "flue_gas": gas | {"fuel": request["fuel"], "inlet_temp_c": inlet_temp_c},
        "ambient": {"air_temp_c": AMBIENT_TEMP_C},
        "inner_diameter_mm": segments[0]["inner_diameter_mm"],
        "wall": sections[0]["wall"],
        "sections": sections,
        "altitude_m": request["site"]["altitude_m"],
    }
    try:
        stretch = CHIMNEY.schema.load(body)
    except ValidationError:
        return None
    outcome = chimney.solve(stretch, lambda name: name == "sections")
    values = {name: outcome.values[name] for name in ("sections", "outlet_temp_c")}
    return settled(Outcome(values, warnings=outcome.warnings, failures=outcome.failures))


def _placed(warning: Notice, paths: Sequence[str]) -> Notice:
    """`chimney` counts sections within a stretch. The caller counts them within a duct."""
    figures = dict(warning.figures)
    path = paths[figures.get("section", 0)]
    if "section" in figures:
        figures["section"] = int(path.partition(".")[2])
    return about(path, warning._replace(figures=figures))


def _follow(request: Data, segments: Data, temp_c: float) -> tuple[list[Data], list[Notice]]:
    """The temperatures of each segment, or the reason why there are none."""
    found: list[Data] = []
    warnings = []
    for kind, group in groupby(
        segments, lambda path: _obstacle(segments[path]) or segments[path]["inner_diameter_mm"]
    ):
        paths = list(group)
        obstacle = kind if isinstance(kind, str) else None
        marched = None if obstacle else _march(request, [segments[at] for at in paths], temp_c)
        if marched is None:
            unknown = {"inlet_temp_c": temp_c, "reason": obstacle or "out-of-range"}
            found += [dict.fromkeys(SECTION_FIELDS) | unknown for _ in paths]
            continue
        found += [
            {name: part[name] for name in SECTION_FIELDS} for part in marched.values["sections"]
        ]
        temp_c = marched.values["outlet_temp_c"]
        warnings += [
            _placed(warning, paths)
            for warning in marched.warnings
            if warning.code == "outside-validity"
        ]
    return found, warnings


def _limit(limit: Data) -> tuple[float, str]:
    source = "The caller's limit"
    if "preset" in limit:
        field, value, source = LIMITS[limit["preset"]]
        limit = {field: value}
    return limit.get("max_temp_c") or AMBIENT_TEMP_C + limit["max_rise_k"], source


def _judged(path: str, segment: Data, found: Data, limit_c: float) -> Data:
    if "reason" not in found and found["hot_spot_temp_c"] is None:
        if found["max_casing_temp_c"] > limit_c:
            found = found | {"reason": "hot-casing"}
        elif segment["outdoor_share_pct"] < 100 and not segment["clear_of_combustibles"]:
            found = found | {"reason": "no-enclosure"}
        else:
            # In open air, nothing near a bare casing gets hotter than the casing does.
            found = found | {"hot_spot_temp_c": found["max_casing_temp_c"]}
    if "reason" in found:
        status = "declared-clear" if segment["clear_of_combustibles"] else "not-checked"
    else:
        status = "passed" if found["hot_spot_temp_c"] <= limit_c else "failed"
    return {"segment": path, "status": status, "length_m": segment["length_m"], **found}


def _warnings(segment: Data, line: Data, limit_c: float) -> Iterator[Notice]:
    where, status = {"segment": line["segment"]}, line["status"]
    if status == "failed":
        yield Notice(
            "fire-risk",
            True,
            "In a hot fire, the estimated hot spot at {segment} reaches {temp_c:.0f} °C, over the "
            "limit of {limit_c:.0f} °C for combustibles.",
            where | {"temp_c": line["hot_spot_temp_c"], "limit_c": limit_c},
        )
    elif status == "not-checked":
        figures = where | {"casing_c": line["max_casing_temp_c"]}
        yield Notice("not-checked", True, _UNCHECKED[line["reason"]], figures)
    elif status == "declared-clear":
        message = "Combustibles were not checked at {segment}, which is declared clear of them."
        yield Notice("declared-clear", True, message, where)
    yield Notice(
        "outside-validity",
        line["clearance_mm"] is not None and abs(segment["rise_m"]) < STEEP * segment["length_m"],
        "The enclosure of {segment} is far from upright, and was checked as if it were upright.",
        where,
    )


def check_combustibles(request: Data) -> Outcome:
    flue = request["flue"]
    segments = {f"{duct}.{index}": segment for duct, index, segment in placed_segments(flue)}
    declared = max(load["flue_temp_c"] for load in loads_of(flue["loads"]).values())
    inlet = declared + flue["fire_margin_k"]
    limit_c, source = _limit(flue["combustibles_limit"])
    found, warnings = _follow(request, segments, inlet)
    lines = [
        _judged(path, segment, temps, limit_c)
        for (path, segment), temps in zip(segments.items(), found, strict=True)
    ]
    for segment, line in zip(segments.values(), lines, strict=True):
        warnings += _warnings(segment, line, limit_c)

    hottest = max((line["hot_spot_temp_c"] for line in lines if "reason" not in line), default=None)
    unchecked = sum((line["length_m"] for line in lines if line["status"] == "not-checked"), 0.0)
    rule = "Every segment is checked for combustibles, or declared clear of them"
    checks = [Check("combustibles-unchecked", unchecked, "max", 0.0, "m", rule)]
    if hottest is not None:
        basis = f"{source}; against an estimated hot spot"
        checks.insert(0, Check("combustibles", hottest, "max", limit_c, "°C", basis))
    values = {
        "passed": all(check.passed for check in checks),
        "declared_temp_c": declared,
        "margin_k": flue["fire_margin_k"],
        "inlet_temp_c": inlet,
        "limit_c": limit_c,
        "hot_spot_temp_c": hottest,
        "unchecked_length_m": unchecked,
        "segments": lines,
    }
    return Outcome({"combustibles": values}, checks, warnings)
