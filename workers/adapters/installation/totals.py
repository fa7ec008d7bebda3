"""A season's hours, summed up: its totals, its months and its coldest week."""

from typing import Any

import numpy as np

from schemas.inputs import Data
from workers.outcome import Maybe, Table, Wanted

WEEK = 7 * 24
SHORT = 0.01  # of an hour's demand: less is not felt
_WEEK_FIELDS = ("outdoor_temp_c", "demand_kw", "output_kw", "unmet_kw", "fuel_kg", "loads")
_WEEK_WATER = ("tank_temp_c", "tank_top_temp_c", "supply_temp_c")
_SUMS = {
    "mean_outdoor_temp_c": "outdoor_temp_c",
    "demand_kwh": "demand_kw",
    "unmet_kwh": "unmet_kw",
    "backup_kwh": "backup_kw",
    **{name: name for name in ("fuel_kg", "burn_time_h", "fires", "loads")},
    "mean_tank_temp_c": "tank_temp_c",
}
_NO_TANK = dict.fromkeys(("min_tank_temp_c", "mean_tank_temp_c", "max_tank_temp_c"))


def _is_short(hourly: Data) -> Any:
    return hourly["unmet_kw"] > SHORT * hourly["demand_kw"]


def hours_short(hourly: Data) -> int:
    return int(np.count_nonzero(_is_short(hourly)))


def _totals(hourly: Data, starts: Any) -> list[Data]:
    """Of the spans that begin at these hours, each of which begins a day."""
    sums = {
        total: np.add.reduceat(hourly[name], starts)
        for total, name in _SUMS.items()
        if name in hourly
    }
    ends = np.array([*starts, len(hourly["day"])])
    sums["duration_h"] = ends[1:] - ends[:-1]
    sums["unmet_h"] = np.add.reduceat(_is_short(hourly), starts, dtype=int)
    for name in sums.keys() & {"mean_outdoor_temp_c", "mean_tank_temp_c"}:
        sums[name] = sums[name] / sums["duration_h"]
    if "tank_temp_c" in hourly:
        sums["min_tank_temp_c"] = np.minimum.reduceat(hourly["tank_temp_c"], starts)
        sums["max_tank_temp_c"] = np.maximum.reduceat(hourly["tank_temp_c"], starts)

    edges, first_days = hourly["day_edges"], hourly["day"][starts]
    is_heated = np.add.reduceat(hourly["demand_kw"], edges[:-1]) > 0
    heated_h = np.add.reduceat((edges[1:] - edges[:-1]) * is_heated, first_days)
    sums["loads_per_day"] = (heated_h > 0) * sums["loads"] / (np.maximum(heated_h, 1) / 24)
    daily_loads = np.add.reduceat(hourly["loads"], edges[:-1])
    sums["max_loads_per_day"] = np.maximum.reduceat(daily_loads, first_days)
    spans = zip(*(column.tolist() for column in sums.values()), strict=True)
    return [_NO_TANK | dict(zip(sums, span, strict=True)) for span in spans]


def _months(hourly: Data, times: Any) -> list[Data]:
    first, last = times[[0, -1]].astype("datetime64[M]")
    months = np.arange(first, last + 1)
    totals = _totals(hourly, np.searchsorted(times, months.astype(times.dtype)))
    numbers = (months.astype(int) % 12 + 1).tolist()
    return [{"month": number, **total} for number, total in zip(numbers, totals, strict=True)]


def _coldest_week(hourly: Data, times: Any) -> Table:
    sums = np.concatenate([[0], np.cumsum(hourly["outdoor_temp_c"])])
    length = min(WEEK, len(times))
    first = int(np.argmin(np.round(sums[length:] - sums[:-length], 6)))
    week = np.newaxis, slice(first, first + length)
    unknown = np.full((1, length), np.nan)
    water = {name: hourly[name][week] if name in hourly else unknown for name in _WEEK_WATER}
    return Table(
        {
            "time": np.datetime_as_string(times[week], "m"),
            **{name: hourly[name][week] for name in _WEEK_FIELDS},
            **{name: Maybe(temps, np.isfinite(temps)) for name, temps in water.items()},
        }
    )


def summed_up(hourly: Data, times: Any, wanted: Wanted) -> Data:
    """`hourly` holds a column for each field of an hour. A mean power in kW is also its kWh.

    Its `day_edges` are the hours at which the days start, and the last one's end.
    """
    season = _totals(hourly, [0])[0]
    if wanted("season.months"):
        season["months"] = _months(hourly, times)
    if wanted("season.coldest_week"):
        season["coldest_week"] = _coldest_week(hourly, times)
    return season
