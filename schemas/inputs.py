"""The base of every request: its fields, then the defaults and rules that span fields.

Defaults and rules are arithmetic on values that may be numbers or numpy columns, so that a single
request and the rows of a sweep go through the same code.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

from marshmallow import Schema, ValidationError
from marshmallow.exceptions import SCHEMA

from schemas.doubts import NOTED, without_doubts
from schemas.fields import Group, Items, nearest
from schemas.typed import adopt_currency, currencies_of, foreign_prices, note_doubts, typed_in

Data = dict[str, Any]
Path = tuple[str | int, ...]


class Fault(NamedTuple):
    """A rule across fields. It is broken `when` that is true: a bool, or a column of them."""

    at: str  # dotted, from the object that states the rule; empty for the object itself
    when: Any
    message: str  # a template, filled from `figures`
    figures: Mapping[str, Any] = {}


def rule(method: Callable[[Any, Data], Iterator[Fault]]) -> Callable[[Any, Data], Iterator[Fault]]:
    """Mark a method of `Inputs` that yields faults."""
    method.is_rule = True  # type: ignore[attr-defined]
    return method


def one_of(data: Data, *names: str, required: bool = True) -> Iterator[Fault]:
    """The rule for fields that are alternatives."""
    given = [name for name in names if name in data]
    listed = {"names": ", ".join(names)}
    if required and not given:
        yield Fault(names[0], True, "Give one of: {names}.", listed)
    for name in given[1:]:
        yield Fault(name, True, "Give only one of: {names}.", listed)


class Inputs(Schema):
    """A request, or an object within one."""

    error_messages = {"type": "Expected an object."}  # noqa: RUF012

    def complete(self, data: Data) -> None:
        """Fill in the defaults that depend on other fields. Inner objects are completed first."""

    def read_fields(self, body: Any) -> Data:
        """Types, units, bounds and fixed defaults only, with a note of each doubtful text."""
        if isinstance(body, dict) and NOTED in body:  # a completed request, read again
            body = without_doubts(body)
        request = super().load(body)
        if texts := list(typed_in(self, body)):
            errors: dict = {}
            for typed, message in foreign_prices(texts, currencies_of(request)):
                add_error(errors, typed.at, message)
            if errors:
                raise ValidationError(errors, valid_data=request)
            adopt_currency(self, request, texts)
            note_doubts(request, texts)
        return request

    def load(self, data: Any, **options: Any) -> Data:
        """The request with every default filled in. Raises ValidationError with every fault."""
        errors: dict = {}
        try:
            request = self.read_fields(data)
        except ValidationError as error:
            errors = error.normalized_messages()
            request = error.valid_data if isinstance(error.valid_data, dict) else {}
            if SCHEMA in errors:
                raise
            _mark_unknowable(request, errors)
        for path, fault in settle(self, request, partial=bool(errors)):
            if fault.when:
                add_error(errors, path, fault.message.format(**fault.figures))
        if errors:
            raise ValidationError(errors)
        return request

    def handle_error(self, error: ValidationError, data: Any, **options: Any) -> None:
        messages = error.messages
        if isinstance(messages, dict) and isinstance(data, Mapping):
            for name in data.keys() - self.fields.keys():
                messages[name] = [f"Unknown field.{nearest(name, self.fields)}"]


@cache
def _rules(schema: type[Inputs]) -> list[str]:
    return [name for name in dir(schema) if hasattr(getattr(schema, name), "is_rule")]


def _parts(schema: Inputs, data: Data) -> Iterator[tuple[Path, Any, Data]]:
    for name, value in data.items():
        if isinstance(value, dict):
            if isinstance(field := schema.fields.get(name), Group):
                yield (name,), field.schema, value
        elif isinstance(value, list):
            field = schema.fields.get(name)
            if isinstance(field, Items) and isinstance(field.inner, Group):
                for index, item in enumerate(value):
                    if isinstance(item, dict):
                        yield (name, index), field.inner.schema, item


def settle(schema: Inputs, data: Data, *, partial: bool = False) -> list[tuple[Path, Fault]]:
    """Complete `data` in place, and return every rule that applies to it, broken or not.

    `partial` says that some fields could not be read. What depends on them is passed over.
    """
    found: list[tuple[Path, Fault]] = []
    for path, part_schema, part in list(_parts(schema, data)):
        found += [((*path, *at), fault) for at, fault in settle(part_schema, part, partial=partial)]
    missed_field = None
    for step in (schema.complete, *(getattr(schema, name) for name in _rules(type(schema)))):
        try:
            for fault in step(data) or ():
                at = (int(key) if key.isdigit() else key for key in fault.at.split(".") if key)
                found.append((tuple(at), fault))
        except (AttributeError, LookupError, TypeError) as error:
            missed_field = error
    # A step may miss a field only if that has been reported. Otherwise it is a bug.
    if missed_field and not partial and not any(fault.when is True for _, fault in found):
        raise missed_field
    return found


def _mark_unknowable(data: Any, errors: dict) -> None:
    """Put NaN for each unreadable field. No comparison with it holds, so no rule blames it."""
    for key, inner in errors.items():
        if isinstance(inner, dict) and SCHEMA not in inner:
            if isinstance(data, dict):
                data.setdefault(key, {})
            _mark_unknowable(data[key], inner)
        else:
            data[key] = math.nan


def add_error(errors: dict, path: Path, messages: Any) -> None:
    """File a message, a list of them or a tree of them in marshmallow's tree of errors."""
    if isinstance(messages, dict):
        for key, inner in messages.items():
            add_error(errors, path if key == SCHEMA else (*path, key), inner)
        return
    for key in path:
        if isinstance(errors.setdefault(key, {}), list):
            errors[key] = {SCHEMA: errors[key]}
        errors = errors[key]
    errors.setdefault(SCHEMA, []).extend([messages] if isinstance(messages, str) else messages)


def pointer(path: Iterable[str | int]) -> str:
    """An RFC 6901 JSON pointer."""
    return "".join("/" + str(key).replace("~", "~0").replace("/", "~1") for key in path)


def listed_errors(messages: Any, path: Path = ()) -> list[dict[str, str]]:
    """marshmallow's tree of messages as a flat list of pointers and details."""
    if not isinstance(messages, dict):
        details = [messages] if isinstance(messages, str) else messages
        return [{"pointer": pointer(path), "detail": detail} for detail in details]
    return [
        error
        for key, inner in messages.items()
        for error in listed_errors(inner, path if key == SCHEMA else (*path, key))
    ]
