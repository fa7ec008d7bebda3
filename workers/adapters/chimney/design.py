"""A `chimney` request, as the solvers take it."""

from typing import Any

from schemas.calculations.chimney import wall_of
from schemas.inputs import Data
from schemas.parts.fire import stages_of
from schemas.parts.surroundings import casing_size_mm, shaft_size_mm
from solvers.chimney.equivalents import Bore
from solvers.chimney.peaks import Stage
from solvers.chimney.temperatures import Flue
from solvers.heat_transfer.duct import Crossing, Enclosure, Layer, Nearby, Section, Shield
from solvers.heat_transfer.vent import opening_of
from workers.adapters.parts import firing
from workers.adapters.parts.ducts import wall_layers
from workers.si import si


def _opening(around: Data) -> Any:
    if "vents" not in around:
        return None
    return opening_of(si(around["vents"], "bottom_cm2"), si(around["vents"], "top_cm2"))


def _enclosure(shaft: Data, casing: tuple[Any, Any], is_round: bool) -> Enclosure:
    width, depth = shaft_size_mm(shaft, casing)
    return Enclosure(
        width / 1e3,
        wall_layers(shaft["wall"]),
        None if is_round and "inner_depth_mm" not in shaft else depth / 1e3,
        si(shaft, "least_clearance_mm") if "least_clearance_mm" in shaft else None,
        _opening(shaft),
    )


def _nearby(nearby: Data) -> Nearby:
    shield = None
    if screen := nearby.get("shield"):
        shield = Shield(si(screen, "gap_mm"), wall_layers(screen["wall"]), screen["ventilated"])
    wall = wall_layers(nearby["wall"])
    return Nearby(si(nearby, "clearance_mm"), wall, nearby["position"], shield)


def _crossing(crossing: Data) -> Crossing:
    def layer(name: str) -> Layer:
        return wall_layers([crossing[name]])[0]

    fill = layer("fill") if "fill" in crossing else None
    return Crossing(si(crossing, "clearance_mm"), layer("structure"), fill, _opening(crossing))


def section_of(section: Data, request: Data) -> Section:
    ambient, wall = request["ambient"] | section.get("ambient", {}), wall_of(section, request)
    enclosure = None
    if shaft := section.get("enclosure"):
        enclosure = _enclosure(shaft, casing_size_mm(request, wall), "inner_diameter_mm" in request)
    return Section(
        si(section, "length_m"),
        wall_layers(wall),
        si(ambient, "air_temp_c"),
        si(ambient, "wind_speed_m_s"),
        enclosure,
        nearby=_nearby(section["nearby"]) if "nearby" in section else None,
        crossing=_crossing(section["crossing"]) if "crossing" in section else None,
    )


def _bore(request: Data) -> Bore:
    if "inner_diameter_mm" in request:
        return Bore(si(request, "inner_diameter_mm"))
    sides = si(request, "inner_width_mm"), si(request, "inner_depth_mm")
    return Bore.oval(*sides) if request["shape"] == "oval" else Bore(0.0, *sides)


def flue_of(request: Data) -> Flue:
    gas, bore = request["flue_gas"], _bore(request)
    return Flue(
        firing.firing_of(gas),
        si(gas, "inlet_temp_c"),
        bore.diameter,
        si(gas, "mass_flow_kg_s"),
        si(gas, "heat_input_kw"),
        si(gas, "fuel_rate_kg_h"),
        si(request, "altitude_m"),
        request["refinement"],
        bore.flat_width,
        bore.flat_depth,
    )


def stages_in(request: Data) -> list[Stage]:
    """None in a steady fire."""
    stages = stages_of(request["fire"]) if "fire" in request else []
    return [Stage(si(stage, "duration_min"), si(stage, "inlet_temp_c")) for stage in stages]
