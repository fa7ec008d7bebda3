"""Other calculations' outcomes, as parts of one house's."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from workers.outcome import Notice, Outcome, Wanted
from workers.single import DesignError, plain


def is_needed(name: str, wanted: Wanted) -> bool:
    """Whether to run the step that gives this part of the result, and adds to its verdicts."""
    return any(map(wanted, (name, "passed", "checks", "warnings")))


def raised(notices: Iterable[Notice]) -> list[Notice]:
    return [notice for notice in notices if np.any(notice.when)]


def about(part: str, notice: Notice) -> Notice:
    """The notice, led by the name of the room or the segments that it is about."""
    return notice._replace(
        message="{part}: " + notice.message, figures={**notice.figures, "part": part}
    )


def stop_at(failures: Iterable[Notice]) -> None:
    """Later steps build on this one, so a failure ends the job at once."""
    for failure in raised(failures):
        figures = plain(dict(failure.figures))
        raise DesignError(failure.code, failure.message.format(**figures), figures)


def settled(outcome: Outcome) -> Outcome:
    """The one row of an outcome in plain numbers, with the warnings that apply to it."""
    stop_at(outcome.failures)
    return replace(outcome, values=plain(outcome.values), warnings=raised(outcome.warnings))
