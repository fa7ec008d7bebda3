"""Other calculations' outcomes, as parts of one house's."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from workers.outcome import Notice, Outcome, Wanted
from workers.single import DesignError, plain


def is_needed(name: str, wanted: Wanted) -> bool:
    """Whether to run the step that gives this part of the result, and adds to its verdicts."""
    return any(map(wanted, (name, "passed", "checks", "warnings")))


def _in_row(value: Any, row: int) -> Any:
    return value.item(row if value.size > 1 else 0) if isinstance(value, np.ndarray) else value


def raised(notices: Iterable[Notice], row: int = 0) -> list[Notice]:
    """Those that apply to a row, with its figures."""
    return [
        notice._replace(when=True, figures=plain(dict(notice.figures), row))
        for notice in notices
        if _in_row(notice.when, row)
    ]


def about(part: str, notice: Notice) -> Notice:
    """The notice, led by the name of the room or the segments that it is about."""
    return notice._replace(
        message="{part}: " + notice.message, figures={**notice.figures, "part": part}
    )


def stop_at(failures: Iterable[Notice]) -> None:
    """Later steps build on this one, so a failure ends the job at once."""
    for code, _, message, figures, _ in raised(failures):
        raise DesignError(code, message.format(**figures), dict(figures))


def settled(outcome: Outcome, row: int = 0) -> Outcome:
    """One row of an outcome in plain numbers, with the warnings that apply to it."""
    stop_at(raised(outcome.failures, row))
    checks = [
        check._replace(value=_in_row(check.value, row), limit=_in_row(check.limit, row))
        for check in outcome.checks
    ]
    return Outcome(plain(outcome.values, row), checks, raised(outcome.warnings, row))
