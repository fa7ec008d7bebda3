"""Columns within a house, and the steps that take only one design at a time."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.rows import RowsDifferError, shared
from workers.outcome import ByRow, Maybe, Notice, Outcome
from workers.single import DesignError

FILES = ("catalogue", "weather")  # long, and never with a column
_HOLDERS = (np.ndarray, dict, list, tuple)


def _columns_in(value: Any) -> Iterator[Any]:
    if isinstance(value, Maybe):
        yield from _columns_in(_with_nulls(value))
    elif isinstance(value, np.ndarray):
        if value.ndim == 1 and len(value) > 1:
            yield value
    elif isinstance(value, _HOLDERS):
        for item in value.values() if isinstance(value, dict) else value:
            if isinstance(item, _HOLDERS):
                yield from _columns_in(item)


def without_files(request: Data) -> Data:
    return {name: value for name, value in request.items() if name not in FILES}


def count_rows(value: Any) -> int:
    """The length of the columns in it, at any depth. 1 if there are none."""
    return len(next(_columns_in(value), [0]))


def _with_nulls(value: Maybe) -> Any:
    return np.where(value.applies, value.values, None)


def picked(value: Any, rows: Sequence[int]) -> list[Any]:
    """The value as each of these rows has it. Nothing if it holds no array."""
    if isinstance(value, Maybe):
        value = _with_nulls(value)
    if isinstance(value, np.ndarray):
        value = np.atleast_1d(value)
        found = value[list(rows) if len(value) > 1 else [0] * len(rows)]
        return found.tolist() if found.ndim == 1 else list(found)
    members = value.items() if isinstance(value, dict) else enumerate(value)
    parts = {key: picked(item, rows) for key, item in members if isinstance(item, _HOLDERS)}
    parts = {key: part for key, part in parts.items() if part}
    changes = (dict(zip(parts, row, strict=True)) for row in zip(*parts.values(), strict=True))
    if isinstance(value, dict):
        return [value | change for change in changes]
    make, usual = getattr(value, "_make", type(value)), dict(enumerate(value))
    return [make((usual | change).values()) for change in changes]


def _stacked(outcomes: Sequence[Outcome], places: Any) -> Outcome:
    """`places` gives each row's outcome. Of a warning, a study needs only the code."""
    kinds = ["\n".join([*each.values, *(check.code for check in each.checks)]) for each in outcomes]
    shared(np.array(kinds)[places])
    checks = [
        alike[0]._replace(
            value=np.hstack([check.value for check in alike])[places],
            limit=np.hstack([check.limit for check in alike])[places],
        )
        for alike in zip(*(each.checks for each in outcomes), strict=True)
    ]
    raised: dict[tuple, Any] = defaultdict(lambda: np.zeros(len(outcomes), bool))
    for place, outcome in enumerate(outcomes):
        for warning in outcome.warnings:
            if warning.when:
                raised[warning.code, warning.level][place] = True
    warnings = [Notice(code, when[places], "", {}, level) for (code, level), when in raised.items()]
    values = {
        name: ByRow([each.values[name] for each in outcomes], places) for name in outcomes[0].values
    }
    return Outcome(values, checks, warnings)


def each_row(value: Any) -> list[Any]:
    """The value in plain numbers, once for each of its rows."""
    return picked(value, range(count_rows(value))) or [value]


def _distinct(inputs: Any) -> tuple[Any, Any]:
    """The first row of each kind, and for each row the place of its kind among those."""
    keys = zip(*(column.tolist() for column in _columns_in(inputs)), strict=True)
    seen: dict[tuple, int] = {}
    firsts = [seen.setdefault(key, row) for row, key in enumerate(keys)]
    return np.unique(firsts or [0], return_inverse=True)


def _in_turn(steps: Iterable[Callable[[], Outcome]], places: Any) -> Outcome:
    """`steps` has one for each distinct row. A RowsDifferError of theirs is about those rows."""
    outcomes, errors, codes = [], [], []
    try:
        for step in steps:
            try:
                outcomes.append(step())
                codes.append("")
            except DesignError as error:
                errors.append(error)
                codes.append(str(error.error["code"]))
    except RowsDifferError as parted:
        raise RowsDifferError(parted.keys[places]) from None
    if errors:
        shared(np.array(codes)[places])
        raise errors[0]
    return _stacked(outcomes, places) if len(places) > 1 else outcomes[0]


def by_row(step: Callable[..., Outcome], *inputs: Any) -> Outcome:
    """`step(*inputs)`, once for each row that differs from those before it.

    An array of two dimensions gives each row its line, which must follow from the other inputs.
    """
    distinct, places = _distinct(inputs)
    rows = picked(inputs, distinct.tolist()) or [inputs]
    return _in_turn((partial(step, *row) for row in rows), places)


def ended_by_row(
    begin: Callable[[Data], Iterator[Callable[[], Outcome]]], request: Data
) -> Outcome:
    """For a step that starts in columns. `begin` gets the distinct rows, and yields their ends."""
    distinct, places = _distinct(request)
    return _in_turn(begin(with_columns(request, lambda column: column[distinct])), places)


def at_most(rows: int, most: int) -> None:
    """Have more rows than this solved in batches."""
    if rows > most:
        raise RowsDifferError(np.arange(rows) // most)


def with_columns(value: Any, change: Callable[[Any], Any]) -> Any:
    """A copy in which each column has been changed."""
    if isinstance(value, np.ndarray):
        return change(value) if value.size > 1 else value
    if isinstance(value, dict):
        return {name: with_columns(item, change) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return getattr(value, "_make", type(value))(with_columns(item, change) for item in value)
    return value
