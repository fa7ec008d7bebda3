"""The values in a catalogue's columns, in watts, millimetres and one regime for each row."""

import re
from collections.abc import Callable, Mapping
from statistics import median
from typing import NamedTuple

from schemas.files import radiator_headings as headings
from schemas.files.columns import Measure, blanked, cells_of, has_digit, read_column
from schemas.files.radiator_headings import CURRENCY, EN_442, Regime
from schemas.files.sheet import Cell, FileError, Row, Shown, quoted, rows_named, text_of
from schemas.files.table import Table
from schemas.units import UNITS

RATING = Measure(UNITS["w"], 20, 50_000, hint="If the unit is another, set rating_unit.")
EXPONENT = Measure(low=1, high=1.6)
SIZE = Measure(UNITS["mm"], 50, 10_000, hint="If the unit is another, set size_unit.")
PRICE = Measure(low=0, high=1e8)
# Typical sizes below these are centimetres or inches, and nothing says which.
_LEAST_TYPICAL_MM = {"length": 250, "height": 130}
_METRES_OR_MM = re.compile(r"[1-9][.,]\d{3}")  # 1,200 is the same size either way


class Hints(NamedTuple):
    """What the caller knows about the file. Each overrides a guess."""

    columns: Mapping[str, str] = {}  # a heading for any role, such as rating or price
    sheet: str | None = None
    rated_at: Regime | None = None
    rating_unit: str | None = None
    size_unit: str | None = None


def _as_shown(cells: list[Cell], unit_in: Callable[[str], str | None]) -> list[Cell]:
    """With the unit that a cell's format shows, if that is of the right kind."""
    units = {cell.unit: unit_in(cell.unit) for cell in cells if isinstance(cell, Shown)}
    return [
        f"{cell.text.partition(' ')[0]} {units[cell.unit]}"
        if isinstance(cell, Shown) and units[cell.unit]
        else cell
        for cell in cells
    ]


def read_ratings(table: Table, column: int, hints: Hints, notes: list[str]) -> list[float | None]:
    heading = table.header[column]
    if headings.is_per_part(heading):
        message = f"{quoted(heading)} is for a metre or an element, not for a whole unit."
        raise FileError(message, "columns.rating")
    unit = hints.rating_unit or headings.power_unit(heading) or headings.power_unit(table.title)
    cells = cells_of(table.rows, column)
    formats = {cell.unit for cell in cells if isinstance(cell, Shown)}
    if any(map(headings.is_per_part, formats)):
        message = f"{quoted(heading)} is shown for a metre or an element, not for a whole unit."
        raise FileError(message, "columns.rating")
    shown = {headings.power_unit(each) for each in formats} - {None}
    if not hints.rating_unit:
        cells = _as_shown(cells, headings.power_unit)
        if len(shown) == 1 and not headings.power_unit(heading):
            (unit,) = shown  # for the cells that have lost their format
        if shown and (stated := headings.power_unit(heading)) and shown != {stated}:
            notes.append(
                f"{quoted(heading)} names another unit than its cells show. Theirs was used."
            )
    if not unit and not all(re.search(r"[a-zA-Z]", text_of(cell)) for cell in cells):
        notes.append(f"{quoted(heading)} names no unit: bare numbers were taken as watts.")
    cells = [
        re.sub(r"(?i)btus?(/hr?|h)?$", "BTU/h", cell) if isinstance(cell, str) else cell
        for cell in cells
    ]
    measure = RATING._replace(written_in="" if unit in (None, "W") else str(unit))
    return read_column(table, column, measure, cells, notes)


def read_regimes(
    table: Table, columns: dict[str, int], hints: Hints, notes: list[str]
) -> list[Regime]:
    heading = table.header[columns["rating"]]
    stated = headings.regime_in(heading, bare=True)
    if "regime" in columns and not stated and not hints.rated_at:
        return [_regime_of(table, row, columns["regime"]) for row in table.rows]
    regime = hints.rated_at or stated
    regime = regime or headings.regime_in(table.title) or headings.regime_in(table.sheet.name)
    if not regime:
        notes.append(
            "The file names no regime, so ratings were taken at 75/65/20 °C (ΔT 50). If they are "
            "at ΔT 60, every unit is a fifth weaker: set rated_at."
        )
    elif not hints.rated_at:
        notes.append("Ratings are at {:g}/{:g}/{:g} °C, going by the file.".format(*regime))
    elif stated and stated != regime:
        notes.append(f"rated_at was used in place of the regime in {quoted(heading)}.")
    return [regime or EN_442] * len(table.rows)


def _regime_of(table: Table, row: Row, column: int) -> Regime:
    text = text_of(row.cell(column))
    regime = headings.regime_in(text) or headings.regime_in(f"dt {text}")
    if not regime:
        raise table.fault(row, column, f"{quoted(text)} is no regime such as 75/65/20 or ΔT 50.")
    return regime


def _sizes(
    table: Table, column: int, role: str, hints: Hints, notes: list[str]
) -> list[float | None]:
    heading = table.header[column]
    unit, cells = hints.size_unit or headings.length_unit(heading), cells_of(table.rows, column)
    cells = cells if hints.size_unit else _as_shown(cells, headings.length_unit)
    if not unit:
        plain = blanked(cells, _METRES_OR_MM)
        bare = [size for size in read_column(table, column, Measure(SIZE.unit), plain) if size]
        typical = median(bare) if bare else SIZE.high
        unit = "m" if bare and max(bare) < 6 else "mm"
        if unit == "m":
            notes.append(f"{quoted(heading)} names no unit and was taken as metres.")
        elif 6 <= typical < _LEAST_TYPICAL_MM[role]:
            raise FileError(
                f"{quoted(heading)} names no unit, and values such as {typical:g} could be "
                "centimetres or inches. Set size_unit.",
                "size_unit",
            )
    measure = SIZE._replace(written_in="" if unit == "mm" else unit)
    return read_column(table, column, measure, cells, notes)


def _bare_price(cell: Cell) -> Cell:
    if not isinstance(cell, str):
        return cell
    text = re.sub(r"(?i)(\b(ht|ttc)|[.,][-–])\s*$", "", CURRENCY.sub("", cell[:80])).strip()
    # A sign saved in another code page arrives as some other character.
    return re.sub(r"^[^\x00-\x7f−–]+|[^\x00-\x7f]+$", "", text).strip() if has_digit(text) else ""


def _prices(table: Table, column: int, notes: list[str]) -> list[float | None]:
    cells = [_bare_price(cell) for cell in cells_of(table.rows, column)]
    # A price of nothing is a blank that a formula filled in, and would always be the cheapest.
    prices = [price or None for price in read_column(table, column, PRICE, cells)]
    if unpriced := [row.number for row, price in zip(table.rows, prices, strict=True) if not price]:
        notes.append(f"No price in {rows_named(unpriced)}.")
    return prices


def read_optional(
    table: Table, column: int, role: str, hints: Hints, notes: list[str]
) -> list[float | None]:
    if role == "exponent":
        return read_column(table, column, EXPONENT)
    if role == "price":
        return _prices(table, column, notes)
    return _sizes(table, column, role, hints, notes)
