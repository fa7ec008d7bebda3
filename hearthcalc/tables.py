"""A sweep's table carries the sweep's result with it."""

import json
from typing import TYPE_CHECKING

from hearthcalc.documents import Document

if TYPE_CHECKING:
    from pyarrow import Table

_KEY = b"hearthcalc"


def with_summary(table: "Table", result: Document) -> "Table":
    return table.replace_schema_metadata({_KEY: json.dumps(result)})


def summary_of(table: "Table") -> Document:
    """The result of the sweep that gave this table: its counts, best rows and warnings.

    That of a sample has `chance_within_limits` too, and `sensitivity` if it was asked for.
    """
    if _KEY not in (table.schema.metadata or {}):
        raise ValueError("This table did not come from `sweep`, so it has no summary.")
    return json.loads(table.schema.metadata[_KEY])
