"""The `installation` calculation."""

from collections.abc import Iterator

from marshmallow import fields

from schemas.calculation import Calculation
from schemas.calculations import buffer_tank, chimney_draught, emitter_sizing
from schemas.calculations.buffer_tank import (
    BufferTankRequest,
    StoringAppliance,
    appliance_faults,
    heat_per_kg,
)
from schemas.calculations.chimney_draught import DraughtFindings
from schemas.calculations.installation import results
from schemas.calculations.installation.example import EXAMPLE
from schemas.calculations.installation.flue import InstalledFlue
from schemas.calculations.installation.house import (
    HouseHeating,
    HouseRoom,
    HouseSite,
    HouseTank,
    SeasonHabits,
    circuit_of,
)
from schemas.calculations.installation.prices import InstallationPrices
from schemas.fields import Figure, Group, Items, described
from schemas.files.radiator_headings import currency_in
from schemas.files.sent import CatalogueFile, WeatherFile
from schemas.inputs import Data, Fault, Inputs, rule
from schemas.parts.emitters import water_faults
from schemas.parts.flue_loads import complete_loads, load_faults
from schemas.parts.fuel import Fuel
from schemas.results import Result
from schemas.units import HOUR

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
TENDED_HOURS = {False: (6, 23), True: (0, 24)}  # by whether the appliance is automatic


def output_kw(appliance: Data, fuel: Data) -> float:
    """To the water and the room, at the full rate."""
    if "burn_rate_kg_h" in appliance:
        return appliance["burn_rate_kg_h"] / HOUR * heat_per_kg(appliance, fuel) / 1e3
    return appliance["water_output_kw"]


def tended_hours(request: Data) -> tuple[int, int]:
    """The hour from which the fire is tended, and for how many."""
    first, last = TENDED_HOURS[request["appliance"]["automatic"]]
    if "season" in request:
        first, last = request["season"]["tended_from_h"], request["season"]["tended_until_h"]
    return first, (last - first) % 24 or 24


class InstallationRequest(Inputs):
    site = Group("Where the house stands.", HouseSite, required=True)
    rooms = Items("The heated rooms.", HouseRoom, 1, MAX_ROOMS, required=True)
    heating = Group("The water that heats them.", HouseHeating, defaulted=True)
    hot_water = BufferTankRequest._declared_fields["hot_water"]
    fuel = Group("What is burnt.", Fuel, required=True)
    appliance = Group("The boiler or the boiler stove.", StoringAppliance, required=True)
    tank = Group("The buffer tank.", HouseTank, defaulted=True)
    flue = Group(
        "The flue, as in `chimney-draught`, with what is near it.", InstalledFlue, required=True
    )
    catalogue = Group("Radiators to choose from: a CSV or XLSX file, or a list.", CatalogueFile)
    weather = Group("Weather for the season: an EPW, CSV or XLSX file, or a list.", WeatherFile)
    season = Group("How the house is run in that weather.", SeasonHabits)
    prices = Group("Prices for the bill.", InstallationPrices, defaulted=True)

    def complete(self, data: Data) -> None:
        self._complete_loads(data)
        for number, room in enumerate(data["rooms"], 1):
            room.setdefault("name", f"Room {number}")
        data["site"].setdefault("altitude_m", data.get("weather", {}).get("altitude_m", 0.0))
        design = data["site"]["design_outdoor_temp_c"]
        milder = [float(temp) for temp in range(-55, 20, 5) if temp > design]
        data["heating"].setdefault("outdoor_temps_c", [design, *milder])
        if "currency" in data.get("catalogue", {}):
            data["prices"].setdefault("currency", data["catalogue"]["currency"])
        if "weather" in data:
            season = data.setdefault("season", SeasonHabits().read_fields({}))
            first, last = TENDED_HOURS[data["appliance"]["automatic"]]
            season.setdefault("tended_from_h", first)
            season.setdefault("tended_until_h", last)

    def _complete_loads(self, data: Data) -> None:
        appliance, loads = data["appliance"], data["flue"]["loads"]
        output = output_kw(appliance, data["fuel"])
        loads["nominal"].setdefault("output_kw", max(round(output, 6), 0.2))
        loads["nominal"].setdefault("efficiency_pct", appliance["efficiency_pct"])
        if "min_output_kw" in appliance and not loads["single_output"]:
            share = min(appliance["min_output_kw"] / appliance.get("water_output_kw", output), 1)
            least = max(share * loads["nominal"]["output_kw"], 0.2)
            loads.setdefault("low", {}).setdefault("output_kw", least)
        complete_loads(loads, data["fuel"], data["flue"]["pressure"])

    @rule
    def appliance_is_known(self, data: Data) -> Iterator[Fault]:
        if not {"burn_rate_kg_h", "water_output_kw"} & data["appliance"].keys():
            message = "Give this field or burn_rate_kg_h: the flue and the season go by the output."
            yield Fault("appliance.water_output_kw", True, message)
            return
        yield from appliance_faults(data["appliance"], data["fuel"])

    @rule
    def loads_are_known(self, data: Data) -> Iterator[Fault]:
        loads = data["flue"]["loads"]
        # Without the appliance's figures, which are reported, the defaults could not be found.
        if "efficiency_pct" in loads["nominal"]:
            for fault in load_faults(loads, data["flue"]["pressure"]):
                yield fault._replace(at=f"flue.loads.{fault.at}")

    @rule
    def outdoors_is_colder(self, data: Data) -> Iterator[Fault]:
        coolest = min(room["air_temp_c"] for room in data["rooms"])
        too_warm = data["site"]["design_outdoor_temp_c"] > coolest - 1
        yield Fault(
            "site.design_outdoor_temp_c", too_warm, "Must be at least 1 K colder than every room."
        )

    @rule
    def water_can_heat(self, data: Data) -> Iterator[Fault]:
        for name in dict.fromkeys(map(circuit_of, data["rooms"])):
            water = data["heating"][name]
            warmest = max(room["air_temp_c"] for room in data["rooms"] if circuit_of(room) == name)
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
        if "hot_water" in data:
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


class InstallationResult(Result):
    passed = fields.Boolean(**described("Whether every check passed."))
    heat_demand_kw = Figure("The house's losses at the design outdoor temperature.")
    design_load_kw = Figure("The same with the margin, which the emitters are sized for.")
    rooms = results.listed("Each room with its emitter.", results.HeatedRoom)
    circuits = results.listed("The radiators, the floors, or both.", results.HouseCircuit)
    heating_curve = results.listed("The water as the weather changes.", results.HouseCurvePoint)
    tank = fields.Nested(results.InstalledTank, **described("As `buffer-tank` gives it."))
    draught = fields.Nested(DraughtFindings, **described("As `chimney-draught` gives it."))
    combustibles = fields.Nested(results.FireCheck, **described("The flue in a hot fire."))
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
        *chimney_draught.CALCULATION.checks,
        "combustibles",
        "combustibles-unchecked",
        "tank-volume",
        "unmet-hours",
    ),
    warnings=(
        *emitter_sizing.CALCULATION.warnings,
        *buffer_tank.CALCULATION.warnings,
        *chimney_draught.CALCULATION.warnings,
        "catalogue-note",
        "colder-than-design",
        "declared-clear",
        "fire-risk",
        "long-fire",
        "no-gains",
        "not-checked",
        "outputs-differ",
        "tank-too-cool",
        "unmet-hours",
        "unpriced-items",
        "unpriced-units",
        "weather-note",
    ),
    example=EXAMPLE,
    columnar=False,
    swept_by_row=True,
)
