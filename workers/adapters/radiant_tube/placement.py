"""The legs of radiant tubes, placed on the plan of their room."""

import math

from schemas.calculations.radiant_tube.layout import reach_of
from schemas.inputs import Data
from solvers.radiant_tube.line_source import Leg
from workers.si import si


def legs_by_tube(request: Data) -> list[list[Leg]]:
    """In a room of unknown size, a reflector with no tilt given points straight down."""
    tube, layout, reflector = request["tube"], request["layout"], request["reflector"]
    x, y = layout.get("inlet_position_m", 0.0), layout["wall_distance_m"]
    reach, tilt = reach_of(tube), si(reflector, "tilt_deg") if "tilt_deg" in reflector else 0.0
    legs = [Leg(x, y, 1.0, 0.0, reach, tilt)]
    if tube["shape"] == "u":
        legs.append(Leg(x + reach, y + si(tube, "leg_spacing_mm"), -1.0, reach, 2 * reach, tilt))
    if layout["arrangement"] == "opposite-walls":
        width = request["building"].get("width_m", math.nan)
        return [legs, [leg._replace(y=width - leg.y, tilt=-tilt) for leg in legs]]
    if layout["arrangement"] == "central-firebox":
        return [legs, [leg._replace(x=2 * x - leg.x, heading=-leg.heading) for leg in legs]]
    return [legs]
