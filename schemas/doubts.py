"""Warnings that come from the request itself, and that no adapter has to know of.

A doubt on a typed text is found while the request is read, and is kept in the completed request
under `NOTED`, since the text is then gone. A schema states a doubt of its own in a `@doubt` method,
which is asked when the completed request is solved.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, Literal, NamedTuple

from marshmallow import Schema, fields

NOTED = "_doubts"
AMBIGUOUS_UNIT = "ambiguous-unit"


class Doubt(NamedTuple):
    """A warning, for the rows `when` is true. `message` is filled from `figures`."""

    code: str
    when: Any
    message: str
    figures: Mapping[str, Any] = {}
    level: Literal["info", "warning", "danger"] = "warning"


Doubting = Callable[[Any, dict[str, Any]], Iterator[Doubt]]


def doubt(method: Doubting) -> Doubting:
    """Mark a method of `Inputs` that yields doubts on its completed data, which may hold columns.

    A job that an earlier release queued lacks the defaults that were added since.
    """
    method.is_doubt = True  # type: ignore[attr-defined]
    return method


@cache
def doubting_methods(schema: type[Schema]) -> list[Doubting]:
    members = (getattr(schema, name) for name in dir(schema))
    return [member for member in members if hasattr(member, "is_doubt")]


def _stated(schema: Schema, data: dict[str, Any]) -> Iterator[Doubt]:
    for method in doubting_methods(type(schema)):
        yield from method(schema, data)
    for name, value in data.items():
        if isinstance(value, dict | list):
            field = schema.fields.get(name)
            if isinstance(part := getattr(field, "inner", field), fields.Nested):
                for item in value if isinstance(value, list) else [value]:
                    yield from _stated(part.schema, item) if isinstance(item, dict) else ()


def noted_in(request: Mapping[str, Any]) -> list[Doubt]:
    return [Doubt(**noted) for noted in request.get(NOTED, ())]


def doubts_on(schema: Schema, request: dict[str, Any]) -> list[Doubt]:
    """Every doubt on a completed request, whether it applies or not."""
    return [*noted_in(request), *_stated(schema, request)]


def without_doubts(request: Mapping[str, Any]) -> dict[str, Any]:
    """The request as a result's `inputs` show it."""
    return {name: value for name, value in request.items() if name != NOTED}
