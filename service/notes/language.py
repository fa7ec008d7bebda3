"""The words and numbers of one language. English is the code's own; the others have a catalogue."""

import re
from datetime import date
from functools import cache
from importlib.resources import files
from typing import Any, Literal

from babel.dates import format_date, get_month_names
from babel.messages.pofile import read_po
from babel.numbers import get_decimal_symbol

from schemas.labels import ITEMS, label_of, label_of_choice
from service.notes.digits import input_decimals, result_decimals, typeset

LOCALES = {"en": "en_GB", "fr": "fr_FR"}
NO_BREAK = "\u00a0"
NAMED_LISTS = ("chimney", "connector")  # "Segment 1" alone would not say of which


@cache
def catalogue(code: str, package: str = "service.notes") -> dict[str, str]:
    """The translations, by their English. A language has a folder, with a file for each subject."""
    translations: dict[str, str] = {}
    for path in sorted((files(package) / code).iterdir(), key=lambda path: path.name):
        with path.open("rb") as file:
            messages = [message for message in read_po(file) if message.id and message.string]
        translations |= {str(message.id): _spaced(str(message.string)) for message in messages}
    return translations


def _spaced(text: str) -> str:
    """French sets a space before these marks, and no line may break there."""
    for mark in ":;?!»%":
        text = text.replace(f" {mark}", NO_BREAK + mark)
    return re.sub(r"(?<=\d) (?=\d{3}\b)", NO_BREAK, text).replace("« ", f"«{NO_BREAK}")


class Verbatim(str):
    """A key that a caller chose, such as a column's name. It has no label and no unit."""


class Language:
    """Call it with an English text. One that has no translation stays in English."""

    def __init__(self, code: str) -> None:
        self.code = code
        self.point = get_decimal_symbol(LOCALES[code])
        self.translations = {} if code == "en" else catalogue(code)

    def __call__(self, text: str, /, **figures: Any) -> str:
        translated = self.translations.get(text, text)
        return translated.format(**figures) if figures else translated

    def label(self, field_name: str) -> str:
        return field_name if isinstance(field_name, Verbatim) else self(label_of(field_name))

    def choice(self, name: str) -> str:
        return self(label_of_choice(name))

    def item(self, list_name: str, index: int) -> str:
        """People count from 1."""
        return f"{self(ITEMS.get(list_name) or label_of(list_name))}{NO_BREAK}{index + 1}"

    def number(self, value: float, decimals: int | None = None) -> str:
        """By default as an input: with the digits that it was given."""
        return typeset(value, input_decimals(value) if decimals is None else decimals, self.point)

    def result(self, value: float, unit: str) -> str:
        """A computed value, rounded, with its unit."""
        return self.with_unit(self.number(value, result_decimals(value, unit)), unit)

    def with_unit(self, number: str, unit: str) -> str:
        return f"{number}{NO_BREAK * (unit not in ('', '°'))}{self(unit)}"

    def heading(self, label: str, unit: str) -> str:
        """Of an axis or a column."""
        return f"{label} ({self(unit)})" if unit else label

    def date(self, day: date, pattern: str = "long") -> str:
        text = format_date(day, pattern, LOCALES[self.code])
        return re.sub(r"^1\b", "1er", text) if self.code == "fr" else text

    def month(self, number: int, width: Literal["abbreviated", "wide"]) -> str:
        return get_month_names(width, "stand-alone", LOCALES[self.code])[number]
