"""One description of a flue, for the draught check and for the check on combustibles."""

from collections.abc import Iterator
from typing import Any

from schemas.calculations.chimney import LEAST_CLEARANCE_MM, Enclosure
from schemas.fields import Flag, Group, Items, Quantity, Text
from schemas.inputs import Data, Fault, rule
from schemas.parts.fire_limits import CombustiblesLimit
from schemas.parts.flue import FlueSystem
from schemas.parts.flue_loads import ApplianceLoads
from schemas.parts.flue_parts import ConnectorSegment, FlueSegment
from schemas.parts.wall import outer_diameter_mm

# Real fires run 130 to 280 K above the declared flue temperature. This is the top of that range.
FIRE_MARGIN_K = 280


class InstalledSegment(FlueSegment):
    name = Text("The product, for the bill. By default its bore.", 80)
    enclosure = Group("A sealed shaft around it, or the floor or roof that it crosses.", Enclosure)
    clear_of_combustibles = Flag(
        "Your statement that nothing that can burn is near it, or that its maker's clearances are "
        "kept. It is then not counted as unchecked.",
        default=False,
    )

    @rule
    def enclosure_clears_the_casing(self, data: Data) -> Iterator[Fault]:
        if "inner_width_mm" in data.get("enclosure", {}) and {"wall", "inner_diameter_mm"} <= {
            *data
        }:
            casing = outer_diameter_mm(data["inner_diameter_mm"], data["wall"])
            yield Fault(
                "enclosure.inner_width_mm",
                data["enclosure"]["inner_width_mm"] < casing + 2 * LEAST_CLEARANCE_MM,
                "Must clear the casing, {casing:g} mm across, by at least 1 mm on each side.",
                {"casing": casing},
            )


class InstalledConnectorSegment(InstalledSegment):
    rise_m = ConnectorSegment._declared_fields["rise_m"]  # type: ignore[assignment]


class InstalledFlue(FlueSystem):
    # marshmallow moves fields off the class, so this one does not hide `Schema.loads`.
    loads: Any = Group(
        "What the appliance gives its flue. Outputs and efficiency are by default its own.",
        ApplianceLoads,
        required=True,
    )
    connector = Items(
        "Segments from the appliance to the chimney.", InstalledConnectorSegment, 0, 20
    )
    chimney = Items("Segments from there to the outlet.", InstalledSegment, 1, 20, required=True)
    fire_margin_k = Quantity(
        "Added to the declared flue temperature for the check on combustibles. Real fires run 130 "
        "to 280 K hotter than declared.",
        0,
        600,
        default=FIRE_MARGIN_K,
    )
    combustibles_limit = Group("The limit on combustibles.", CombustiblesLimit, defaulted=True)
