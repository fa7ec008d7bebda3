"""What mends a radiant tube: its size, its metal, where it hangs and how its reflector aims."""

import math
from collections.abc import Iterator, Sequence

from schemas.calculations.radiant_tube import SERVICE_TEMPS_C
from schemas.calculations.radiant_tube.layout import LOWEST_MOUNTING_M, is_placed
from schemas.inputs import Data
from schemas.labels import label_of_choice
from schemas.remedies import INFEASIBLE
from schemas.remedies.levers import NEW_PART, Declared, Design, Lever, above, below
from schemas.remedies.sizes import multiples, round_numbers

DIAMETERS_MM = (60, 76, 89, 100, 114, 125, 150, 180, 200, 250, 300, 350, 400, 500)
LARGE_TURN_DEG = 45


def _lengths(low: float, high: float) -> list[float]:
    return [*multiples(0.5, low, min(high, 9.5)), *round_numbers(max(low, 10), high)]


def longer(design: Design) -> Iterator[Lever]:
    old, message = design["tube.length_m"], "Lengthen the tube from {old:g} to {new:g} m."
    yield design.raising("tube.length_m", _lengths(old, 4 * old), message)


def shorter(design: Design) -> Iterator[Lever]:
    old, message = design["tube.length_m"], "Shorten the tube from {old:g} to {new:g} m."
    yield design.lowering("tube.length_m", _lengths(old / 5, old), message)


def _diameters(design: Design, diameters: Sequence[float], message: str) -> Lever:
    """The wall stays as thick."""
    tube = design.within("tube")
    old = tube["outer_diameter_mm"]

    def changes(new: float) -> Data:
        bore = {"inner_diameter_mm": round(tube["inner_diameter_mm"] + new - old, 6)}
        return tube.changed({"outer_diameter_mm": new} | (bore if tube.gives(*bore) else {}))

    return design.lever(
        old, [new for new in diameters if old / 3 <= new <= 3 * old], changes, message
    )


def wider(design: Design) -> Iterator[Lever]:
    diameters = above(design["tube.outer_diameter_mm"], DIAMETERS_MM)
    yield _diameters(design, diameters, "Widen the tube from {old:g} to {new:g} mm.")


def narrower(design: Design) -> Iterator[Lever]:
    diameters = below(design["tube.outer_diameter_mm"], DIAMETERS_MM)
    yield _diameters(design, diameters, "Narrow the tube from {old:g} to {new:g} mm.")


def better_metal(design: Design) -> Iterator[Lever]:
    stands = SERVICE_TEMPS_C[design["tube.material"]]
    metals = sorted((temp, name) for name, temp in SERVICE_TEMPS_C.items() if temp > stands)
    message = "Make the tube of another metal: {metal}."
    yield [
        design.option({"tube.material": name}, message, NEW_PART, metal=label_of_choice(name))
        for _, name in metals
    ]


def other_count(design: Design) -> Iterator[Lever]:
    """Two tubes share the load. One takes it all, and stays hotter to its end."""
    if design["layout.arrangement"] == "single":
        new, message = "opposite-walls", "Share the load between two tubes, on opposite walls."
    else:
        new, message = "single", "Put the whole load on one tube."
    yield [design.option({"layout.arrangement": new}, message, 1.0)]


def folded(design: Design) -> Iterator[Lever]:
    if design["tube.shape"] == "straight":
        yield [design.option({"tube.shape": "u"}, "Fold the tube into a U.", NEW_PART)]


def more_fuel(design: Design) -> Iterator[Lever]:
    if old := design["fuel_rate_kg_h"]:
        message = "Raise the firing rate from {old:g} to {new:g} kg/h."
        yield design.raising("fuel_rate_kg_h", round_numbers(old, 5 * old), message)


def _heights(design: Design) -> list[float]:
    if not (old := design["layout.mounting_height_m"]):
        return []
    top = design["building.height_m"] or 2 * old
    near = multiples(0.1, max(old - 0.5, LOWEST_MOUNTING_M), min(old + 0.5, top))
    return list({*near, *multiples(0.5, max(old - 5, LOWEST_MOUNTING_M), min(old + 5, top))})


def higher(design: Design) -> Iterator[Lever]:
    message = "Hang the tube higher, at {new:g} m in place of {old:g} m."
    yield design.raising("layout.mounting_height_m", _heights(design), message)


def lower(design: Design) -> Iterator[Lever]:
    message = "Hang the tube lower, at {new:g} m in place of {old:g} m."
    yield design.lowering("layout.mounting_height_m", _heights(design), message)


def moved_across(design: Design) -> Iterator[Lever]:
    if width := design["building.width_m"]:
        name, old = "layout.wall_distance_m", design["layout.wall_distance_m"]
        places = {*multiples(0.1, old - 0.5, old + 0.5), *multiples(0.5, old - 4, old + 4)}
        places = {place for place in places if 0.2 <= place < width}
        message = "Hang the tube {new:g} m from its side wall, in place of {old:g} m."
        yield design.raising(name, places, message, scale=2)
        yield design.lowering(name, places, message, scale=2)


def moved_along(design: Design) -> Iterator[Lever]:
    """By default it is centred, which leaves the most room at its nearer end."""
    if design.gives("layout.inlet_position_m") and (length := design["building.length_m"]):
        places = multiples(0.5 if length < 20 else math.ceil(length / 40), 0, length)
        message = "Start the tube {new:g} m from the end wall, in place of {old:g} m."
        yield design.raising("layout.inlet_position_m", places, message, scale=5)
        yield design.lowering("layout.inlet_position_m", places, message, scale=5)


def aimed(design: Design) -> Iterator[Lever]:
    if is_placed(design.request):
        message = "Tilt the reflector to {new:g}°, in place of {old:g}°."
        for way in (design.raising, design.lowering):
            yield way("reflector.tilt_deg", range(-60, 61, 10), message, scale=LARGE_TURN_DEG)
    message = "Choose a reflector that opens to {new:g}°, in place of {old:g}°."
    for way in (design.raising, design.lowering):
        yield way("reflector.opening_angle_deg", range(60, 181, 20), message, scale=LARGE_TURN_DEG)


def less_tape(design: Design) -> Iterator[Lever]:
    message = "Shorten the twisted tape from {old:g} to {new:g} % of the tube."
    yield design.lowering("tube.twisted_tape.length_pct", multiples(5, 5, 80), message)


_COOLER = (longer, wider, other_count)
_WARMER_END = (shorter, narrower, more_fuel, less_tape, other_count)
REMEDIES: dict[str, Declared] = {
    "ceiling-clearance": (lower, aimed, *_COOLER),
    "comfort": (higher, aimed, moved_across, folded, *_COOLER),
    "condensation": _WARMER_END,
    "floor-clearance": (higher, aimed, *_COOLER),
    "flux-balance": (longer, shorter, wider, narrower),
    "heat-demand": (more_fuel, *_COOLER),
    "tar": _WARMER_END,
    "tube-fits": (shorter, folded, moved_along, moved_across, lower),
    "wall-clearance": (moved_across, moved_along, aimed, shorter, folded, *_COOLER),
    "wall-temperature": (better_metal, *_COOLER),
    INFEASIBLE: _COOLER,
}
