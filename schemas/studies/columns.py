"""A request whose varied numbers are columns, checked by the same code as a single one."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from marshmallow import ValidationError

from schemas.calculation import Calculation
from schemas.inputs import Data, Fault, Path, settle
from schemas.rows import shared
from schemas.studies.paths import field_at, put, with_values


def within_bounds(calculation: Calculation, path: str, column: Any) -> Any:
    field: Any = field_at(calculation.schema, path)
    inside = (column >= field.low) & (column <= field.high)
    return inside & (column == np.floor(column)) if field.whole else inside


def column_request(
    calculation: Calculation, body: Data, columns: Mapping[str, Any]
) -> tuple[Data, list[tuple[Path, Fault]]]:
    """The completed request, and its rules. The columns must be within their fields' bounds.

    Raises ValidationError if the rest of the body cannot be read, and PathError if it has no place
    for a column.
    """
    bounded: Data = {path: field_at(calculation.schema, path) for path in columns}
    stand_ins = {path: field.low for path, field in bounded.items()}
    request = calculation.schema.read_fields(with_values(body, stand_ins))
    for path, column in columns.items():
        put(request, path, column.astype(int) if bounded[path].whole else column)
    with np.errstate(all="ignore"):
        return request, settle(calculation.schema, request)


def broken_rows(rules: Iterable[tuple[Path, Fault]], count: int) -> Any:
    """Which of the `count` rows break any of these rules."""
    broken = np.zeros(count, bool)
    for _, fault in rules:
        broken |= fault.when
    return broken


def _without_columns(part: Any, path: str, columns: Data) -> Any:
    """A copy in Python's own types. Its columns are added to `columns`, by path."""
    if isinstance(part, dict):
        return {key: _without_columns(item, f"{path}{key}.", columns) for key, item in part.items()}
    if isinstance(part, list):
        return [_without_columns(item, f"{path}{at}.", columns) for at, item in enumerate(part)]
    if not isinstance(part, np.ndarray | np.generic):
        return part
    if part.size > 1:
        columns[path.removesuffix(".")] = part
    return part.item(0)


def admitted(calculation: Calculation, body: Data) -> Data | None:
    """The completed request for a body that may hold columns. None if it is refused.

    Raises RowsDifferError if only some of its rows are.
    """
    columns = Data()
    body = _without_columns(body, "", columns)
    if not all(shared(within_bounds(calculation, *each)) for each in columns.items()):
        return None
    try:
        if not columns:
            return calculation.schema.load(body)
        request, rules = column_request(calculation, body, columns)
    except ValidationError:
        return None
    count = max(map(len, columns.values()))
    return None if shared(broken_rows(rules, count)) else request
