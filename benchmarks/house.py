"""A house of ten rooms, with a made-up weather year and a made-up radiator catalogue.

`python -m benchmarks.house` times a row of its sweeps against one chimney of `baseline`.
"""

import base64
import copy
import math
import random
import time
from datetime import datetime, timedelta
from itertools import product

import hearthcalc
from benchmarks import baseline
from schemas.catalogue import CALCULATIONS
from workers.adapters.installation.reuse import forget
from workers.studies.evaluate import keep_freed_memory

HOURS = 365 * 24
_EPW_HEADER = """\
LOCATION,Nowhere,-,FRA,made up,000000,46.00000,5.00000,1.0,250.0
DESIGN CONDITIONS,0
TYPICAL/EXTREME PERIODS,0
GROUND TEMPERATURES,0
HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0
COMMENTS 1,"Two waves and some noise, not a record of any place"
COMMENTS 2,
DATA PERIODS,1,1,Data,Monday,1/ 1,12/31
"""
# Nothing reads these fields, but they give the file its real size of 1.5 MB.
_EPW_FLAGS = "?9" * 24
_EPW_REST = (
    "-12.5,80,100100,1210,1410,300,410,520,160,45000,52000,19000,5400,180,4.0,5,5,20000.0,77777,9,"
    "999999999,10,0.1000,0,88,0.200,0.0,0.0"
)
_PANELS_W_M2 = {"11": 1650, "21": 2250, "22": 2900, "33": 4000}  # by type, at ΔT 50


def weather_year() -> list[float]:
    """The seasons, the days, and spells of cold or mild weather."""
    noise, spell, temps = random.Random(1), 0.0, []
    for hour in range(HOURS):
        spell = 0.99 * spell + noise.gauss(0, 0.4)
        year = 9 * math.cos(2 * math.pi * (hour - 400) / HOURS)
        day = 3 * math.cos(2 * math.pi * (hour - 4) / 24)
        temps.append(round(11.5 - year - day + spell, 1) + 0.0)
    return temps


def epw(temps: list[float]) -> bytes:
    times = (datetime(2001, 1, 1) + timedelta(hours=hour) for hour in range(len(temps)))
    records = (
        f"{at.year},{at.month},{at.day},{at.hour + 1},60,{_EPW_FLAGS},{temp},{_EPW_REST}\n"
        for at, temp in zip(times, temps, strict=True)
    )
    return (_EPW_HEADER + "".join(records)).replace("\n", "\r\n").encode()


def catalogue_units() -> list[dict]:
    sizes = product(_PANELS_W_M2.items(), (300, 450, 600, 700), range(400, 2401, 200))
    return [
        {
            "name": f"T{kind}-{height}-{length}",
            "height_mm": height,
            "length_mm": length,
            "exponent": 1.3,
            "rating_w": (rating := round(flux * height * length / 1e6)),
            "price": round(18 + 0.045 * rating + 0.02 * length, 2),
        }
        for (kind, flux), height, length in sizes
    ]


def catalogue_csv() -> bytes:
    lines = [",".join(map(str, unit.values())) for unit in catalogue_units()]
    return "\n".join(["Reference,Height,Length,n,W @ dt 50,Price €", *lines, ""]).encode()


def ten_room_house(*, files: bool = False) -> dict:
    """With `files`, its weather is an EPW file and its catalogue a CSV file, both in base64."""
    house = copy.deepcopy(CALCULATIONS["installation"].example)
    house["site"] |= {"design_outdoor_temp_c": -9, "altitude_m": 250}
    house["rooms"][1:] = [
        {"heat_loss_w_k": 8 + 2 * room, "gains_w": 40, "wall_length_m": 1 + room / 10}
        for room in range(9)
    ]
    house["hot_water"] = {"volume_l_day": 150}
    house["tank"] = {"standing_loss_kwh_day": 3}
    if files:
        contents = {"catalogue": catalogue_csv(), "weather": epw(weather_year())}
        return house | {
            name: {"base64": base64.b64encode(content).decode()}
            for name, content in contents.items()
        }
    return house | {
        "catalogue": {"units": catalogue_units()},
        "weather": {"temps_c": weather_year()},
    }


ROWS = 2000
SWEEPS = {
    "The radiators' supply": {"heating.radiators.supply_temp_c": (50, 60, ROWS)},
    "The tank's volume": {"tank.volume_l": (800, 2000, ROWS)},
    "A room's heat loss": {"rooms.1.heat_loss_w_k": (8, 14, ROWS)},
    "The design temperature": {"site.design_outdoor_temp_c": (-10, -5, ROWS)},
    "The flue's bore": {"flue.chimney.0.inner_diameter_mm": (130, 200, ROWS)},
    "Supply, tank and bore": {
        "heating.radiators.supply_temp_c": (50, 60, 10),
        "tank.volume_l": (800, 2000, ROWS // 50),
        "flue.chimney.0.inner_diameter_mm": (130, 200, 5),
    },
}
OUTPUTS = {
    "The bill": ["bill.priced_subtotal"],
    "With the year's fuel": ["bill.priced_subtotal", "season.fuel_kg"],
    "With every check too": ["bill.priced_subtotal", "season.fuel_kg", "passed"],
}


def seconds_per_row(axes: dict[str, tuple[float, float, int]], outputs: list[str]) -> float:
    """CPU time of a whole sweep in this process, from its request to its table and summary."""
    vary = {
        path: dict(zip(("from", "to", "count"), axis, strict=True)) for path, axis in axes.items()
    }
    study = {"calculation": "installation", "base": ten_room_house(files=True), "vary": vary}
    forget()
    start = time.process_time()
    rows = hearthcalc.sweep(study | {"outputs": outputs})
    seconds = time.process_time() - start
    if set(rows["status"].to_pylist()) != {"ok"}:
        raise RuntimeError("A row that fails costs less, and would flatter the figure.")
    return seconds / len(rows)


def main() -> None:
    keep_freed_memory()  # as a worker does
    seconds_per_row({"tank.volume_l": (800, 2000, 2)}, ["passed"])  # loads kernels, reads files
    print("A row of a house's sweep, and its cost in chimneys of the baseline\n")
    print("| Varied |", " | ".join(OUTPUTS), "|")
    print("|---|" + "--:|" * len(OUTPUTS))
    for name, axes in SWEEPS.items():
        chimney = baseline.seconds_per_design(time.process_time)
        costs = (seconds_per_row(axes, outputs) for outputs in OUTPUTS.values())
        cells = (f"{1e3 * cost:.2f} ms, {cost / chimney:.2f}" for cost in costs)
        print(f"| {name} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
