"""What mends a chimney's combustibles, or a liner that gets wet."""

from collections.abc import Iterator

from schemas.inputs import Data
from schemas.parts.fire_limits import LIMITS
from schemas.parts.surroundings import casing_size_mm
from schemas.remedies.combustibles import HotSpot, cooling
from schemas.remedies.levers import AWKWARD, Declared, Design, Lever
from schemas.remedies.sizes import multiples, trade_bores
from schemas.remedies.walls import insulating

_BEYOND_THE_MARCH = {"inner_depth_mm", "least_clearance_mm", "vents"}


def budget(request: Data) -> int | None:
    """A thermal network takes a millisecond or two, and through a timed fire ten or more."""
    if "fire" in request:
        return 4
    has_network = "inner_width_mm" in request or any(
        {"nearby", "crossing"} & section.keys()
        or _BEYOND_THE_MARCH & section.get("enclosure", {}).keys()
        for section in request["sections"]
    )
    return 7 if has_network else None


def _wall_holder(section: Design) -> Design:
    return section if section.has("wall") else section.whole


def _limit_c(section: Design) -> float:
    limit = section.whole["combustibles_limit"]
    if "preset" in limit:
        limit = {LIMITS[limit["preset"]].field: LIMITS[limit["preset"]].value}
    if "max_temp_c" in limit:
        return limit["max_temp_c"]
    ambient = section.whole["ambient"] | (section["ambient"] or {})
    return ambient["air_temp_c"] + limit["max_rise_k"]


def cooler_surroundings(chimney: Design) -> Iterator[Lever]:
    spots = []
    for section, found in zip(chimney.items("sections"), chimney.result["sections"], strict=True):
        temp, limit, holder = found["hot_spot_temp_c"], _limit_c(section), _wall_holder(section)
        if temp is not None and temp > limit:
            casing = casing_size_mm(chimney.request, holder["wall"])
            spots.append(HotSpot(section, holder, casing, temp, limit))
    yield from cooling(spots)


def _walls(chimney: Design) -> list[Design]:
    holders = map(_wall_holder, chimney.items("sections"))
    return list({holder.prefix: holder for holder in holders}.values())


def insulated(chimney: Design) -> Iterator[Lever]:
    yield from insulating(
        chimney,
        _walls(chimney),
        "Thicken the chimney's insulation from {old:g} to {new:g} mm.",
        "Insulate the chimney with {new:g} mm of mineral wool.",
    )


def doubtful_layers_shielded(chimney: Design) -> Iterator[Lever]:
    doubtful = [
        holder
        for holder in _walls(chimney)
        if any("combustible" not in layer for layer in holder["wall"])
    ]
    yield from insulating(
        chimney,
        doubtful,
        "Thicken the flue's insulation from {old:g} to {new:g} mm.",
        "Wrap the liner in {new:g} mm of mineral wool, inside the layer that may burn.",
        fireproof=True,
    )


def narrower(chimney: Design) -> Iterator[Lever]:
    """Faster gas keeps the liner warmer."""
    if bore := chimney["inner_diameter_mm"]:
        message = "Narrow the bore from {old:g} to {new:g} mm, if the draught still suffices."
        yield chimney.lowering("inner_diameter_mm", trade_bores(bore), message, effort=AWKWARD)


def shorter(chimney: Design) -> Iterator[Lever]:
    top = chimney.items("sections")[-1]
    if not top.has("crossing"):
        lengths = multiples(0.5, top["length_m"] / 2, top["length_m"])
        message = (
            "Shorten it from {old:g} to {new:g} m, if the draught still suffices and the outlet "
            "clears the roof."
        )
        if not top.place:
            message = (
                "Lower the chimney from {old:g} to {new:g} m, if its outlet still clears the roof."
            )
        yield top.lowering("length_m", lengths, message, effort=AWKWARD)


REMEDIES: dict[str, Declared] = {
    "combustibles": (cooler_surroundings,),
    "combustible-unknown": (doubtful_layers_shielded,),
    "condensation": (insulated, narrower, shorter),
}
