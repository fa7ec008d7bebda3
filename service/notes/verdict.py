"""The head of a note: its verdict, and the checks and warnings that it rests on."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from schemas.inputs import Data
from schemas.labels import CHECKS
from service.notes.digits import decimals_apart
from service.notes.language import Language
from service.notes.messages import place_of, reworded
from service.notes.remedies import remedy_text
from service.notes.tables import JOINT

# What may come before a code, to say where the check applies.
SCOPES = {"nominal": "Nominal output", "low": "Low output"}
_LEVELS = ("danger", "warning", "info")
MOST_NAMED = 4  # in the verdict itself; all are listed below it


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
    basis: str = ""  # a calculation, a rule or a declaration
    advice: tuple[str, ...] = ()  # if it failed: its remedies, or why it has none


def rooms_of(result: Data) -> list[str]:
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


def basis_label(basis: str | None, say: Language) -> str:
    """What a verdict rests on. A result of release 1.0 does not say."""
    labels = {
        "calculation": say("By calculation"),
        "rule": say("By rule"),
        "declaration": say("By declaration"),
    }
    return labels.get(basis or "", "")


def _advice(check: Data, say: Language) -> Iterator[str]:
    for rank, remedy in enumerate(check.get("remedies", ())):
        text = remedy_text(remedy, say)
        if brought := remedy.get("new_warnings"):
            names = say("; ").join(map(say.choice, brought))
            text += " " + say("It brings a warning: {names}.", names=names)
        yield say("Or: {change}", change=text) if rank else say("Remedy: {change}", change=text)
    if check.get("no_remedy"):
        yield say(check["no_remedy"])


def _gravest_first(checks: Sequence[Data]) -> list[Data]:
    """Those that fail. Of them, a cold room goes last, so that many cannot hide a hot flue."""
    failed = [check for check in checks if not check["passed"]]
    failed.sort(key=lambda check: check["code"].startswith("room-"))
    return [*failed, *(check for check in checks if check["passed"])]


def check_lines(result: Data, say: Language) -> list[CheckLine]:
    """Those that fail come first."""
    lines, rooms = [], rooms_of(result)
    for check in _gravest_first(result["checks"]):
        decimals = decimals_apart(check["value"], check["limit"], check["unit"])
        value, limit = (
            say.with_unit(say.number(check[name], decimals), check["unit"])
            for name in ("value", "limit")
        )
        limit = f"{'≤' if check['bound'] == 'max' else '≥'} {limit}"
        source = reworded(check["source"], say)
        label = check_label(check["code"], say, rooms)
        basis = basis_label(check.get("basis"), say)
        advice = tuple(_advice(check, say))
        lines.append(CheckLine(label, check["passed"], value, limit, source, basis, advice))
    return lines


def _warning_text(warning: Data, rooms: Sequence[str], say: Language) -> str:
    """A house leads a warning with the room or the segment that it is about."""
    part = warning.get("figures", {}).get("part")
    if part is None:
        return reworded(warning["message"], say)
    text = reworded(warning["message"].removeprefix(f"{part}: "), say)
    return f"{part if part in rooms else place_of(part, say).capitalize()}{JOINT}{text}"


def _level(warning: Data) -> str:
    """A result of release 1.0 gives none."""
    return "danger" if warning["code"] == "fire-risk" else warning.get("level", "warning")


def warning_lines(
    result: Data, say: Language, levels: Sequence[str] = _LEVELS
) -> list[tuple[str, str]]:
    """Those of these levels. Dangers come first, and information last."""
    rooms = rooms_of(result)
    warnings = [w for level in levels for w in result["warnings"] if _level(w) == level]
    return [(say.choice(w["code"]), _warning_text(w, rooms, say)) for w in warnings]


def listed(names: Iterable[str], most: int, say: Language) -> str:
    """Each name once, and how many are left out."""
    names = list(dict.fromkeys(names))
    rest = [say("and {count} more", count=len(names) - most)] if len(names) > most else []
    return say("; ").join([*names[:most], *rest])


def verdict_of(result: Data, say: Language) -> Verdict:
    checks, rooms = _gravest_first(result["checks"]), rooms_of(result)
    dangers = [say.choice(w["code"]) for w in result["warnings"] if _level(w) == "danger"]
    danger = say("Danger: {names}.", names=listed(dangers, MOST_NAMED, say)) if dangers else ""
    is_warned = any(_level(warning) != "info" for warning in result["warnings"])
    if failed := [check_label(c["code"], say, rooms) for c in checks if not c["passed"]]:
        missed = say("Not met: {names}.", names=listed(failed, MOST_NAMED, say))
        count = {"failed": len(failed), "total": len(checks)}
        title = say("The design fails {failed} of {total} checks", **count)
        if len(checks) == 1:
            title = say("The design fails its check")
        return Verdict("failed", title, f"{danger}\n{missed}".strip())
    if not checks:
        title = say("Calculated, with no limit to check")
        return Verdict("caution" if is_warned else "neutral", title, danger)
    if dangers:
        return Verdict("caution", say("Every check is met, but a danger remains"), danger)
    if is_warned:
        return Verdict("caution", say("Every check is met, with warnings"))
    return Verdict("passed", say("Every check is met"))
