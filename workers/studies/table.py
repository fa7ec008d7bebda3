"""Rows of a study as an Arrow table."""

import json
from typing import Any

import numpy as np
import pyarrow as pa
from marshmallow import fields

from schemas.fields import Quantity
from schemas.inputs import Data
from schemas.studies.study import column_field
from workers.studies.evaluate import Rows
from workers.studies.points import LEFT_OUT, Picks, Points

MAX_CELL = 2000  # characters. A whole file or catalogue would be repeated in every row.


def _arrow_type(field: fields.Field) -> Any:
    if isinstance(field, fields.Boolean):
        return pa.bool_()
    if isinstance(field, fields.Integer):
        return pa.int64()
    return pa.float64() if isinstance(field, Quantity | fields.Number) else pa.string()


def _cell(value: Any, kind: Any) -> Any:
    """A case's value that is not of its field's type has no place in the column."""
    if value is LEFT_OUT:
        return None
    if kind == pa.string():
        text = value if isinstance(value, str | None) else json.dumps(value, ensure_ascii=False)
        return f"{text[: MAX_CELL - 1]}…" if text and len(text) > MAX_CELL else text
    return value if isinstance(value, bool if kind == pa.bool_() else float) else None


def _array(column: Any, kind: Any) -> Any:
    if isinstance(column, Picks):
        return pa.array([_cell(value, kind) for value in column.options], kind).take(column.codes)
    if column.dtype == object:
        return pa.array(column, kind)
    absent = np.isnan(column)
    return pa.array(column, mask=absent if absent.any() else None).cast(kind)


def table_of(study: Data, indexes: Any, points: Points, rows: Rows) -> Any:
    columns = {
        path: _array(column, _arrow_type(column_field(study, path)))
        for path, column in {**points, **rows.filled, **rows.outputs}.items()
    }
    status = pa.array(rows.statuses).take(rows.codes)
    return pa.table({"index": indexes, **columns, "status": status})
