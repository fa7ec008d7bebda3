"""What mends a radiator that is too long for its wall, or a floor that cannot heat its room."""

import math
from collections.abc import Iterator

from schemas.remedies import INFEASIBLE, emitters
from schemas.remedies.levers import Declared, Design, Lever, within

MAKERS_SPACING = (
    "The maker's output holds at one spacing only. Give its figure for a closer one, or the "
    "floor's build-up."
)


def larger_wall(design: Design) -> Iterator[Lever]:
    """To the size of each listed unit, where the wall is smaller."""
    sides = {"length": design["room.wall_length_m"], "height": design["room.wall_height_m"]}
    sides = {side: old for side, old in sides.items() if old}
    sizes = {
        tuple(
            max(old, math.ceil(unit.get(f"{side}_mm", 0) / 10) / 100) for side, old in sides.items()
        )
        for unit in design["emitter.units"] or ()
    } - {tuple(sides.values())}
    messages = {
        ("length",): "Free {length:g} m of wall, to fit a radiator that is large enough.",
        ("height",): "Free a height of {height:g} m, to fit a radiator that is large enough.",
        ("length", "height"): (
            "Free a wall {length:g} m long and {height:g} m high, to fit a radiator that is large "
            "enough."
        ),
    }
    yield [
        design.option(
            design.changed({f"room.wall_{side}_m": value for side, value in new.items()}),
            messages[tuple(sides)],
            math.prod(size) / math.prod(sides.values()) - 1,
            **new,
        )
        for size in sorted(sizes, key=lambda size: (math.prod(size), size))
        for new in [dict(zip(sides, size, strict=True))]
    ]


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
