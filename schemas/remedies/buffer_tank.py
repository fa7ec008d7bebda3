"""What mends an appliance that has nothing to store."""

from collections.abc import Iterator

from schemas.remedies import INFEASIBLE
from schemas.remedies.levers import Declared, Design, Lever
from schemas.remedies.sizes import round_numbers


def stronger_appliance(design: Design) -> Iterator[Lever]:
    """One that is given by a single figure. A boiler stove's two would have to agree."""
    messages = {
        "water_output_kw": "Choose an appliance of {new:g} kW, in place of {old:g} kW.",
        "output_kw": "Choose an appliance of {new:g} kW, in place of {old:g} kW.",
        "burn_rate_kg_h": "Choose an appliance that burns {new:g} kg/h, in place of {old:g} kg/h.",
    }
    for name, message in messages.items():
        if old := design[f"appliance.{name}"]:
            yield design.raising(f"appliance.{name}", round_numbers(old, 5 * old), message)


REMEDIES: dict[str, Declared] = {
    "tank-rule": "The tank is always chosen large enough for this rule.",
    INFEASIBLE: (stronger_appliance,),
}
