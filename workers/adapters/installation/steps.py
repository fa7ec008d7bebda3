"""Other calculations' outcomes, as parts of one house's."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from schemas.rows import shared
from workers.adapters.installation.rows import count_rows
from workers.outcome import NOT_CONVERGED, Maybe, Notice, Outcome, Wanted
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


def applying(notices: Iterable[Notice]) -> list[Notice]:
    """Those that apply to any row. Their columns are kept."""
    kept = []
    for notice in notices:
        if isinstance(notice.when, np.ndarray) and notice.when.size > 1:
            kept += [notice] * bool(notice.when.any())
        elif notice.when:
            kept += raised([notice])
    return kept


def about(part: str, notice: Notice) -> Notice:
    """The notice, led by the name of the room or the segments that it is about."""
    return notice._replace(
        message="{part}: " + notice.message, figures={**notice.figures, "part": part}
    )


def stop_at(failures: Iterable[Notice]) -> None:
    """Later steps build on this one, so a failure ends the job at once."""
    for failure in failures:
        if shared(failure.when):
            figures = plain(dict(failure.figures))
            raise DesignError(failure.code, failure.message.format(**figures), figures)


def settled(outcome: Outcome, row: int = 0) -> Outcome:
    """One row of an outcome in plain numbers, with the warnings that apply to it."""
    stop_at(raised(outcome.failures, row))
    checks = [
        check._replace(value=_in_row(check.value, row), limit=_in_row(check.limit, row))
        for check in outcome.checks
    ]
    return Outcome(plain(outcome.values, row), checks, raised(outcome.warnings, row))


def narrowed(value: Any) -> Any:
    """In plain numbers, except for what differs between the rows. Refuses NaN, as `plain` does."""
    if isinstance(value, dict):
        return {name: narrowed(item) for name, item in value.items()}
    if isinstance(value, list):
        return [*map(narrowed, value)]
    if isinstance(value, Maybe) and np.all(value.applies):
        return narrowed(value.values)
    values, applies = value if isinstance(value, Maybe) else (value, True)
    if np.size(values) == np.size(applies) == 1:
        return plain(value)
    if np.asarray(values).dtype == float:
        stop_at([NOT_CONVERGED._replace(when=applies & ~np.isfinite(values))])
    return value


def carried(outcome: Outcome) -> Outcome:
    """As `settled`, for an outcome that may have columns."""
    if count_rows((outcome.values, outcome.checks, outcome.warnings, outcome.failures)) == 1:
        return settled(outcome)
    stop_at(outcome.failures)
    return Outcome(narrowed(outcome.values), outcome.checks, applying(outcome.warnings))
