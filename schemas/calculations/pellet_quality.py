"""The `pellet-quality` calculation."""

from collections.abc import Iterator

from marshmallow import Schema, fields

from schemas.calculation import Calculation
from schemas.fields import Choice, Figure, Quantity, described
from schemas.inputs import Data, Fault, Inputs, one_of, rule
from schemas.results import Result
from schemas.units import split_unit
from solvers.fuel.pellet_limits import SPECIFICATIONS

# A quantity that is worked out is known if any one of its sets of fields is given.
_NEEDS = {
    "length_over_diameter": [{"length_mm", "diameter_mm"}],
    "lhv_kj_kg": [{"lhv_kj_kg"}, {"dry_lhv_kj_kg", "moisture_pct"}],
}


def is_known(quantity: str, data: Data) -> bool:
    return any(needs <= data.keys() for needs in _NEEDS.get(quantity, [{quantity}]))


class PelletQualityRequest(Inputs):
    specification = Choice("The limits that `checks` applies.", SPECIFICATIONS, default="enplus-a1")
    diameter_mm = Quantity("Diameter of a pellet.", 2, 30)
    length_mm = Quantity("Length of a pellet.", 1, 200)
    particle_density_kg_m3 = Quantity("Density of one pellet.", 500, 1600)
    bulk_density_kg_m3 = Quantity("Density of the heap.", 200, 1000)
    moisture_pct = Quantity("Moisture as delivered.", 0, 40)
    moisture_basis = Choice(
        "Whether the moisture is a share of the wet mass or, as meters read it, of the dry mass.",
        ["wet", "dry"],
        default="wet",
    )
    lhv_kj_kg = Quantity("Lower heating value as delivered.", 8000, 25_000)
    dry_lhv_kj_kg = Quantity("That of the dry pellets, in its place.", 12_000, 25_000)
    ash_pct = Quantity("Ash in the dry mass.", 0, 40)
    nitrogen_pct = Quantity("Nitrogen in the dry mass.", 0, 10)
    sulphur_pct = Quantity("Sulphur in the dry mass.", 0, 5)
    chlorine_pct = Quantity("Chlorine in the dry mass.", 0, 5)
    additives_pct = Quantity("Binders and other additives.", 0, 30)
    durability_pct = Quantity(
        "Mass left whole by the tumbling test.", 50, 100, hint="A fraction of 0.98 is 98 %."
    )
    fines_pct = Quantity("Mass that passes a 3.15 mm sieve.", 0, 50)
    ash_deformation_temp_c = Quantity("Temperature at which the ash starts to melt.", 600, 1700)
    heat_input_kwh = Quantity("Heat to be stored as pellets, such as a year's.", 1, 1e8)

    @rule
    def can_be_judged(self, data: Data) -> Iterator[Fault]:
        limits = SPECIFICATIONS[data["specification"]].limits
        yield Fault(
            "",
            not any(is_known(limit.quantity, data) for limit in limits),
            "Give at least one measurement that the specification limits, such as moisture_pct.",
        )

    @rule
    def heating_value_is_clear(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "lhv_kj_kg", "dry_lhv_kj_kg", required=False)
        if "dry_lhv_kj_kg" in data:
            yield Fault("moisture_pct", "moisture_pct" not in data, "Needed with dry_lhv_kj_kg.")
        elif "heat_input_kwh" in data:
            yield Fault("lhv_kj_kg", "lhv_kj_kg" not in data, "Needed with heat_input_kwh.")

    @rule
    def heap_is_lighter(self, data: Data) -> Iterator[Fault]:
        if "bulk_density_kg_m3" in data and "particle_density_kg_m3" in data:
            yield Fault(
                "bulk_density_kg_m3",
                data["bulk_density_kg_m3"] >= data["particle_density_kg_m3"],
                "A heap is lighter than its pellets: must be below particle_density_kg_m3.",
            )


def _verdict(name: str) -> fields.Boolean:
    meaning = f"Whether the measurements keep to {name}. Null if it limits none of them."
    return fields.Boolean(allow_none=True, **described(meaning))


class PelletVerdicts(Schema):
    enplus_a1 = _verdict("ENplus A1")
    enplus_a2 = _verdict("ENplus A2")
    enplus_b = _verdict("ENplus B")
    caldare = _verdict("Căldare's table")


class PelletQualityResult(Result):
    meets = fields.Nested(PelletVerdicts, **described("Each specification, on what was measured."))
    not_measured = fields.List(
        fields.String(), **described("What the chosen specification limits but was not given.")
    )
    moisture_pct = Figure("Moisture as a share of the wet mass.", optional=True)
    length_over_diameter = Figure("Length in diameters.", optional=True)
    lhv_kj_kg = Figure("Lower heating value as delivered.", optional=True)
    dry_lhv_kj_kg = Figure("Lower heating value of the dry pellets.", optional=True)
    energy_density_mj_m3 = Figure("Heat in a cubic metre of the heap.", optional=True)
    fuel_mass_kg = Figure("Pellets that hold `heat_input_kwh`.", optional=True)
    storage_volume_m3 = Figure("Their heap, with no room around it.", optional=True)


_CHECKS = {
    f"{bound}-{split_unit(quantity)[0].replace('_', '-')}"
    for specification in SPECIFICATIONS.values()
    for quantity, bound, _ in specification.limits
}

CALCULATION = Calculation(
    name="pellet-quality",
    summary="A batch of wood pellets against the ENplus classes, and the room to store it",
    request=PelletQualityRequest,
    result=PelletQualityResult,
    checks=tuple(sorted(_CHECKS)),
    warnings=("moisture-fraction", "not-measured"),
    example={
        "diameter_mm": 6,
        "length_mm": 22,
        "moisture_pct": 7.5,
        "ash_pct": 0.9,
        "dry_lhv_kj_kg": 18_800,
        "bulk_density_kg_m3": 650,
        "heat_input_kwh": 15_000,
    },
)
