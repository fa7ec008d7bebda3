"""The parts of an installation's result."""

from typing import Any

from marshmallow import Schema, fields

from schemas.calculations.buffer_tank import BufferTankResult
from schemas.calculations.emitter_sizing import EmitterSizingResult
from schemas.calculations.heat_loss import HeatLossResult

# These four were released under this module's name.
from schemas.calculations.installation.flue_results import (  # noqa: F401
    FIRE_STATUSES,
    UNCHECKED_REASONS,
    FireCheck,
    SegmentFireCheck,
)
from schemas.calculations.installation.house import CIRCUITS
from schemas.calculations.installation.prices import BILL_ITEMS
from schemas.calculations.installation.result_fields import figures_of, listed, named, or_null
from schemas.fields import Figure, described

_SizingFigures = figures_of(EmitterSizingResult, "part_load", "heating_curve")
_TankFigures = figures_of(BufferTankResult)
_BuildingFigures = figures_of(HeatLossResult, "rooms_heat_demand_w", "by_volume", "by_bills")


class BuildingLoss(_BuildingFigures):  # type: ignore[misc, valid-type]
    heat_demand_w = Figure("The design load of those rooms together.")


class RoomEmitter(_SizingFigures):  # type: ignore[misc, valid-type]
    kind = named("The kind of emitter.", CIRCUITS)
    count = fields.Integer(
        **described("How many the room has: 0 if it needs no heat. The figures here are for one.")
    )
    existing = fields.Boolean(**described("True if it is already there.", optional=True))


class HeatedRoom(Schema):
    name = fields.String(**described("The room's name."))
    heat_demand_w = Figure("Its losses at the design outdoor temperature.")
    design_load_w = Figure("The same with the margin and any reheat.")
    output_w = Figure("What its emitters give at the design supply and return.")
    supply_temp_c = Figure("Its circuit's design supply.")
    return_temp_c = Figure("Return at the design load.")
    needed_supply_temp_c = Figure("The supply at which they just cover the losses, at their flow.")
    flow_m3_h = Figure("Design flow to the room.")
    pipe_inner_diameter_mm = Figure("The least bore that keeps that flow quiet.")
    emitter = fields.Nested(RoomEmitter, **described("As `emitter-sizing` gives it."))


class HouseCircuit(Schema):
    name = named("The circuit.", CIRCUITS.values())
    design_load_w = Figure("Its rooms' design loads, with what their floors lose downwards.")
    supply_temp_c = Figure("Its design supply.")
    needed_supply_temp_c = Figure(
        "The supply at which all its rooms just cover their losses.", optional=True
    )
    return_temp_c = Figure("Its rooms' returns, mixed.")
    flow_m3_h = Figure("Their flows.")
    pipe_inner_diameter_mm = Figure("The least bore that keeps that flow quiet.")


class HouseCurvePoint(Schema):
    outdoor_temp_c = Figure("Outdoor temperature.")
    load_w = Figure("The house's losses less its gains, with no margin.")
    supply_temp_c = Figure(
        "What the neediest room asks for. Null with no load, or out of reach.", optional=True
    )
    return_temp_c = Figure("Return to the tank, with the other rooms throttled.", optional=True)
    flow_m3_h = Figure("Flow from a tank at that supply.", optional=True)
    radiators_supply_temp_c = Figure("Supply of the radiators' circuit.", optional=True)
    underfloor_supply_temp_c = Figure("Supply of the floors' circuit.", optional=True)


class InstalledTank(_TankFigures):  # type: ignore[misc, valid-type]
    max_temp_c = Figure("The tank when charged.")
    min_temp_c = Figure("The mean of the tank when spent.")
    return_temp_c = Figure("What comes back to it in the design weather.", optional=True)
    needed_supply_temp_c = Figure("The hottest supply that a room needs in the design weather.")
    neediest_room = fields.String(
        **described("That room. A larger emitter there shrinks the tank.")
    )
    usable_energy_kwh = Figure("What the commercial volume holds between the two temperatures.")


class StoveRoom(Schema):
    name = fields.String(**described("The room's name."))
    heat_demand_w = Figure("Its losses at the design outdoor temperature.")
    reached = fields.Boolean(**described("Whether the stove's warm air reaches it."))


class StoveInHouse(Schema):
    air_output_kw = Figure("Its output to the air.")
    room_demand_kw = Figure("The losses of the rooms that this air reaches.")
    unheated_kw = Figure("The house's losses that it cannot cover, by air or by water.")
    unheated_house_pct = Figure("The same, as a share of the house's losses.")
    fuel_kg_day = Figure("Fuel burnt in the design weather.")
    daily_burn_time_h = Figure("Hours of fire a day in that weather, at the full rate.")
    rooms = listed("Every room of the house.", StoveRoom)


class SeasonTotals(Schema):
    duration_h = Figure("Hours of weather.")
    mean_outdoor_temp_c = Figure("Their mean.")
    demand_kwh = Figure("Heat that the rooms and the hot water ask for.")
    unmet_kwh = Figure("The part that they do not get.")
    unmet_h = Figure("Hours that fall more than 1 % short.")
    backup_kwh = Figure("The part that is left to another boiler, if there is one.", optional=True)
    fuel_kg = Figure("Fuel burnt.")
    burn_time_h = Figure("Hours of fire.")
    fires = fields.Integer(**described("Times that the fire is lit."))
    loads: Any = fields.Integer(
        **described("Fuel burnt, in loads. A stove with no `load_kg`: its fires.")
    )
    loads_per_day = Figure("Their mean over the days that ask for heat.")
    max_loads_per_day = fields.Integer(**described("The most in one day."))
    min_tank_temp_c = or_null(
        Figure("The mean of the tank's layers at its coldest, if there is a tank.")
    )
    mean_tank_temp_c = or_null(Figure("Its mean over the hours."))
    max_tank_temp_c = or_null(Figure("The same at its hottest."))


class SeasonMonth(SeasonTotals):
    month = fields.Integer(**described("From 1 for January."))


class SeasonHour(Schema):
    time = fields.String(**described("When the hour starts, such as `2001-01-09T06:00`."))
    outdoor_temp_c = Figure("Outdoor temperature.")
    demand_kw = Figure("Heat that the rooms and the hot water ask for.")
    output_kw = Figure("Heat from the fire, to the water and the room.")
    unmet_kw = Figure("Demand that is not met.")
    supply_temp_c = Figure("The supply that the emitters need. Null with no load.", optional=True)
    tank_temp_c = or_null(Figure("The mean of the tank's layers at the end of the hour."))
    tank_top_temp_c = Figure("Its top layer.", optional=True)
    fuel_kg = Figure("Fuel burnt.")
    loads: Any = fields.Integer(**described("Loads begun."))


class SeasonEnergy(Schema):
    fuel_kwh = Figure("In the fuel burnt, on its lower heating value. The others add up to it.")
    appliance_loss_kwh = Figure(
        "Lost up the flue and in the ash. Negative if the boiler condenses."
    )
    emitters_kwh = Figure("Given by the emitters, with what heated floors lose downwards.")
    stove_to_room_kwh = Figure("Given by a stove to the air, and wanted.")
    overheating_kwh = Figure("Given by it beyond its rooms' demand.")
    hot_water_kwh = Figure("Given to the hot water.")
    standing_loss_kwh = Figure("Lost by the tank.")
    stored_kwh = Figure("In the tank at the end, less at the start.")


class HeatingSeason(SeasonTotals):
    fuel_cost = Figure("The fuel at `prices.fuel_per_tonne`.", optional=True)
    energy = fields.Nested(SeasonEnergy, **described("Where the fuel's energy goes."))
    energy_balance_error_pct = Figure("What those parts leave of it, as a share of it.")
    months = listed("In the order of the weather.", SeasonMonth)
    coldest_week = listed("The 168 hours with the lowest mean, or all if fewer.", SeasonHour)


class BillLine(Schema):
    item = named("What it is.", [*BILL_ITEMS, "extra"])
    variant = fields.String(**described("Its name or size."))
    quantity = Figure("How much of it.")
    unit = named("What the quantity counts.", ["each", "m"])
    price = Figure("For one, or for a metre. Null if none was given.", optional=True)
    amount = Figure("Quantity times price, to the hundredth.", optional=True)
    tax_pct = Figure("Its rate of tax, if rates were given.", optional=True)


class TaxLine(Schema):
    tax_pct = Figure("A rate of tax.")
    taxed_amount = Figure("The priced lines at that rate.")
    tax = Figure("The tax on them, to the hundredth.")


class BillOfQuantities(Schema):
    lines = listed("Equal items share a line.", BillLine)
    currency = fields.String(allow_none=True, **described("Of the prices, if it is known."))
    total = Figure("The whole bill, before tax. Null unless every line has a price.", optional=True)
    priced_subtotal = Figure("The lines that have a price.")
    unpriced_lines = fields.Integer(**described("How many have none."))
    taxes = fields.List(fields.Nested(TaxLine), **described("One for each rate.", optional=True))
    tax = Figure("All the tax. Null without a rate, or without a `total`.", optional=True)
    total_after_tax = Figure("`total` with the tax.", optional=True)
    left_out = fields.List(
        fields.Nested(BillLine),
        **described(
            "The safety devices, if every other line has a price and none of them has. They are "
            "needed all the same.",
            optional=True,
        ),
    )
