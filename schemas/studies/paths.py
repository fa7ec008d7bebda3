"""Dotted paths into a calculation's request or result, such as `wall.1.thickness_mm`."""

import copy
import re
from collections.abc import Mapping
from typing import Any

from marshmallow import Schema, fields

from schemas.calculation import Calculation
from schemas.doubts import AMBIGUOUS_UNIT
from schemas.fields import Figure, Quantity, nearest
from schemas.inputs import Data

ALL_CHECKS = "checks_passed"
_INDEX = re.compile(r"0|[1-9][0-9]{0,5}")
_CODE = r"[a-z0-9][a-z0-9_-]*"
_ROOM = re.compile(r"^room-[1-9][0-9]{0,2}-")
_FLAGS = re.compile(rf"checks\.{_CODE}\.passed|warnings\.{_CODE}")
CHECK_FIGURES = re.compile(rf"checks\.{_CODE}\.(value|limit|margin)")


class PathError(ValueError):
    pass


def field_at(schema: Schema, path: str) -> fields.Field:
    field: fields.Field = fields.Nested(schema)
    walked = ""
    for key in path.split("."):
        if isinstance(field, fields.List):
            if not _INDEX.fullmatch(key):
                raise PathError(f"'{walked}' is a list: an index from 0 comes next, not '{key}'.")
            field = field.inner
        elif isinstance(field, fields.Nested):
            known = (field.schema if walked else schema).fields
            if key not in known:
                where = f" in '{walked}'" if walked else ""
                raise PathError(f"There is no field '{key}'{where}.{nearest(key, known)}")
            field = known[key]
        else:
            raise PathError(f"'{walked}' has no parts.")
        walked = f"{walked}.{key}".lstrip(".")
    return field


def _check_code(calculation: Calculation, path: str) -> None:
    kind, code = path.split(".")[:2]
    known = sorted({*(calculation.checks if kind == "checks" else calculation.warnings)})
    if _ROOM.sub("room-N-", code) not in known and (kind, code) != ("warnings", AMBIGUOUS_UNIT):
        others = nearest(code, known) or f" Its {kind}: {', '.join(known) or 'none'}."
        raise PathError(f"'{calculation.name}' has no {kind[:-1]} '{code}'.{others}")


def output_field(calculation: Calculation, path: str) -> fields.Field:
    """The field of one value in a result. Checks and warnings go by their codes."""
    if path == ALL_CHECKS:
        return fields.Boolean()
    if _FLAGS.fullmatch(path) or CHECK_FIGURES.fullmatch(path):
        _check_code(calculation, path)
        return fields.Boolean() if _FLAGS.fullmatch(path) else Figure("A check's figure.")
    if path == "solver_version":
        raise PathError("Is the same for every design: the study's own result gives it.")
    if path.partition(".")[0] in ("checks", "warnings"):
        raise PathError(
            "Name a check as checks.CODE.passed, .value, .limit or .margin, and a warning as "
            "warnings.CODE."
        )
    field = field_at(calculation.result_schema, path)
    if not isinstance(field, fields.Number | fields.Boolean | fields.String):
        raise PathError(f"'{path}' holds several values. Name one of them.")
    return field


def takes_columns(calculation: Calculation, path: str) -> bool:
    field = field_at(calculation.schema, path)
    return calculation.columnar and isinstance(field, Quantity) and field.columnar


def value_at(document: Any, path: str) -> Any:
    """None if there is none."""
    try:
        for key in path.split("."):
            document = document[int(key) if isinstance(document, list) else key]
    except (LookupError, TypeError, ValueError):
        return None
    return document


def put(document: Data, path: str, value: Any) -> None:
    """Set a value, making any missing objects on the way. A list must have the item already."""
    keys = path.split(".")
    holder: Any = document
    for depth, key in enumerate(keys):
        is_last, walked = depth == len(keys) - 1, ".".join(keys[: depth + 1])
        if _INDEX.fullmatch(key):
            if not isinstance(holder, list) or int(key) >= len(holder):
                raise PathError(f"The base has no item '{walked}'.")
            if is_last:
                holder[int(key)] = value
            holder = holder[int(key)]
        elif not isinstance(holder, dict):
            raise PathError(f"In the base, what should hold '{walked}' is not an object.")
        elif is_last:
            holder[key] = value
        else:
            holder = holder.setdefault(key, {})


def with_values(base: Data, values: Mapping[str, Any]) -> Data:
    """A copy of the base with these values set."""
    document = copy.deepcopy(base)
    for path in sorted(values, key=len):
        put(document, path, copy.deepcopy(values[path]))
    return document
