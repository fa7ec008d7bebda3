"""What an appliance gives its flue at nominal and lowest load, and the method's defaults."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from schemas.fields import Flag, Group, Quantity
from schemas.inputs import Data, Fault, Inputs, rule
from schemas.parts.fuel import MAX_MOISTURE, analysis_of, is_solid, moisture_of
from solvers.draught.fuels import Coefficients, air_per_flue_gas, coefficients_of, flue_gas_flow
from solvers.properties.fuels import wet_lhv

FLOW_RANGE_KG_S = (2e-5, 10)
# The least and the most that an appliance works with, by the flue's kind of pressure.
LIMITS = {
    "negative": ("min_draught_pa", "max_draught_pa"),
    "positive": ("min_pressure_pa", "max_pressure_pa"),
}
_NEEDED_LIMIT = {"negative": "min_draught_pa", "positive": "max_pressure_pa"}


class ApplianceLoad(Inputs):
    output_kw = Quantity("Heat output.", 0.2, 5000)
    efficiency_pct = Quantity("Efficiency on the lower heating value.", 20, 112)
    co2_dry_pct = Quantity("CO2 in the dry flue gas.", 0.7, 21)
    flue_temp_c = Quantity("Flue gas as it leaves the appliance.", 0, 1000)
    mass_flow_kg_s = Quantity(
        "Flow of flue gas. By default from the output, the efficiency and the CO2.",
        *FLOW_RANGE_KG_S,
    )
    air_flow_kg_s = Quantity(
        "Flow of combustion air. By default what makes that flue gas.", *FLOW_RANGE_KG_S
    )
    min_draught_pa = Quantity("Draught that the appliance needs. Below 0 counts as 0.", -200, 500)
    max_draught_pa = Quantity("The most draught that its maker allows, if stated.", 0, 500)
    max_pressure_pa = Quantity("Under positive pressure: the most that it can push.", 0, 5000)
    min_pressure_pa = Quantity("The least pressure that its maker allows, if stated.", -500, 5000)


class ApplianceLoads(Inputs):
    nominal = Group("At nominal output.", ApplianceLoad, required=True)
    low = Group(
        "At the lowest output. By default a third of the flow, at two thirds of the temperature "
        "in °C, and otherwise as at nominal output.",
        ApplianceLoad,
    )
    single_output = Flag("Whether the appliance has no lower output to check.", default=False)

    @rule
    def low_load_exists(self, data: Data) -> Iterator[Fault]:
        stray = data["single_output"] is True and "low" in data
        yield Fault("low", stray, "Does not apply if single_output is true.")


def loads_of(loads: Data) -> dict[str, Data]:
    return {name: loads[name] for name in ("nominal", "low") if name in loads}


def fuel_coefficients(fuel: Data) -> Coefficients:
    # Wetter fuel is refused by its own rule, and must not stop the others with a zero.
    moisture = np.minimum(moisture_of(fuel), MAX_MOISTURE)
    if "lhv_kj_kg" in fuel:
        lhv = 1e3 * fuel["lhv_kj_kg"]
    else:
        lhv = wet_lhv(1e3 * fuel["dry_lhv_kj_kg"], moisture)
    return coefficients_of(analysis_of(fuel["dry_analysis_pct"]), moisture, lhv)


def wood_boiler_defaults(output_kw: Any) -> Data:
    decades = np.log10(output_kw)
    draught = np.where(output_kw <= 50, 15 * np.maximum(decades, 0), 27 + 13 * decades)
    return {
        "efficiency_pct": np.round(51.6 + 8.4 * decades, 4),
        "co2_dry_pct": np.round(6 + 2 * np.maximum(decades, 1), 4),
        "min_draught_pa": np.round(draught, 4),
    }


def _fill(load: Data, defaults: Data, pressure: str) -> None:
    """Take the defaults that the check will use, and no others."""
    names = ["co2_dry_pct", *LIMITS[pressure]]
    if "output_kw" in load and "mass_flow_kg_s" not in load:
        names.append("efficiency_pct")
    load |= {name: defaults[name] for name in names if name in defaults and name not in load}


def _complete_flows(load: Data, fuel: Coefficients) -> None:
    co2 = load["co2_dry_pct"]
    if "mass_flow_kg_s" not in load:
        heat_input = 100 * load["output_kw"] / load["efficiency_pct"]
        load["mass_flow_kg_s"] = np.round(flue_gas_flow(fuel, co2, heat_input), 10)
    air_flow = load["mass_flow_kg_s"] * air_per_flue_gas(fuel, co2)
    load.setdefault("air_flow_kg_s", np.round(air_flow, 10))


def complete_loads(loads: Data, fuel: Data, pressure: str) -> None:
    """Fill in the method's defaults. `load_faults` reports what is missing for them."""
    nominal, usual = loads["nominal"], {}
    if "output_kw" in nominal and is_solid(fuel):
        usual = wood_boiler_defaults(nominal["output_kw"])
    _fill(nominal, usual, pressure)
    coefficients = fuel_coefficients(fuel)
    _complete_flows(nominal, coefficients)
    if loads["single_output"]:
        return
    low = loads.setdefault("low", {})
    _fill(low, nominal, pressure)
    low.setdefault("flue_temp_c", np.round(nominal["flue_temp_c"] * 2 / 3, 10))
    if "output_kw" not in low or "efficiency_pct" not in low:
        share = low["output_kw"] / nominal["output_kw"] if _both_rated(loads) else 1 / 3
        low.setdefault("mass_flow_kg_s", np.round(share * nominal["mass_flow_kg_s"], 10))
    _complete_flows(low, coefficients)


def _both_rated(loads: Data) -> bool:
    return all("output_kw" in loads.get(name, {}) for name in ("nominal", "low"))


def _missing(loads: Data, pressure: str) -> Iterator[Fault]:
    nominal = loads["nominal"]
    yield Fault("nominal.flue_temp_c", "flue_temp_c" not in nominal, "This field is required.")
    message = "This field is required. Only a wood boiler with its output_kw has a default."
    for name in ("co2_dry_pct", _NEEDED_LIMIT[pressure]):
        reason = "Positive pressure needs this field." if name == "max_pressure_pa" else message
        yield Fault(f"nominal.{name}", name not in nominal, reason)
    unrated = "mass_flow_kg_s" not in nominal and not {"output_kw", "efficiency_pct"} <= {*nominal}
    message = "Give this field, or output_kw and efficiency_pct."
    yield Fault("nominal.mass_flow_kg_s", unrated, message)


def _crossed_limits(loads: Data, least: str, most: str) -> Iterator[Fault]:
    reported: Any = False  # the low load inherits its limits, and need not repeat their fault
    for name, load in loads_of(loads).items():
        if least in load and most in load:
            crossed = np.less(load[most], load[least]) & np.logical_not(reported)
            message = "Must not be below {name}, {value:g} Pa."
            yield Fault(f"{name}.{most}", crossed, message, {"name": least, "value": load[least]})
            reported = crossed


def _misfits(name: str, load: Data, pressure: str) -> Iterator[Fault]:
    for other, fields in LIMITS.items():
        for field in fields if other != pressure else ():
            message = "Applies only if pressure is {pressure}."
            yield Fault(f"{name}.{field}", field in load, message, {"pressure": other})
    for field in ("mass_flow_kg_s", "air_flow_kg_s"):
        if field in load:
            low, high = FLOW_RANGE_KG_S
            yield Fault(
                f"{name}.{field}",
                (load[field] < low) | (load[field] > high),
                "Its default, {flow:.3g} kg/s, is not between {low:g} and {high:g}.",
                {"flow": load[field], "low": low, "high": high},
            )


def load_faults(loads: Data, pressure: str) -> Iterator[Fault]:
    """The faults of completed loads, at paths from the loads."""
    yield from _missing(loads, pressure)
    yield from _crossed_limits(loads, *LIMITS[pressure])
    for name, load in loads_of(loads).items():
        yield from _misfits(name, load, pressure)
    if _both_rated(loads):
        swapped = loads["low"]["output_kw"] > loads["nominal"]["output_kw"]
        yield Fault("low.output_kw", swapped, "Must not be above the nominal output.")
