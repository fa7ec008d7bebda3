"""Each room's emitter, by `emitter-sizing`, and the circuits that they make."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from schemas.calculations.installation.house import CIRCUITS, circuit_of
from schemas.inputs import Data
from solvers.heating.emitter import (
    STANDARD_EXCESS,
    Emitter,
    effectiveness_of,
    nominal_excess,
    quiet_pipe_diameter,
)
from solvers.heating.emitter_operation import Duty, solve_operation
from solvers.heating.emitter_sizing import Need, solve_sizing
from workers.adapters import emitter_sizing
from workers.adapters.installation.steps import about, raised, settled, stop_at
from workers.adapters.parts import emitters
from workers.outcome import Notice, Outcome
from workers.si import from_si, si

_PHYSICAL = {"mean": "log", "method": "physical"}


class Rooms(NamedTuple):
    """Columns, in SI. A room's equal radiators count as one."""

    emitter: Emitter
    air_temp: Any
    heat_loss: Any  # W/K
    gains: Any
    flow: Any
    circuit: Any


def _losses(room: Data, request: Data) -> tuple[float, float]:
    """In the design weather, W, and for each kelvin."""
    difference = room["air_temp_c"] - request["site"]["design_outdoor_temp_c"]
    if "heat_demand_w" in room:
        return room["heat_demand_w"], room["heat_demand_w"] / difference
    return room["heat_loss_w_k"] * difference, room["heat_loss_w_k"]


def _sizing_request(room: Data, request: Data) -> Data:
    """For one of the room's emitters."""
    heating = request["heating"]
    return {
        "room": room | {"heat_demand_w": _losses(room, request)[0] / room["radiators"]},
        "emitter": room["emitter"],
        "design_outdoor_temp_c": request["site"]["design_outdoor_temp_c"],
        "margin_pct": heating["margin_pct"],
        **heating[circuit_of(room)],
        **_PHYSICAL,
    }


def _need(sizing: Data) -> Need:
    room = sizing["room"]
    air_temp, supply_temp = si(room, "air_temp_c"), si(sizing, "supply_temp_c")
    from_return = effectiveness_of(supply_temp, si(sizing, "return_temp_c"), air_temp)
    return Need(
        room["heat_demand_w"] * (100 + sizing["margin_pct"]) / 100,
        air_temp,
        supply_temp,
        sizing.get("effectiveness", from_return),
        si(room, "wall_length_m"),
        si(room, "wall_height_m"),
    )


def _is_open(emitter: Data) -> bool:
    return emitter["kind"] == "radiator" and not {"units", "element_rating_w"} & emitter.keys()


def _choose_units(sizings: Sequence[Data], units: list[Data]) -> dict[int, int]:
    """The catalogue's unit for each room that takes one. All choose at once, to rank it once."""
    open_rooms = {at: sizing for at, sizing in enumerate(sizings) if _is_open(sizing["emitter"])}
    if not units or not open_rooms:
        return {}
    needs = Need(*np.transpose([*map(_need, open_rooms.values())]))
    offered = emitters.units_of({"emitter": {"units": units}} | _PHYSICAL)
    chosen = solve_sizing(needs, emitters.emitter_of(sizings[min(open_rooms)]), offered).unit
    # Where none fits, any will do: `emitter-sizing` then says so.
    return dict(zip(open_rooms, np.nan_to_num(chosen).astype(int).tolist(), strict=True))


def _stop_if_unheated(rooms: Sequence[Data], outcomes: Sequence[Outcome]) -> None:
    failures = [
        about(room["name"], failure)
        for room, outcome in zip(rooms, outcomes, strict=True)
        for failure in raised(outcome.failures)[:1]
    ]
    if len(failures) > 1:
        first, others = failures[0], ", ".join(other.figures["part"] for other in failures[1:])
        message = first.message + " These rooms cannot be heated either: {others}."
        failures = [first._replace(message=message, figures={**first.figures, "others": others})]
    stop_at(failures)


def _exponent(sizing: Data, sized: Data) -> float:
    emitter = sizing["emitter"]
    unit = emitter["units"][sized["unit"]["index"]] if "unit" in sized else {}
    return unit.get("exponent", emitter["exponent"])


def _bore_mm(flow_m3_h: float) -> float:
    return from_si("bore_mm", quiet_pipe_diameter(si({"flow_m3_h": flow_m3_h}, "flow_m3_h")))


def _room_values(room: Data, sizing: Data, sized: Data) -> Data:
    count = room["radiators"]
    totals = {name: count * sized[name] for name in ("design_load_w", "output_w", "flow_m3_h")}
    return {
        "name": room["name"],
        "heat_demand_w": count * sizing["room"]["heat_demand_w"],
        **totals,
        "supply_temp_c": sizing["supply_temp_c"],
        "return_temp_c": sized["return_temp_c"],
        "pipe_inner_diameter_mm": _bore_mm(totals["flow_m3_h"]),
        "emitter": {"kind": room["emitter"]["kind"], "count": count, **sized},
    }


def _columns(request: Data, values: Sequence[Data], exponents: Sequence[float]) -> Rooms:
    rooms = request["rooms"]
    ratings = [room["emitter"]["count"] * room["emitter"]["standard_rating_w"] for room in values]
    return Rooms(
        Emitter(np.array(ratings), np.array(exponents), nominal_excess(STANDARD_EXCESS, False)),  # type: ignore[arg-type]
        np.array([si(room, "air_temp_c") for room in rooms]),
        np.array([_losses(room, request)[1] for room in rooms]),
        np.array([si(room, "gains_w") for room in rooms]),
        np.array([si(room, "flow_m3_h") for room in values]),
        np.array([circuit_of(room) for room in rooms]),
    )


def _circuits(rooms: Sequence[Data]) -> list[Data]:
    circuits = []
    for kind, name in CIRCUITS.items():
        if served := [room for room in rooms if room["emitter"]["kind"] == kind]:
            flows = [room["flow_m3_h"] for room in served]
            returns = [room["return_temp_c"] for room in served]
            circuits.append(
                {
                    "name": name,
                    "design_load_w": sum(room["design_load_w"] for room in served),
                    "supply_temp_c": served[0]["supply_temp_c"],
                    "return_temp_c": np.average(returns, weights=flows),
                    "flow_m3_h": sum(flows),
                    "pipe_inner_diameter_mm": _bore_mm(sum(flows)),
                }
            )
    return circuits


def _catalogue_warnings(units: Sequence[Data], chosen: dict[int, int]) -> list[Notice]:
    unpriced = sum("price" not in unit for unit in units)
    return [
        Notice(
            "unpriced-units",
            bool(chosen) and 0 < unpriced < len(units),
            "{count} of the catalogue's units have no price, and are chosen only where no priced "
            "one will do.",
            {"count": unpriced},
        )
    ]


def _unless_tabled(name: str) -> bool:
    return name not in ("part_load", "heating_curve")


def size_rooms(request: Data) -> tuple[Outcome, Rooms]:
    rooms, units = request["rooms"], request.get("catalogue", {}).get("units", [])
    sizings = [_sizing_request(room, request) for room in rooms]
    chosen = _choose_units(sizings, units)
    for at, index in chosen.items():
        sizings[at]["emitter"] = sizings[at]["emitter"] | {"units": [units[index]]}
    outcomes = [emitter_sizing.solve(sizing, _unless_tabled) for sizing in sizings]
    _stop_if_unheated(rooms, outcomes)

    values, exponents, checks, warnings = [], [], [], _catalogue_warnings(units, chosen)
    for at, (room, outcome) in enumerate(zip(rooms, map(settled, outcomes), strict=True)):
        exponents.append(_exponent(sizings[at], outcome.values))
        if at in chosen:
            outcome.values["unit"]["index"] = chosen[at]
        values.append(_room_values(room, sizings[at], outcome.values))
        checks += [check._replace(code=f"room-{at + 1}-{check.code}") for check in outcome.checks]
        for warning in outcome.warnings:
            # The margin is the house's, not the room's.
            is_shared = warning.code == "margin-fraction"
            warnings.append(warning if is_shared else about(room["name"], warning))

    columns = _columns(request, values, exponents)
    losses: Any = np.array([room["heat_demand_w"] for room in values])
    needed = solve_operation(columns.emitter, Duty(columns.air_temp, losses, flow=columns.flow))
    for room, supply in zip(values, from_si("supply_c", needed.supply_temp), strict=True):
        room["needed_supply_temp_c"] = float(supply)
    house = {
        "heat_demand_kw": float(losses.sum()) / 1e3,
        "design_load_kw": sum(room["design_load_w"] for room in values) / 1e3,
        "rooms": values,
        "circuits": _circuits(values),
    }
    return Outcome(house, checks, warnings), columns
