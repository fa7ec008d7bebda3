"""What was guessed in reading a house's files, and whether its weather suits its site."""

from collections.abc import Iterator

import numpy as np

from schemas.files.levels import doubts_a_unit, only_reports
from schemas.inputs import Data
from workers.outcome import Notice

_FILE_NOTES = {"catalogue": "In the catalogue: {note}", "weather": "In the weather file: {note}"}
# These bounds are a judgement, set wide so that real weather stays inside them.
_YEAR_H = 8000
_MOST_DAILY_SWING_K = 30  # high deserts reach about 25
_MOST_HOURLY_STEP_K = 15
_LEAST_SWING_K = 1
_YEARLY_MEANS_C = (-20, 33)
_COLDER_DAY_K = 8  # a design temperature is undercut in a hard winter, but by a few degrees
_MILDER_YEAR_K = 10
_MILDER_SPELL_K = 22


def _notes(request: Data) -> Iterator[Notice]:
    for file, message in _FILE_NOTES.items():
        for note in request.get(file, {}).get("notes", []):
            if only_reports(note):
                yield Notice(f"{file}-note", True, message, {"note": note}, level="info")
            elif doubts_a_unit(note):
                yield Notice("ambiguous-unit", True, message, {"note": note})
            else:
                yield Notice(f"{file}-note", True, message, {"note": note})


def _against_climates(temps: np.ndarray, days: np.ndarray, from_file: bool) -> Iterator[Notice]:
    swing, steps = np.median(np.ptp(days, axis=1)), abs(np.diff(temps))
    yield Notice(
        "weather-note",
        swing > _MOST_DAILY_SWING_K,
        "The weather swings by {swing_k:.0f} K on a usual day, which no climate does. Check its "
        "unit, and that its rows are hours.",
        {"swing_k": swing},
    )
    # Typical years jump where their months join. Only many jumps matter, or one to an extreme.
    at_extreme = np.isin(temps, (temps.min(), temps.max()))
    if np.mean(steps > _MOST_HOURLY_STEP_K) < 0.01:
        steps = steps * (at_extreme[1:] | at_extreme[:-1])
    # A list that was typed may be a steady cold spell, or a step, on purpose.
    yield Notice(
        "weather-note",
        from_file and steps.max() > _MOST_HOURLY_STEP_K,
        "The weather jumps by {step_k:.0f} K after {hours:.0f} h. Check it for a wrong reading, or "
        "a code for a missing one.",
        {"step_k": steps.max(), "hours": steps.argmax() + 1},
    )
    yield Notice(
        "weather-note",
        from_file and len(days) > 1 and np.ptp(temps) < _LEAST_SWING_K,
        "The weather hardly changes. Check that its column is the outdoor air.",
    )
    low, high = _YEARLY_MEANS_C
    yield Notice(
        "weather-note",
        len(temps) > _YEAR_H and not low < temps.mean() < high,
        "The weather's mean over the year is {mean_c:.0f} °C, which no inhabited place has. Check "
        "its unit.",
        {"mean_c": temps.mean()},
    )


def _against_site(temps: np.ndarray, days: np.ndarray, design: float) -> Iterator[Notice]:
    coldest_day = days.mean(axis=1).min()
    yield Notice(
        "weather-note",
        coldest_day < design - _COLDER_DAY_K,
        "The weather's coldest day averages {day_c:.0f} °C, far below the design temperature of "
        "{design_c:.0f} °C. Check both, and the weather's unit.",
        {"day_c": coldest_day, "design_c": design},
    )
    yield Notice(
        "weather-note",
        temps.min() > design + (_MILDER_YEAR_K if len(temps) > _YEAR_H else _MILDER_SPELL_K),
        "The weather never falls below {least_c:.0f} °C, far above the design temperature of "
        "{design_c:.0f} °C. Check its place, its season and its unit.",
        {"least_c": temps.min(), "design_c": design},
    )


def file_notices(request: Data) -> list[Notice]:
    """Those that apply, for a completed request."""
    notices = [*_notes(request)]
    if weather := request.get("weather"):
        temps = np.array(weather["temps_c"], dtype=float)
        days = temps[: len(temps) // 24 * 24].reshape(-1, 24)
        notices += _against_climates(temps, days, "notes" in weather)
        notices += _against_site(temps, days, request["site"]["design_outdoor_temp_c"])
    return [notice for notice in notices if np.any(notice.when)]
