"""What mends a radiator that is too long for its wall, or a floor that cannot heat its room."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from schemas.inputs import Data
from schemas.remedies import INFEASIBLE, emitters
from schemas.remedies.levers import Declared, Design, Lever, within

MAKERS_SPACING = (
    "The maker's output holds at one spacing only. Give its figure for a closer one, or the "
    "floor's build-up."
)


def walls_for(room: Design, units: Iterable[Data]) -> Lever:
    """To the size of each listed unit, where the room's wall is smaller."""
    sides = {side: old for side in ("length", "height") if (old := room[f"wall_{side}_m"])}
    sizes = {
        tuple(
            max(old, math.ceil(unit.get(f"{side}_mm", 0) / 10) / 100) for side, old in sides.items()
        )
        for unit in units
    } - {tuple(sides.values())}
    messages = {
        ("length",): "Free {length:g} m of wall, to fit a radiator that is large enough.",
        ("height",): "Free a height of {height:g} m, to fit a radiator that is large enough.",
        ("length", "height"): (
            "Free a wall {length:g} m long and {height:g} m high, to fit a radiator that is large "
            "enough."
        ),
    }
    options = []
    for size in sorted(sizes, key=lambda size: (math.prod(size), size)):
        new = dict(zip(sides, size, strict=True))
        growth = math.prod(size) / math.prod(sides.values())
        changes = room.changed({f"wall_{side}_m": value for side, value in new.items()})
        option = room.option(changes, messages[tuple(sides)], growth - 1, **new)
        options.append(replace(option, stride=math.log(growth)))
    return options


def larger_wall(design: Design) -> Iterator[Lever]:
    yield walls_for(design.within("room"), design["emitter.units"] or ())


_SMALLER_LOSSES = within("room", emitters.smaller_losses)
_MORE_HEAT = (
    emitters.hotter_supply,
    emitters.more_flow,
    emitters.thinner_covering,
    emitters.larger_floor,
    _SMALLER_LOSSES,
)
REMEDIES: dict[str, Declared] = {
    "floor-supply": (emitters.cooler_supply,),
    "heat-demand": _MORE_HEAT,
    "loop-length": (emitters.shorter_loops,),
    "pipe-spacing": _MORE_HEAT,
    "surface-temperature": (
        emitters.larger_floor,
        emitters.cooler_supply,
        emitters.less_flow,
        _SMALLER_LOSSES,
    ),
    "wall-length": (emitters.stronger_elements, *_MORE_HEAT),
    "widest-spacing": MAKERS_SPACING,
    INFEASIBLE: (larger_wall, *_MORE_HEAT),
}
