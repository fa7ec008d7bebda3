"""Read what a study gives by dotted path: the values to try, and the limits to keep."""

from collections.abc import Callable
from typing import Any

import numpy as np
from marshmallow import ValidationError, fields

from schemas.fields import Choice, Quantity, described, nearest
from schemas.inputs import Data
from schemas.units import NO_UNIT

MAX_VALUES = 10_000
_NUMBER = {"type": ["number", "string"]}
RANGE = {
    "type": "object",
    "required": ["from", "to"],
    "properties": {
        "from": _NUMBER,
        "to": _NUMBER,
        "count": {"type": "integer", "minimum": 1},
        "scale": {"type": "string", "enum": ["linear", "log"]},
    },
}
BAND = {"type": "object", "properties": {"min": _NUMBER, "max": _NUMBER}}


class ByPath(fields.Dict):
    """An object whose keys are dotted paths. The study reads its values, by their fields."""

    def __init__(self, meaning: str, most: int, shapes: list[Data]) -> None:
        super().__init__(**described(meaning, optional=True))
        self.metadata |= {"additionalProperties": {"anyOf": shapes}}  # type: ignore[operator]
        self.most = most

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> Data:
        if not isinstance(value, dict) or len(value) > self.most:
            raise ValidationError(f"Expected an object of at most {self.most} dotted paths.")
        return dict(value)


def any_number(field: fields.Field, value: Any) -> float:
    """A number in the field's unit, whatever its bounds: a point beyond them gets a status."""
    if isinstance(field, Quantity) and isinstance(value, str):
        try:
            value = field.read(value).value
        except ValueError as error:
            raise ValidationError(str(error)) from None
    reader = Quantity("", -1e300, 1e300, unit=getattr(field, "unit", NO_UNIT), required=True)
    return reader.deserialize(value)


def _members(spec: Data, readers: dict[str, Callable[[Any], Any]], required: tuple = ()) -> Data:
    read, errors = {}, {name: ["This field is required."] for name in required if name not in spec}
    for name, value in spec.items():
        try:
            if name not in readers:
                raise ValidationError(f"Unknown field.{nearest(name, readers)}")
            read[name] = readers[name](value)
        except ValidationError as error:
            errors[name] = list(error.messages)
    if errors:
        raise ValidationError(errors)
    return read


def _read_values(field: fields.Field, values: list) -> list:
    if not 1 <= len(values) <= MAX_VALUES:
        raise ValidationError(f"Takes 1 to {MAX_VALUES} values, not {len(values)}.")
    read, errors = list[Any](), {}
    for index, value in enumerate(values):
        try:
            if isinstance(field, Quantity):
                read.append(any_number(field, value))
            else:
                loaded = field.deserialize(value)
                read.append(value if isinstance(value, dict | list) else loaded)
        except ValidationError as error:
            errors[index] = error.messages
    if errors:
        raise ValidationError(errors)
    return read


def read_axis(field: fields.Field, spec: Any, *, counted: bool) -> list | Data:
    """A list of values, or a range. A grid's range is `counted`; a continuous one is not."""
    if isinstance(spec, list):
        return _read_values(field, spec)
    if not isinstance(field, Quantity):
        raise ValidationError("Expected a list of values.")
    if not isinstance(spec, dict):
        raise ValidationError("Expected a list of values, or an object with from and to.")
    readers: dict[str, Callable[[Any], Any]] = {
        "from": lambda value: any_number(field, value),
        "to": lambda value: any_number(field, value),
        "scale": Choice("", ["linear", "log"]).deserialize,
    }
    if counted:
        readers["count"] = Quantity("", 1, 1e15, whole=True, unit=NO_UNIT).deserialize
    elif "count" in spec:
        raise ValidationError({"count": ["Only a grid has a count. Here the range is continuous."]})
    axis: Data = {"scale": "linear"} | _members(spec, readers, ("from", "to", *["count"] * counted))
    if axis["scale"] == "log" and min(axis["from"], axis["to"]) <= 0:
        raise ValidationError({"scale": ["A log scale needs both ends above zero."]})
    return axis


def read_limit(field: fields.Field, spec: Any) -> bool | Data:
    if isinstance(field, fields.Boolean):
        if not isinstance(spec, bool):
            raise ValidationError("Expected true or false.")
        return spec
    if not isinstance(field, Quantity | fields.Number):
        raise ValidationError("Only a number, or a yes or no, can be limited.")
    if not isinstance(spec, dict) or not spec:
        raise ValidationError("Expected an object with min, max or both.")
    band = _members(spec, dict.fromkeys(("min", "max"), lambda value: any_number(field, value)))
    if band.get("min", -np.inf) > band.get("max", np.inf):
        raise ValidationError({"max": ["Must not be below min."]})
    return band
