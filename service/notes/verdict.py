"""The head of a note: its verdict, and the checks and warnings that it rests on."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from schemas.inputs import Data
from schemas.labels import CHECKS
from service.notes.digits import decimals_apart
from service.notes.language import Language
from service.notes.messages import place_of, reworded
from service.notes.tables import JOINT

# What may come before a code, to say where the check applies.
SCOPES = {"nominal": "Nominal output", "low": "Low output"}
_LEVELS = ("danger", "warning", "info")


class Verdict(NamedTuple):
    state: Literal["passed", "caution", "failed", "neutral"]
    title: str
    detail: str = ""


class CheckLine(NamedTuple):
    label: str
    passed: bool
    value: str
    limit: str
    source: str


def _rooms(result: Data) -> list[str]:
    return [room["name"] for room in result.get("rooms", ())]


def check_label(code: str, say: Language, rooms: Sequence[str] = ()) -> str:
    if in_room := re.fullmatch(r"room-(\d+)-(.+)", code):
        index = int(in_room[1]) - 1
        room = rooms[index] if rooms else say("Room {number}", number=index + 1)
        return f"{room}{JOINT}{check_label(in_room[2], say)}"
    scope, _, rest = code.partition("-")
    if scope in SCOPES and rest:
        return f"{say(SCOPES[scope])}{JOINT}{check_label(rest, say)}"
    if code in CHECKS:
        return say(CHECKS[code])
    return say.label(rest.replace("-", "_")) if scope in ("min", "max") else say.choice(code)


def check_lines(result: Data, say: Language) -> list[CheckLine]:
    """Those that fail come first."""
    lines, rooms = [], _rooms(result)
    for check in sorted(result["checks"], key=lambda check: check["passed"]):
        decimals = decimals_apart(check["value"], check["limit"], check["unit"])
        value, limit = (
            say.with_unit(say.number(check[name], decimals), check["unit"])
            for name in ("value", "limit")
        )
        limit = f"{'≤' if check['bound'] == 'max' else '≥'} {limit}"
        source = reworded(check["source"], say)
        label = check_label(check["code"], say, rooms)
        lines.append(CheckLine(label, check["passed"], value, limit, source))
    return lines


def _warning_text(warning: Data, rooms: Sequence[str], say: Language) -> str:
    """A house leads a warning with the room or the segment that it is about."""
    part = warning.get("figures", {}).get("part")
    if part is None:
        return reworded(warning["message"], say)
    text = reworded(warning["message"].removeprefix(f"{part}: "), say)
    return f"{part if part in rooms else place_of(part, say).capitalize()}{JOINT}{text}"


def warning_lines(result: Data, say: Language) -> list[tuple[str, str]]:
    """Dangers come first, and information last."""
    rooms = _rooms(result)
    warnings = sorted(result["warnings"], key=lambda w: _LEVELS.index(w.get("level", "warning")))
    return [(say.choice(w["code"]), _warning_text(w, rooms, say)) for w in warnings]


def verdict_of(result: Data, say: Language) -> Verdict:
    checks, rooms = result["checks"], _rooms(result)
    serious = [warning for warning in result["warnings"] if warning.get("level") != "info"]
    codes = dict.fromkeys(say.choice(warning["code"]) for warning in serious)
    caution = say("Read the warnings: {names}.", names=say("; ").join(codes)) if codes else ""
    if failed := [check_label(c["code"], say, rooms) for c in checks if not c["passed"]]:
        missed = say("Not met: {names}.", names=say("; ").join(dict.fromkeys(failed)))
        count = {"failed": len(failed), "total": len(checks)}
        title = say("The design fails {failed} of {total} checks", **count)
        if len(checks) == 1:
            title = say("The design fails its check")
        return Verdict("failed", title, f"{missed} {caution}".strip())
    if not checks:
        title = say("Calculated, with no limit to check")
        return Verdict("caution" if caution else "neutral", title, caution)
    if caution:
        return Verdict("caution", say("Every check is met, with warnings"), caution)
    return Verdict("passed", say("Every check is met"))
