"""Hourly outdoor temperatures, from an EnergyPlus weather file (EPW) or a table."""

import re
from dataclasses import replace
from datetime import datetime
from statistics import fmean
from typing import NamedTuple

from schemas.files.columns import Measure, blanked, cells_of, has_digit, read_column
from schemas.files.epw import EPW_MISSING, MISSING, epw_readings, location_row, site_of
from schemas.files.hours import Readings, hourly
from schemas.files.sheet import Cell, FileError, Row, Sheet, quoted, text_of
from schemas.files.stamps import read_stamps
from schemas.files.table import (
    Table,
    columns_named,
    find_table,
    is_total,
    likely_header,
    read_sheets,
    words,
)
from schemas.numbers import NUMBER
from schemas.units import UNITS

OUTDOOR = Measure(UNITS["c"], -70, 60, hint="If the unit is another, set temp_unit.")
SCALES = {"celsius": "", "fahrenheit": "°F", "kelvin": "K"}

# From the most telling heading to the least.
_OUTDOOR_HEADINGS = [
    re.compile(pattern)
    for pattern in (
        r"\b(dry ?bulb|t2m|tt tu|t ?(ext|out|air|amb)|oat|temperature (2 ?m|seche))\b|"
        r"(?=.*\b(t\b|temp))(?=.*\b(out(door|side)?|ext(erieure?|ernal)?|air|ambient)\b)",
        r"\btemp(erature|eratur|s)?[cfk]?\b|\btmp[cf]\b",
        r"^(t|ta|te|theta|θ)( (deg ?)?[cfk])?$|^(deg ?)?[cf]$|^(celsius|fahrenheit|kelvin)$",
    )
]
_OTHER_HEADINGS = re.compile(
    r"\b(dew|dewpoint|rosee|wet|humide|soil|sol|ground|water|eau|indoor|inside|int|interieure?|"
    r"room|apparent|feels|ressentie|sky|min|max|flag|source|uncert|temps)\b"
)
_SCALE_HEADINGS = {
    "fahrenheit": r"\b((deg|temp|tmp)?f|fahrenheit)\b",
    "kelvin": r"\b((deg|temp)?k|kelvins?)\b",
    "celsius": r"\b((deg|temp|tmp)?c|celsius)\b",
}


class Weather(NamedTuple):
    temps_c: list[float]
    start: datetime  # of the first hour; the calendar from there on is the series' own
    place: str | None
    altitude_m: float | None
    notes: list[str]


def _heading_words(heading: str) -> str:
    return words(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", heading[:200]))


def _candidates(header: list[str], name: str | None) -> list[int]:
    if name is not None:
        return columns_named(header, name)
    plain = [_heading_words(heading) for heading in header]
    for pattern in _OUTDOOR_HEADINGS:
        found = [
            column
            for column, text in enumerate(plain)
            if pattern.search(text) and not _OTHER_HEADINGS.search(text)
        ]
        if found:
            return found
    return []


def _table(sheet: Sheet, name: str | None) -> Table | None:
    if max(sheet.rows.widths()) == 1:
        # A lone column needs no header. If it has one, that is the last line of words.
        numeric = (NUMBER.match(text_of(row.cell(0))) for row in sheet.rows)
        first = next((at for at, number in enumerate(numeric) if number), 0)
        *title, heading = [text_of(row.cell(0)) for row in sheet.rows[:first]] or ["temperature"]
        table = Table(sheet, " ".join(title), [heading], sheet.rows[first:])
        return (
            table if _candidates(table.header, name) and has_digit(table.rows[0].cell(0)) else None
        )
    # A title may speak of temperature too, but the header is fuller.
    return find_table(sheet, lambda row: sum(map(bool, row)) if _candidates(row, name) else 0)


def _guess_scale(table: Table, column: int, cells: list[Cell], notes: list[str]) -> str:
    values = read_column(table, column, Measure(OUTDOOR.unit, -400, 400), cells)
    # In a file that may be in °F, 99.9 is left out here, as either a code or one hot hour.
    known = [value for value in values if value is not None and value != 99.9] or [0.0]
    heading, mean = quoted(table.header[column]), fmean(known)
    hot = sum(value > OUTDOOR.high for value in known)
    if min(known) > 180:
        scale = "kelvin"
    elif len(known) > 8000 and hot > 100 and max(known) < 135:
        scale = "fahrenheit"  # a year in tenths of a degree would go higher
    elif mean > 30:
        message = f"{heading} names no unit, and its mean of {mean:.0f} is too warm for °C."
        raise FileError(f"{message} Set temp_unit.", "temp_unit")
    else:
        scale = "celsius"
    notes.append(f"{heading} names no unit: bare numbers were taken as {SCALES[scale] or '°C'}.")
    return scale


def _scale_in(text: str) -> str | None:
    return next((scale for scale, key in _SCALE_HEADINGS.items() if re.search(key, text)), None)


def _table_readings(
    table: Table, name: str | None, scale: str | None, notes: list[str]
) -> Readings:
    column, *rivals = _candidates(table.header, name)
    if rivals:
        both = " or ".join(quoted(table.header[at]) for at in (column, *rivals[:4]))
        raise FileError(f"The outdoor temperature could be {both}. Name one.", "column")
    if name is None:
        notes.append(f"Read the temperature from {quoted(table.header[column])}.")
    rows = [row for row in table.rows if not is_total(row)]
    while rows and not has_digit(rows[-1].cell(column)) and not _is_record(rows[-1]):
        rows.pop()  # a legend under the table
    if not rows:
        raise FileError(f"The column {quoted(table.header[column])} has no temperatures.")
    table = replace(table, rows=rows)
    cells = blanked(cells_of(rows, column), MISSING)
    scale = scale or _scale_in(_heading_words(table.header[column]))
    scale = scale or _scale_in(" ".join(re.findall(r"°\s?([cfk])\b", table.title.lower())))
    scale = scale or _guess_scale(table, column, cells, notes)
    if scale != "fahrenheit":
        cells = blanked(cells, EPW_MISSING)
    temps = read_column(table, column, OUTDOOR._replace(written_in=SCALES[scale]), cells)
    return Readings(table.sheet, rows, temps, read_stamps(table))


def _is_record(row: Row) -> bool:
    return text_of(row.cell(0))[:1].isdigit()


def read_weather(
    content: str | bytes,
    *,
    column: str | None = None,
    sheet: str | None = None,
    temp_unit: str | None = None,
) -> Weather:
    """`temp_unit` is one of `SCALES`. It and `column` are for tables. Raises FileError."""
    notes: list[str] = []
    sheets = read_sheets(content, notes, sheet)
    if location := location_row(sheets[0]):
        readings = epw_readings(sheets[0], OUTDOOR._replace(hint=""))
        return Weather(*hourly(readings, notes), *site_of(location), notes)
    tables = [table for each in sheets if (table := _table(each, column))]
    if not tables:
        lack = f"No column is named {quoted(column)}" if column else "No temperatures were found"
        raise FileError(f"{lack}. {likely_header(sheets[0])} Name the column.", "column")
    if len(tables) > 1:
        names = " and ".join(quoted(table.sheet.name) for table in tables[:5])
        raise FileError(f"The sheets {names} each have temperatures. Name one.", "sheet")
    readings = _table_readings(tables[0], column, temp_unit, notes)
    return Weather(*hourly(readings, notes), None, None, notes)
