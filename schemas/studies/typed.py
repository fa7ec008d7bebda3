"""The doubts and the currencies of the texts in a study: in its base, and in what it varies."""

from collections.abc import Iterator
from typing import Any

from marshmallow import ValidationError

from schemas.calculation import Calculation
from schemas.fields import Figure, Quantity
from schemas.inputs import Data, Path, add_error
from schemas.studies.by_path import DIFFERENCES, difference_field
from schemas.studies.files import with_files_read
from schemas.studies.paths import field_at, output_field
from schemas.typed import Typed, currencies_of, foreign_prices, note_doubts, typed_in


def _keys(path: str) -> Path:
    return tuple(int(key) if key.isdecimal() else key for key in path.split("."))


def _leaves(spec: Any, name: str = "") -> Iterator[tuple[str, Any]]:
    """Each with the name of the member that holds it."""
    if isinstance(spec, dict):
        for member, inner in spec.items():
            yield from _leaves(inner, member)
    elif isinstance(spec, list):
        for inner in spec:
            yield from _leaves(inner, name)
    else:
        yield name, spec


def _given(sent: Data) -> Iterator[tuple[Path, str, Any]]:
    """All that a study gives by path: where it stands, the path, and the values."""
    for name in ("vary", "limits"):
        for path, spec in sent.get(name, {}).items():
            yield (name, path), path, spec
    for index, case in enumerate(sent.get("cases", ())):
        for path, value in case.items():
            yield ("cases", index, path), path, [value]


def _varied_texts(
    calculation: Calculation, sent: Data, study: Data
) -> Iterator[tuple[Path, Typed]]:
    for at, path, spec in _given(sent):
        if any(isinstance(leaf, str) for _, leaf in _leaves(spec)):
            if at[0] == "limits" and path in study["outputs"]:
                field = output_field(calculation, path)
            else:
                field = field_at(calculation.schema, path)
            is_number = isinstance(field, Quantity | Figure)
            for name, value in _leaves(spec) if is_number else (("", value) for value in spec):
                reader = difference_field(field) if name in DIFFERENCES else field
                yield from ((at, typed) for typed in typed_in(reader, value, _keys(path)))


def _stated_currencies(calculation: Calculation, sent: Data) -> list[str]:
    calculation, body = with_files_read(calculation, sent["base"])
    try:
        base: Any = calculation.schema.read_fields(body)
    except ValidationError as error:  # the base may lack what varies
        base = error.valid_data
    stated = currencies_of(base or {})
    for _, path, spec in _given(sent):
        for value in spec if isinstance(spec, list) else ():
            stated += currencies_of({path.rpartition(".")[2]: value})
    return stated


def read_texts(calculation: Calculation, sent: Data, study: Data) -> None:
    """Note the doubts in a study that is otherwise valid, and refuse a second currency."""
    replaced = [_keys(path) for path in sent.get("vary", ())]
    in_base = [
        typed
        for typed in typed_in(calculation.schema, sent["base"])
        if not any(typed.at[: len(path)] == path for path in replaced)
    ]
    places = {typed: at for at, typed in _varied_texts(calculation, sent, study)}
    note_doubts(study, [*in_base, *places])
    if any(typed.reading.currency for typed in places):
        errors: dict = {}
        stated = _stated_currencies(calculation, sent)
        for typed, message in foreign_prices([*in_base, *places], stated):
            add_error(errors, places.get(typed, ("base", *typed.at)), message)
        if errors:
            raise ValidationError(errors)
