"""Each room's emitter, by `emitter-sizing`, and the circuits that they make."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from schemas.calculations.installation.house import CIRCUITS, circuit_of, is_from_catalogue
from schemas.inputs import Data
from schemas.parts.emitters import DEFAULT_EXPONENTS, EN_442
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
from workers.outcome import Check, Notice, Outcome
from workers.si import from_si, si
from workers.single import plain

_PHYSICAL = {"mean": "log", "method": "physical"}


class Rooms(NamedTuple):
    """Columns, in SI. A room's equal radiators count as one."""

    emitter: Emitter
    air_temp: Any
    heat_loss: Any  # W/K
    gains: Any
    flow: Any
    circuit: Any


def losses_of(room: Data, request: Data) -> tuple[float, float]:
    """In the design weather, W, and for each kelvin."""
    difference = room["air_temp_c"] - request["site"]["design_outdoor_temp_c"]
    if "heat_demand_w" in room:
        return room["heat_demand_w"], room["heat_demand_w"] / difference
    return room["heat_loss_w_k"] * difference, room["heat_loss_w_k"]


def _sizing_request(room: Data, request: Data) -> Data:
    """For one of the room's emitters."""
    heating = request["heating"]
    return {
        "room": room | {"heat_demand_w": losses_of(room, request)[0] / room["radiators"]},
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


def _room_law(emitter: Data) -> Data:
    """The regime and the exponent that a room states for itself."""
    usual = {"rated_at": EN_442, "exponent": DEFAULT_EXPONENTS["radiator"]}
    return {name: emitter[name] for name in usual if emitter.get(name) not in (None, usual[name])}


def _offered(catalogue: Data, law: Data) -> list[Data]:
    """The catalogue's units. Those left at the usual regime or exponent take a room's own.

    A file may well state the usual regime, so its units are never made stronger.
    """
    if "rated_at" in law and "notes" in catalogue:
        own, standard = (emitters.rated_excess(each, False) for each in (law["rated_at"], EN_442))
        law = law | {"rated_at": law["rated_at"] if own > standard else EN_442}
    if not law:
        return catalogue["units"]
    return [unit | law | _room_law(unit) for unit in catalogue["units"]]


def _choose_units(sizings: Sequence[Data], catalogue: Data) -> dict[int, tuple[int, Data]]:
    """For each room that takes a unit of the catalogue, its place there and the unit.

    Rooms that read the catalogue alike choose at once, to rank it once.
    """
    alike = defaultdict(list)
    for at, sizing in enumerate(sizings if catalogue else ()):
        if is_from_catalogue(sizing["room"]["emitter"]):
            alike[repr(_room_law(sizing["emitter"]))].append(at)
    chosen = {}
    for places in alike.values():
        first = sizings[places[0]]
        units = _offered(catalogue, _room_law(first["emitter"]))
        needs = Need(*np.transpose([_need(sizings[at]) for at in places]))
        offered = emitters.units_of({"emitter": {"units": units}} | _PHYSICAL)
        indexes = solve_sizing(needs, emitters.emitter_of(first), offered).unit
        # Where none fits, any will do: `emitter-sizing` then says so.
        for at, index in zip(places, np.nan_to_num(indexes).astype(int).tolist(), strict=True):
            chosen[at] = index, units[index]
    return chosen


def _as_it_stands(sizing: Data, sized: Outcome) -> Outcome:
    """A radiator that is already there, from the sizing of the one that would just do."""
    values, rating = sized.values, sizing["emitter"]["rating_w"]
    scale = rating / values["rating_w"]
    values = values | {name: scale * values[name] for name in ("standard_rating_w", "output_w")}
    air_temp = si(sizing["room"], "air_temp_c")
    duty = Duty(air_temp, values["design_load_w"], flow=si(values, "flow_m3_h"))
    needed = solve_operation(emitters.emitter_of(sizing, rating), duty)
    supply_c = plain(emitters.water_values(needed)["supply_temp_c"])
    values |= {"rating_w": rating, "min_supply_temp_c": supply_c, "existing": True}
    checks = [
        check._replace(value=values["output_w"]) if check.code == "heat-demand" else check
        for check in sized.checks
    ]
    too_cool = Notice(
        "supply-too-cool",
        scale < 1 and supply_c is not None,
        "The radiator that is already there needs a supply of {needed_c:.0f} °C for the design "
        "load, but its circuit has {supply_c:g} °C.",
        {"needed_c": supply_c, "supply_c": sizing["supply_temp_c"]},
    )
    kept = [warning for warning in sized.warnings if warning.code != "fit-unknown"]
    return Outcome(values, checks, [*kept, *raised([too_cool])])


def _room_checks(number: int, count: int, checks: Sequence[Check]) -> Iterator[Check]:
    """The heat is that of all the room's radiators, as in the room's own figures."""
    for check in checks:
        scale = count if check.code == "heat-demand" else 1
        code = f"room-{number}-{check.code}"
        yield check._replace(code=code, value=scale * check.value, limit=scale * check.limit)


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


def _exponent(request: Data, emitter: Data, sized: Data) -> float:
    if "unit" not in sized:
        return emitter["exponent"]
    if "units" in emitter:
        return emitter["units"][sized["unit"]["index"]].get("exponent", emitter["exponent"])
    unit = request["catalogue"]["units"][sized["unit"]["index"]]
    return (emitter | _room_law(unit))["exponent"]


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


def rooms_of(request: Data, values: Sequence[Data]) -> Rooms:
    """From the result's `rooms`."""
    rooms = request["rooms"]
    exponents = [
        _exponent(request, room["emitter"], sized["emitter"])
        for room, sized in zip(rooms, values, strict=True)
    ]
    ratings = [room["emitter"]["count"] * room["emitter"]["standard_rating_w"] for room in values]
    return Rooms(
        Emitter(np.array(ratings), np.array(exponents), nominal_excess(STANDARD_EXCESS, False)),  # type: ignore[arg-type]
        np.array([si(room, "air_temp_c") for room in rooms]),
        np.array([losses_of(room, request)[1] for room in rooms]),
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
                    "needed_supply_temp_c": max(room["needed_supply_temp_c"] for room in served),
                    "return_temp_c": np.average(returns, weights=flows),
                    "flow_m3_h": sum(flows),
                    "pipe_inner_diameter_mm": _bore_mm(sum(flows)),
                }
            )
    return circuits


def _catalogue_warnings(request: Data, chosen: Collection[int]) -> list[Notice]:
    units = request.get("catalogue", {}).get("units", [])
    unpriced = sum("price" not in unit for unit in units)
    own_regime = Notice(
        "room-regime",
        True,
        "The room's rating conditions apply to the catalogue's units that have no others than "
        "75/65/20. They never make the units of a file stronger.",
        level="info",
    )
    rooms = (request["rooms"][at] for at in chosen)
    return [
        *(
            about(room["name"], own_regime)
            for room in rooms
            if "rated_at" in _room_law(room["emitter"])
        ),
        Notice(
            "unpriced-units",
            bool(chosen) and 0 < unpriced < len(units),
            "{count} of the catalogue's units have no price, and are chosen only where no priced "
            "one will do.",
            {"count": unpriced},
        ),
    ]


def _unless_tabled(name: str) -> bool:
    return name not in ("part_load", "heating_curve")


def size_rooms(request: Data) -> tuple[Outcome, Rooms]:
    rooms = request["rooms"]
    sizings = [_sizing_request(room, request) for room in rooms]
    chosen = _choose_units(sizings, request.get("catalogue", {}))
    for at, (_, unit) in chosen.items():
        sizings[at]["emitter"] = sizings[at]["emitter"] | {"units": [unit]}
    outcomes = [emitter_sizing.solve(sizing, _unless_tabled) for sizing in sizings]
    _stop_if_unheated(rooms, outcomes)

    values, warnings = [], _catalogue_warnings(request, chosen)
    checks: list[Check] = []
    for at, (room, sized) in enumerate(zip(rooms, map(settled, outcomes), strict=True)):
        outcome = _as_it_stands(sizings[at], sized) if "rating_w" in room["emitter"] else sized
        if at in chosen:
            outcome.values["unit"]["index"] = chosen[at][0]
        values.append(_room_values(room, sizings[at], outcome.values))
        checks += _room_checks(at + 1, room["radiators"], outcome.checks)
        for warning in outcome.warnings:
            # The margin is the house's, not the room's.
            is_shared = warning.code == "margin-fraction"
            warnings.append(warning if is_shared else about(room["name"], warning))

    columns = rooms_of(request, values)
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
