"""Readings with their stamps, made into one temperature for every hour."""

import calendar
from collections import Counter
from datetime import datetime, timedelta
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from schemas.files.sheet import FileError, Row, Sheet, rows_named
from schemas.files.stamps import COMMON_YEAR, LEAP_YEAR, Stamp

MIN_HOURS, MAX_HOURS = 24, 367 * 24
MAX_GAP_H = 6  # a straight line across more could hide a night's cold


class Readings(NamedTuple):
    sheet: Sheet
    rows: list[Row]
    temps: list[float | None]
    stamps: list[Stamp] | None


def _with_hours(readings: Readings, stamps: list[Stamp]) -> list[Stamp]:
    """Hours from 0 to 23, for files that count from 1 or give the day alone."""
    hours = {stamp.hour or 0 for stamp in stamps}
    if 24 in hours and 0 not in hours:
        return [stamp._replace(hour=(stamp.hour or 0) - 1) for stamp in stamps]
    if hours != {0}:
        return stamps
    counted: list[Stamp] = []
    for _, same_day in groupby(stamps):
        day = list(same_day)
        if len(day) != 24:
            raise FileError(
                f"{readings.sheet.where(readings.rows[len(counted)])} starts a day of {len(day)} "
                "rows with no time. Temperatures must be hourly."
            )
        counted += [stamp._replace(hour=hour) for hour, stamp in enumerate(day)]
    return counted


def _start(first: Stamp, leap: bool) -> datetime:
    """In the file's own year if that has the same February as the series, else in one that has."""
    before_march = first.month <= 2
    year = first.year if first.year and 1800 < first.year < 2200 else COMMON_YEAR
    if calendar.isleap(year + (not before_march)) != leap:
        year = (LEAP_YEAR - (not before_march)) if leap else COMMON_YEAR
    return datetime(year, first.month, first.day) + timedelta(hours=first.hour or 0)


def _placed(readings: Readings, stamps: list[Stamp]) -> tuple[list[int], datetime, bool]:
    """Each row's hour since the earliest, the earliest, and whether 29 February is there."""
    stamps = _with_hours(readings, stamps)
    leap = any((stamp.month, stamp.day) == (2, 29) for stamp in stamps)
    year = 24 * (365 + leap)
    hours = [stamp.hour_of_year(leap) for stamp in stamps]
    steps = [(later - earlier + year // 2) % year - year // 2 for earlier, later in pairwise(hours)]
    signs = Counter(np.sign(steps).tolist())
    direction = -1 if signs[-1] > signs[1] else 1  # some loggers put the newest first
    for row, step in zip(readings.rows[1:], steps, strict=True):
        if not 0 <= step * direction <= MAX_GAP_H + 1:
            raise FileError(
                f"{readings.sheet.where(row)} is {abs(step)} h {'after' if step > 0 else 'before'} "
                f"the row above it. Rows must be hourly and in order, with no more than "
                f"{MAX_GAP_H} hours missing."
            )
    places = np.cumsum([0, *steps])
    start = _start(stamps[0 if direction > 0 else -1], leap)
    return (places - places.min()).tolist(), start, leap


def _refuse_long_gaps(readings: Readings, places: list[int], known: np.ndarray) -> None:
    edges = np.concatenate([[-1], np.flatnonzero(known), [len(known)]])
    gaps = np.diff(edges) - 1
    for at in np.flatnonzero(gaps > MAX_GAP_H)[:1]:
        row = readings.rows[int(np.argmin(np.abs(np.array(places) - edges[at] - 1)))]
        raise FileError(
            f"{readings.sheet.where(row)} starts {gaps[at]} hours whose temperature is missing. "
            f"At most {MAX_GAP_H} in a row can be filled in."
        )


def hourly(readings: Readings, notes: list[str]) -> tuple[list[float], datetime]:
    """The temperatures, and the start of the first one's hour."""
    if readings.stamps:
        places, start, leap = _placed(readings, readings.stamps)
    else:
        places, leap = list(range(len(readings.rows))), len(readings.rows) == 366 * 24
        start = datetime(LEAP_YEAR if leap else COMMON_YEAR, 1, 1)
        notes.append("The file has no dates. Its rows were taken as hours from 1 January.")
    span = max(places, default=-1) + 1
    if not MIN_HOURS <= span <= MAX_HOURS:
        raise FileError(f"The file covers {span} h. It must cover from a day to a year, hourly.")

    temps = np.array(readings.temps, dtype=float)
    read = ~np.isnan(temps)
    counts = np.bincount(places, read, span)
    known = counts > 0
    _refuse_long_gaps(readings, places, known)
    means = np.bincount(places, np.where(read, temps, 0), span)[known] / counts[known]
    filled = np.interp(np.arange(span), np.flatnonzero(known), means)

    if blanks := [readings.rows[at].number for at in np.flatnonzero(~read)]:
        notes.append(f"The temperature is missing in {rows_named(blanks)}, and was interpolated.")
    steps = np.abs(np.diff(places))
    for found, note in (
        (steps > 1, "Hours left out before {} were interpolated."),
        (steps == 0, "Readings that share an hour were averaged: {}."),
    ):
        if numbers := [readings.rows[at + 1].number for at in np.flatnonzero(found)]:
            notes.append(note.format(rows_named(numbers)))
    if leap:
        notes.append("The file has 29 February, which counts as a day like any other.")
    return (np.round(filled, 3) + 0.0).tolist(), start
