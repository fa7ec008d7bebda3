"""The rooms with their emitters, and the circuits that they make."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from schemas.calculations.installation.house import CIRCUITS, circuit_of
from schemas.inputs import Data
from solvers.heating.emitter import STANDARD_EXCESS, Emitter, nominal_excess, quiet_pipe_diameter
from solvers.heating.emitter_operation import Duty, Point, solve_operation
from solvers.heating.fabric import total
from workers.adapters.installation.losses import RoomLosses, design_demand, losses_of
from workers.adapters.installation.sizing import exponent_of, size_emitters
from workers.adapters.installation.steps import about, narrowed
from workers.outcome import Check, Outcome
from workers.si import from_si, si

_NO_EMITTER = dict.fromkeys(
    (
        "design_load_w", "mean_excess_k", "effectiveness", "flow_m3_h", "pipe_inner_diameter_mm",
        "required_rating_w", "rating_w", "standard_rating_w", "output_w",
    ),
    0.0,
)  # fmt: skip


class Rooms(NamedTuple):
    """Arrays, in SI, of the rooms that have an emitter. Equal radiators count as one.

    The rooms are the last axis. An array that differs between a study's rows has those first.
    """

    emitter: Emitter
    air_temp: Any
    heat_loss: Any  # W/K
    gains: Any
    flow: Any
    circuit: Any
    steady: Any = 0.0  # W lost whatever the weather
    losses: Sequence[RoomLosses] = ()  # of every room of the house


def across(values: Sequence[Any]) -> Any:
    """A number or a column for each item, as an array with the items along its last axis."""
    if any(isinstance(value, np.ndarray) and value.ndim for value in values):
        return np.stack(np.broadcast_arrays(*values), axis=-1)
    return np.array(values)


def operated(emitter: Emitter, duty: Duty) -> Point:
    """`solve_operation` over arrays of any shapes that broadcast."""
    shape = np.broadcast(*emitter, *duty).shape

    def flat(value: Any) -> Any:
        return np.broadcast_to(value, shape).ravel() if isinstance(value, np.ndarray) else value

    points: Any = solve_operation(Emitter(*map(flat, emitter)), Duty(*map(flat, duty)))
    return Point(*(column.reshape(shape) for column in points))


def _room_checks(number: int, count: int, checks: Sequence[Check]) -> Iterator[Check]:
    """The heat is that of all the room's radiators, as in the room's own figures."""
    for check in checks:
        scale = count if check.code == "heat-demand" else 1
        code = f"room-{number}-{check.code}"
        yield check._replace(code=code, value=scale * check.value, limit=scale * check.limit)


def _bore_mm(flow_m3_h: float) -> float:
    return from_si("bore_mm", quiet_pipe_diameter(si({"flow_m3_h": flow_m3_h}, "flow_m3_h")))


def _room_values(room: Data, losses: RoomLosses, sized: Outcome | None, heating: Data) -> Data:
    """A room that needs no heat has no `sized`, and a count of 0."""
    count = room["radiators"] if sized else 0
    emitter = sized.values if sized else _NO_EMITTER | {"return_temp_c": room["air_temp_c"]}
    totals = {name: count * emitter[name] for name in ("design_load_w", "output_w", "flow_m3_h")}
    return {
        "name": room["name"],
        "heat_demand_w": losses.alone.design,
        **totals,
        "supply_temp_c": heating[circuit_of(room)]["supply_temp_c"],
        "return_temp_c": emitter["return_temp_c"],
        "pipe_inner_diameter_mm": _bore_mm(totals["flow_m3_h"]) if sized else 0.0,
        "emitter": {"kind": room["emitter"]["kind"], "count": count, **emitter},
        "needed_supply_temp_c": room["air_temp_c"],
    }


def with_emitters(values: Sequence[Data]) -> list[Data]:
    """Of the result's `rooms`, those that `Rooms` holds."""
    return [room for room in values if room["emitter"]["count"]]


def _columns(request: Data, values: Sequence[Data], losses: Sequence[RoomLosses]) -> Rooms:
    rows = [
        (
            sized["emitter"]["count"] * sized["emitter"]["standard_rating_w"],
            exponent_of(request, room["emitter"], sized["emitter"]),
            *(lost.floor.loss_share, lost.floor.base_loss),
            *(lost.air_temp, lost.alone.coefficient, lost.gains, si(sized, "flow_m3_h")),
            circuit_of(room),
            lost.alone.steady,
        )
        for room, sized, lost in zip(request["rooms"], values, losses, strict=True)
        if sized["emitter"]["count"]
    ]
    columns: list[Any] = [across(column) for column in zip(*rows, strict=True)]
    rating, exponent, share, base, *of_rooms = columns
    excess = nominal_excess(STANDARD_EXCESS, False)
    emitter = Emitter(rating, exponent, excess, loss_share=share, base_loss=base)
    return Rooms(emitter, *of_rooms)._replace(losses=losses)


def _water_load_w(rooms: Sequence[Data]) -> float:
    return total(
        room["design_load_w"] + room["emitter"].get("downward_loss_w", 0) for room in rooms
    )


def _circuits(rooms: Sequence[Data]) -> list[Data]:
    circuits = []
    for kind, name in CIRCUITS.items():
        if served := [room for room in rooms if room["emitter"]["kind"] == kind]:
            flow = total(room["flow_m3_h"] for room in served)
            mixed = total(room["flow_m3_h"] * room["return_temp_c"] for room in served) / flow
            circuits.append(
                {
                    "name": name,
                    "design_load_w": _water_load_w(served),
                    "supply_temp_c": served[0]["supply_temp_c"],
                    "needed_supply_temp_c": reduce(
                        np.maximum, (room["needed_supply_temp_c"] for room in served)
                    ),
                    "return_temp_c": mixed,
                    "flow_m3_h": flow,
                    "pipe_inner_diameter_mm": _bore_mm(flow),
                }
            )
    return circuits


def size_rooms(request: Data) -> tuple[Outcome, Rooms]:
    building, losses = losses_of(request)
    emitters, warnings = size_emitters(request, losses)
    values = []
    checks: list[Check] = []
    for at, room in enumerate(request["rooms"]):
        values.append(_room_values(room, losses[at], emitters.get(at), request["heating"]))
        if at in emitters:
            checks += _room_checks(at + 1, room["radiators"], emitters[at].checks)
            for warning in emitters[at].warnings:
                # The margin is the house's, not the room's.
                is_shared = warning.code == "margin-fraction"
                warnings.append(warning if is_shared else about(room["name"], warning))

    columns, heated = _columns(request, values, losses), with_emitters(values)
    loads = across([room["heat_demand_w"] for room in heated])
    needed = operated(columns.emitter, Duty(columns.air_temp, loads, flow=columns.flow))
    for room, supply in zip(heated, from_si("supply_c", needed.supply_temp).T, strict=True):
        room["needed_supply_temp_c"] = narrowed(supply)
    house = building.values | {
        "heat_demand_kw": design_demand(losses) / 1e3,
        "design_load_kw": _water_load_w(heated) / 1e3,
        "rooms": values,
        "circuits": _circuits(heated),
    }
    return Outcome(house, checks, [*building.warnings, *warnings]), columns
