"""What the texts of a request say beyond their numbers: a second meaning, or a currency."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from marshmallow import Schema, fields

from schemas.doubts import AMBIGUOUS_UNIT, NOTED, Doubt
from schemas.fields import Figure, Quantity
from schemas.quantities import Reading, reading_of
from schemas.quantities.money import may_be_same

MOST_NOTED = 20
Path = tuple[str | int, ...]


class Typed(NamedTuple):
    at: Path
    text: str
    symbol: str  # of the field's unit
    reading: Reading


def _members(value: Any) -> Iterable[tuple[Any, Any]]:
    if isinstance(value, dict):
        return value.items()
    if not isinstance(value, list) or {*map(type, value)} <= {int, float}:  # such as weather
        return ()
    return enumerate(value)


def typed_in(field: Schema | fields.Field | None, sent: Any, at: Path = ()) -> Iterator[Typed]:
    """The texts that have a doubt or a currency. Those that cannot be read are passed over."""
    if isinstance(sent, str) and isinstance(field, Quantity | Figure):
        with suppress(ValueError):
            if isinstance(field, Quantity):
                reading = field.read(sent)
            else:
                reading = reading_of(sent, field.unit)
            if (reading.doubt or reading.currency) and math.isfinite(reading.value):
                yield Typed(at, " ".join(sent.split()), field.unit.symbol, reading)
    holder = field.schema if isinstance(field, fields.Nested) else field
    for key, value in _members(sent):
        if isinstance(value, str | dict | list):
            if isinstance(holder, Schema):
                yield from typed_in(holder.fields.get(key), value, (*at, key))
            elif isinstance(holder, fields.List):
                yield from typed_in(holder.inner, value, (*at, key))


def _doubt_on(typed: Typed) -> Doubt:
    at = typed.at[:-1] if isinstance(typed.at[-1], int) else typed.at
    figures = {
        "path": ".".join(map(str, at)),
        "text": typed.text,
        "value": typed.reading.value,
        "unit": typed.symbol,
        "reason": str(typed.reading.doubt),
    }
    with_unit = "{path}: {text!r} was read as {value:g} {unit}. {reason}"
    plain = "{path}: {text!r} was read as the number {value:g}. {reason}"
    return Doubt(AMBIGUOUS_UNIT, True, with_unit if typed.symbol else plain, figures)


def note_doubts(request: dict[str, Any], texts: Iterable[Typed]) -> None:
    """Keep the first doubts on these texts in the request, as JSON can hold them."""
    doubted = list(dict.fromkeys(typed for typed in texts if typed.reading.doubt))
    if doubted:
        noted = [_doubt_on(typed)._asdict() for typed in doubted[:MOST_NOTED]]
        request[NOTED] = [*request.get(NOTED, ()), *noted]


def currencies_of(request: dict[str, Any]) -> list[str]:
    """Those that the parts of a request state, such as its prices and its catalogue."""
    parts = (part for part in (request, *request.values()) if isinstance(part, dict))
    return [name for part in parts if isinstance(name := part.get("currency"), str) and name]


def foreign_prices(texts: Iterable[Typed], stated: Iterable[str]) -> Iterator[tuple[Typed, str]]:
    """Each price whose currency is not that stated or that of an earlier price, with the fault."""
    known = dict.fromkeys(stated)
    for typed in texts:
        if currency := typed.reading.currency:
            if other := next((name for name in known if not may_be_same(currency, name)), None):
                yield typed, f"Is in {currency}, but other prices are in {other}. Convert it."
            else:
                known[currency] = None


def adopt_currency(schema: Schema, request: dict[str, Any], texts: Iterable[Typed]) -> None:
    """A part that states no currency takes that of its prices, unless another part states one."""
    if not currencies_of(request):
        for typed in (typed for typed in texts if typed.reading.currency):
            part = schema.fields[str(typed.at[0])]
            if isinstance(part, fields.Nested) and "currency" in part.schema.fields:
                request[str(typed.at[0])]["currency"] = typed.reading.currency
                return
