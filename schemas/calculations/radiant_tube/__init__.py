"""The `radiant-tube` calculation."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from schemas.calculation import Calculation
from schemas.calculations.radiant_tube.clearance import COMBUSTIBLE_TEMP_C, unchecked_surfaces
from schemas.calculations.radiant_tube.layout import (
    Reflector,
    TubeLayout,
    misplacements,
    place_tubes,
)
from schemas.calculations.radiant_tube.result import RadiantTubeResult, TubePoint
from schemas.fields import Choice, Flag, Group, Quantity
from schemas.inputs import Data, Fault, Inputs, one_of, rule
from schemas.parts.common import altitude, fuel_rate, refinement
from schemas.parts.fuel import FUEL_WARNINGS, Firing
from schemas.parts.published_ducts import (
    PELLETS,
    WOOD,
    PublishedTubeSettings,
    needs_published_method,
)
from solvers.properties.materials import MATERIALS

__all__ = [
    "CALCULATION",
    "DEMAND_FIELDS",
    "SERVICE_TEMPS_C",
    "SOOTY_FUELS",
    "Building",
    "RadiantTubeRequest",
    "RadiantTubeResult",
    "Tube",
    "TubeLimits",
    "TubePoint",
    "TwistedTape",
    "is_sooty",
]

# The wall temperature above which each metal scales quickly, °C. Trade figures, unconfirmed.
SERVICE_TEMPS_C = {
    "black-steel": 550.0,
    "galvalume": 315.0,
    "stainless-430": 815.0,
    "stainless-304": 870.0,
}
DEMAND_FIELDS = ("heat_demand_w", "heat_demand_w_m3", "heat_demand_w_m2")
SOOTY_FUELS = ("logs", "chips")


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
    combustible_walls = Flag(
        "Whether any wall, or what lies behind a thin lining, can burn. If so its clearance is "
        "checked. If this is left out, too little clearance is a warning."
    )
    combustible_ceiling = Flag("The same for the ceiling, with its beams.")
    combustible_floor = Flag("The same for the floor.")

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


def tape_factor(twist_ratio: Any) -> Any:
    """Manglik and Bergles (1993), for a thin tape in turbulent flow."""
    return np.round(((np.pi + 2) / np.pi) ** 0.2 * (1 + 0.769 / twist_ratio), 2)


def usual_bore_mm(tube: Data) -> Any:
    return tube["outer_diameter_mm"] - 8


class TwistedTape(Inputs):
    length_pct = Quantity("Share of the tube that it fills, from the exit.", 5, 80, default=20)
    twist_ratio = Quantity("Length of half a turn, over the bore.", 2, 20, default=9)
    turbulence_factor = Quantity(
        "On forced convection along it. By default what its twist gives: 1.2 at a ratio of 9.", 1, 3
    )

    def complete(self, data: Data) -> None:
        data.setdefault("turbulence_factor", tape_factor(data["twist_ratio"]))


class Tube(Inputs):
    outer_diameter_mm = Quantity("Outside diameter.", 42, 1000, required=True)
    inner_diameter_mm = Quantity("Bore. By default 8 mm less than the outside.", 30, 1000)
    length_m = Quantity("Length that the gas travels in each tube.", 0.5, 200, required=True)
    shape = Choice("A U turns back halfway.", ["straight", "u"], default="straight")
    leg_spacing_mm = Quantity(
        "Between the axes of a U's legs. By default twice the outside diameter.", 42, 5000
    )
    twisted_tape = Group("An insert that stirs the gas. Not for logs or chips.", TwistedTape)
    material = Choice("The metal.", SERVICE_TEMPS_C, default="black-steel")
    emissivity = Quantity("Of the tube's surface. By default the material's.", 0.02, 1)
    roughness_mm = Quantity("Roughness of the bore.", 0, 5, default=0.046)

    def complete(self, data: Data) -> None:
        data.setdefault("emissivity", MATERIALS[data["material"]].emissivity)
        data.setdefault("inner_diameter_mm", usual_bore_mm(data))
        if data["shape"] == "u":
            data.setdefault("leg_spacing_mm", 2 * data["outer_diameter_mm"])

    @rule
    def can_be_bent(self, data: Data) -> Iterator[Fault]:
        if "leg_spacing_mm" not in data:
            return
        spacing, outer = data["leg_spacing_mm"], data["outer_diameter_mm"]
        yield Fault("leg_spacing_mm", data["shape"] == "straight", "Applies only to the shape u.")
        message = "Must be at least the outer diameter, {outer:g} mm."
        yield Fault("leg_spacing_mm", spacing < outer, message, {"outer": outer})
        if data["shape"] == "u":
            bend = np.pi / 2 * spacing / 1e3
            message = "Is less than the {bend:.2f} m that the bend alone takes."
            yield Fault("length_m", data["length_m"] < bend, message, {"bend": bend})

    @rule
    def has_a_wall(self, data: Data) -> Iterator[Fault]:
        yield Fault(
            "inner_diameter_mm",
            data["inner_diameter_mm"] > data["outer_diameter_mm"] - 0.2,
            "Must be at least 0.2 mm less than the outer diameter, {outer:g} mm.",
            {"outer": data["outer_diameter_mm"]},
        )


class TubeLimits(Inputs):
    max_wall_temp_c = Quantity(
        "The hottest the wall may get. By default, and at most, the metal's.", 100, 1400
    )
    tar_temp_c = Quantity(
        "The wall temperature below which wood tar settles.", 50, 300, default=120
    )
    max_irradiance_w_m2 = Quantity("The most that a head may receive.", 20, 5000, default=250)
    max_combustible_temp_c = Quantity(
        "The hottest that a surface which can burn may get. By default 85 °C.", 55, 120
    )


class RadiantTubeRequest(Firing):
    method = Choice(
        "Sound physics, or the paper's own procedure with its slips.",
        ["physical", "published"],
        default="physical",
    )
    building = Group("The room to heat.", Building, defaulted=True)
    tube = Group("The tube. Where there are two, they are alike.", Tube, required=True)
    layout = Group("How many tubes there are, and where they hang.", TubeLayout, defaulted=True)
    reflector = Group("The reflector over each tube.", Reflector, defaulted=True)
    fuel_rate_kg_h = fuel_rate(
        "Rate the tubes at this total firing rate, instead of meeting the demand."
    )
    firebox_loss_pct = Quantity(
        "Heat input lost before the gas reaches the tube.", 0, 60, default=0
    )
    limits = Group("The limits that the checks apply.", TubeLimits, defaulted=True)
    altitude_m = altitude()
    refinement = refinement()
    published = Group("Settings of the published method.", PublishedTubeSettings)

    def complete(self, data: Data) -> None:
        super().complete(data)
        data["limits"].setdefault("max_wall_temp_c", SERVICE_TEMPS_C[data["tube"]["material"]])
        place_tubes(data)
        if data["method"] == "physical":
            data["limits"].setdefault("max_combustible_temp_c", COMBUSTIBLE_TEMP_C)
        if data["method"] == "published":
            settings = data.setdefault("published", {})
            for name, value in (WOOD if is_sooty(data["fuel"]) else PELLETS).items():
                settings.setdefault(name, value)
            tape = data["tube"].get("twisted_tape", {})
            settings.setdefault("turbulence_factor", tape.get("turbulence_factor", 1.0))

    @rule
    def hangs_in_the_room(self, data: Data) -> Iterator[Fault]:
        yield from misplacements(data)

    @rule
    def combustibles_can_be_checked(self, data: Data) -> Iterator[Fault]:
        yield from unchecked_surfaces(data)

    @rule
    def tape_stays_clean(self, data: Data) -> Iterator[Fault]:
        fouled = "twisted_tape" in data["tube"] and is_sooty(data["fuel"])
        message = "The ash and tar of logs or chips would clog it. Burn pellets, or leave it out."
        yield Fault("tube.twisted_tape", fouled, message)

    @rule
    def suits_the_method(self, data: Data) -> Iterator[Fault]:
        yield from needs_published_method(data)
        if data["method"] == "published":
            message = "The published method has no loss in the firebox."
            yield Fault("firebox_loss_pct", data["firebox_loss_pct"] > 0, message)
            if "exit_temp_c" in data["published"]:
                room = data["building"]["air_temp_c"]
                too_cold = data["published"]["exit_temp_c"] < room
                message = "The gas cannot leave colder than the room, at {room:g} °C."
                yield Fault("published.exit_temp_c", too_cold, message, {"room": room})

    @rule
    def has_a_task(self, data: Data) -> Iterator[Fault]:
        idle = "fuel_rate_kg_h" not in data and not any(
            n in data["building"] for n in DEMAND_FIELDS
        )
        message = "Give the building's heat demand, or fuel_rate_kg_h to rate the tube."
        yield Fault("building.heat_demand_w", idle, message)


def is_sooty(fuel: Data) -> bool:
    return fuel.get("preset") in SOOTY_FUELS


CALCULATION = Calculation(
    name="radiant-tube",
    summary="Fuel rate, temperatures, output and irradiance of a wood-fired radiant tube",
    request=RadiantTubeRequest,
    result=RadiantTubeResult,
    checks=(
        "ceiling-clearance",
        "comfort",
        "condensation",
        "floor-clearance",
        "flux-balance",
        "heat-demand",
        "tar",
        "tube-fits",
        "wall-clearance",
        "wall-temperature",
    ),
    warnings=(
        *FUEL_WARNINGS,
        "condensation",
        "contradictory-input",
        "high-irradiance",
        "irradiance-skipped",
        "limit-above-material",
        "outside-validity",
        "published-method",
        "tape-fouling",
        "tube-clearance",
        "tube-does-not-fit",
        "tube-too-long",
        "tube-too-short",
    ),
    example={
        "building": {"length_m": 15, "width_m": 8, "height_m": 6, "heat_demand_w_m3": 30},
        "tube": {"outer_diameter_mm": 150, "length_m": 6, "material": "stainless-304"},
        "fuel": {"preset": "pellets"},
    },
    more_examples=(
        {
            "method": "published",
            "building": {"heat_demand_w": 21_600},
            "tube": {"outer_diameter_mm": 150, "length_m": 24, "twisted_tape": {}},
            "fuel": {"preset": "pellets"},
        },
    ),
)
