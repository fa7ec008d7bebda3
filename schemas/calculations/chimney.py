"""The `chimney` calculation."""

from collections.abc import Iterator

from marshmallow import Schema, fields

from schemas.calculation import Calculation
from schemas.fields import Choice, Figure, Group, Items, Quantity, described
from schemas.inputs import Data, Fault, Inputs, one_of, rule
from schemas.parts.common import altitude, fuel_rate, heat_input, refinement
from schemas.parts.fire_limits import CombustiblesLimit
from schemas.parts.fuel import FUEL_WARNINGS, Firing
from schemas.parts.published_ducts import (
    PublishedChimneyFigures,
    PublishedChimneySettings,
    needs_published_method,
)
from schemas.parts.wall import MAX_LAYERS, EnclosureLayer, Wall, outer_diameter_mm
from schemas.results import MarchedResult

LEAST_CLEARANCE_MM = 1.0


class FlueGas(Firing):
    inlet_temp_c = Quantity("Temperature of the gas as it enters.", -40, 1600, required=True)
    mass_flow_kg_s = Quantity("Flow of flue gas, in place of a firing rate.", 2e-4, 10)
    heat_input_kw = heat_input()
    fuel_rate_kg_h = fuel_rate()

    @rule
    def flow_is_given_once(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "mass_flow_kg_s", "heat_input_kw", "fuel_rate_kg_h")


class Ambient(Inputs):
    air_temp_c = Quantity("Temperature of the air and the surroundings.", -50, 80, default=20)
    wind_speed_m_s = Quantity("Wind across the chimney.", 0, 50, default=0)


class SectionAmbient(Inputs):
    air_temp_c = Quantity("Temperature of the air and the surroundings here.", -50, 80)
    wind_speed_m_s = Quantity("Wind across this section.", 0, 50)


class Enclosure(Inputs):
    inner_width_mm = Quantity("Inside width of the square shaft.", 30, 10_000)
    clearance_mm = Quantity(
        "Gap from the casing to the shaft, in place of its width.", LEAST_CLEARANCE_MM, 2000
    )
    wall = Items(
        "The shaft's layers, from the inside.", EnclosureLayer, 1, MAX_LAYERS, required=True
    )

    @rule
    def size_is_given_once(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "inner_width_mm", "clearance_mm")


class Section(Inputs):
    length_m = Quantity("Height of the section.", 0.05, 100, required=True)
    wall = Wall("This section's own layers, in place of the chimney's.")
    ambient = Group("What differs here from the chimney's ambient.", SectionAmbient)
    enclosure = Group("A sealed shaft around the section. Without one it is bare.", Enclosure)


class ChimneyRequest(Inputs):
    method = Choice(
        "Sound physics, or the thesis's own procedure.",
        ["physical", "published"],
        default="physical",
    )
    flue_gas = Group("The gas that enters.", FlueGas, required=True)
    ambient = Group("The air around the chimney.", Ambient, defaulted=True)
    inner_diameter_mm = Quantity("Bore of the liner.", 40, 2000, required=True)
    wall = Wall("The layers, from the liner to the casing.", required=True)
    sections = Items("The sections, from the inlet up.", Section, 1, 20, required=True)
    probes_m = Items(
        "Heights above the inlet at which to report.", Quantity("A height.", 0, 2000), 0, 50
    )
    combustibles_limit = Group("The limit on combustibles.", CombustiblesLimit, defaulted=True)
    altitude_m = altitude()
    refinement = refinement()
    published = Group("Settings of the published method.", PublishedChimneySettings)

    def complete(self, data: Data) -> None:
        if data["method"] == "published":
            data.setdefault("published", PublishedChimneySettings().read_fields({}))

    @rule
    def suits_the_method(self, data: Data) -> Iterator[Fault]:
        yield from needs_published_method(data)

    @rule
    def enclosures_clear_the_casing(self, data: Data) -> Iterator[Fault]:
        for index, section in enumerate(data["sections"]):
            if "inner_width_mm" in section.get("enclosure", {}):
                casing = outer_diameter_mm(data["inner_diameter_mm"], wall_of(section, data))
                yield Fault(
                    f"sections.{index}.enclosure.inner_width_mm",
                    section["enclosure"]["inner_width_mm"] < casing + 2 * LEAST_CLEARANCE_MM,
                    "Must clear the casing, {casing:g} mm across, by at least 1 mm on each side.",
                    {"casing": casing},
                )

    @rule
    def walls_are_solid(self, data: Data) -> Iterator[Fault]:
        for section in data["sections"]:
            layers = [*wall_of(section, data), *section.get("enclosure", {}).get("wall", [])]
            gap = any(layer.get("air_gap") for layer in layers)
            yield Fault("wall", gap, "This calculation takes no air gap.")

    @rule
    def probes_are_inside(self, data: Data) -> Iterator[Fault]:
        height = sum(section["length_m"] for section in data["sections"])
        for index, probe in enumerate(data.get("probes_m", [])):
            message = "Lies above the top of the chimney, at {height:g} m."
            yield Fault(f"probes_m.{index}", probe > height + 1e-9, message, {"height": height})


def wall_of(section: Data, chimney: Data) -> list[Data]:
    return section.get("wall") or chimney["wall"]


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
        "Estimated hottest point of the first layer that can burn, or of the outside of an "
        "enclosure that has none.",
        optional=True,
    )
    outer_diameter_mm = Figure("Diameter of the casing.")
    clearance_mm = Figure("Gap from the casing to the enclosure.", optional=True)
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

CALCULATION = Calculation(
    name="chimney",
    summary="Temperatures along a chimney and through its wall, and the check on combustibles",
    request=ChimneyRequest,
    result=ChimneyResult,
    checks=("combustibles", "condensation"),
    warnings=(
        *FUEL_WARNINGS,
        "condensation",
        "cool-surroundings",
        "fire-risk",
        "hot-casing",
        "outside-validity",
        "published-method",
    ),
    example=EXAMPLE,
    more_examples=(EXAMPLE | {"method": "published"},),
)
