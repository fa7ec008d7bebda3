"""Hourly outdoor temperatures, from an EnergyPlus weather file (EPW) or a table."""

import re
from dataclasses import replace
from datetime import datetime
from statistics import fmean
from typing import NamedTuple

from schemas.files.columns import Measure, cells_of, has_digit, is_blank, read_column
from schemas.files.hours import Readings, hourly
from schemas.files.sheet import Cell, FileError, Row, Sheet, quoted, text_of
from schemas.files.stamps import Stamp, read_stamps, stamp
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
ALTITUDES_M = (-400, 5000)
SCALES = {"celsius": "", "fahrenheit": "°F", "kelvin": "K"}

_EPW_HEADER = ["year", "month", "day", "hour", "minute", "source", "dry bulb"]
_EPW_MISSING = re.compile(r"99[.,]90*")
_MISSING = re.compile(r"-99([.,][09]0*)?|-?9{3,5}([.,][09]0*)?")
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


def _blanked(cells: list[Cell], code: re.Pattern[str]) -> list[Cell]:
    return ["" if code.fullmatch(text_of(cell)) else cell for cell in cells]


def _epw_stamp(sheet: Sheet, row: Row) -> Stamp:
    try:
        year, month, day, hour = (int(text_of(cell)) for cell in row.cells[:4])
        if len(row.cells) >= len(_EPW_HEADER):
            return stamp(year, month, day, hour)
    except (ValueError, OverflowError):
        pass
    raise FileError(
        f"{sheet.where(row)} is not an EPW record: year, month, day, hour, minute, source, "
        "temperature. The file may be cut short."
    )


def _epw_readings(sheet: Sheet) -> Readings:
    first = next((at for at, row in enumerate(sheet.rows) if text_of(row.cell(0)).isdigit()), None)
    if first is None:
        raise FileError("The EPW file has a header but no hours.")
    rows = sheet.rows[first:]
    stamps = [_epw_stamp(sheet, row) for row in rows]
    for row in rows:
        if len(row.cells) != len(rows[0].cells):
            raise FileError(
                f"{sheet.where(row)} has {len(row.cells)} fields and the first record "
                f"{len(rows[0].cells)}. The file is cut short, or a number holds a comma."
            )
    column = len(_EPW_HEADER) - 1
    cells = _blanked(_blanked(cells_of(rows, column), _EPW_MISSING), _MISSING)
    table = Table(sheet, "", _EPW_HEADER, rows)
    temps = read_column(table, column, OUTDOOR._replace(hint=""), cells)
    return Readings(sheet, rows, temps, stamps)


def _epw_site(location: Row) -> tuple[str | None, float | None]:
    names = [text_of(location.cell(column))[:80] for column in (1, 3)]
    place = ", ".join(name for name in names if not is_blank(name)) or None
    try:
        altitude = float(text_of(location.cell(9)).replace(",", "."))
    except ValueError:
        return place, None
    return place, altitude if ALTITUDES_M[0] <= altitude <= ALTITUDES_M[1] else None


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
    if all(len(row.cells) == 1 for row in sheet.rows):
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
    cells = _blanked(cells_of(rows, column), _MISSING)
    scale = scale or _scale_in(_heading_words(table.header[column]))
    scale = scale or _scale_in(" ".join(re.findall(r"°\s?([cfk])\b", table.title.lower())))
    scale = scale or _guess_scale(table, column, cells, notes)
    if scale != "fahrenheit":
        cells = _blanked(cells, _EPW_MISSING)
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
    location = next((row for row in sheets[0].rows[:5] if words(row.cell(0)) == "location"), None)
    if location and any(words(row.cell(0)) == "data periods" for row in sheets[0].rows[:20]):
        return Weather(*hourly(_epw_readings(sheets[0]), notes), *_epw_site(location), notes)
    tables = [table for each in sheets if (table := _table(each, column))]
    if not tables:
        lack = f"No column is named {quoted(column)}" if column else "No temperatures were found"
        raise FileError(f"{lack}. {likely_header(sheets[0])} Name the column.", "column")
    if len(tables) > 1:
        names = " and ".join(quoted(table.sheet.name) for table in tables[:5])
        raise FileError(f"The sheets {names} each have temperatures. Name one.", "sheet")
    readings = _table_readings(tables[0], column, temp_unit, notes)
    return Weather(*hourly(readings, notes), None, None, notes)
