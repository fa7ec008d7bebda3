"""One description of a flue, for the draught check and for the check on combustibles."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from marshmallow import post_load

from schemas.fields import Flag, Group, Items, Quantity, Text
from schemas.inputs import Data, Fault, one_of, rule
from schemas.parts import surroundings
from schemas.parts.fire import TimedFire, take_the_fires_limit
from schemas.parts.fire_limits import CombustiblesLimit
from schemas.parts.flue import FlueSystem, placed_segments
from schemas.parts.flue_loads import ApplianceLoads
from schemas.parts.flue_parts import (
    ConnectorSegment,
    FlueSegment,
    outside_mm,
    sides_mm,
    wall_thickness_mm,
)
from schemas.rows import shared
from solvers.properties.materials import BRIGHT_STAINLESS

# Real fires run 130 to 280 K above the declared flue temperature. This is the top of that range.
FIRE_MARGIN_K = 280
SHEET_MM, STEEL_KG_M3 = 0.5, 7800.0


def wall_in_a_fire(segment: Data) -> list[Data] | None:
    """Its layers, with any concentric duct as a thin steel tube around still air.

    Neither the air that cools the duct nor the duct's own resistance and mass are counted. None if
    the segment has no layers, or if its duct is not the same distance from it all round.
    """
    if "wall" not in segment or "concentric_duct" not in segment:
        return segment.get("wall")
    duct = segment["concentric_duct"]
    gaps = [(wide - side) / 2 for wide, side in zip(sides_mm(duct), sides_mm(segment), strict=True)]
    if duct.get("shape") != segment.get("shape") or shared(abs(gaps[0] - gaps[1]) > 1e-6):
        return None
    half = np.maximum(duct["wall_thickness_mm"], SHEET_MM) / 2
    tube = {"material": "black-steel", "thickness_mm": half}
    tube["density_kg_m3"] = np.maximum(STEEL_KG_M3 * SHEET_MM / 2 / half, 5)
    # A black face heats what is near it the most, and a bright one is itself the hottest.
    outside = {} if segment.keys() & surroundings.SURROUNDINGS else {"emissivity": BRIGHT_STAINLESS}
    air = {"air_gap": True, "thickness_mm": gaps[0] - wall_thickness_mm(segment)}
    return [*segment["wall"], air, tube, tube | outside]


class InstalledSegment(FlueSegment):
    name = Text("The product, for the bill. By default its bore.", 80)
    enclosure = surroundings.enclosure()
    nearby = surroundings.nearby()
    crossing = surroundings.crossing()
    clear_of_combustibles = Flag(
        "Your statement that nothing that can burn is near it, or that its maker's clearances are "
        "kept. It is then not counted as unchecked.",
        default=False,
    )

    @rule
    def has_one_surrounding(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, *surroundings.SURROUNDINGS, required=False)

    @rule
    def enclosure_clears_the_casing(self, data: Data) -> Iterator[Fault]:
        if "enclosure" in data:
            yield from surroundings.misfits(data["enclosure"], outside_mm(data))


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
    fire = Group("A timed fire, which is checked as well as the steady one.", TimedFire)
    combustibles_limit = Group("The limit on combustibles.", CombustiblesLimit, defaulted=True)

    @post_load
    def limit_follows_the_fire(self, data: Data, **_options: Any) -> Data:
        return take_the_fires_limit(data)

    @rule
    def clearances_are_known(self, data: Data) -> Iterator[Fault]:
        for duct, index, segment in placed_segments(data):
            is_needed = "rules" in data or "designation" in segment
            if is_needed and "inner_width_mm" in segment.get("enclosure", {}):
                is_bare = segment.get("wall_thickness_mm") == 0
                is_thin = is_bare & (segment.get("resistance_m2k_w", 0) > 0)
                message = "Give this field or outer_diameter_mm: the clearance counts from there."
                yield Fault(f"{duct}.{index}.wall_thickness_mm", is_thin, message)
