"""One rule may apply at many places. Its check shows the worst, and a warning names each breach."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from schemas.inputs import Data
from workers.outcome import Check, Notice, Outcome

Placed = Sequence[tuple[str, int, Data]]  # each segment, after its list's name and its index there


class Rule(NamedTuple):
    limit: Any
    source: str
    applies: Any = True


class Finding(NamedTuple):
    check: Check
    applies: Any = True
    place: tuple[str, int] | None = None  # none if it is about the whole flue


def _rounded(finding: Finding) -> Finding:
    """So that three times 152.4 mm is no more than 457.2 mm."""
    value, limit = (np.round(each, 6) + 0.0 for each in (finding.check.value, finding.check.limit))
    return finding._replace(check=finding.check._replace(value=value, limit=limit))


def _worst(findings: Sequence[Finding]) -> Check:
    """Row by row. Where none applies, the value is its own limit."""
    checks = [finding.check for finding in findings]
    margins = [np.where(each.applies, each.check.margin, np.inf) for each in findings]
    at = np.argmin(np.broadcast_arrays(*margins), axis=0)
    value, limit = checks[0].value, checks[0].value
    for index, (check, applies, _) in enumerate(findings):
        value = np.where(at == index, check.value, value)[()]
        limit = np.where(at == index, np.where(applies, check.limit, check.value), limit)[()]
    source, basis = np.array([(check.source, check.basis) for check in checks], object).T
    return checks[0]._replace(value=value, limit=limit, source=source[at], basis=basis[at])


def _breach(check: Check, applies: Any, place: tuple[str, int]) -> Notice:
    broken = np.logical_and(applies, np.logical_not(check.passed))
    figures = {"duct": place[0], "segment": place[1], "source": check.source}
    figures |= {"check": check.code, "value": check.value, "limit": check.limit}
    if check.basis == "rule":
        message = "In {duct}[{segment}], this rule is not met. {source}."
        return Notice("rule-broken", broken, message, figures)
    message = "In {duct}[{segment}], the product is not used as its label allows. {source}."
    return Notice("unsuited-product", broken, message, figures, level="danger")


def verdicts(found: Iterable[Finding | Notice]) -> Outcome:
    """One check for each code, with the warnings."""
    by_code, warnings = dict[str, list[Finding]](), list[Notice]()
    for each in found:
        if isinstance(each, Notice):
            warnings.append(each)
            continue
        check, applies, place = finding = _rounded(each)
        by_code.setdefault(check.code, []).append(finding)
        if place:
            warnings.append(_breach(check, applies, place))
    return Outcome({}, [*map(_worst, by_code.values())], warnings)
