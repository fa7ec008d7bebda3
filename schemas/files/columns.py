"""A column of numbers. What one cell leaves open, such as 1,250, the others may settle."""

import math
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import filterfalse
from typing import NamedTuple

from schemas.files.sheet import Cell, Row, quoted, text_of
from schemas.files.table import Table, is_total
from schemas.numbers import NUMBER, read_number
from schemas.quantities import MAX_LENGTH, reading_of
from schemas.units import NO_UNIT, Unit

_PLAIN = re.compile(r"-?\d{1,15}(?:\.(?:\d{1,2}|\d{4,20}))?", re.ASCII)
_EITHER = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}")
_OTHER_MARK = {".": ",", ",": "."}
_BLANK = re.compile(r"[-–—.?/]*|#?n/?a|n\.[ac]\.?|nan|null|none", re.IGNORECASE)


class Measure(NamedTuple):
    """What a column holds. Values come back in `unit`, and outside the bounds are refused."""

    unit: Unit = NO_UNIT
    low: float = -math.inf
    high: float = math.inf
    written_in: str = ""  # the unit of a bare number, if it is another
    hint: str = ""


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_BLANK.fullmatch(cell))


def _decimal_mark(cells: Iterable[Cell]) -> str | None:
    """The mark that these cells show to be the decimal one, if they agree."""
    shown = set()
    for cell in cells:
        number = NUMBER.match(cell[:MAX_LENGTH]) if isinstance(cell, str) else None
        marks = re.findall(r"[.,]", number[0]) if number else []
        if number and marks and not _EITHER.fullmatch(number[0]):
            with suppress(ValueError):
                read_number(number[0])
                repeated = marks.count(marks[-1]) > 1
                shown.add(_OTHER_MARK[marks[-1]] if repeated else marks[-1])
    return shown.pop() if len(shown) == 1 else None


class _Reader:
    def __init__(self, table: Table, cells: list[Cell], measure: Measure) -> None:
        self.table, self.cells, self.measure = table, cells, measure
        self.lines: dict[str, tuple[float, float] | None] = {}  # None if the unit is doubtful
        self.doubt = ""  # on the last cell
        self.marks: tuple[str | None, str | None] | None = None

    def converted(self, value: float, unit: str) -> float:
        unit = unit or self.measure.written_in
        if not unit:
            return value
        if unit not in self.lines:  # every conversion is a straight line, and pint is slow
            zero, far = (reading_of(f"{x} {unit}", self.measure.unit) for x in (0, 900))
            self.lines[unit] = None if far.doubt else ((far.value - zero.value) / 900, zero.value)
        if line := self.lines[unit]:
            return round(line[0] * value + line[1], 8)
        target, low, high, *_ = self.measure
        reading = reading_of(f"{value:.8f} {unit}", target, low, high)
        self.doubt = reading.doubt or ""
        return reading.value

    def fits(self, value: float) -> bool:
        return self.measure.low <= value <= self.measure.high and math.isfinite(value)

    def settled(self, number: str, mark: str, unit: str) -> float:
        """By the column, else by the bounds, else by the rest of the table."""
        if self.marks is None:
            others = (cell for row in self.table.rows[:500] for cell in row.cells)
            self.marks = _decimal_mark(self.cells), _decimal_mark(others)
        readings = {
            mark: self.converted(read_number(number.replace(mark, ".")), unit),
            _OTHER_MARK[mark]: self.converted(read_number(number.replace(mark, "")), unit),
        }
        fitting = [decimal for decimal, value in readings.items() if self.fits(value)]
        decimal = self.marks[0] or (fitting[0] if len(fitting) == 1 else self.marks[1])
        if decimal:
            return readings[decimal]
        if mark == "." and self.table.sheet.rows.separator != ";":
            return readings[mark]
        raise ValueError(
            f"'{number}' is ambiguous: its '{mark}' could mark thousands or decimals, and no other "
            f"cell says which. Write {number.replace(mark, '')} or {number}0."
        )

    def value(self, cell: Cell) -> float:
        if isinstance(cell, float) or (isinstance(cell, str) and _PLAIN.fullmatch(cell)):
            return self.converted(float(cell), "")
        text = re.sub(r"^[–‐‑]", "-", str(cell).lstrip("'")).replace("\u2009", " ")
        number = NUMBER.match(text) if isinstance(cell, str) and len(text) <= MAX_LENGTH else None
        unit = text[number.end() :].strip() if number else ""
        if not number or (unit and (self.measure.unit == NO_UNIT or re.search(r"\d", unit))):
            raise ValueError(f"{quoted(cell)} is not a number.")
        if either := _EITHER.fullmatch(number[0]):
            return self.settled(number[0], either[1], unit)
        return self.converted(read_number(number[0]), unit)

    def checked(self, cell: Cell) -> float:
        self.doubt = ""
        value = self.value(cell)
        if not self.fits(value):
            unit, low, high, _, hint = self.measure
            symbol = f" {unit.symbol}".rstrip()
            raise ValueError(
                f"{quoted(cell)} gives {value:g}{symbol}, outside {low:g} to {high:g}{symbol}. "
                f"{hint}".strip()
            )
        return value


def read_column(
    table: Table,
    column: int,
    measure: Measure,
    cells: list[Cell] | None = None,
    notes: list[str] | None = None,
) -> list[float | None]:
    """A value for each row, or None for a blank. `cells` stands in for the column's own.

    The first cell of each kind whose unit may mean two things is told of in `notes`.
    """
    cells = cells_of(table.rows, column) if cells is None else cells
    reader = _Reader(table, cells, measure)
    values = dict.fromkeys(cells)  # a year of weather holds only a few hundred different ones
    told = {""}
    for cell in filterfalse(is_blank, values):
        try:
            values[cell] = value = reader.checked(cell)
        except (ValueError, OverflowError) as error:
            raise table.fault(table.rows[cells.index(cell)], column, str(error)) from None
        if notes is not None and (reason := reader.doubt) not in told:
            told.add(reason)
            heading, symbol = quoted(table.header[column]), measure.unit.symbol
            reading = f"{value:g} {symbol}"
            notes.append(f"Under {heading}, {quoted(cell)} was read as {reading}. {reason}")
    return [values[cell] for cell in cells]


def cells_of(rows: Iterable[Row], column: int) -> list[Cell]:
    return [row.cell(column) for row in rows]


def blanked(cells: Sequence[Cell], *codes: re.Pattern[str]) -> list[Cell]:
    """With a blank for each code that means a missing value."""
    missing = {cell for cell in set(cells) for code in codes if code.fullmatch(text_of(cell))}
    return ["" if cell in missing else cell for cell in cells]


def has_digit(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(re.search(r"\d", cell))


def with_numbers(table: Table, columns: list[int]) -> Table:
    """Without the subheadings, footnotes and totals that these columns show a row to be."""
    rows = [row for row in table.rows if any(has_digit(row.cell(at)) for at in columns)]
    return replace(table, rows=[row for row in rows if not is_total(row)])
