"""What mends a chimney's combustibles, or a liner that gets wet."""

from collections.abc import Iterator

from schemas.inputs import Data
from schemas.parts.fire_limits import limit_c
from schemas.parts.flue_rules import CLASS_CHECKS, CLEARANCE_CHECKS
from schemas.parts.surroundings import casing_size_mm
from schemas.remedies.combustibles import HotSpot, cooling
from schemas.remedies.flue_rules import distancing, other_product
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
    ambient = section.whole["ambient"] | (section["ambient"] or {})
    return limit_c(section.whole["combustibles_limit"], ambient["air_temp_c"])


def _casing(section: Design) -> tuple[float, float]:
    return casing_size_mm(section.request, _wall_holder(section)["wall"])


def cooler_surroundings(chimney: Design) -> Iterator[Lever]:
    spots = []
    warnings = chimney.result["warnings"]
    declared = [w["figures"]["segment"] for w in warnings if w["code"] == "declaration-prevails"]
    for index, section in enumerate(chimney.items("sections")):
        found = chimney.result["sections"][index]
        temp, limit, holder = found["hot_spot_temp_c"], _limit_c(section), _wall_holder(section)
        if temp is not None and temp > limit and index not in declared:
            spots.append(HotSpot(section, holder, _casing(section), temp, limit))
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


def wider(chimney: Design) -> Iterator[Lever]:
    if bore := chimney["inner_diameter_mm"]:
        message = "Widen the chimney's bore from {old:g} to {new:g} mm."
        yield chimney.raising("inner_diameter_mm", trade_bores(bore), message)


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
    **dict.fromkeys(CLASS_CHECKS, (other_product,)),
    **{code: distancing(code, _casing) for code in CLEARANCE_CHECKS},
    "rule-bore": (wider,),
}
