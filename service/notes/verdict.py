"""The head of a note: its verdict, and the checks and warnings that it rests on."""

from typing import Literal, NamedTuple

from schemas.inputs import Data
from service.notes.digits import decimals_apart
from service.notes.language import Language
from service.notes.messages import reworded
from service.notes.tables import JOINT

# What a check asks, where its code alone would not say. "Condensation: met" could mean either.
CHECKS = {
    "air-supply": "Draught against the air supply's loss",
    "combustibles": "Temperature of combustibles",
    "condensation": "Wall above the dew point",
    "draught": "Enough draught",
    "heat-demand": "Output meets the demand",
    "max-draught": "Draught not too strong",
    "min-pressure": "Enough pressure",
    "pressure": "Pressure that the appliance can overcome",
    "wall-temperature": "Temperature of the tube's wall",
    "outlet-wall": "Wall temperature at the outlet",
    "tank-rule": "Volume required by the rule",
    "tar": "Wall too warm for tar to settle",
    "wall-length": "Emitter fits the wall",
}
# What may come before a code, to say where the check applies.
SCOPES = {"nominal": "Nominal output", "low": "Low output"}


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


def check_label(code: str, say: Language) -> str:
    scope, _, rest = code.partition("-")
    if scope in SCOPES and rest:
        return f"{say(SCOPES[scope])}{JOINT}{check_label(rest, say)}"
    if code in CHECKS:
        return say(CHECKS[code])
    return say.label(rest.replace("-", "_")) if scope in ("min", "max") else say.choice(code)


def check_lines(result: Data, say: Language) -> list[CheckLine]:
    """Those that fail come first."""
    lines = []
    for check in sorted(result["checks"], key=lambda check: check["passed"]):
        decimals = decimals_apart(check["value"], check["limit"], check["unit"])
        value, limit = (
            say.with_unit(say.number(check[name], decimals), check["unit"])
            for name in ("value", "limit")
        )
        limit = f"{'≤' if check['bound'] == 'max' else '≥'} {limit}"
        source = reworded(check["source"], say)
        lines.append(
            CheckLine(check_label(check["code"], say), check["passed"], value, limit, source)
        )
    return lines


def warning_lines(result: Data, say: Language) -> list[tuple[str, str]]:
    return [(say.choice(w["code"]), reworded(w["message"], say)) for w in result["warnings"]]


def verdict_of(result: Data, say: Language) -> Verdict:
    checks = result["checks"]
    codes = dict.fromkeys(say.choice(warning["code"]) for warning in result["warnings"])
    caution = say("Read the warnings: {names}.", names=say("; ").join(codes)) if codes else ""
    if failed := [check_label(check["code"], say) for check in checks if not check["passed"]]:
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
