"""The `radiant-tube` calculation."""

from collections.abc import Iterator

from marshmallow import Schema, fields

from schemas.calculation import Calculation
from schemas.common import altitude, fuel_rate, refinement
from schemas.fields import Choice, Figure, Group, Quantity, described
from schemas.fuel import Firing
from schemas.inputs import Data, Fault, Inputs, one_of, rule
from schemas.results import MarchedResult
from solvers.materials import MATERIALS

# The wall temperature above which each metal scales quickly, °C. Trade figures, unconfirmed.
SERVICE_TEMPS_C = {
    "black-steel": 550.0,
    "galvalume": 315.0,
    "stainless-430": 815.0,
    "stainless-304": 870.0,
}
DEMAND_FIELDS = ("heat_demand_w", "heat_demand_w_m3", "heat_demand_w_m2")


class Building(Inputs):
    length_m = Quantity("Length of the room.", 1, 300)
    width_m = Quantity("Width of the room.", 1, 300)
    height_m = Quantity("Height of the room.", 2, 60)
    heat_demand_w = Quantity("Heat demand of the room.", 200, 5e6)
    heat_demand_w_m3 = Quantity("Heat demand per cubic metre of room.", 1, 1000)
    heat_demand_w_m2 = Quantity("Heat demand per square metre of floor.", 5, 3000)
    air_temp_c = Quantity(
        "Temperature of the room, and of the combustion air.", -20, 50, default=18
    )

    @rule
    def demand_is_given_once(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, *DEMAND_FIELDS, required=False)

    @rule
    def size_is_known(self, data: Data) -> Iterator[Fault]:
        needs = {
            "heat_demand_w_m3": ("length_m", "width_m", "height_m"),
            "heat_demand_w_m2": ("length_m", "width_m"),
        }
        for demand, names in needs.items():
            for name in names if demand in data else ():
                yield Fault(name, name not in data, "Needed with {field}.", {"field": demand})


class Tube(Inputs):
    outer_diameter_mm = Quantity("Outside diameter.", 42, 1000, required=True)
    inner_diameter_mm = Quantity("Bore. By default 8 mm less than the outside.", 30, 1000)
    length_m = Quantity("Length that the gas travels.", 0.5, 200, required=True)
    material = Choice("The metal.", SERVICE_TEMPS_C, default="black-steel")
    emissivity = Quantity("Of the tube's surface. By default the material's.", 0.02, 1)
    roughness_mm = Quantity("Roughness of the bore.", 0, 5, default=0.046)

    def complete(self, data: Data) -> None:
        data.setdefault("emissivity", MATERIALS[data["material"]].emissivity)
        data.setdefault("inner_diameter_mm", data["outer_diameter_mm"] - 8)

    @rule
    def has_a_wall(self, data: Data) -> Iterator[Fault]:
        yield Fault(
            "inner_diameter_mm",
            data["inner_diameter_mm"] > data["outer_diameter_mm"] - 0.2,
            "Must be at least 0.2 mm less than the outer diameter, {outer:g} mm.",
            {"outer": data["outer_diameter_mm"]},
        )


class TubeLimits(Inputs):
    max_wall_temp_c = Quantity("The hottest the wall may get. By default the metal's.", 100, 1400)
    tar_temp_c = Quantity(
        "The wall temperature below which wood tar settles.", 50, 300, default=120
    )


class RadiantTubeRequest(Firing):
    building = Group("The room to heat.", Building, defaulted=True)
    tube = Group("The tube.", Tube, required=True)
    fuel_rate_kg_h = fuel_rate("Rate the tube at this firing rate, instead of meeting the demand.")
    firebox_loss_pct = Quantity(
        "Heat input lost before the gas reaches the tube.", 0, 60, default=0
    )
    limits = Group("The limits that the checks apply.", TubeLimits, defaulted=True)
    altitude_m = altitude()
    refinement = refinement()

    def complete(self, data: Data) -> None:
        super().complete(data)
        data["limits"].setdefault("max_wall_temp_c", SERVICE_TEMPS_C[data["tube"]["material"]])

    @rule
    def has_a_task(self, data: Data) -> Iterator[Fault]:
        idle = "fuel_rate_kg_h" not in data and not any(
            n in data["building"] for n in DEMAND_FIELDS
        )
        message = "Give the building's heat demand, or fuel_rate_kg_h to rate the tube."
        yield Fault("building.heat_demand_w", idle, message)


class TubePoint(Schema):
    position_m = Figure("Distance from the inlet.")
    gas_temp_c = Figure("Bulk temperature of the gas.")
    inner_wall_temp_c = Figure("The wall's inner face.")
    wall_temp_c = Figure("The wall's outer face.")
    radiant_flux_w_m = Figure("Heat radiated per metre.")
    convective_flux_w_m = Figure("Heat given to the air per metre.")


class RadiantTubeResult(MarchedResult):
    heat_demand_w = Figure("Heat demand of the room, if given.", optional=True)
    fuel_rate_kg_h = Figure("Fuel burnt.")
    heat_input_kw = Figure("Firing rate on the lower heating value.")
    output_w = Figure("Heat given to the room.")
    radiant_output_w = Figure("The part that is radiated.")
    convective_output_w = Figure("The part that goes to the air.")
    efficiency_pct = Figure("Output over heat input.")
    radiant_efficiency_pct = Figure("Radiant output over heat input.")
    flue_loss_pct = Figure("Heat that leaves with the gas, over heat input.")
    flame_temp_c = Figure("Adiabatic flame temperature.")
    inlet_temp_c = Figure("Gas entering the tube, after the firebox's loss.")
    exit_temp_c = Figure("Gas leaving the tube.")
    dew_point_c = Figure("Water dew point of the gas.")
    mean_wall_temp_c = Figure("Mean of the wall's outer face.")
    mean_radiant_temp_c = Figure("The uniform wall temperature that would radiate as much.")
    max_wall_temp_c = Figure("The wall's inner face at its hottest.")
    min_wall_temp_c = Figure("The wall's inner face at its coldest.")
    mass_flow_kg_s = Figure("Flow of flue gas.")
    air_ratio = Figure("Air supplied over the air needed.")
    pressure_drop_pa = Figure("Pressure lost to friction.")
    inlet_velocity_m_s = Figure("Speed of the gas at the inlet.")
    inlet_reynolds = Figure("Reynolds number at the inlet.")
    profile = fields.List(fields.Nested(TubePoint), **described("Points along the tube."))


CALCULATION = Calculation(
    name="radiant-tube",
    summary="Fuel rate, temperatures and output of a wood-fired radiant tube",
    request=RadiantTubeRequest,
    result=RadiantTubeResult,
    example={
        "building": {"length_m": 15, "width_m": 8, "height_m": 6, "heat_demand_w_m3": 30},
        "tube": {"outer_diameter_mm": 150, "length_m": 6, "material": "stainless-304"},
        "fuel": {"preset": "pellets"},
    },
)
