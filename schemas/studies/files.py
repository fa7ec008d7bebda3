"""A study's files are read and validated once, and its designs share what they held."""

import copy
import json
from collections.abc import Collection
from functools import lru_cache
from typing import Any

from marshmallow import ValidationError, fields

from schemas.calculation import Calculation
from schemas.catalogue import CALCULATIONS
from schemas.fields import Group
from schemas.files.sent import SentFile
from schemas.inputs import Data, settle
from schemas.typed import typed_in


class AlreadyRead(fields.Field[Data]):
    """Stands in for a file's field. All designs get the same hours or units, to read only."""

    def __init__(self, content: Data, shared: str) -> None:
        super().__init__()
        self.content, self.shared = content, shared

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> Data:
        return {k: v if k == self.shared else copy.deepcopy(v) for k, v in self.content.items()}


@lru_cache(maxsize=4)
def _read(calculation: str, name: str, sent_json: str) -> AlreadyRead | None:
    """None if the file has a fault, or a doubtful text. Each design must then report that."""
    field: Any = CALCULATIONS[calculation].schema.fields[name]
    sent = json.loads(sent_json)
    try:
        content = field.deserialize(sent)
    except ValidationError:
        return None
    if any(fault.when for _, fault in settle(field.schema, content)) or any(typed_in(field, sent)):
        return None
    return AlreadyRead(content, field.schema.becomes)


def with_files_read(
    calculation: Calculation, body: Data, varied: Collection[str] = ()
) -> tuple[Calculation, Data]:
    """The calculation with the body's files built in, and the body with an empty object for each.

    The two give the same completed request as the originals. A file stays as it is if any of the
    `varied` paths lies in it.
    """
    changing, read = {path.partition(".")[0] for path in varied}, Data()
    for name, sent in body.items():
        field = calculation.schema.fields.get(name)
        is_file = isinstance(field, Group) and isinstance(field.schema, SentFile)
        if is_file and name not in changing:
            read[name] = _read(calculation.name, name, json.dumps(sent))
    if not (read := {name: field for name, field in read.items() if field}):
        return calculation, body
    schema = copy.copy(calculation.schema)
    schema.fields, schema.load_fields = schema.fields | read, schema.load_fields | read
    reader = copy.copy(calculation)
    vars(reader)["schema"] = schema  # where `cached_property` keeps it
    return reader, body | {name: {} for name in read}
