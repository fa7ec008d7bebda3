"""Kinds of field that the parts of an installation's result share."""

from collections.abc import Iterable
from typing import Any

from marshmallow import Schema, fields, validate

from schemas.fields import Figure, described
from schemas.results import Result


def named(meaning: str, names: Iterable[str], *, optional: bool = False) -> fields.String:
    choices = validate.OneOf(list(names))
    return fields.String(validate=choices, **described(meaning, optional=optional))


def or_null(figure: Figure) -> Figure:
    """Always present, but null where it does not apply."""
    figure.allow_none = True
    return figure


def listed(meaning: str, schema: type[Schema]) -> fields.List:
    return fields.List(fields.Nested(schema), **described(meaning))


def figures_of(result: type[Result], *left_out: str) -> Any:
    """A base with another calculation's figures, less its checks and warnings."""
    skipped = {*Result._declared_fields, *left_out}
    kept = {name: field for name, field in result._declared_fields.items() if name not in skipped}
    return type(f"{result.__name__}Figures", (Schema,), kept)
