"""A radiator catalogue, from a maker's or a merchant's table."""

import re
from collections.abc import Mapping
from dataclasses import replace
from statistics import median
from typing import Any, NamedTuple

from schemas.files import radiator_headings as headings
from schemas.files.columns import Measure, blanked, cells_of, has_digit, is_blank, read_column
from schemas.files.radiator_headings import CURRENCY, EN_442, Regime
from schemas.files.sheet import Cell, FileError, Row, Sheet, quoted, rows_named, text_of
from schemas.files.table import (
    Table,
    columns_named,
    find_table,
    is_total,
    likely_header,
    read_sheets,
)
from schemas.inputs import Data
from schemas.units import UNITS

MAX_UNITS = 5000
USUAL_EXPONENT = 1.3
REGIME_FIELDS = ("supply_temp_c", "return_temp_c", "air_temp_c")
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


class Catalogue(NamedTuple):
    units: list[Data]
    currency: str | None
    notes: list[str]


def _score(header: list[str], hints: Hints) -> int:
    roles = {found[0] for heading in header if (found := headings.role_of(heading))}
    named = {role for role, name in hints.columns.items() if columns_named(header, name)}
    return len(roles | named) + len(named) if "rating" in roles | named else 0


def _rating_rank(heading: str, hints: Hints) -> tuple[int, ...]:
    """The caller's regime or else EN 442's, and then watts, are preferred."""
    regime, unit = headings.regime_in(heading, bare=True), headings.power_unit(heading)
    return regime != (hints.rated_at or EN_442), regime is None, unit != "W", unit is None


def _choose_columns(table: Table, hints: Hints, notes: list[str]) -> dict[str, int]:
    chosen = {role: table.column(name, f"columns.{role}") for role, name in hints.columns.items()}
    candidates: dict[str, list[tuple[Any, int]]] = {}
    for column, heading in enumerate(table.header):
        found = headings.role_of(heading)
        if not found or found[0] in chosen or column in chosen.values():
            continue
        if not all(map(is_blank, cells_of(table.rows, column))):
            rank = _rating_rank(heading, hints) if found[0] == "rating" else found[1]
            candidates.setdefault(found[0], []).append((rank, column))
    for role, ranked in candidates.items():
        best = [column for rank, column in ranked if rank == min(ranked)[0]]
        rivals = [table.header[column] for column in best]
        # Ratings at different regimes are all true. Two at one regime contradict each other.
        regimes = {headings.regime_in(heading, bare=True) for heading in rivals}
        if role == "rating" and len(regimes) < len(best):
            message = f"The rating could be {' or '.join(map(quoted, rivals[:5]))}. Name one."
            raise FileError(message, "columns.rating")
        chosen[role] = best[0]
    guessed = [f"{role} from {quoted(table.header[chosen[role]])}" for role in candidates]
    if guessed:
        notes.append(f"Read {', '.join(guessed)}.")
    return chosen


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


def _ratings(table: Table, column: int, hints: Hints, notes: list[str]) -> list[float | None]:
    heading = table.header[column]
    if headings.is_per_part(heading):
        message = f"{quoted(heading)} is for a metre or an element, not for a whole unit."
        raise FileError(message, "columns.rating")
    unit = hints.rating_unit or headings.power_unit(heading) or headings.power_unit(table.title)
    if not unit:
        notes.append(f"{quoted(heading)} names no unit: bare numbers were taken as watts.")
    cells = [
        re.sub(r"(?i)btus?(/hr?|h)?$", "BTU/h", cell) if isinstance(cell, str) else cell
        for cell in cells_of(table.rows, column)
    ]
    measure = RATING._replace(written_in="" if unit in (None, "W") else str(unit))
    return read_column(table, column, measure, cells)


def _regimes(table: Table, columns: dict[str, int], hints: Hints, notes: list[str]) -> list[Regime]:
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
    unit = hints.size_unit or headings.length_unit(heading)
    if not unit:
        cells = blanked(cells_of(table.rows, column), _METRES_OR_MM)
        bare = [size for size in read_column(table, column, Measure(SIZE.unit), cells) if size]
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
    return read_column(table, column, SIZE._replace(written_in="" if unit == "mm" else unit))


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


class _Entry(NamedTuple):
    where: str
    unit: Data
    currency: str | None


def _entries(table: Table, hints: Hints, notes: list[str]) -> list[_Entry]:
    columns = _choose_columns(table, hints, notes)
    if "rating" not in columns:
        return []
    table = _rated_rows(table, columns["rating"], notes)
    values = {"rating_w": _ratings(table, columns["rating"], hints, notes)}
    regimes = _regimes(table, columns, hints, notes)
    if "exponent" in columns:
        values["exponent"] = read_column(table, columns["exponent"], EXPONENT)
    if None in values.get("exponent", [None]):
        notes.append(f"Units without an exponent were given {USUAL_EXPONENT}.")
    for role in ("length", "height"):
        if role in columns:
            values[f"{role}_mm"] = _sizes(table, columns[role], role, hints, notes)
    if "price" in columns:
        values["price"] = _prices(table, columns["price"], notes)

    entries = []
    for at, row in enumerate(table.rows):
        where = table.sheet.where(row)
        name = text_of(row.cell(columns["name"])) if "name" in columns else ""
        unit: Data = {"name": " ".join(name.split())[:120] or where, "exponent": USUAL_EXPONENT}
        unit |= {field: column[at] for field, column in values.items() if column[at] is not None}
        unit["rated_at"] = dict(zip(REGIME_FIELDS, regimes[at], strict=True))
        price = columns.get("price")
        priced = "" if price is None else f"{row.cell(price)} {table.header[price]}"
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
    return FileError(message, "columns.rating")


def read_catalogue(content: str | bytes, hints: Hints | None = None) -> Catalogue:
    """Every sheet that has ratings is read, unless one is named. Raises FileError."""
    hints = hints or Hints()
    notes: list[str] = []
    entries: list[_Entry] = []
    sheets = read_sheets(content, notes, hints.sheet)
    for sheet in sheets:
        own: list[str] = []
        table = find_table(sheet, lambda header: _score(header, hints))
        found = _entries(table, hints, own) if table else []
        entries += found
        prefix = f"Sheet {quoted(sheet.name)}: " if len(sheets) > 1 else ""
        notes += [prefix + note for note in (own if found else ["Skipped, as it has no ratings."])]
    if not entries:
        raise _no_ratings(sheets[0], hints)
    if len(entries) > MAX_UNITS:
        raise FileError(f"The catalogue has more than {MAX_UNITS} units. Name one sheet.", "sheet")
    return Catalogue(_distinct(entries, notes), _currency(entries), notes)
