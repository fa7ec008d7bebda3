"""The `chimney` calculation."""

from collections.abc import Iterator
from typing import Any

from marshmallow import Schema, fields, post_load

from schemas.calculation import Calculation
from schemas.fields import Choice, Figure, Group, Items, Quantity, described
from schemas.inputs import Data, Fault, Inputs, one_of, rule
from schemas.parts import flue_rules, surroundings
from schemas.parts.common import altitude, fuel_rate, heat_input, refinement
from schemas.parts.designation import DesignationText
from schemas.parts.fire import TimedFire, take_the_fires_limit
from schemas.parts.fire_limits import CombustiblesLimit
from schemas.parts.fuel import FUEL_WARNINGS, Firing
from schemas.parts.published_ducts import (
    PublishedChimneyFigures,
    PublishedChimneySettings,
    needs_published_method,
)
from schemas.parts.surroundings import SURROUNDINGS, casing_size_mm, misfits
from schemas.parts.wall import Wall, misplaced_gaps
from schemas.results import MarchedResult

Enclosure, LEAST_CLEARANCE_MM = surroundings.Enclosure, surroundings.LEAST_CLEARANCE_MM


class FlueGas(Firing):
    inlet_temp_c = Quantity("Temperature of the gas as it enters.", -40, 1600, required=True)
    mass_flow_kg_s = Quantity("Flow of flue gas, in place of a firing rate.", 2e-4, 10)
    heat_input_kw = heat_input()
    fuel_rate_kg_h = fuel_rate()
    fire_margin_k = Quantity(
        "Added to the inlet temperature for the hottest points and the check on combustibles. Real "
        "fires run 130 to 280 K hotter than a data plate says.",
        0,
        600,
    )

    @rule
    def flow_is_given_once(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "mass_flow_kg_s", "heat_input_kw", "fuel_rate_kg_h")


class Ambient(Inputs):
    air_temp_c = Quantity("Temperature of the air and the surroundings.", -50, 80, default=20)
    wind_speed_m_s = Quantity("Wind across the chimney.", 0, 50, default=0)


class SectionAmbient(Inputs):
    air_temp_c = Quantity("Temperature of the air and the surroundings here.", -50, 80)
    wind_speed_m_s = Quantity("Wind across this section.", 0, 50)


class Section(Inputs):
    length_m = Quantity("Length of the section.", 0.05, 100, required=True)
    wall = Wall("This section's own layers, in place of the chimney's.")
    designation = DesignationText()
    ambient = Group("What differs here from the chimney's ambient.", SectionAmbient)
    enclosure = surroundings.enclosure()
    nearby = surroundings.nearby()
    crossing = surroundings.crossing()

    @rule
    def has_one_surrounding(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, *SURROUNDINGS, required=False)

    @rule
    def gaps_are_closed(self, data: Data) -> Iterator[Fault]:
        yield from misplaced_gaps(data.get("wall", []))


class ChimneyRequest(Inputs):
    method = Choice(
        "Sound physics, or the thesis's own procedure.",
        ["physical", "published"],
        default="physical",
    )
    flue_gas = Group("The gas that enters.", FlueGas, required=True)
    ambient = Group("The air around the chimney.", Ambient, defaulted=True)
    inner_diameter_mm = Quantity("Bore of the liner, if it is round.", 40, 2000)
    inner_width_mm = Quantity("One side of a rectangular bore, or an oval's width.", 40, 2000)
    inner_depth_mm = Quantity("Its other side. By default the same.", 40, 2000)
    shape = Choice(
        "Of a bore given by its width and depth. By default `rectangular`.", ["rectangular", "oval"]
    )
    wall = Wall("The layers, from the liner to the casing.", required=True)
    sections = Items("The sections, from the inlet up.", Section, 1, 20, required=True)
    probes_m = Items(
        "Heights above the inlet at which to report.", Quantity("A height.", 0, 2000), 0, 50
    )
    fire = Group(
        "A timed fire, for the hottest points and the check. Its gas and flow are `flue_gas`'s.",
        TimedFire,
    )
    combustibles_limit = Group("The limit on combustibles.", CombustiblesLimit, defaulted=True)
    rules = flue_rules.rules()
    appliance_type = flue_rules.appliance_type()
    altitude_m = altitude()
    refinement = refinement()
    published = Group("Settings of the published method.", PublishedChimneySettings)

    @post_load
    def limit_follows_the_fire(self, data: Data, **_options: Any) -> Data:
        return take_the_fires_limit(data)

    def complete(self, data: Data) -> None:
        if data["method"] == "published":
            data.setdefault("published", PublishedChimneySettings().read_fields({}))
        if "inner_width_mm" in data:
            data.setdefault("inner_depth_mm", data["inner_width_mm"])
            data.setdefault("shape", "rectangular")

    @rule
    def bore_is_given_once(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "inner_diameter_mm", "inner_width_mm")
        for name in ("inner_depth_mm", "shape"):
            stray = name in data and "inner_width_mm" not in data
            yield Fault(name, stray, "Goes with inner_width_mm.")

    @rule
    def gaps_are_closed(self, data: Data) -> Iterator[Fault]:
        yield from misplaced_gaps(data["wall"])

    @rule
    def fire_is_given_once(self, data: Data) -> Iterator[Fault]:
        both = "fire" in data and "fire_margin_k" in data["flue_gas"]
        message = "Applies to a steady fire. A timed fire has its own temperatures."
        yield Fault("flue_gas.fire_margin_k", both, message)

    @rule
    def rules_apply(self, data: Data) -> Iterator[Fault]:
        yield from flue_rules.stray_appliance_type(data)
        yield from flue_rules.rules_need_solid_fuel(data, data["flue_gas"]["fuel"])

    @rule
    def suits_the_method(self, data: Data) -> Iterator[Fault]:
        yield from needs_published_method(data)
        if data["method"] == "published":
            for path in _beyond_the_thesis(data):
                yield Fault(path, True, "The published method does not cover this.")

    @rule
    def enclosures_clear_the_casing(self, data: Data) -> Iterator[Fault]:
        for index, section in enumerate(data["sections"]):
            if "enclosure" in section:
                casing = casing_size_mm(data, wall_of(section, data))
                yield from misfits(section["enclosure"], casing, f"sections.{index}.enclosure")

    @rule
    def probes_are_inside(self, data: Data) -> Iterator[Fault]:
        height = sum(section["length_m"] for section in data["sections"])
        for index, probe in enumerate(data.get("probes_m", [])):
            message = "Lies above the top of the chimney, at {height:g} m."
            yield Fault(f"probes_m.{index}", probe > height + 1e-9, message, {"height": height})


def wall_of(section: Data, chimney: Data) -> list[Data]:
    return section.get("wall") or chimney["wall"]


def _beyond_the_thesis(chimney: Data) -> Iterator[str]:
    """The paths of all but a round flue of solid layers, bare or centred in a sealed square."""
    holders: list[tuple[str, Data, tuple[str, ...]]] = [("", chimney, ("inner_width_mm", "fire"))]
    for index, section in enumerate(chimney["sections"]):
        shaft, shapes = section.get("enclosure", {}), ("inner_depth_mm", "least_clearance_mm")
        holders.append((f"sections.{index}.", section, ("nearby", "crossing")))
        holders.append((f"sections.{index}.enclosure.", shaft, (*shapes, "vents")))
    for prefix, holder, names in holders:
        yield from (prefix + name for name in names if name in holder)
        for index, layer in enumerate(holder.get("wall", ())):
            if layer.get("air_gap"):
                yield f"{prefix}wall.{index}.air_gap"


class LayerTemperatures(Schema):
    inner_temp_c = Figure("Its inner face.")
    outer_temp_c = Figure("Its outer face.")


class SectionResult(Schema):
    inlet_temp_c = Figure("Gas entering the section.")
    outlet_temp_c = Figure("Gas leaving it.")
    gas_temp_c = Figure("Mean of the gas.")
    liner_temp_c = Figure("Mean of the liner's inner face.")
    casing_temp_c = Figure("Mean of the casing's outer face.")
    max_liner_temp_c = Figure("The liner at its hottest.")
    max_casing_temp_c = Figure("The casing at its hottest.")
    enclosure_inner_temp_c = Figure("Mean of the enclosure's inner face.", optional=True)
    enclosure_outer_temp_c = Figure("Mean of the enclosure's outer face.", optional=True)
    hot_spot_temp_c = Figure(
        "Estimated hottest point of the first layer that can burn. Where none can: of the back of "
        "a shaft or a wall, or of a floor's faces.",
        optional=True,
    )
    unknown_layer_temp_c = Figure(
        "The hottest layer of your own that may burn, if you did not say whether it can.",
        optional=True,
    )
    peak_time_min = Figure(
        "From the start of a timed fire to the peak of the hot spot, or of a bare casing.",
        optional=True,
    )
    outer_diameter_mm = Figure("Diameter of the casing, or its longer side.")
    clearance_mm = Figure("Least gap from the casing to its surroundings.", optional=True)
    heat_loss_w = Figure("Heat lost by the section.")
    layers = fields.List(
        fields.Nested(LayerTemperatures),
        **described("The wall's layers, then the enclosure's, at the section's inlet."),
    )


class ChimneyPoint(Schema):
    height_m = Figure("Height above the inlet.")
    gas_temp_c = Figure("Bulk temperature of the gas.")
    liner_temp_c = Figure("The liner's inner face.")
    casing_temp_c = Figure("The casing's outer face.")
    enclosure_inner_temp_c = Figure("The enclosure's inner face, if any.", optional=True)
    enclosure_outer_temp_c = Figure("The enclosure's outer face, if any.", optional=True)
    heat_flux_w_m = Figure("Heat lost per metre.")


class FireInstant(Schema):
    time_min = Figure("Since the fire began.")
    liner_temp_c = Figure("The liner at its hottest place.")
    casing_temp_c = Figure("The casing at its hottest place.")
    hot_spot_temp_c = Figure("The hot spot, if the section has one.", optional=True)


class SectionHistory(Schema):
    points = fields.List(fields.Nested(FireInstant), **described("Until every peak has passed."))


class CrossingField(Schema):
    section = fields.Integer(**described("Index of the section, from 0."))
    radii_mm = fields.List(Figure("A radius."), **described("From the flue's axis."))
    heights_mm = fields.List(Figure("A height."), **described("Above the floor's lower face."))
    temps_c = fields.List(
        fields.List(Figure("A temperature.")),
        **described("The highest that each point reaches, by height and then by radius."),
    )


class ChimneyResult(MarchedResult):
    outlet_temp_c = Figure("Gas leaving the top.")
    heat_loss_w = Figure("Heat lost by the whole chimney.")
    height_m = Figure("Height of the chimney.")
    mass_flow_kg_s = Figure("Flow of flue gas.")
    heat_input_kw = Figure("The firing rate that gives this flow.")
    air_ratio = Figure("Air supplied over the air needed.")
    dew_point_c = Figure("Water dew point of the gas.")
    min_liner_temp_c = Figure("The liner at its coldest.")
    inlet_velocity_m_s = Figure("Speed of the gas at the inlet.")
    inlet_reynolds = Figure("Reynolds number at the inlet.")
    sections = fields.List(fields.Nested(SectionResult), **described("One for each section."))
    probes = fields.List(fields.Nested(ChimneyPoint), **described("One for each of `probes_m`."))
    profile = fields.List(
        fields.Nested(ChimneyPoint),
        **described("Points along the height. A joint appears twice, once for each section."),
    )
    history = fields.List(
        fields.Nested(SectionHistory),
        **described("The course of a timed fire, for each section.", optional=True),
    )
    crossings = fields.List(
        fields.Nested(CrossingField),
        **described("Temperatures within each floor or roof that is crossed.", optional=True),
    )
    published = fields.Nested(
        PublishedChimneyFigures, **described("The published method's own figures.", optional=True)
    )


EXAMPLE: Data = {
    "flue_gas": {"fuel": {"preset": "logs"}, "inlet_temp_c": 400, "heat_input_kw": 15},
    "inner_diameter_mm": 150,
    "wall": [
        {"material": "stainless-304", "thickness_mm": 0.5},
        {"material": "chimney-wool", "thickness_mm": 40},
        {"material": "stainless-430", "thickness_mm": 0.5},
    ],
    "sections": [
        {"length_m": 1.5},
        {
            "length_m": 2.5,
            "enclosure": {
                "clearance_mm": 60,
                "wall": [{"material": "plywood", "thickness_mm": 12}],
            },
        },
        {"length_m": 1.5, "ambient": {"air_temp_c": 0, "wind_speed_m_s": 4}},
    ],
}

SOOT_FIRE_EXAMPLE: Data = EXAMPLE | {
    "sections": [
        {"length_m": 2.2},
        {"length_m": 0.25, "crossing": {"clearance_mm": 60, "structure": {"material": "timber"}}},
        {"length_m": 2.5},
    ],
    "fire": {"preset": "en-1856-soot-fire"},
}

CALCULATION = Calculation(
    name="chimney",
    summary="Temperatures along a chimney and through its wall, and the check on combustibles",
    request=ChimneyRequest,
    result=ChimneyResult,
    checks=(
        "combustibles",
        "combustible-unknown",
        "condensation",
        *flue_rules.CLASS_CHECKS,
        *flue_rules.CLEARANCE_CHECKS,
        "rule-bore",
    ),
    warnings=(
        *FUEL_WARNINGS,
        *flue_rules.RULE_WARNINGS,
        *flue_rules.CLEARANCE_WARNINGS,
        "assumed-heat-storage",
        "combustible-unknown",
        "condensation",
        "cool-surroundings",
        "declared-temperature",
        "fire-risk",
        "hot-casing",
        "hot-when-steady",
        "material-overridden",
        "outside-validity",
        "published-method",
        "slow-fire",
        "steady-fire",
        "unmeasured-model",
        "unused-input",
    ),
    example=EXAMPLE,
    more_examples=(EXAMPLE | {"method": "published"}, SOOT_FIRE_EXAMPLE),
    slow_with=("fire",),
)
