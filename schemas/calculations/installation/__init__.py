"""The `installation` calculation."""

from collections.abc import Iterator
from functools import reduce
from typing import Any

import numpy as np
from marshmallow import fields

from schemas.calculation import Calculation
from schemas.calculations import buffer_tank, emitter_sizing, expansion_vessel
from schemas.calculations.buffer_tank import (
    TENDED_HOURS,
    BufferTankRequest,
    StoringAppliance,
    appliance_faults,
)
from schemas.calculations.installation import results
from schemas.calculations.installation.appliance import (
    complete_combustion_air,
    complete_flue_loads,
    heats_water,
    output_kw,
    stove_room_faults,
    tended_hours,
)
from schemas.calculations.installation.example import EXAMPLE, PELLET_BOILER_EXAMPLE, STOVE_EXAMPLE
from schemas.calculations.installation.flue import InstalledFlue
from schemas.calculations.installation.flue_results import FLUE_CHECKS, FLUE_WARNINGS, FlueFindings
from schemas.calculations.installation.house import (
    HouseHeating,
    HouseRoom,
    HouseSite,
    HouseTank,
    SeasonHabits,
    circuit_of,
)
from schemas.calculations.installation.prices import InstallationPrices
from schemas.calculations.installation.safety import HouseSafety, SafetyDevices
from schemas.fields import Figure, Group, Items, described
from schemas.files.radiator_headings import currency_in
from schemas.files.sent import CatalogueFile, WeatherFile
from schemas.inputs import Data, Fault, Inputs, rule
from schemas.parts.building import (
    BUILDING_WARNINGS,
    BuildingFabric,
    building_faults,
    complete_building,
    described_rooms,
    room_faults,
)
from schemas.parts.emitters import water_faults
from schemas.parts.flue_loads import load_faults
from schemas.parts.fuel import Fuel
from schemas.results import Result
from schemas.rows import are_equal, shared

__all__ = [
    "CALCULATION",
    "MAX_ROOMS",
    "TENDED_HOURS",
    "InstallationRequest",
    "InstallationResult",
    "output_kw",
    "tended_hours",
]

MAX_ROOMS = 200


def _drop_unused_defaults(data: Data, schema: Inputs, *names: str) -> None:
    """What only water needs is left out of a stove's request, unless the caller gave it."""
    for name in names:
        field: Any = schema.fields[name]
        usual = field.schema.load({}) if isinstance(field, Group) else field.load_default
        if shared(are_equal(data[name], usual)):
            del data[name]


class InstallationRequest(Inputs):
    site = Group("Where the house stands.", HouseSite, required=True)
    rooms = Items("The heated rooms.", HouseRoom, 1, MAX_ROOMS, required=True)
    building = Group(
        "What the rooms that have `elements` share, as in `heat-loss`.", BuildingFabric
    )
    heating = Group("The water that heats them.", HouseHeating, defaulted=True)
    hot_water = BufferTankRequest._declared_fields["hot_water"]
    fuel = Group("What is burnt.", Fuel, required=True)
    appliance = Group("The boiler or the stove.", StoringAppliance, required=True)
    tank = Group("The buffer tank.", HouseTank, defaulted=True)
    safety = Group("The expansion vessel and the boiler's protection.", HouseSafety, defaulted=True)
    flue = Group(
        "The flue, as in `chimney-draught`, with what is near it.", InstalledFlue, required=True
    )
    catalogue = Group("Radiators to choose from: a CSV or XLSX file, or a list.", CatalogueFile)
    weather = Group("Weather for the season: an EPW, CSV or XLSX file, or a list.", WeatherFile)
    season = Group("How the house is run in that weather.", SeasonHabits)
    prices = Group("Prices for the bill.", InstallationPrices, defaulted=True)

    def complete(self, data: Data) -> None:
        appliance = data["appliance"]
        for number, room in enumerate(data["rooms"], 1):
            room.setdefault("name", f"Room {number}")
        appliance.setdefault("automatic", data["fuel"].get("preset") == "pellets")
        complete_flue_loads(data["flue"], appliance, data["fuel"])
        if described_rooms(data["rooms"]):
            complete_building(data.setdefault("building", {}), data["rooms"])
            complete_combustion_air(data)
        data["site"].setdefault("altitude_m", data.get("weather", {}).get("altitude_m", 0.0))
        if heats_water(data):
            design = data["site"]["design_outdoor_temp_c"]
            milder = [float(temp) for temp in range(-55, 20, 5) if shared(temp > design)]
            data["heating"].setdefault("outdoor_temps_c", [design, *milder])
        else:
            self._leave_out_the_water(data)
        if "currency" in data.get("catalogue", {}):
            data["prices"].setdefault("currency", data["catalogue"]["currency"])
        if "weather" in data:
            season = data.setdefault("season", SeasonHabits().read_fields({}))
            first, last = TENDED_HOURS[data["appliance"]["automatic"]]
            season.setdefault("tended_from_h", first)
            season.setdefault("tended_until_h", last)

    def _leave_out_the_water(self, data: Data) -> None:
        _drop_unused_defaults(data, self, "heating", "tank", "safety")
        room_schema = HouseRoom()
        for room in data["rooms"]:
            _drop_unused_defaults(room, room_schema, "emitter", "radiators")

    @rule
    def appliance_is_known(self, data: Data) -> Iterator[Fault]:
        if not {"burn_rate_kg_h", "water_output_kw", "output_kw"} & data["appliance"].keys():
            message = "Give this field or burn_rate_kg_h: the flue and the season go by the output."
            yield Fault(
                "appliance.water_output_kw", data["appliance"]["kind"] == "log-boiler", message
            )
            return
        yield from appliance_faults(data["appliance"], data["fuel"])

    @rule
    def stove_has_its_room(self, data: Data) -> Iterator[Fault]:
        yield from stove_room_faults(data)

    @rule
    def loads_are_known(self, data: Data) -> Iterator[Fault]:
        loads = data["flue"]["loads"]
        # Without the appliance's figures, which are reported, the defaults could not be found.
        if "efficiency_pct" in loads["nominal"]:
            for fault in load_faults(loads, data["flue"]["pressure"]):
                yield fault._replace(at=f"flue.loads.{fault.at}")

    @rule
    def outdoors_is_colder(self, data: Data) -> Iterator[Fault]:
        coolest = reduce(np.minimum, (room["air_temp_c"] for room in data["rooms"]))
        too_warm = data["site"]["design_outdoor_temp_c"] > coolest - 1
        yield Fault(
            "site.design_outdoor_temp_c", too_warm, "Must be at least 1 K colder than every room."
        )

    @rule
    def building_is_known(self, data: Data) -> Iterator[Fault]:
        rooms, outdoors = data["rooms"], data["site"]["design_outdoor_temp_c"]
        if "building" in data:
            for fault in building_faults(data["building"], rooms, outdoors):
                yield fault._replace(at=f"building.{fault.at}")
            yield from room_faults(rooms, outdoors)

    @rule
    def water_can_heat(self, data: Data) -> Iterator[Fault]:
        if not heats_water(data):
            return
        for name in dict.fromkeys(map(circuit_of, data["rooms"])):
            water = data["heating"][name]
            temps = (room["air_temp_c"] for room in data["rooms"] if circuit_of(room) == name)
            warmest = reduce(np.maximum, temps)
            for fault in water_faults(water, warmest):
                yield fault._replace(at=f"heating.{name}.{fault.at}")
            supply = water["supply_temp_c"]
            no_drop = abs(supply - water.get("return_temp_c", 0)) < 1e-9
            message = "Must be below supply_temp_c: with no drop, no flow carries the load."
            yield Fault(f"heating.{name}.return_temp_c", no_drop, message)
            top = data["tank"]["max_temp_c"]
            message = "Must be at least 1 K below the tank's max_temp_c, {max_temp_c:g} °C."
            yield Fault(
                f"heating.{name}.supply_temp_c", supply > top - 1, message, {"max_temp_c": top}
            )

    @rule
    def tank_heats_the_hot_water(self, data: Data) -> Iterator[Fault]:
        if "hot_water" in data and heats_water(data):
            too_hot = data["hot_water"]["temp_c"] > data["tank"]["max_temp_c"]
            yield Fault("hot_water.temp_c", too_hot, "Is above the tank's max_temp_c.")

    @rule
    def season_can_run(self, data: Data) -> Iterator[Fault]:
        if "weather" not in data:
            yield Fault("weather", "season" in data, "Required with season.")
        else:
            never = data["season"]["tended_from_h"] == data["season"]["tended_until_h"]
            message = "Must differ from tended_from_h. For the whole day, send 0 and 24."
            yield Fault("season.tended_until_h", never, message)

    @rule
    def currency_is_one(self, data: Data) -> Iterator[Fault]:
        if "currency" in data.get("catalogue", {}):
            given = data["catalogue"]["currency"], data["prices"]["currency"]
            differ = len({currency_in(name) or name.strip().upper() for name in given}) > 1
            message = "The catalogue is priced in {currency}. A bill cannot add two currencies."
            yield Fault("prices.currency", differ, message, {"currency": given[0]})


class _HeatingFindings(Result):
    passed = fields.Boolean(**described("Whether every check passed."))
    heat_demand_kw = Figure(
        "The house's losses at the design outdoor temperature, with what heated floors lose "
        "downwards."
    )
    design_load_kw = Figure(
        "What the emitters are sized for: the rooms' design loads, and that downward loss."
    )
    building = fields.Nested(
        results.BuildingLoss,
        **described("The rooms that have `elements`, as `heat-loss` gives them.", optional=True),
    )
    rooms = results.listed(
        "Each room with its emitter. None if no water is heated.", results.HeatedRoom
    )
    circuits = results.listed("The radiators, the floors, or both.", results.HouseCircuit)
    heating_curve = results.listed("The water as the weather changes.", results.HouseCurvePoint)
    tank = fields.Nested(
        results.InstalledTank,
        allow_none=True,
        **described("As `buffer-tank` gives it. Null for a stove with no water."),
    )
    safety = fields.Nested(
        SafetyDevices, **described("What protects the water side, if there is one.", optional=True)
    )
    stove = fields.Nested(
        results.StoveInHouse, **described("A stove and the rooms that it heats.", optional=True)
    )


# The last base's fields come first.
class InstallationResult(FlueFindings, _HeatingFindings):
    season = fields.Nested(
        results.HeatingSeason, **described("Hour by hour, if there is weather.", optional=True)
    )
    bill = fields.Nested(results.BillOfQuantities, **described("What to buy."))


CALCULATION = Calculation(
    name="installation",
    summary="A whole house: its emitters, tank and flue, its heating season, and the bill",
    request=InstallationRequest,
    result=InstallationResult,
    checks=(
        *(f"room-N-{code}" for code in emitter_sizing.CALCULATION.checks),
        *buffer_tank.CALCULATION.checks,
        *FLUE_CHECKS,
        *expansion_vessel.CALCULATION.checks,
        "design-week",
        "stove-output",
        "tank-volume",
        "unmet-hours",
    ),
    warnings=(
        *emitter_sizing.CALCULATION.warnings,
        *buffer_tank.CALCULATION.warnings,
        *FLUE_WARNINGS,
        *BUILDING_WARNINGS,
        *expansion_vessel.CALCULATION.warnings,
        "altitudes-differ",
        "catalogue-note",
        "colder-than-design",
        "cool-boiler",
        "floors-differ",
        "no-gains",
        "room-regime",
        "safety-left-out",
        "short-curve",
        "stove-room-unknown",
        "supply-too-cool",
        "tank-too-cool",
        "tax-fraction",
        "tended-hours",
        "two-margins",
        "unheated-share",
        "unmet-hours",
        "unpriced-items",
        "unpriced-units",
        "unused-input",
        "unused-price",
        "weather-note",
    ),
    example=EXAMPLE,
    more_examples=(STOVE_EXAMPLE, PELLET_BOILER_EXAMPLE),
    columnar=False,
    swept_by_row=True,
    parts_rows=True,
)
