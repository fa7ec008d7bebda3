"""What the draught solver takes and gives."""

import math
from typing import NamedTuple

from solvers.draught.flow import Bore
from solvers.draught.fuels import Coefficients

INDOOR_FILM, OUTDOOR_FILM = 8.0, 23.0  # W/m²·K
AIR_SUPPLY_SAFETY = 1.2


class Pipe(NamedTuple):
    bore: Bore
    length: float  # m
    roughness: float  # m
    zeta: float  # sum of the fittings' loss coefficients


class Jacket(NamedTuple):
    """A concentric duct, in which the combustion air flows down around a segment."""

    bore: Bore = Bore(math.nan, math.nan, True)  # of NaN, if there is none
    roughness: float = 0.0  # m
    zeta: float = 0.0  # sum of the loss coefficients that the air meets
    thickness: float = 0.0  # m, of its wall
    resistance: float = 0.0  # m²·K/W, of its wall, on the inner surface


class Regulator(NamedTuple):
    """A flap that lets room air into the flue once the draught is above its setting."""

    segment: int = -1  # index of the segment at whose inlet it stands; −1 if there is none
    setting: float = 0.0  # Pa, a0
    linear: float = 0.0  # Pa·s/kg, a1
    quadratic: float = 0.0  # Pa·s²/kg², a2
    air_temp: float = 0.0  # K, in the room
    counter_pressure: float = 0.0  # Pa: the wind on the outlet, plus the room's own suction


class Segment(NamedTuple):
    pipe: Pipe
    rise: float  # m
    duct_length: float  # m, of the whole connector or chimney that it is part of
    change_zeta: float  # ζ of the change of section at its inlet, on the smaller pipe
    thickness: float  # m, of the wall
    resistance: float  # m²·K/W, of the wall; NaN to take it from the layers
    outer_film: float  # W/m²·K
    cold_ambient_temp: float  # K, around the segment in the cold run
    jacket: Jacket = Jacket()


class Run(NamedTuple):
    """One load in one weather."""

    fuel: Coefficients
    co2_pct: float  # % of the dry gas, by volume
    inlet_temp: float  # K
    mass_flow: float  # kg/s of flue gas
    air_flow: float  # kg/s
    air_duct: Pipe  # of NaN, if there is none
    altitude: float  # m
    air_temp: float  # K, outdoors
    is_cold: bool  # walls have warmed up, and each segment has its own surroundings
    flow_safety: float  # factor on the flue's pressure losses
    outlet_air_temp: float  # K
    outlet_film: float  # W/m²·K, outside the wall at the outlet
    top_resistance: float  # m²·K/W, of insulation added at the outlet
    regulator: Regulator = Regulator()


class Passage(NamedTuple):
    """The gas's way through a segment. Losses include their safety factor."""

    inlet_temp: float  # K
    gas_temp: float  # K, the mean over the length
    outlet_temp: float  # K; NaN if the search did not converge
    ambient_temp: float  # K
    density: float  # kg/m³
    velocity: float  # m/s
    reynolds: float  # on the hydraulic diameter
    prandtl: float
    friction_factor: float  # Darcy's
    friction_ratio: float  # friction factor over that of a smooth pipe
    inner_coefficient: float  # W/m²·K
    resistance: float  # m²·K/W, of the wall, on its inner surface
    gap_temp: float  # K, at the hot face of the hottest air gap; 0 if there is none
    buoyancy: float  # Pa
    friction_loss: float  # Pa
    fittings_loss: float  # Pa
    section_change_loss: float  # Pa
    velocity_change_loss: float  # Pa; negative where the gas slows down
    jacket_air_temp: float = math.nan  # K, of the air that leaves a concentric duct at its foot
    jacket_velocity: float = 0.0  # m/s, of that air
    jacket_loss: float = 0.0  # Pa, of that air
    jacket_buoyancy: float = 0.0  # Pa; the warmed air must be drawn down against it


class Ends(NamedTuple):
    """What a run gives before the flue and at its top."""

    air_pressure: float  # Pa; NaN if the run as a whole did not converge
    air_density: float  # kg/m³
    air_duct_loss: float  # Pa; NaN if there is no air duct
    air_velocity: float  # m/s, in the air duct
    dew_point: float  # K
    outlet_wall_temp: float  # K, of the inner face; NaN if a segment did not converge
    secondary_air_flow: float = 0.0  # kg/s, let in by a regulator
    mass_flow: float = math.nan  # kg/s, of the gas that leaves the appliance


class Draught(NamedTuple):
    ends: Ends
    passages: list[Passage]  # one for each segment, from the appliance on
