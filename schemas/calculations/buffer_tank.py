"""The `buffer-tank` calculation."""

from collections.abc import Iterator
from typing import Any

from marshmallow import Schema, fields

from schemas.calculation import Calculation
from schemas.fields import Choice, Figure, Flag, Group, Items, Quantity, Text, described
from schemas.inputs import Data, Fault, Inputs, one_of, rule
from schemas.parts.emitters import needs, refuses
from schemas.parts.fuel import FUEL_WARNINGS, Fuel, dry_lhv_of, is_solid, moisture_of
from schemas.results import Result
from schemas.units import HOUR, UNITS
from solvers.properties.fuels import wet_lhv
from solvers.properties.water import USUAL_MAX_WATER_TEMP_C

USUAL_SIZES_L = (200, 300, 500, 600, 800, 1000, 1250, 1500, 2000, 2500, 3000, 4000, 5000)
RULE_FIELDS = {"en-303-5": "en_303_5_l", "german": "german_l", "swiss": "swiss_l"}
APPLIANCE_KINDS = ("log-boiler", "boiler-stove", "pellet-boiler", "stove")
STOVES = ("boiler-stove", "stove")
TENDED_HOURS = {False: (6, 23), True: (0, 24)}  # by whether the appliance is automatic
_IN_WATTS = 'Watts or BTU/h can be sent as a text: "5000 W", "17000 BTU/h".'


def heat_per_kg(appliance: Data, fuel: Data) -> Any:
    """What the appliance gets from a kilogram of the fuel as fired, J."""
    return wet_lhv(dry_lhv_of(fuel), moisture_of(fuel)) * appliance["efficiency_pct"] / 100


def has_hopper(appliance: Data, fuel: Data) -> bool:
    """Whether it heats water with a metered fuel, and so can stop when the tank is full."""
    is_rated = "water_output_kw" in appliance or "burn_rate_kg_h" in appliance
    is_metered = appliance["automatic"] and fuel.get("preset") != "logs"
    kind = appliance["kind"]
    return kind == "pellet-boiler" or (kind != "stove" and is_metered and is_rated)


def appliance_faults(appliance: Data, fuel: Data) -> Iterator[Fault]:
    """For a request that has `appliance` and `fuel`: the outputs agree with the fire."""
    yield Fault("fuel.preset", not is_solid(fuel), "A buffer tank is sized for a solid fuel.")
    not_metered = appliance["kind"] == "pellet-boiler" and fuel.get("preset") == "logs"
    yield Fault("fuel.preset", not_metered, "A pellet-boiler burns pellets or chips, not logs.")
    water = appliance.get("water_output_kw")
    if "burn_rate_kg_h" in appliance:
        total = appliance["burn_rate_kg_h"] / HOUR * heat_per_kg(appliance, fuel) / 1e3
        if water is None:
            water = total
        yield Fault(
            "appliance.water_output_kw",
            water > total * (1 + 1e-9),
            "Is more than the {total_kw:.3g} kW that the fire gives at this burn rate.",
            {"total_kw": total},
        )
    if "min_output_kw" in appliance and appliance["kind"] == "stove":
        most = appliance.get("output_kw", water)
        message = "Is above the stove's output, {output_kw:.3g} kW."
        too_high = appliance["min_output_kw"] > most
        yield Fault("appliance.min_output_kw", too_high, message, {"output_kw": most})
    elif "min_output_kw" in appliance and water is not None:
        message = "Is above the output to the water, {water_kw:.3g} kW."
        too_high = appliance["min_output_kw"] > water
        yield Fault("appliance.min_output_kw", too_high, message, {"water_kw": water})


class StoringAppliance(Inputs):
    kind = Choice(
        "A log boiler or a pellet boiler heats only water. A boiler stove heats its room too. A "
        "stove, for logs or pellets, heats no water and is for `installation` alone.",
        APPLIANCE_KINDS,
        required=True,
    )
    efficiency_pct = Quantity(
        "Heat to the water and the room, over the lower heating value. Above 100 % only for a "
        "condensing boiler.",
        20,
        110,
        required=True,
        hint="It is a percentage: send 85, not 0.85.",
    )
    load_kg = Quantity(
        "Fuel in one load, or in a hopper. For a log boiler, by default what `fuel_chamber_l` "
        "holds. For the others, the whole day's.",
        0.2,
        2000,
    )
    loads_per_day = Quantity("Boiler: the loads wanted a day, in place of `load_kg`.", 0.2, 12)
    burn_rate_kg_h = Quantity("Fuel burnt at full rate. Required for a boiler stove.", 0.2, 500)
    water_output_kw = Quantity(
        "Output to the water at full rate. Required for a boiler stove. For a boiler, this or "
        "`burn_rate_kg_h` gives the times and the rules' volumes.",
        0.5,
        1000,
        hint=_IN_WATTS,
    )
    output_kw = Quantity(
        "Stove with no water: its output, in place of `burn_rate_kg_h`.", 0.5, 100, hint=_IN_WATTS
    )
    min_output_kw = Quantity(
        "The lowest output to the water, or of a stove with no water. By default 30 % of the full "
        "output to the water with a hopper. The others by default do not modulate.",
        0.2,
        1000,
        hint=_IN_WATTS,
    )
    fuel_chamber_l = Quantity("Volume of the firebox, for its load and the German rule.", 5, 5000)
    automatic = Flag(
        "Whether it feeds itself. By default only a pellet boiler, or a pellet stove with no water."
    )
    supplementary = Flag("Whether another boiler gives what it does not. By default there is none.")
    room = Text("Stove, in `installation`: the name of the room that it stands in.", 80)
    also_heats = Items(
        "Stove, in `installation`: the other rooms that its warm air reaches.",
        Text("A room's name.", 80),
        0,
        200,
    )

    def complete(self, data: Data) -> None:
        if data["kind"] != "stove":  # whose default goes by its fuel
            data.setdefault("automatic", data["kind"] == "pellet-boiler")

    @rule
    def is_of_its_kind(self, data: Data) -> Iterator[Fault]:
        kind = data["kind"]
        if kind == "boiler-stove":
            yield from needs(data, kind, "burn_rate_kg_h", "water_output_kw")
            yield from refuses(data, kind, ["loads_per_day", "output_kw"])
        elif kind == "stove":
            yield from one_of(data, "output_kw", "burn_rate_kg_h")
            yield from refuses(data, kind, ["water_output_kw", "loads_per_day", "fuel_chamber_l"])
        elif kind == "log-boiler":
            yield from one_of(data, "load_kg", "loads_per_day", required=False)
            unknown = not {"load_kg", "loads_per_day", "fuel_chamber_l"} & data.keys()
            yield Fault("load_kg", unknown, "Give one of: load_kg, loads_per_day, fuel_chamber_l.")
            yield from one_of(data, "burn_rate_kg_h", "water_output_kw", required=False)
            yield from refuses(data, kind, ["output_kw", "room", "also_heats"])
        elif kind == "pellet-boiler":
            yield from one_of(data, "water_output_kw", "burn_rate_kg_h")
            yield from one_of(data, "load_kg", "loads_per_day", required=False)
            yield from refuses(data, kind, ["output_kw", "room", "also_heats", "fuel_chamber_l"])
            yield Fault("automatic", not data["automatic"], "A pellet-boiler always feeds itself.")

    @rule
    def only_a_boiler_condenses(self, data: Data) -> Iterator[Fault]:
        if data["kind"] in STOVES:
            message = "Must be at most 100 %: only a condensing boiler gives more."
            yield Fault("efficiency_pct", data["efficiency_pct"] > 100, message)


class HotWater(Inputs):
    volume_l_day = Quantity("Hot water drawn.", 1, 50_000)
    energy_kwh_day = Quantity("Its heat, in place of `volume_l_day`.", 0.1, 3000)
    temp_c = Quantity("Its temperature.", 30, 90, default=55)
    cold_temp_c = Quantity("Temperature of the mains.", 0, 29, default=10)

    @rule
    def is_given_once(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "volume_l_day", "energy_kwh_day")


class BufferTankRequest(Inputs):
    appliance = Group("What charges the tank.", StoringAppliance, required=True)
    fuel = Group("What it burns.", Fuel, required=True)
    heat_demand_kw = Quantity(
        "The house's losses, as a mean over the day.", 0, 500, required=True, hint=_IN_WATTS
    )
    room_demand_kw = Quantity(
        "Boiler stove: the part of those losses in the rooms that its warm air reaches. By default "
        "all of them.",
        0,
        500,
        hint=_IN_WATTS,
    )
    hot_water = Group("Tap water that the tank heats too.", HotWater)
    standing_loss_kwh_day = Quantity("Heat lost by the tank and its pipes.", 0, 200, default=0)
    max_temp_c = Quantity("The tank when charged.", 30, 110, default=USUAL_MAX_WATER_TEMP_C)
    min_temp_c = Quantity(
        "The tank when spent: about 45 °C with radiators, 25 °C with a heated floor.",
        10,
        100,
        default=45,
    )
    sizes_l = Items(
        "The tanks on sale. By default the usual sizes from 200 to 5000 L.",
        Quantity("A tank's volume.", 20, 200_000, unit=UNITS["l"], columnar=False),
        1,
        200,
    )
    comply_with = Choice("A rule that the commercial size must meet as well.", RULE_FIELDS)

    def complete(self, data: Data) -> None:
        data.setdefault("sizes_l", [float(size) for size in USUAL_SIZES_L])

    @rule
    def top_is_warmer(self, data: Data) -> Iterator[Fault]:
        message = "Must be at least 1 K above min_temp_c, {min_temp_c:g} °C. Are the two swapped?"
        too_low = data["max_temp_c"] < data["min_temp_c"] + 1
        yield Fault("max_temp_c", too_low, message, {"min_temp_c": data["min_temp_c"]})

    @rule
    def serves_something(self, data: Data) -> Iterator[Fault]:
        if "hot_water" not in data:
            message = "Must be at least 0.01 kW, unless there is hot_water."
            yield Fault("heat_demand_kw", data["heat_demand_kw"] < 0.01, message)
            return
        too_hot = data["hot_water"]["temp_c"] > data["max_temp_c"]
        yield Fault("hot_water.temp_c", too_hot, "Is above the tank's max_temp_c.")

    @rule
    def outputs_agree(self, data: Data) -> Iterator[Fault]:
        yield from appliance_faults(data["appliance"], data["fuel"])

    @rule
    def appliance_has_a_tank(self, data: Data) -> Iterator[Fault]:
        appliance = data["appliance"]
        message = "A stove heats no water, so it has no tank. Describe it in installation."
        yield Fault("appliance.kind", appliance["kind"] == "stove", message)
        for name in ("room", "also_heats") if appliance["kind"] == "boiler-stove" else ():
            message = "Applies only in installation. Here, give room_demand_kw."
            yield Fault(f"appliance.{name}", name in appliance, message)

    @rule
    def room_is_in_the_house(self, data: Data) -> Iterator[Fault]:
        if (kind := data["appliance"]["kind"]) != "boiler-stove":
            yield from refuses(data, kind, ["room_demand_kw"])
        elif "room_demand_kw" in data:
            too_large = data["room_demand_kw"] > data["heat_demand_kw"]
            yield Fault("room_demand_kw", too_large, "Is above the house's heat_demand_kw.")

    @rule
    def rule_has_an_output(self, data: Data) -> Iterator[Fault]:
        unknown = not {"burn_rate_kg_h", "water_output_kw"} & data["appliance"].keys()
        message = "Required with comply_with: the rules go by the output to the water."
        yield Fault("appliance.water_output_kw", unknown and "comply_with" in data, message)
        message = "Required with supplementary: the other boiler's share goes by the output."
        is_backed = data["appliance"].get("supplementary", False)
        yield Fault("appliance.water_output_kw", unknown and is_backed, message)


class RuleVolumes(Schema):
    en_303_5_l = Figure("By EN 303-5's formula.", optional=True)
    german_l = Figure("By Germany's 1. BImSchV § 5(4).", optional=True)
    swiss_l = Figure("By Switzerland's LRV.", optional=True)


class BufferTankResult(Result):
    volume_l = Figure("The water that holds the stored energy.")
    commercial_volume_l = Figure("The next volume on sale: `tanks` times `tank_size_l`.")
    tanks = fields.Integer(**described("Equal tanks: one, unless the largest size is too small."))
    tank_size_l = Figure("The size of each.")
    rules = fields.Nested(
        RuleVolumes, **described("What three rules ask for. Null if the output is not known.")
    )
    stored_energy_kwh = Figure("Heat that the tank takes from one fire.")
    heat_kj_kg = Figure("Heat from a kilogram of fuel: heating value times efficiency.")
    demand_kwh_day = Figure("Heating, hot water and standing loss.")
    hot_water_kwh_day = Figure("The hot water's part of that.")
    fuel_kg_day = Figure("Fuel burnt.")
    backup_kwh_day = Figure("The demand that is left to the other boiler, if any.", optional=True)
    load_kg = Figure("Fuel in one load, or in the hopper.")
    loads_per_day = Figure("Loads a day, or fillings of the hopper.")
    autonomy_h = Figure("How long the stored energy lasts with the fire out.")
    water_output_kw = Figure("Output to the water, if it is known.", optional=True)
    air_output_kw = Figure("Output to the room.")
    burn_time_h = Figure(
        "One fire: a log boiler's load, a pellet boiler's shortest run, or a stove's whole day.",
        optional=True,
    )
    daily_burn_time_h = Figure("Hours of fire a day.", optional=True)
    charge_time_h = Figure(
        "Firing time to store the energy while heating the house.", optional=True
    )


CALCULATION = Calculation(
    name="buffer-tank",
    summary="The buffer tank of a wood boiler or a boiler stove, with its loads and burn times",
    request=BufferTankRequest,
    result=BufferTankResult,
    checks=("tank-rule",),
    warnings=(
        *FUEL_WARNINGS,
        "automatic-logs",
        "hopper-as-load",
        "hot-tank",
        "load-too-large",
        "long-fire",
        "many-loads",
        "narrow-range",
        "no-condensing",
        "room-overheats",
        "tepid-hot-water",
    ),
    example={
        "appliance": {
            "kind": "log-boiler",
            "efficiency_pct": 85,
            "load_kg": 18,
            "water_output_kw": 20,
        },
        "fuel": {"preset": "logs"},
        "heat_demand_kw": 5,
        "hot_water": {"volume_l_day": 150},
        "max_temp_c": 90,
        "min_temp_c": 45,
    },
)
