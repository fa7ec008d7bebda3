"""What mends the checks on what stands near a house's flue."""

from collections.abc import Iterator

from schemas.parts.surroundings import casing_size_mm
from schemas.remedies.combustibles import HotSpot, cooling
from schemas.remedies.levers import Declared, Design, Lever


def cooler_surroundings(house: Design) -> Iterator[Lever]:
    found, spots = house.result["combustibles"], []
    for each in found["segments"]:
        if each["status"] == "failed":
            path = f"flue.{each['segment']}"
            segment = house.within(path, part=path)
            casing = casing_size_mm(house[path], segment["wall"])
            temp = each["hot_spot_temp_c"]
            spots.append(HotSpot(segment, segment, casing, temp, found["limit_c"]))
    yield from cooling(spots)


REMEDIES: dict[str, Declared] = {
    "combustibles": (cooler_surroundings,),
    "combustibles-unchecked": (
        "Describe what stands around each segment that was not checked, or state that it is clear "
        "of combustibles."
    ),
}
