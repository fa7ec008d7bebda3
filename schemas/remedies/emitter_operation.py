"""What mends an emitter that gives too little, or a floor that passes a limit."""

import math
from collections.abc import Iterator

from schemas.remedies import INFEASIBLE, emitters
from schemas.remedies.levers import Declared, Design, Lever, within
from schemas.remedies.sizes import multiples, round_numbers

SPACINGS_MM = (350, 300, 250, 200, 150, 125, 100)


def _pipe_lengths(design: Design) -> list[float]:
    """Those that cover the floor at a usual spacing, up to the next metre."""
    area = design["emitter.floor_area_m2"]
    return [math.ceil(1e3 * area / spacing - 1e-9) for spacing in SPACINGS_MM] if area else []


def more_pipe(design: Design) -> Iterator[Lever]:
    message = "Lay the pipe closer: {new:g} m of it in place of {old:g} m."
    yield design.raising("emitter.pipe_length_m", _pipe_lengths(design), message)


def less_pipe(design: Design) -> Iterator[Lever]:
    message = "Lay the pipe wider apart: {new:g} m of it in place of {old:g} m."
    yield design.lowering("emitter.pipe_length_m", _pipe_lengths(design), message)


def more_loops(design: Design) -> Iterator[Lever]:
    if loops := design["emitter.loops"]:
        most = loops + design["emitter.pipe_length_m"] / 40 + 1
        counts = {*range(loops, min(int(most), loops + 20) + 1), *round_numbers(20, most)}
        message = "Divide the pipe into {new:g} loops, in place of {old:g}."
        yield design.raising("emitter.loops", counts, message)


def more_output(design: Design) -> Iterator[Lever]:
    if output := design["output_w"]:
        message = "Run the emitter at {new:g} W, in place of {old:g} W."
        yield design.raising("output_w", round_numbers(output, 10 * output), message)


def less_output(design: Design) -> Iterator[Lever]:
    if output := design["output_w"]:
        message = "Run the emitter at {new:g} W, in place of {old:g} W."
        yield design.lowering("output_w", round_numbers(output / 4, output), message)


def warmer_return(design: Design) -> Iterator[Lever]:
    """Where the supply is not given, and follows."""
    if design.has("return_temp_c") and not design.has("supply_temp_c"):
        message = "Run the water hotter, so that the return rises from {old:g} to {new:g} °C."
        returns = multiples(1, 20, 80)
        yield design.raising("return_temp_c", returns, message, scale=emitters.LARGE_STEP_K)


_SMALLER_LOSSES = within("room", emitters.smaller_losses)
_STRONGER = (more_pipe, emitters.thinner_covering, emitters.more_flow, emitters.larger_floor)
_COOLER = (emitters.cooler_supply, emitters.less_flow, less_output)
REMEDIES: dict[str, Declared] = {
    "floor-supply": (*_COOLER, *_STRONGER, _SMALLER_LOSSES),
    "heat-demand": (
        emitters.hotter_supply,
        emitters.larger_radiator,
        more_output,
        warmer_return,
        *_STRONGER,
        _SMALLER_LOSSES,
    ),
    "loop-length": (more_loops, less_pipe),
    "surface-temperature": (*_COOLER, less_pipe, emitters.larger_floor, _SMALLER_LOSSES),
    "widest-spacing": (more_pipe,),
    INFEASIBLE: (emitters.hotter_supply, emitters.larger_radiator, *_STRONGER, _SMALLER_LOSSES),
}
