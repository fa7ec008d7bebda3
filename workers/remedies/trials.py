"""Solve a design again with each of many changes, as columns wherever the changes allow it."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from marshmallow import ValidationError, missing

from schemas.calculation import Calculation
from schemas.catalogue import CALCULATIONS
from schemas.inputs import Data
from schemas.remedies.levers import Design, Option
from schemas.studies.columns import broken_rows, column_request
from schemas.studies.files import with_files_of
from schemas.studies.paths import field_at, takes_columns, with_values
from workers.outcome import Outcome
from workers.single import DesignError
from workers.solve import outcome_of

VERDICTS = ("checks", "warnings").__contains__


class Trial(NamedTuple):
    """What a design comes to."""

    margins: dict[str, float]  # by check
    warnings: frozenset[str]  # the codes of those that ask for action
    dangers: frozenset[tuple[str, str]]  # the code and the template of each

    @property
    def failed(self) -> list[str]:
        return [code for code, margin in self.margins.items() if not margin >= 0]


def trials_in(outcome: Outcome, rows: int = 1) -> Iterator[Trial | None]:
    """One for each row. None where the row has no result."""
    codes = [check.code for check in outcome.checks]
    margins = np.empty((rows, len(codes)))
    for place, check in enumerate(outcome.checks):
        margins[:, place] = check.margin
    lost: Any = ~np.isfinite(margins).all(axis=1)
    for failure in outcome.failures:
        lost |= failure.when
    raised = [each for each in outcome.warnings if each.level != "info" and np.any(each.when)]
    applies = np.empty((rows, len(raised)), bool)
    for place, notice in enumerate(raised):
        applies[:, place] = notice.when

    @cache
    def warned(flags: tuple[bool, ...]) -> tuple[frozenset, frozenset]:
        notices = [notice for notice, flag in zip(raised, flags, strict=True) if flag]
        dangers = [(each.code, each.message) for each in notices if each.level == "danger"]
        return frozenset(each.code for each in notices), frozenset(dangers)

    for is_lost, row, flags in zip(lost, margins.tolist(), applies.tolist(), strict=True):
        yield None if is_lost else Trial(dict(zip(codes, row, strict=True)), *warned(tuple(flags)))


def _only(value: Any, rows: Any) -> Any:
    """A completed request with these rows of its columns."""
    if isinstance(value, dict):
        return {name: _only(item, rows) for name, item in value.items()}
    if isinstance(value, list):
        return [_only(item, rows) for item in value]
    return value[rows] if isinstance(value, np.ndarray) and value.ndim else value


@cache
def _column_field(calculation: str, path: str) -> Any:
    """None if the path takes no column."""
    owner = CALCULATIONS[calculation]
    return field_at(owner.schema, path) if takes_columns(owner, path) else None


class Trials:
    """The options that have been solved for one design. A refused one comes to None."""

    def __init__(self, calculation: Calculation, design: Design) -> None:
        self.calculation, self.design = calculation, design
        self.known: dict[Option, Trial | None] = {}
        self.runs = 0
        self._reader, self._body = with_files_of(calculation, design.sent, design.request)
        self._by_changes: dict[str, Trial | None] = {}
        self._stands = cache(self._has_own_value)

    def _field(self, path: str) -> Any:
        return _column_field(self.calculation.name, path)

    def _has_own_value(self, path: str) -> bool:
        """Whether other rows can hold the present number, and still be the design as it was sent.

        A default that is derived cannot stand in a column: it would no longer follow.
        """
        field = self._field(path)
        if field is None or not self.design.has(path):
            return False
        return self.design.gives(path) or field.load_default is not missing

    def shape_of(self, option: Option) -> Hashable:
        """Options of one shape are solved together. It is empty for plain changes of numbers."""
        if all(map(self._stands, option.changes)):
            return ()
        return tuple(
            (path, None if self._field(path) else repr(value))
            for path, value in option.changes.items()
        )

    def run(self, options: Sequence[Option]) -> None:
        """Solve options of one shape."""
        self.known |= dict.fromkeys(options)
        if options := [option for option in options if self._is_in_bounds(option)]:
            self.runs += 1
            try:
                self.known |= self._solved(options)
            except (ValidationError, DesignError):
                return

    def run_one(self, option: Option) -> None:
        """The levers of several checks may come to the same change."""
        if (changes := repr(option.changes)) not in self._by_changes:
            self.run([option])
            self._by_changes[changes] = self.known[option]
        self.known[option] = self._by_changes[changes]

    def _is_in_bounds(self, option: Option) -> bool:
        return all(
            field.low <= value <= field.high
            for path, value in option.changes.items()
            if (field := self._field(path))
        )

    def _solved(self, options: Sequence[Option]) -> dict[Option, Trial | None]:
        columns: Data = {}
        for row, option in enumerate(options):
            for path, value in option.changes.items():
                if self._field(path):
                    if path not in columns:
                        columns[path] = np.full(len(options), self.design[path] or 0.0, float)
                    columns[path][row] = value
        fixed = {path: value for path, value in options[0].changes.items() if path not in columns}
        body = with_values(self._body, fixed) if fixed else self._body
        request, rules = column_request(self._reader, body, columns)
        broken = broken_rows(rules, len(options))
        if broken.all():
            return {}
        valid = [option for option, is_broken in zip(options, broken, strict=True) if not is_broken]
        request = _only(request, ~broken) if broken.any() else request
        outcome = outcome_of(self.calculation.name, request, VERDICTS)
        return dict(zip(valid, trials_in(outcome, len(valid)), strict=True))
