"""The date and hour of each row of a weather table."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any, NamedTuple

import numpy as np

from schemas.files.columns import cells_of
from schemas.files.sheet import Cell, FileError, Row, quoted, text_of
from schemas.files.table import Table, words

LEAP_YEAR, COMMON_YEAR = 2004, 2001
_PARTS = {
    "year": r"year|yr|yyyy|annee|an",
    "month": r"month|mo|mois",
    "day": r"day|dy|jour",
    "hour": r"(hour|hr|heure|time|h)( (utc|lst|gmt|local|locale|hh mm))?",
}
_DATED = re.compile(r"\b(date|datetime|time|timestamp|horodatage|datum|aaaammjjhh|heure)\b")
_CLOCK = r"(?P<hour>\d\d?)(?:[:h.](?:\d\d)?(?::\d\d(?:[.,]\d+)?)?)?\s*(?P<half>[ap]m)?"
_THEN_CLOCK = rf"(?:[t ,]+{_CLOCK}\s*(?:z|utc|gmt|[-+]\d\d:?(?:\d\d)?)?)?"
_FORMS = [
    re.compile(form)
    for form in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)" + _THEN_CLOCK,
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)(?:[:t ]?(?P<hour>\d\d)(?:\d\d){0,2}z?)?",
        r"(?P<one>\d\d?)[-/.](?P<other>\d\d?)(?:[-/.](?P<year>\d{4}|\d\d))?" + _THEN_CLOCK,
    )
]
_MONTHS = "jan feb|fev mar apr|avr ma[iy] jun|juin jul|juil aug|aou sep oct nov dec".split()  # noqa: SIM905
_NAMED_MONTHS = [
    re.compile(r"(?P<day>\d\d?)[ -](?P<month>[^\W\d]{3,9})\.?[ -](?P<year>\d{4})"),
    re.compile(r"(?P<month>[^\W\d]{3,9})\.? (?P<day>\d\d?),? (?P<year>\d{4})"),
]
_EXCEL_EPOCH = datetime(1899, 12, 30)
_DAYS = np.array([0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])  # by month, from 1
_DAYS_BEFORE = np.cumsum(_DAYS) - _DAYS


class Stamp(NamedTuple):
    """Whole numbers, or a column of each. A year or an hour that is not given is 0."""

    year: Any
    month: Any
    day: Any
    hour: Any  # 0 to 24

    def is_possible(self) -> Any:
        year, month, day, hour = self
        is_day = (month >= 1) & (month <= 12) & (day >= 1) & (day <= _DAYS[month % 13])
        return (year >= 0) & (hour >= 0) & (hour <= 24) & is_day

    def hour_of_year(self, leap: bool) -> Any:
        """Whatever the year: a typical year takes each month from a different one."""
        days_before = _DAYS_BEFORE[self.month] - (not leap) * (self.month > 2)
        return 24 * (days_before + self.day - 1) + self.hour


def _stamp(year: int, month: int, day: int, hour: int) -> Stamp:
    stamp = Stamp(year, month, day, hour)
    if not stamp.is_possible():
        raise ValueError(stamp)
    return stamp


def _in_columns(stamps: Sequence[Stamp]) -> Stamp:
    return Stamp(*map(np.array, zip(*stamps, strict=True)))


def _hour(found: dict[str, str | None]) -> int:
    hour, half = int(found["hour"] or 0), found.get("half")
    return hour % 12 + 12 * (half == "pm") if half else hour


def _with_month_number(text: str) -> str:
    """11 jan 2023 and jan 11, 2023 as 2023-1-11."""
    found = next(filter(None, (form.match(text) for form in _NAMED_MONTHS)), None)
    for month, names in enumerate(_MONTHS, start=1):
        if found and re.match(names, words(found["month"])):
            return f"{found['year']}-{month}-{found['day']}{text[found.end() :]}"
    return text


def _parse(cell: Cell, day_first: bool) -> Stamp:
    if isinstance(cell, str) and re.fullmatch(r"\d{5}([.,]\d+)?", cell):
        cell = _EXCEL_EPOCH + timedelta(days=float(cell.replace(",", ".")))
    if isinstance(cell, datetime):
        cell += timedelta(seconds=30)  # a spreadsheet's sums of 1/24 fall just short of the hour
    text = _with_month_number(" ".join(text_of(cell)[:60].lower().split()))
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if not match:
        raise ValueError(text)
    found = match.groupdict()
    if "one" in found:
        found["day"], found["month"] = (found["one"], found["other"])[:: 1 if day_first else -1]
    year = int(found["year"].rjust(3, "0").rjust(4, "2")) if found["year"] else 0
    return _stamp(year, int(found["month"]), int(found["day"]), _hour(found))


def _jumps(stamps: Sequence[Stamp]) -> int:
    return int(np.sum(abs(np.diff(_in_columns(stamps).hour_of_year(leap=True))) > 48))


def _dates(table: Table, column: int) -> list[Stamp]:
    """01/02 is read in the order that makes the days follow each other."""
    cells = cells_of(table.rows, column)
    may_swap = _FORMS[2].match(text_of(cells[0])) is not None
    readings: list[list[Stamp]] = []
    for day_first in (True, False) if may_swap else (True,):
        readings.append([])
        try:
            for cell in cells:
                readings[-1].append(_parse(cell, day_first))
        except (ValueError, OverflowError):
            continue
    whole = sorted((stamps for stamps in readings if len(stamps) == len(cells)), key=_jumps)
    if not whole:
        at = max(map(len, readings))
        cause = f"{quoted(cells[at])} is not a date such as 2024-01-31 13:00."
        raise table.fault(table.rows[at], column, cause)
    if whole[0] != whole[-1] and _jumps(whole[0]) == _jumps(whole[-1]):
        cause = f"{quoted(cells[0])} could start with the day or the month. Write it year first."
        raise table.fault(table.rows[0], column, cause)
    return whole[0]


def _whole(table: Table, row: Row, column: int) -> int:
    """A year, a month, a day, or the hour of a time."""
    text = text_of(row.cell(column)).lower()
    if clock := re.fullmatch(_CLOCK, text):
        return _hour(clock.groupdict())
    if not re.fullmatch(r"\d{1,4}", text):
        raise table.fault(row, column, f"{quoted(text)} is not part of a date or a time.")
    return int(text)


def _from_parts(table: Table, row: Row, parts: dict[str, int]) -> Stamp:
    found = {part: _whole(table, row, column) for part, column in parts.items()}
    try:
        return _stamp(found.get("year", 0), found["month"], found["day"], found.get("hour", 0))
    except ValueError:
        raise FileError(f"{table.sheet.where(row)} has a day or hour that cannot be.") from None


def _holds_dates(heading: str, first: Cell) -> bool:
    text = text_of(first)
    written_out = re.match(r"\d{1,4}([-/.])\d\d?\1\d{1,4}", text)
    return bool(written_out or (_DATED.search(heading) and len(text) > 4 and ":" not in text[:3]))


def read_stamps(table: Table) -> Stamp | None:
    """In columns. None if the table has no dates."""
    header = [words(heading) for heading in table.header]
    first = table.rows[0]
    dated = [at for at, heading in enumerate(header) if _holds_dates(heading, first.cell(at))]
    parts = {
        part: at
        for part, pattern in _PARTS.items()
        for at, heading in enumerate(header)
        if re.fullmatch(pattern, heading) and at not in dated
    }
    if "month" in parts and "day" in parts:
        return _in_columns([_from_parts(table, row, parts) for row in table.rows])
    if not dated:
        return None
    stamps = _in_columns(_dates(table, dated[0]))
    if "hour" in parts and not stamps.hour.any():
        hours = [_whole(table, row, parts["hour"]) for row in table.rows]
        if max(hours) <= 24:  # or else the column counts the hours of the year
            return stamps._replace(hour=np.array(hours))
    return stamps
