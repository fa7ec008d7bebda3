"""A season's hours, summed up: its totals, its months and its coldest week."""

from itertools import pairwise
from typing import Any

import numpy as np

from schemas.inputs import Data
from workers.outcome import Maybe, Table

WEEK = 7 * 24
SHORT = 0.01  # of an hour's demand: less is not felt
_WEEK_FIELDS = ("outdoor_temp_c", "demand_kw", "output_kw", "unmet_kw", "fuel_kg", "loads")
_WEEK_WATER = ("tank_temp_c", "tank_top_temp_c", "supply_temp_c")


def hours_short(hourly: Data) -> int:
    return int(np.count_nonzero(hourly["unmet_kw"] > SHORT * hourly["demand_kw"]))


def _totals(hourly: Data, span: slice) -> Data:
    part = {name: column[span] for name, column in hourly.items()}
    days, tank = part["day"] - part["day"][0], part.get("tank_temp_c")
    heated_days = np.sum(np.bincount(days)[np.bincount(days, part["demand_kw"]) > 0]) / 24
    totals = {
        "duration_h": len(days),
        "mean_outdoor_temp_c": part["outdoor_temp_c"].mean(),
        "demand_kwh": part["demand_kw"].sum(),
        "unmet_kwh": part["unmet_kw"].sum(),
        "unmet_h": hours_short(part),
        **{name: part[name].sum() for name in ("fuel_kg", "burn_time_h", "fires", "loads")},
        "loads_per_day": part["loads"].sum() / heated_days if heated_days else 0.0,
        "max_loads_per_day": int(np.bincount(days, part["loads"]).max()),
        "min_tank_temp_c": None if tank is None else tank.min(),
        "mean_tank_temp_c": None if tank is None else tank.mean(),
        "max_tank_temp_c": None if tank is None else tank.max(),
    }
    if "backup_kw" in part:
        totals["backup_kwh"] = part["backup_kw"].sum()
    return totals


def _months(hourly: Data, times: Any) -> list[Data]:
    first, last = times[[0, -1]].astype("datetime64[M]")
    months = np.arange(first, last + 2)
    edges = np.searchsorted(times, months.astype(times.dtype))
    return [
        {"month": int(month) % 12 + 1, **_totals(hourly, slice(*span))}
        for month, span in zip(months[:-1].astype(int), pairwise(edges), strict=True)
    ]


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


def summed_up(hourly: Data, times: Any) -> Data:
    """`hourly` holds a column for each field of an hour. A mean power in kW is also its kWh."""
    return _totals(hourly, slice(None)) | {
        "months": _months(hourly, times),
        "coldest_week": _coldest_week(hourly, times),
    }
