"""What no wood boiler may go without: its vessel, its valves and its warm return."""

from marshmallow import Schema, fields

from schemas.calculations.expansion_vessel import ExpansionVesselResult, SealedCircuit
from schemas.calculations.installation.prices import SAFETY_ITEMS
from schemas.calculations.installation.result_fields import figures_of
from schemas.fields import Choice, Figure, Items, Quantity, described

_VesselFigures = figures_of(ExpansionVesselResult)


class HouseSafety(SealedCircuit):
    static_height_m = Quantity(
        "Height of the circuit's highest point above the expansion vessel.", 0, 100, default=6
    )
    circuit_water_l = Quantity(
        "The water outside the tank: boiler, emitters and pipes. By default it is estimated.",
        1,
        100_000,
    )
    min_return_temp_c = Quantity(
        "The coolest water that may enter the boiler. By default 60 °C, and no limit for a "
        "condensing pellet boiler.",
        30,
        80,
    )
    built_in = Items(
        "Devices that come with the appliance or are already there. They are not billed.",
        Choice("An `item` of the bill.", SAFETY_ITEMS),
        0,
        len(SAFETY_ITEMS),
    )


class InstalledVessel(_VesselFigures):  # type: ignore[misc, valid-type]
    water_volume_l = Figure("All the water: the tank's and the circuit's.")
    circuit_water_l = Figure("The part in the boiler, the emitters and the pipes.")
    max_temp_c = Figure("The temperature that it is sized for.")


class SafetyDevices(Schema):
    vessel = fields.Nested(InstalledVessel, **described("As `expansion-vessel` gives it."))
    safety_valve_bar = Figure("Setting of the safety valve.")
    pump_flow_m3_h = Figure("Flow through the boiler at its full output.")
    min_return_temp_c = Figure("What the return mixer keeps. Null with no mixer.", optional=True)
    bypass_pct = Figure("The share of the flow that it recirculates at most.", optional=True)
