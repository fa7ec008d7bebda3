"""What mends the combustibles, the labels and the rules of a house's flue."""

from collections.abc import Iterator

from schemas.inputs import Data
from schemas.parts.fire_limits import limit_c, steady_limit
from schemas.parts.flue_parts import outside_mm
from schemas.parts.flue_rules import CLEARANCE_CHECKS
from schemas.remedies import chimney_draught
from schemas.remedies.combustibles import ROOM_TEMP_C, HotSpot, cooling
from schemas.remedies.flue_rules import distancing
from schemas.remedies.levers import Declared, Design, Lever, within
from schemas.remedies.walls import insulating


def _casing(segment: Design) -> tuple[float, float]:
    return outside_mm(segment.whole[segment.prefix.removesuffix(".")])


def _failed(flue: Design, name: str, limit: Data) -> Iterator[HotSpot]:
    """The segments that fail by the temperature of this name."""
    most = limit_c(limit, ROOM_TEMP_C)
    for line in flue.result["combustibles"]["segments"]:
        if line["status"] == "failed" and (line.get(name) or 0) > most:
            segment = flue.within(line["segment"], part=line["segment"])
            yield HotSpot(segment, segment, _casing(segment), line[name], most)


def cooler(flue: Design) -> Iterator[Lever]:
    yield from cooling([*_failed(flue, "hot_spot_temp_c", flue["combustibles_limit"])])


def cooler_when_steady(flue: Design) -> Iterator[Lever]:
    limit = steady_limit(flue["combustibles_limit"])
    yield from cooling([*_failed(flue, "steady_hot_spot_temp_c", limit)])


def doubtful_layers_shielded(flue: Design) -> Iterator[Lever]:
    spots = _failed(flue, "unknown_layer_temp_c", flue["combustibles_limit"])
    yield from insulating(
        flue,
        [spot.part for spot in spots],
        "Thicken the flue's insulation from {old:g} to {new:g} mm.",
        "Wrap the liner in {new:g} mm of mineral wool, inside the layer that may burn.",
        fireproof=True,
    )


_OF_THE_FLUE: dict[str, Declared] = {
    **chimney_draught.RULE_REMEDIES,
    **{code: distancing(code, _casing) for code in CLEARANCE_CHECKS},
    "combustibles": (cooler,),
    "combustibles-steady": (cooler_when_steady,),
    "combustible-unknown": (doubtful_layers_shielded,),
    "combustibles-unchecked": (
        "Describe what stands around each segment that was not checked, or state that it is clear "
        "of combustibles."
    ),
}
REMEDIES: dict[str, Declared] = {
    code: each if isinstance(each, str) else tuple(within("flue", levers) for levers in each)
    for code, each in _OF_THE_FLUE.items()
}
