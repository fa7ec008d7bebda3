"""Solve many designs of a study at once. No Python runs for each row."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from marshmallow import ValidationError, fields

from schemas.catalogue import CALCULATIONS
from schemas.inputs import Data
from schemas.studies.columns import column_request, within_bounds
from schemas.studies.paths import ALL_CHECKS, PathError, output_field, with_values
from workers.outcome import NOT_CONVERGED, Outcome
from workers.solve import outcome_of
from workers.studies.outputs import output_column
from workers.studies.points import Picks, Points, values_at

OK, INVALID = "ok", "invalid"
# Rows in one call of a kernel: enough to hide the adapter's cost, few enough to stay in cache.
BLOCK_ROWS = 16_384


def keep_freed_memory() -> None:
    """Spare each block the page faults of new memory, which cost a tenth of a sweep's time.

    glibc gives memory back to the system only past twice the largest allocation freed so far.
    """
    np.empty(30_000_000, np.uint8)


@dataclass
class Rows:
    """Outputs are floats, NaN where there is none, or objects if they are texts."""

    outputs: dict[str, Any]
    codes: Any  # for each row, its index in `statuses`
    statuses: list[str] = field(default_factory=lambda: [OK, INVALID])
    warning_counts: dict[str, int] = field(default_factory=dict)

    @property
    def solved(self) -> Any:
        return self.codes == 0

    def code_of(self, status: str) -> int:
        if status not in self.statuses:
            self.statuses.append(status)
        return self.statuses.index(status)


def _groups(points: Points, rows: Any) -> Iterator[tuple[Data, Any]]:
    """The rows that share all their choices, with those choices."""
    picks = {path: column for path, column in points.items() if isinstance(column, Picks)}
    if not picks or not len(rows):
        yield {}, rows
        return
    keys = np.array([column.codes[rows] for column in picks.values()])
    order = np.lexsort(keys)
    changes = np.flatnonzero(np.diff(keys[:, order]).any(axis=0)) + 1
    for members in np.split(rows[order], changes):
        yield values_at(picks, members[0]), members


def _valid_request(study: Data, body: Data, numbers: Points, members: Any) -> tuple[Data, Any]:
    """The request for those of these rows that break no rule, and which rows those are."""
    while len(members):
        try:
            columns = {path: column[members] for path, column in numbers.items()}
            request, rules = column_request(CALCULATIONS[study["calculation"]], body, columns)
        except (ValidationError, PathError):
            break
        broken = np.zeros(len(members), bool)
        for _, fault in rules:
            broken |= fault.when
        if not broken.any():
            return request, members
        members = members[~broken]
    return {}, members[:0]


def _record(rows: Rows, members: Any, outcome: Outcome) -> None:
    codes = np.zeros(len(members), np.uint8)
    columns = {path: output_column(outcome, path) for path in rows.outputs}
    for path, (values, applies) in columns.items():
        if rows.outputs[path].dtype != object and (lost := applies & ~np.isfinite(values)).any():
            codes[np.broadcast_to(lost, codes.shape)] = rows.code_of(NOT_CONVERGED.code)
    for failure in reversed(outcome.failures):
        if np.any(failure.when):
            codes[np.broadcast_to(failure.when, codes.shape)] = rows.code_of(failure.code)
    solved = codes == 0
    where = members
    if members[-1] - members[0] == len(members) - 1:
        where = slice(members[0], members[-1] + 1)
    rows.codes[where] = codes
    for path, (values, applies) in columns.items():
        blank: Any = None if rows.outputs[path].dtype == object else np.nan
        rows.outputs[path][where] = np.where(solved & applies, values, blank)
    for code in {warning.code for warning in outcome.warnings}:
        if count := np.count_nonzero(solved & output_column(outcome, f"warnings.{code}").values):
            rows.warning_counts[code] = rows.warning_counts.get(code, 0) + int(count)


def evaluate(
    study: Data,
    points: Points,
    count: int,
    block_rows: int = BLOCK_ROWS,
    between_blocks: Callable[[], None] = lambda: None,
) -> Rows:
    """The study's outputs at `count` points. `between_blocks` may raise, to stop the work."""
    calculation = CALCULATIONS[study["calculation"]]
    outputs = {
        path: np.full(
            count, None if isinstance(output_field(calculation, path), fields.String) else np.nan
        )
        for path in study["outputs"]
    }
    rows = Rows(outputs, np.ones(count, np.uint8))
    wanted = {"checks" if path == ALL_CHECKS else path.partition(".")[0] for path in outputs}
    numbers = {path: column for path, column in points.items() if not isinstance(column, Picks)}
    in_bounds = np.ones(count, bool)
    for path, column in numbers.items():
        in_bounds &= within_bounds(calculation, path, column)

    for choices, group in _groups(points, np.flatnonzero(in_bounds)):
        try:
            body = with_values(study["base"], choices)
        except PathError:
            continue
        for start in range(0, len(group), block_rows):
            between_blocks()
            request, members = _valid_request(
                study, body, numbers, group[start : start + block_rows]
            )
            if len(members):
                _record(rows, members, outcome_of(calculation.name, request, wanted.__contains__))
    return rows
