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
_EXTREMES: Data = {
    "max_loads_per_day": np.maximum,
    "min_tank_temp_c": np.minimum,
    "max_tank_temp_c": np.maximum,
}
_NO_TANK = dict.fromkeys(("min_tank_temp_c", "mean_tank_temp_c", "max_tank_temp_c"))


def _is_short(hourly: Data) -> Any:
    return hourly["unmet_kw"] > SHORT * hourly["demand_kw"]


def hours_short(hourly: Data) -> int:
    return int(np.count_nonzero(_is_short(hourly)))


def _by_day(hourly: Data) -> tuple[Data, Any]:
    """A column of days for each total, and the hour at which each day starts."""
    days = hourly["day"]
    starts = np.searchsorted(days, np.arange(days[-1] + 1))
    daily = {
        total: np.add.reduceat(hourly[name], starts)
        for total, name in _SUMS.items()
        if name in hourly
    }
    daily["duration_h"] = np.diff(starts, append=len(days))
    daily["unmet_h"] = np.add.reduceat(_is_short(hourly), starts, dtype=int)
    daily["heated_h"] = daily["duration_h"] * (daily["demand_kwh"] > 0)
    daily["max_loads_per_day"] = daily["loads"]
    if "tank_temp_c" in hourly:
        for name in ("min_tank_temp_c", "max_tank_temp_c"):
            daily[name] = _EXTREMES[name].reduceat(hourly["tank_temp_c"], starts)
    return daily, starts


def _totals(daily: Data, starts: Any) -> list[Data]:
    """Of the spans that begin on these days."""
    sums = {name: _EXTREMES.get(name, np.add).reduceat(day, starts) for name, day in daily.items()}
    for name in sums.keys() & {"mean_outdoor_temp_c", "mean_tank_temp_c"}:
        sums[name] = sums[name] / sums["duration_h"]
    heated_h = sums.pop("heated_h")
    sums["loads_per_day"] = (heated_h > 0) * sums["loads"] / (np.maximum(heated_h, 1) / 24)
    spans = zip(*(column.tolist() for column in sums.values()), strict=True)
    return [_NO_TANK | dict(zip(sums, span, strict=True)) for span in spans]


def _months(daily: Data, dates: Any) -> list[Data]:
    first, last = dates[[0, -1]].astype("datetime64[M]")
    months = np.arange(first, last + 1)
    totals = _totals(daily, np.searchsorted(dates, months.astype(dates.dtype)))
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
    """`hourly` holds a column for each field of an hour. A mean power in kW is also its kWh."""
    daily, starts = _by_day(hourly)
    season = _totals(daily, [0])[0]
    if wanted("season.months"):
        season["months"] = _months(daily, times[starts])
    if wanted("season.coldest_week"):
        season["coldest_week"] = _coldest_week(hourly, times)
    return season
