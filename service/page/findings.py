"""What a job found that its designer must act on: in words, and each with its field."""

import re

from schemas.catalogue import CALCULATIONS
from schemas.inputs import Data
from schemas.remedies import listed_as
from schemas.studies.paths import PathError, field_at
from service.notes.language import Language
from service.notes.messages import reworded
from service.notes.remedies import remedy_text
from service.notes.verdict import check_label, check_lines, verdict_of, warning_lines

LEVELS = ("danger", "warning", "info")
# Where to look when no remedy says. Of a row's paths, the first that the request can hold.
_FIELDS = {
    r"air-supply": ("flue.air_supply", "air_supply"),
    r"combustible|fire-risk|not-checked": ("flue.chimney", "sections"),
    r"^(nominal|low)-": ("flue.chimney", "chimney"),
    r"^rule-connector": ("flue.connector", "connector"),
    r"^rule-|declar|class|soot": ("flue.chimney", "chimney", "sections"),
    r"clearance|comfort|flux-balance": ("layout",),
    r"^(tar|tube-fits|wall-temperature)$": ("tube",),
    r"floor-supply|heat-demand|-length|spacing|surface": ("emitter", "tube"),
    r"^condensation": ("wall", "tube"),
    r"tank|design-week|unmet-hours": ("tank", "sizes_l"),
    r"vessel-precharge": ("safety.precharge_bar", "precharge_bar"),
    r"vessel": ("safety.vessel_volume_l", "vessel_volume_l"),
    r"stove|unheated-share": ("appliance",),
    r"primary-air": ("primary_air_pct",),
    r"price|tax|safety-left-out": ("prices",),
    r"catalogue": ("catalogue",),
    r"weather": ("weather",),
}


def _holds(calculation: str, path: str) -> bool:
    try:
        field_at(CALCULATIONS[calculation].schema, path)
    except PathError:
        return False
    return True


def field_of(calculation: str, code: str, *likeliest: str) -> str:
    """Where to mend a check or a warning: a dotted path of the request, or nothing."""
    by_code = (path for key, paths in _FIELDS.items() if re.search(key, code) for path in paths)
    measured = code.partition("-")[2].replace("-", "_")  # max-ash limits ash_pct
    fields = CALCULATIONS[calculation].schema.fields if code[:4] in ("min-", "max-") else ()
    by_name = (name for name in fields if name.startswith(measured.partition("_over_")[0]))
    paths = (*likeliest, listed_as(code)[1], *by_code, *by_name)
    return next((path for path in paths if path and _holds(calculation, path)), "")


def _remedies(remedies: list[Data], rooms: list[str], say: Language) -> list[Data]:
    return [
        {
            "text": remedy_text(remedy, say),
            "changes": remedy["changes"],
            "mends": [check_label(code, say, rooms) for code in remedy.get("mends", ())],
            "brings": [say.choice(code) for code in remedy.get("new_warnings", ())],
        }
        for remedy in remedies
    ]


def _segments_at_fault(result: Data, code: str) -> list[str]:
    """A house has one check on combustibles for all of its flue."""
    status = "not-checked" if code == "combustibles-unchecked" else "failed"
    segments = result.get("combustibles", {}).get("segments", ()) if "combustible" in code else ()
    return [f"flue.{each['segment']}" for each in segments if each["status"] == status]


def _failure(calculation: str, result: Data, check: Data, rooms: list[str], say: Language) -> Data:
    (line,) = check_lines(result | {"checks": [check]}, say)
    remedies = check.get("remedies", [])
    changed = [path for each in (*remedies, *check.get("tried", ())) for path in each["changes"]]
    segments = _segments_at_fault(result, check["code"])
    return {
        "title": line.label,
        "text": say("{value}, where {limit} is required", value=line.value, limit=line.limit),
        "field": field_of(calculation, check["code"], *changed, *segments),
        "remedies": _remedies(remedies, rooms, say),
        "no_remedy": say(check.get("no_remedy", "")),
    }


def _warning(calculation: str, result: Data, notice: Data, rooms: list[str], say: Language) -> Data:
    ((title, text),) = warning_lines(result | {"warnings": [notice]}, say)
    figures = notice.get("figures", {})
    named = (figures.get(name) for name in ("path", "part", "segment", "room"))
    places = [f"rooms.{rooms.index(n)}" if n in rooms else n for n in named if isinstance(n, str)]
    if isinstance(section := figures.get("section"), int):
        places.append(f"sections.{section}")
    field = field_of(calculation, notice["code"], *places, *(f"flue.{at}" for at in places))
    return {"title": title, "text": text, "level": notice.get("level", "warning"), "field": field}


def of_result(calculation: str, result: Data, say: Language) -> Data:
    rooms = [room["name"] for room in result.get("rooms", ())]
    failed = [check for check in result["checks"] if not check["passed"]]
    warnings = [_warning(calculation, result, each, rooms, say) for each in result["warnings"]]
    verdict = verdict_of(result, say)
    return {
        "state": verdict.state,
        "title": verdict.title,
        "checks": [
            {"code": c["code"], "title": check_label(c["code"], say, rooms), "unit": c["unit"]}
            for c in result["checks"]
        ],
        "failures": [_failure(calculation, result, check, rooms, say) for check in failed],
        "warnings": sorted(warnings, key=lambda warning: LEVELS.index(warning["level"])),
    }


def of_error(error: Data, say: Language) -> Data:
    """The remedies leave the detail, to be offered one by one."""
    remedies = _remedies(error.get("figures", {}).get("remedies", []), [], say)
    detail = reworded(error["detail"].partition(" To mend it: ")[0], say)
    return {"detail": detail, "remedies": remedies}
