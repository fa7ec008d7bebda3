"""EnergyPlus weather files (EPW). Of their 300,000 cells, five columns are read."""

import re
from collections.abc import Sequence

import numpy as np

from schemas.files.columns import Measure, blanked, is_blank, read_column
from schemas.files.hours import Readings
from schemas.files.sheet import Cell, FileError, Row, Sheet, text_of
from schemas.files.stamps import Stamp
from schemas.files.table import Table, words

ALTITUDES_M = (-400, 5000)
EPW_MISSING = re.compile(r"99[.,]90*")
MISSING = re.compile(r"-99([.,][09]0*)?|-?9{3,5}([.,][09]0*)?")
_HEADER = ["year", "month", "day", "hour", "minute", "source", "dry bulb"]
_DRY_BULB = len(_HEADER) - 1


def location_row(sheet: Sheet) -> Row | None:
    """None if the sheet is no EPW file."""
    if any(words(row.cell(0)) == "data periods" for row in sheet.rows[:20]):
        return next((row for row in sheet.rows[:5] if words(row.cell(0)) == "location"), None)
    return None


def site_of(location: Row) -> tuple[str | None, float | None]:
    names = [text_of(location.cell(column))[:80] for column in (1, 3)]
    place = ", ".join(name for name in names if not is_blank(name)) or None
    try:
        altitude = float(text_of(location.cell(9)).replace(",", "."))
    except ValueError:
        return place, None
    return place, altitude if ALTITUDES_M[0] <= altitude <= ALTITUDES_M[1] else None


def _whole_numbers(cells: Sequence[Cell]) -> np.ndarray:
    """−1 for a cell that holds none."""
    texts = {cell: text_of(cell) for cell in set(cells)}
    numbers = {
        cell: int(text) if text.isdecimal() and len(text) < 10 else -1
        for cell, text in texts.items()
    }
    return np.fromiter(map(numbers.get, cells), int, len(cells))


def epw_readings(sheet: Sheet, measure: Measure) -> Readings:
    first = next((at for at, row in enumerate(sheet.rows) if text_of(row.cell(0)).isdigit()), None)
    if first is None:
        raise FileError("The EPW file has a header but no hours.")
    rows = sheet.rows[first:]
    *when, temps = rows.columns(0, 1, 2, 3, _DRY_BULB)
    stamps, widths = Stamp(*map(_whole_numbers, when)), np.array(rows.widths())
    for at in np.flatnonzero(~stamps.is_possible() | (widths < len(_HEADER)))[:1]:
        raise FileError(
            f"{sheet.where(rows[at])} is not an EPW record: year, month, day, hour, minute, "
            "source, temperature. The file may be cut short."
        )
    for at in np.flatnonzero(widths != widths[0])[:1]:
        raise FileError(
            f"{sheet.where(rows[at])} has {widths[at]} fields and the first record {widths[0]}. "
            "The file is cut short, or a number holds a comma."
        )
    table, cells = Table(sheet, "", _HEADER, rows), blanked(temps, EPW_MISSING, MISSING)
    return Readings(sheet, rows, read_column(table, _DRY_BULB, measure, cells), stamps)
