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
    for name in _files_in(calculation, body).keys() - changing:
        read[name] = _read(calculation.name, name, json.dumps(body[name]))
    return _built_in(calculation, body, {name: field for name, field in read.items() if field})


def with_files_of(calculation: Calculation, body: Data, request: Data) -> tuple[Calculation, Data]:
    """The same, where the body's completed request already holds what its files held."""
    files = _files_in(calculation, body)
    read = {name: AlreadyRead(request[name], schema.becomes) for name, schema in files.items()}
    return _built_in(calculation, body, read)


def _files_in(calculation: Calculation, body: Data) -> dict[str, SentFile]:
    return {
        name: field.schema
        for name, field in calculation.schema.fields.items()
        if name in body and isinstance(field, Group) and isinstance(field.schema, SentFile)
    }


def _built_in(calculation: Calculation, body: Data, read: Data) -> tuple[Calculation, Data]:
    if not read:
        return calculation, body
    schema = copy.copy(calculation.schema)
    schema.fields, schema.load_fields = schema.fields | read, schema.load_fields | read
    reader = copy.copy(calculation)
    vars(reader)["schema"] = schema  # where `cached_property` keeps it
    return reader, body | {name: {} for name in read}
