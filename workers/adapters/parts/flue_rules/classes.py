"""Whether the classes on a product's label suit the appliance, the fuel and the operation."""

from collections.abc import Iterator
from typing import Any

from schemas.inputs import Data
from schemas.parts.designation import TEST_TEMPS_C, Designation, designation_of
from schemas.parts.fuel import is_solid
from workers.adapters.parts.flue_rules.findings import Finding, Placed
from workers.outcome import Check

SOOT_FIRE_C = 1000.0
ENGLISH_CLASS_C = 400.0
HELD_PRESSURE_PA = {"N": 0.0, "P": 200.0, "M": 1500.0, "H": 5000.0}


def _labels(placed: Placed) -> Iterator[tuple[tuple[str, int], Designation]]:
    for duct, index, segment in placed:
        if "designation" in segment:
            yield (duct, index), designation_of(segment["designation"])


def fuel_checks(label: Designation, gas_temp_c: Any, fuel: Data) -> Iterator[Check]:
    source = "The product's temperature class covers the appliance's flue temperature"
    yield Check(
        "temperature-class", gas_temp_c, "max", label.temp_c, "°C", source, basis="declaration"
    )
    if not is_solid(fuel):
        return
    tested = SOOT_FIRE_C if label.soot == "G" else TEST_TEMPS_C[label.temp_c]
    source = "Solid fuel needs a product of class G, which was tested in a soot fire"
    yield Check("soot-fire-class", tested, "min", SOOT_FIRE_C, "°C", source, basis="declaration")
    if (grade := label.corrosion[-1:]).isdigit():
        source = "Wood needs corrosion class 2 or 3: class 1 is for gas"
        yield Check("corrosion-class", int(grade), "min", 2, "", source, basis="declaration")


def for_the_fuel(
    placed: Placed, gas_temp_c: Any, fuel: Data, rules: str | None
) -> Iterator[Finding]:
    for place, label in _labels(placed):
        yield from (Finding(check, place=place) for check in fuel_checks(label, gas_temp_c, fuel))
        if rules == "england" and fuel.get("preset") != "pellets":
            source = "Approved Document J: wood needs a product of class T400 or more"
            check = Check(
                "temperature-class",
                ENGLISH_CLASS_C,
                "max",
                label.temp_c,
                "°C",
                source,
                basis="rule",
            )
            yield Finding(check, place=place)


def for_the_operation(placed: Placed, flue: Data) -> Iterator[Finding]:
    """A label that leaves out a class does not show that the product has it."""
    for place, label in _labels(placed):
        if flue["pressure"] == "positive":
            rated, held = flue["rated_pressure_pa"], HELD_PRESSURE_PA[label.pressure[:1] or "N"]
            source = "Class N holds no pressure, P 200 Pa, M 1500 Pa and H 5000 Pa (unconfirmed)"
            check = Check("pressure-class", rated, "max", held, "Pa", source, basis="declaration")
            yield Finding(check, place=place)
        if flue["operation"] == "wet":
            is_wet, source = label.condensate == "W", "A wet flue needs a product of class W"
            check = Check(
                "condensate-class", int(is_wet), "min", 1, "", source, basis="declaration"
            )
            yield Finding(check, place=place)
