"""The method and the limits of a house's note, and which of them a given house does not need."""

from collections.abc import Iterator

from schemas.inputs import Data
from service.notes.subjects.buffer_tank import RUN_METHOD, TANK_METHOD
from service.notes.subjects.chimney import CHIMNEY_LIMIT, HOT_SPOT
from service.notes.subjects.chimney_draught import DRAUGHT_LIMIT, DRAUGHT_METHOD

_BUILDING = (
    "A room that is described by its elements loses heat by EN 12831-1. The house's load is then "
    "below the sum of its rooms, because the wind blows on one side at a time."
)
_STOVE = "A stove's warm air heats the rooms that are named for it, and no others."
_WATER = (
    "Each room's emitter is sized for its heat loss at the design outdoor temperature, plus the "
    "margin (EN 442). The room that needs the hottest water sets the heating curve.",
    TANK_METHOD,
    RUN_METHOD,
    "A tank has ten layers. It counts as empty once its top is too cool for the rooms or the hot "
    "water. The expansion vessel is sized for all the water (EN 12828).",
    "The house is followed hour by hour, through a week at the design temperature and through any "
    "weather given. The fire is lit when the tank is empty, or would not last the night.",
)
_TANK_LIMIT = "A tank with poor inlets, or water below its lowest connection, holds less heat."
_SEASON_LIMITS = (
    "The season takes the rooms' gains as constant, and stores no heat in the building.",
    "The season was not compared with a metered house.",
)

METHOD = (
    _BUILDING,
    _STOVE,
    *_WATER,
    DRAUGHT_METHOD,
    "Combustibles are checked in a fire hotter than the declared one, in still air at 20 °C. A "
    "maker's declared distance counts only in surroundings like those of its test.",
    HOT_SPOT,
)
LIMITS = (
    "A heat loss that is given in watts is taken as it is. Pressure drops are not calculated.",
    _TANK_LIMIT,
    DRAUGHT_LIMIT,
    "A soot fire is calculated only if it is asked for. Of a country's rules, only those that are "
    "listed are checked.",
    CHIMNEY_LIMIT,
    *_SEASON_LIMITS,
    "The bill holds only the lines shown. Labour counts only if it is listed.",
)


def unused(result: Data) -> Iterator[str]:
    if not result.get("building"):
        yield _BUILDING
    if not result.get("stove"):
        yield _STOVE
    if not result["tank"]:
        yield from (*_WATER, _TANK_LIMIT)
        if not result.get("season"):
            yield from _SEASON_LIMITS
