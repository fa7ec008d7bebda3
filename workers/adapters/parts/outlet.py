"""A flue's outlet: where it stands on the roof, and the wind and the cold that it meets."""

from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.parts.flue import ambient_at_site, outlet_air_temp_c

ADVERSE_WIND_PA = {"inland": 25.0, "coast": 40.0}


def _fall(roof: Data) -> Any:
    """Metres that the roof drops in each level metre."""
    return np.tan(np.radians(roof["slope_deg"]))


def height_above_roof_m(roof: Data) -> Any:
    """From the roof's surface straight up to the outlet."""
    return roof["height_above_ridge_m"] + roof["distance_from_ridge_m"] * _fall(roof)


def level_distance_m(roof: Data) -> Any:
    """From the outlet, level, to the roof's surface. From above the ridge, to the ridge's line."""
    depth = np.maximum(-roof["height_above_ridge_m"], 0)
    # Rounded, as the tangent of 45° is not quite 1.
    return np.round(roof["distance_from_ridge_m"] - depth / np.maximum(_fall(roof), 1e-9), 9)


def wind_pressure(wind: Data) -> Any:
    """The given pressure, or the method's if the outlet is in an adverse zone."""
    if "pressure_pa" in wind:
        return wind["pressure_pa"]
    adverse = False
    if roof := wind.get("roof"):
        slope, distance = roof["slope_deg"], roof["distance_from_ridge_m"]
        across = (slope > 25) & roof["air_inlet_across_ridge"] & (distance > 1)
        is_low = (roof["height_above_ridge_m"] < 0.4) & (level_distance_m(roof) < 2.3)
        adverse = is_low & ((slope > 40) | across)
    for near in wind.get("neighbours", []):
        looms = (near["width_deg"] > 30) & (near["elevation_deg"] > 10)
        adverse = adverse | ((near["distance_m"] <= 15) & looms)
    return ADVERSE_WIND_PA[wind["region"]] * adverse


def coldest_outlet_air_c(flue: Data) -> Any:
    """`ambient.outlet_air_temp_c`, or the outdoor air where that contradicts it."""
    outlet, cold = flue["ambient"]["outlet_air_temp_c"], flue["ambient"]["cold_air_temp_c"]
    return (
        np.minimum(outlet, cold) if flue["operation"] == "wet" else outlet_air_temp_c(outlet, cold)
    )


def at_site(flue: Data, design_temp_c: Any) -> Data:
    """The flue in its site's design outdoor temperature, if that is beyond the method's cold."""
    return flue | {"ambient": ambient_at_site(flue["ambient"], design_temp_c)}
