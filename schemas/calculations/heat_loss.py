"""The `heat-loss` calculation."""

from collections.abc import Iterator

from marshmallow import Schema, fields

from schemas.calculation import Calculation
from schemas.fields import Figure, Group, Items, Quantity, Text, described
from schemas.inputs import Data, Fault, Inputs, one_of, rule
from schemas.parts import building, emitters
from schemas.parts.building import BuildingFabric, RoomFabric, RoomLoss
from schemas.parts.building_elements import only_with
from schemas.results import Result

FUELS_BILLED = ("oil_l", "gas_m3", "pellets_kg", "logs_kg", "energy_kwh")
USUAL_FULL_LOAD_H = 2300.0  # EnergieSchweiz: homes below 800 m, without hot water


class DescribedRoom(RoomFabric):
    name = Text("What to call it.", 80)
    air_temp_c = emitters.air_temp(default=emitters.DEFAULT_AIR_TEMP_C)

    @rule
    def has_elements(self, data: Data) -> Iterator[Fault]:
        yield Fault("elements", "elements" not in data, "This field is required.")


class HeatedVolume(Inputs):
    volume_m3 = Quantity("The heated volume.", 5, 100_000, required=True)
    air_temp_c = emitters.air_temp("Indoor temperature.", default=emitters.DEFAULT_AIR_TEMP_C)
    loss_w_m3k = Quantity("The coefficient G. By default a French house's of that year.", 0.1, 5)


class FuelBills(Inputs):
    oil_l = Quantity("Heating oil burnt in a year.", 1, 1e6)
    gas_m3 = Quantity("Natural gas burnt in a year.", 1, 1e6)
    pellets_kg = Quantity("Pellets burnt in a year.", 20, 2e6, hint='Tonnes can be sent as "4 t".')
    logs_kg = Quantity("Dry logs burnt in a year.", 20, 2e6, hint='Tonnes can be sent as "4 t".')
    energy_kwh = Quantity("Any other energy in a year, on the lower heating value.", 10, 1e7)
    efficiency_pct = Quantity(
        "The old heating's efficiency over the year.",
        10,
        110,
        required=True,
        hint="It is a percentage: send 80, not 0.8.",
    )
    hot_water_kwh = Quantity("Heat that went to tap water in that year.", 0, 1e6, default=0)
    full_load_h = Quantity("The year's heat over the design load. By default 2300 h.", 500, 5000)
    degree_days = Quantity("That year's degree days, in place of `full_load_h`.", 200, 10_000)
    air_temp_c = emitters.air_temp("Indoor temperature, with `degree_days`. By default 20 °C.")

    def complete(self, data: Data) -> None:
        if "degree_days" in data:
            data.setdefault("air_temp_c", emitters.DEFAULT_AIR_TEMP_C)
        else:
            data.setdefault("full_load_h", USUAL_FULL_LOAD_H)

    @rule
    def describes_a_year(self, data: Data) -> Iterator[Fault]:
        no_fuel, listed = data.keys().isdisjoint(FUELS_BILLED), {"names": ", ".join(FUELS_BILLED)}
        yield Fault(FUELS_BILLED[0], no_fuel, "Give at least one of: {names}.", listed)
        yield from one_of(data, "full_load_h", "degree_days")
        yield from only_with(data, "air_temp_c", "degree_days" in data, "degree_days")


class DesignDay(Inputs):
    design_outdoor_temp_c = emitters.outdoor_temp(
        "The site's design temperature. Required, but for bills with no degree days."
    )


# The last base's fields come first in the form.
class HeatLossRequest(BuildingFabric, DesignDay):
    rooms = Items("The heated rooms.", DescribedRoom, 1, 100)
    by_volume = Group("For a quick estimate from the heated volume.", HeatedVolume)
    by_bills = Group("For a quick estimate from a year's fuel.", FuelBills)

    def complete(self, data: Data) -> None:
        building.complete_building(data, data.get("rooms", ()))

    @rule
    def describes_a_building(self, data: Data) -> Iterator[Fault]:
        nothing = data.keys().isdisjoint(("rooms", "by_volume", "by_bills"))
        yield Fault("rooms", nothing, "Give rooms, by_volume or by_bills.")
        estimates = {
            n: data[n] for n in ("by_volume", "by_bills") if "air_temp_c" in data.get(n, ())
        }
        if "design_outdoor_temp_c" not in data:
            is_needed = "rooms" in data or bool(estimates)
            yield Fault("design_outdoor_temp_c", is_needed, "This field is required.")
        rooms, outdoors = data.get("rooms", ()), data.get("design_outdoor_temp_c", -273)
        by_age = "by_volume" in data and "loss_w_m3k" not in data["by_volume"]
        yield from building.building_faults(data, rooms, outdoors, year_is_used=by_age)
        yield from building.room_faults(rooms, outdoors)
        for name, estimate in estimates.items():
            message = "Must be at least 1 K above the design outdoor temperature."
            yield Fault(f"{name}.air_temp_c", estimate["air_temp_c"] < outdoors + 1, message)


class NamedRoomLoss(RoomLoss):
    name = fields.String(**described("The room's name, if it has one.", optional=True))


class LoadEstimate(Schema):
    heat_demand_w = Figure("The middle of the range.")
    min_heat_demand_w = Figure("Its low end.")
    max_heat_demand_w = Figure("Its high end.")


class HeatLossResult(Result):
    heat_demand_w = Figure(
        "The building's design load, for its appliance. With no rooms, the middle of the estimate "
        "from the bills, or else from the volume."
    )
    rooms_heat_demand_w = Figure("The sum of the rooms' loads.", optional=True)
    heat_demand_w_m2 = Figure("The building's load over its floor area.", optional=True)
    transmission_w = Figure("Lost through the building's fabric.", optional=True)
    ventilation_w = Figure("Taken to warm the building's air.", optional=True)
    reheat_w = Figure("Allowed for warming up after a setback.", optional=True)
    heat_loss_w_k = Figure("The loss that follows the outdoor temperature.", optional=True)
    steady_loss_w = Figure("The loss that does not, such as to the ground.", optional=True)
    rooms = fields.List(
        fields.Nested(NamedRoomLoss), **described("In the request's order.", optional=True)
    )
    by_volume = fields.Nested(LoadEstimate, **described("From the volume.", optional=True))
    by_bills = fields.Nested(LoadEstimate, **described("From the bills.", optional=True))


_LOFT = {"kind": "ceiling", "beyond": "unheated", "space": "loft"}
_PARTITION = {"kind": "wall", "area_m2": 7, "u_w_m2k": 2, "beyond": "heated"}

CALCULATION = Calculation(
    name="heat-loss",
    summary="The design heat load of each room and of the building, by EN 12831-1",
    request=HeatLossRequest,
    result=HeatLossResult,
    warnings=(*building.BUILDING_WARNINGS, "estimate-disagrees", "estimate-only", "unused-input"),
    example={
        "design_outdoor_temp_c": -7,
        "annual_mean_temp_c": 11,
        "country": "france",
        "year_built": 1992,
        "ground": {"exposed_perimeter_m": 28},
        "rooms": [
            {
                "name": "Living room",
                "floor_area_m2": 40,
                "height_m": 2.5,
                "inlet_m3_h": 45,
                "elements": [
                    {"kind": "wall", "area_m2": 48},
                    {"construction": "double-glazing", "area_m2": 7},
                    {**_LOFT, "area_m2": 40},
                    {"kind": "floor", "area_m2": 40, "beyond": "ground"},
                    {**_PARTITION, "beyond_temp_c": 24},
                ],
            },
            {
                "name": "Bathroom",
                "floor_area_m2": 8,
                "height_m": 2.5,
                "air_temp_c": 24,
                "extract_m3_h": 45,
                "transfer_m3_h": 45,
                "elements": [
                    {
                        "area_m2": 14,
                        "layers": [
                            {"material": "plasterboard", "thickness_mm": 13},
                            {"material": "glass-wool", "thickness_mm": 100},
                            {"material": "brick", "thickness_mm": 200},
                        ],
                    },
                    {"kind": "window", "area_m2": 1, "u_w_m2k": 1.4},
                    {**_LOFT, "area_m2": 8},
                    {"kind": "floor", "area_m2": 8, "beyond": "ground"},
                    {**_PARTITION, "beyond_temp_c": 20},
                ],
            },
        ],
    },
    more_examples=(
        {
            "design_outdoor_temp_c": -7,
            "year_built": 1980,
            "by_volume": {"volume_m3": 300},
            "by_bills": {"oil_l": 2800, "efficiency_pct": 80},
        },
    ),
)
