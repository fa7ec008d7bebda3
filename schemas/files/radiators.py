"""A radiator catalogue, from a maker's or a merchant's table."""

from dataclasses import replace
from typing import NamedTuple

from schemas.files import radiator_headings as headings
from schemas.files.columns import has_digit
from schemas.files.grids import find_grid, may_hold_grids
from schemas.files.radiator_columns import choose_columns, is_unsure, useful_columns
from schemas.files.radiator_headings import EN_442
from schemas.files.radiator_values import (
    EXPONENT,
    PRICE,
    RATING,
    SIZE,
    Hints,
    read_optional,
    read_ratings,
    read_regimes,
)
from schemas.files.sheet import (
    FileError,
    Grid,
    Row,
    Sheet,
    Shown,
    quoted,
    rows_named,
    text_of,
)
from schemas.files.table import (
    Table,
    columns_named,
    find_table,
    is_total,
    likely_header,
    read_sheets,
)
from schemas.inputs import Data

__all__ = [
    "EXPONENT",
    "MAX_UNITS",
    "PRICE",
    "RATING",
    "REGIME_FIELDS",
    "SIZE",
    "USUAL_EXPONENT",
    "Catalogue",
    "Hints",
    "read_catalogue",
]

MAX_UNITS = 5000
USUAL_EXPONENT = 1.3
REGIME_FIELDS = ("supply_temp_c", "return_temp_c", "air_temp_c")
_OPTIONAL_FIELDS = {
    "exponent": "exponent",
    "length": "length_mm",
    "height": "height_mm",
    "price": "price",
}


class Catalogue(NamedTuple):
    units: list[Data]
    currency: str | None
    notes: list[str]


def _score(header: list[str], hints: Hints) -> int:
    found = [role for heading in header if (role := headings.role_of(heading))]
    roles = {role for role, _ in found}
    named = {role for role, name in hints.columns.items() if columns_named(header, name)}
    sure = {role for role, rank in found if rank < headings.UNSURE}
    return (
        len(roles | named) + len(sure | named) + 2 * len(named) if "rating" in roles | named else 0
    )


def _rated_rows(table: Table, column: int, notes: list[str]) -> Table:
    """Without subheadings, footnotes and totals."""
    kept: list[Row] = []
    skipped: list[int] = []
    for row in table.rows:
        rating = row.cell(column)
        if has_digit(rating) and text_of(rating) != "0" and not is_total(row):
            kept.append(row)
        else:
            skipped.append(row.number)
    if skipped:
        notes.append(f"Skipped, as a total or for want of a rating: {rows_named(skipped)}.")
    if len(kept) > MAX_UNITS:
        raise FileError(f"The catalogue has more than {MAX_UNITS} units.")
    return replace(table, rows=kept)


class _Entry(NamedTuple):
    where: str
    unit: Data
    currency: str | None


def _entries(table: Table, columns: dict[str, int], hints: Hints, notes: list[str]) -> list[_Entry]:
    """A column that was only a guess, and cannot be read, is removed from `columns`."""
    table = _rated_rows(table, columns["rating"], notes)
    values = {"rating_w": read_ratings(table, columns["rating"], hints, notes)}
    regimes = read_regimes(table, columns, hints, notes)
    for role, field in _OPTIONAL_FIELDS.items():
        if role in columns:
            try:
                values[field] = read_optional(table, columns[role], role, hints, notes)
            except FileError:
                if role in hints.columns or not is_unsure(table.header[columns[role]]):
                    raise
                del columns[role]
    if None in values.get("exponent", [None]):
        notes.append(f"Units without an exponent were given {USUAL_EXPONENT}.")

    entries = []
    for at, row in enumerate(table.rows):
        where = table.sheet.where(row)
        name = text_of(row.cell(columns["name"])) if "name" in columns else ""
        unit: Data = {"name": " ".join(name.split())[:120] or where, "exponent": USUAL_EXPONENT}
        unit |= {field: column[at] for field, column in values.items() if column[at] is not None}
        unit["rated_at"] = dict(zip(REGIME_FIELDS, regimes[at], strict=True))
        price = columns.get("price")
        cell = "" if price is None else row.cell(price)
        shown = cell.text if isinstance(cell, Shown) else cell
        priced = "" if price is None else f"{shown} {table.header[price]}"
        entries.append(_Entry(where, unit, headings.currency_in(priced)))
    return entries


def _distinct(entries: list[_Entry], notes: list[str]) -> list[Data]:
    """A repeated row counts once. Different units of one name are told apart by their rows."""
    units: list[Data] = []
    names, seen, repeats, renamed = set(), set(), [], []
    for where, unit, _ in entries:
        if repr(unit) in seen:
            repeats.append(f"{where} repeats {quoted(unit['name'])} and was skipped.")
            continue
        seen.add(repr(unit))
        if unit["name"] in names:
            renamed.append(f"{where} is another {quoted(unit['name'])}: its row joins its name.")
            unit = unit | {"name": f"{unit['name']} ({where[0].lower()}{where[1:]})"}
        names.add(unit["name"])
        units.append(unit)
    for found in (repeats, renamed):
        notes += found if len(found) <= 3 else [f"{found[0]} So for {len(found) - 1} more rows."]
    return units


def _currency(entries: list[_Entry]) -> str | None:
    priced = [entry for entry in entries if entry.currency]
    for entry in priced:
        if entry.currency != priced[0].currency:
            raise FileError(
                f"{entry.where} is priced in {entry.currency} and earlier rows in "
                f"{priced[0].currency}. Prices must be in one currency to be compared."
            )
    return priced[0].currency if priced else None


def _no_ratings(sheet: Sheet, hints: Hints) -> FileError:
    name = hints.columns.get("rating")
    lack = f"No column named {quoted(name)}" if name else "No column of whole units' heat outputs"
    message = f"{lack} was found with values in it. {likely_header(sheet)} Name the column."
    if any(sum(text_of(cell).isdigit() for cell in row.cells) > 2 for row in sheet.rows[:2]):
        message += " In a grid, the outputs must be in proportion to the lengths."
    return FileError(message, "columns.rating")


def _as_seen(sheet: Sheet, notes: list[str]) -> Sheet:
    if hidden := [number for number in sheet.rows.numbers if number in sheet.hidden_rows]:
        notes.append(f"Skipped, as they are hidden: {rows_named(hidden)}.")
        rows = [row for row in sheet.rows if row.number not in sheet.hidden_rows]
        return sheet._replace(rows=Grid([row.number for row in rows], [row.cells for row in rows]))
    return sheet


def _is_list(table: Table) -> bool:
    """Whether it has one column of ratings at each regime and unit, among other headed columns."""
    roles = [(headings.role_of(heading) or ("",))[0] for heading in table.header]
    ratings = [text for text, role in zip(table.header, roles, strict=True) if role == "rating"]
    kinds = {(headings.regime_in(text, bare=True), headings.power_unit(text)) for text in ratings}
    is_headed = (
        sum(map(bool, table.header)) > max(1, len(table.rows[0].cells) / 2) if table.rows else True
    )
    return (
        is_headed
        and len(kinds) == len(ratings)
        and sum(text.isdigit() for text in table.header) < 2
    )


def _find(sheet: Sheet, hints: Hints, grids: bool) -> tuple[Table | None, bool]:
    """The table of units, and whether it was made from a grid."""
    try:
        table = find_table(sheet, lambda header: _score(header, hints))
    except FileError:  # a grid's title may be taken for a header that is too short
        if not grids or not (grid := find_grid(sheet, hints.rated_at or EN_442)):
            raise
        return grid, True
    if not grids or (table and _is_list(table)):
        return table, False
    grid = find_grid(sheet, hints.rated_at or EN_442)
    return grid or table, grid is not None


def _of_sheet(sheet: Sheet, hints: Hints, grids: bool, notes: list[str]) -> list[_Entry]:
    table, is_grid = _find(sheet, hints, grids)
    if not table:
        return []
    columns, unnamed = choose_columns(table, hints.columns, hints.rated_at)
    if "rating" not in columns:
        return []
    if is_grid:
        notes.append("Read as a grid of outputs, by type and length.")
        return _entries(table, columns, hints, notes)
    own: list[str] = []
    entries = _entries(table, columns, hints, own)
    read = [role for role in unnamed if role in columns]
    if guessed := [f"{role} from {quoted(table.header[columns[role]])}" for role in read]:
        notes.append(f"Read {', '.join(guessed)}.")
    notes += own
    for column in sorted(sheet.hidden_columns & {*columns.values()}):
        notes.append(f"{quoted(table.header[column])} is hidden, but was read for want of another.")
    for column in useful_columns(_rated_rows(table, columns["rating"], []), columns)[:5]:
        notes.append(
            f"{quoted(table.header[column])} was not understood, and was left out. If it holds "
            "exponents, sizes or prices, name it in the request."
        )
    return entries


def read_catalogue(content: str | bytes, hints: Hints | None = None) -> Catalogue:
    """Every sheet that has ratings is read, unless one is named. Raises FileError."""
    hints = hints or Hints()
    notes: list[str] = []
    entries: list[_Entry] = []
    sheets = read_sheets(content, notes, hints.sheet)
    grids = not hints.columns and may_hold_grids(sheets)
    for sheet in sheets:
        own: list[str] = []
        found = _of_sheet(_as_seen(sheet, own), hints, grids, own)
        entries += found
        prefix = f"Sheet {quoted(sheet.name)}: " if len(sheets) > 1 else ""
        notes += [prefix + note for note in (own if found else ["Skipped, as it has no ratings."])]
    if not entries:
        raise _no_ratings(sheets[0], hints)
    if len(entries) > MAX_UNITS:
        raise FileError(f"The catalogue has more than {MAX_UNITS} units. Name one sheet.", "sheet")
    return Catalogue(_distinct(entries, notes), _currency(entries), notes)
