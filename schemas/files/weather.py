"""Hourly outdoor temperatures, from an EnergyPlus weather file (EPW) or a table."""

import re
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

import numpy as np

from schemas.files import weather_headings as headings
from schemas.files.columns import Measure, blanked, cells_of, has_digit, read_column
from schemas.files.epw import EPW_MISSING, MISSING, epw_readings, location_row, site_of
from schemas.files.hours import MIN_HOURS, Readings, hourly
from schemas.files.records import Records, find_records, is_figure
from schemas.files.scales import numbers_in, scale_by_values, stated_scale
from schemas.files.sheet import Cell, FileError, Sheet, quoted, text_of
from schemas.files.stamps import Stamp, read_times
from schemas.files.table import (
    MAX_COLUMNS,
    Table,
    columns_named,
    likely_header,
    listed,
    read_sheets,
    refuse_split_numbers,
)
from schemas.units import UNITS

OUTDOOR = Measure(UNITS["c"], -70, 60, hint="If the unit is another, set temp_unit.")
SCALES = {"celsius": "", "fahrenheit": "°F", "kelvin": "K", "tenths": ""}

# Météo-France's mq, NOAA's M and its s for a suspect value, and the loggers' 6999 and 7999.
_NO_READING = re.compile(r"(?i)mq?|missing|\*+|-?[\d.]+s|[-+]?[679]999+([.,][09]0*)?|-?inf")
_NO_TENTHS = re.compile(r"-?999+")  # -99 is a temperature
# NOAA's ISD: tenths of a degree, and a code for their quality.
_WITH_QUALITY = re.compile(r"([-+]\d{4}),(\w)")
_SUSPECT_OR_WRONG = "2367"
_MOST_RIVALS = 12


class Weather(NamedTuple):
    temps_c: list[float]
    start: datetime  # of the first hour; the calendar from there on is the series' own
    place: str | None
    altitude_m: float | None
    notes: list[str]


class _Found(NamedTuple):
    records: Records
    columns: list[int]  # those that are equally likely to hold the air's temperature


def _holds_numbers(table: Table, column: int) -> bool:
    return any(is_figure(row.cell(column)) for row in table.rows)


def _counts_rows(table: Table, column: int) -> bool:
    """As a column headed t may, for the time."""
    texts = [text_of(row.cell(column)) for row in table.rows[:MIN_HOURS]]
    is_count = any(texts == [*map(str, range(first, first + MIN_HOURS))] for first in (0, 1))
    return is_count and table.header[column].split()[0] == "t"


def _could_be_air(table: Table, column: int) -> bool:
    """By its values, in any unit: not a flag, a count or a code."""
    try:
        values = numbers_in(table, column, _cells(table, column)[0])
    except FileError:
        return False
    known = values[np.isfinite(values)]
    return len(known) >= min(MIN_HOURS, len(values)) / 2 and abs(known).max() < 600


def _by_heading(records: Records) -> list[int]:
    table = records.table
    ranks = {at: rank for at, text in enumerate(table.header) if (rank := headings.air_rank(text))}
    for at, name in enumerate(records.names):
        if at in ranks and len(name) > 4:
            continue
        legend = headings.legend_of(name, records.around) if at in ranks or not ranks else ""
        if at in ranks and headings.is_not_air(legend):
            del ranks[at]
        elif at not in ranks and (rank := headings.air_rank(legend)) and rank[1] == 0:
            ranks[at] = rank
    likely = sorted(ranks, key=lambda at: ranks[at])[:_MOST_RIVALS]
    likely = [at for at in likely if not _counts_rows(table, at)]
    likely = [at for at in likely if _holds_numbers(table, at)] or likely
    best = [at for at in likely if ranks[at] == ranks[likely[0]]]
    if len(best) > 1:
        best = [at for at in best if _could_be_air(table, at)] or best
    # One temperature in two units is no contradiction.
    scales = [_plain_scale(table, at) for at in best] if len(best) > 1 else []
    if "celsius" in scales and None not in scales and len(set(scales)) == len(best) > 1:
        celsius = best[scales.index("celsius")]
        return [celsius] if all(_agree(table, celsius, at) for at in best) else best
    return best


def _plain_scale(table: Table, column: int) -> str | None:
    """That of the heading, or kelvin by the values."""
    scale = headings.scale_in(table.header[column])
    with suppress(FileError):
        if not scale and (numbers_in(table, column, _cells(table, column)[0]) > 180).any():
            return "kelvin"
    return scale


def _agree(table: Table, one: int, other: int) -> bool:
    with suppress(FileError):
        first, second = (np.array(_celsius(table, at), float) for at in (one, other))
        return bool(np.mean(abs(first - second) > 1) < 0.05)
    return False


def _celsius(table: Table, column: int) -> list[float | None]:
    scale = _plain_scale(table, column) or "celsius"
    return _temperatures(table, column, _cells(table, column)[0], scale)


def _find(sheet: Sheet, name: str | None, notes: list[str]) -> _Found | None:
    def knows(header: list[str]) -> bool:
        return bool(columns_named(header, name) if name else any(map(headings.air_rank, header)))

    records = find_records(sheet, knows, notes)
    if not records:
        return None
    header = records.table.header
    if header == [""]:  # a lone column needs no header
        records = records._replace(table=replace(records.table, header=["temperature"]))
    if name is None:
        return _Found(records, _by_heading(records))
    columns = columns_named(records.table.header, name) or columns_named(records.names, name)
    if not columns and re.fullmatch(r"[1-9]\d{0,2}", name) and int(name) <= len(header):
        columns = [int(name) - 1]
    return _Found(records, columns)


def _cells(table: Table, column: int) -> tuple[list[Cell], str | None]:
    """With a blank for what is no reading, and the scale if their very form gives it."""
    cells = cells_of(table.rows, column)
    coded = {cell: _WITH_QUALITY.fullmatch(text_of(cell)) for cell in set(cells) - {""}}
    if not coded or not all(coded.values()):
        return blanked(cells, _NO_READING), None
    values: dict[Cell, Cell] = {
        cell: float(found[1])
        for cell, found in coded.items()
        if found and found[2] not in _SUSPECT_OR_WRONG and found[1] != "+9999"
    }
    return [values.get(cell, "") for cell in cells], "tenths"


def _temperatures(table: Table, column: int, cells: list[Cell], scale: str) -> list[float | None]:
    if scale == "tenths":
        tenths = Measure(low=10 * OUTDOOR.low, high=10 * OUTDOOR.high, hint=OUTDOOR.hint)
        values = read_column(table, column, tenths, blanked(cells, _NO_TENTHS))
        return [None if value is None else value / 10 for value in values]
    cells = (
        blanked(cells, MISSING) if scale == "fahrenheit" else blanked(cells, MISSING, EPW_MISSING)
    )
    return read_column(table, column, OUTDOOR._replace(written_in=SCALES[scale]), cells)


def _unheaded_column(table: Table, notes: list[str]) -> list[int]:
    """The only one beside the time, or the first if its dew point follows, as in NOAA's files."""
    stamps, used = read_times(table, [])
    after = range(max(used, default=0) + 1, len(table.header))
    others = [at for at in after if _holds_numbers(table, at)]
    if not stamps or not others or not _could_be_air(table, others[0]):
        return []
    if len(others) > 1:
        if not _could_be_air(table, others[1]):
            return []
        air, dew = (numbers_in(table, at, _cells(table, at)[0]) for at in others[:2])
        if np.mean(dew > air) > 0.01 or not np.nanmax(dew) > np.nanmin(dew):
            return []
    notes.append(f"The table has no header. Column {others[0] + 1} was taken as the temperature.")
    return others[:1]


def _refuse_shifted_cells(table: Table, column: int) -> None:
    """Between spaces a blank cell leaves no trace, and those after it move to the left."""
    usual = Counter(len(row.cells) for row in table.rows).most_common(1)[0][0]
    for row in table.rows:
        if column < len(row.cells) < usual:
            raise FileError(
                f"{table.sheet.where(row)} has {len(row.cells)} values and most rows {usual}. "
                "Between spaces, a missing value needs a mark such as -999."
            )


def _refuse_several_stations(table: Table, stamps: Stamp) -> None:
    hours = stamps.hour_of_year(leap=True)
    for column, heading in enumerate(table.header):
        if headings.STATION.fullmatch(headings.plain(heading)):
            names = cells_of(table.rows, column)
            for at in range(1, len(names)):
                if names[at] != names[at - 1] and hours[at] - hours[at - 1] != 1:
                    both = f"{quoted(names[at - 1])} and {quoted(names[at])}"
                    cause = f"the file holds several stations, such as {both}. Keep one."
                    raise table.fault(table.rows[at], column, cause)


def _table_readings(
    found: _Found, name: str | None, scale: str | None, notes: list[str]
) -> Readings:
    table, (column, *rivals) = found.records.table, found.columns
    if rivals:
        both = " or ".join(quoted(table.header[at]) for at in (column, *rivals[:4]))
        raise FileError(f"The outdoor temperature could be {both}. Name one.", "column")
    if name is None and table.header[column]:
        notes.append(f"Read the temperature from {quoted(table.header[column])}.")
    if name is None and (headings.air_rank(table.header[column]) or [False])[0]:
        notes.append(f"{quoted(table.header[column])} may not be the outdoor air. Check it.")
    if not any(has_digit(row.cell(column)) for row in table.rows):
        raise FileError(f"The column {quoted(table.header[column])} has no temperatures.")
    if table.sheet.rows.separator == " ":
        _refuse_shifted_cells(table, column)
    if len(table.header) < MAX_COLUMNS:
        refuse_split_numbers(table.sheet, len(table.header), table.rows)
    cells, coded = _cells(table, column)
    names = found.records.names
    legend = headings.legend_of(names[column], found.records.around) if names[column:] else ""
    scale = coded or scale or stated_scale(found.records, column, cells, legend)
    scale = scale or scale_by_values(table, column, blanked(cells, MISSING), notes)
    temps = _temperatures(table, column, cells, scale)
    # The temperatures themselves must not be taken for a day or an hour.
    rest = [
        row._replace(cells=[*row.cells[:column], "", *row.cells[column + 1 :]])
        for row in table.rows
    ]
    stamps, _ = read_times(replace(table, rows=rest), notes)
    if stamps:
        _refuse_several_stations(table, stamps)
    return Readings(table.sheet, table.rows, temps, stamps)


def _not_found(sheet: Sheet, found: list[_Found], column: str | None) -> FileError:
    lack = f"No column is named {quoted(column)}" if column else "No air temperatures were found"
    header = found[0].records.table.header if found else []
    if any(header):
        return FileError(f"{lack}. The header has {listed(header)}. Name the column.", "column")
    advice = "Name the column, or give its number."
    return FileError(f"{lack}. {likely_header(sheet)} {advice}", "column")


def read_weather(
    content: str | bytes,
    *,
    column: str | None = None,
    sheet: str | None = None,
    temp_unit: str | None = None,
) -> Weather:
    """`temp_unit` is one of `SCALES`. It and `column` are for tables. Raises FileError."""
    notes: list[str] = []
    sheets = read_sheets(content, notes, sheet, series=True)
    if location := location_row(sheets[0]):
        readings = epw_readings(sheets[0], OUTDOOR._replace(hint=""))
        return Weather(*hourly(readings, notes), *site_of(location), notes)
    tables = [found for each in sheets if (found := _find(each, column, notes))]
    chosen = [found for found in tables if found.columns]
    if len(chosen) > 1:  # a sheet of notes or of monthly means is no rival
        chosen = [each for each in chosen if len(each.records.table.rows) >= MIN_HOURS] or chosen
    # Any text above the readings may be a header that was not understood.
    is_bare = len(tables) == 1 and not tables[0].records.names and not tables[0].records.table.title
    if is_bare and not chosen and not column:
        columns = _unheaded_column(tables[0].records.table, notes)
        chosen = [tables[0]._replace(columns=columns)] if columns else []
    if not chosen:
        raise _not_found(sheets[0], tables, column)
    if len(chosen) > 1:
        names = " and ".join(quoted(each.records.table.sheet.name) for each in chosen[:5])
        raise FileError(f"The sheets {names} each have temperatures. Name one.", "sheet")
    readings = _table_readings(chosen[0], column, temp_unit, notes)
    return Weather(*hourly(readings, notes), None, None, notes)
