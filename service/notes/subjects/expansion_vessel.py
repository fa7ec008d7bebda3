"""The note of `expansion-vessel`."""

from service.notes.subject import Subject

VESSEL_METHOD = (
    "The vessel follows EN 12828, annex D. It takes the water's expansion and a reserve, between "
    "its precharge and the highest pressure at which the safety valve stays shut."
)
VESSEL_LIMIT = (
    "Set the precharge before filling, with the vessel empty of water: the factory's setting is "
    "seldom the right one. Pressures are gauge pressures at the vessel."
)

SUBJECT = Subject(
    title="Expansion vessel",
    headline=("commercial_volume_l", "precharge_bar", "fill_pressure_bar", "hot_pressure_bar"),
    method=(VESSEL_METHOD,),
    limits=(
        VESSEL_LIMIT,
        "The vessel is on the return, on the suction side of the pump. It does not replace the "
        "safety valve, or a wood boiler's emergency cooling.",
        "These formulas come from secondary sources and have not been checked against the "
        "standard.",
    ),
)
