"""A house's draught has the levers of `chimney-draught`, which also solves them far faster."""

from typing import Any

from schemas.calculations import chimney_draught as calculation
from schemas.fields import Group, Items
from schemas.parts.flue import ambient_at_site
from schemas.remedies import chimney_draught
from schemas.remedies.levers import Declared, Design, Part, within

REMEDIES: dict[str, Declared] = {
    code: tuple(within("flue", each) for each in levers)
    for code, levers in chimney_draught.REMEDIES.items()
    if code.startswith(("nominal-", "low-")) and not isinstance(levers, str)
}


def _known_to(field: Any, value: Any) -> Any:
    """The value without the fields that only a house's flue has."""
    if isinstance(field, Items) and isinstance(value, list):
        return [_known_to(field.inner, item) for item in value]
    if isinstance(field, Group) and isinstance(value, dict):
        known = field.schema.fields
        return {name: _known_to(known[name], item) for name, item in value.items() if name in known}
    return value


def part_of(house: Design) -> Part:
    """The flue alone, with the loads that the house's appliance gives it."""
    known = calculation.CALCULATION.schema.fields
    shared = {"fuel": house.sent["fuel"], "altitude_m": house["site.altitude_m"]}
    shared["ambient"] = ambient_at_site(house["flue.ambient"], house["site.design_outdoor_temp_c"])
    flue = house.sent["flue"] | {"loads": house["flue.loads"]} | shared
    sent = {name: _known_to(known[name], value) for name, value in flue.items() if name in known}
    return Part(calculation.CALCULATION, "flue.", Design(sent, house["flue"], {}), REMEDIES.keys())
