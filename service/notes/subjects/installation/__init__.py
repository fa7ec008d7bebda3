"""The note of `installation`: what an installer hands to a customer, a chapter for each part."""

from collections.abc import Iterator

from schemas.inputs import Data
from service.notes.exhibits import Exhibit, Headline, figure_row
from service.notes.language import Language
from service.notes.subject import Mark, Subject
from service.notes.subjects.buffer_tank import RUN_METHOD, TANK_METHOD
from service.notes.subjects.chimney import CHIMNEY_LIMIT, HOT_SPOT
from service.notes.subjects.chimney_draught import DRAUGHT_LIMIT, DRAUGHT_METHOD
from service.notes.subjects.installation import bill, building, files, flue, house, plant, season
from service.notes.subjects.installation.digest import digest
from service.notes.subjects.installation.elevation import flue_elevation
from service.notes.tables import Row, Table

__all__ = ["SUBJECT", "exhibits"]


def _headline(result: Data, say: Language) -> Iterator[Row]:
    yield figure_row(result, "heat_demand_kw", say)
    if result["tank"]:
        yield figure_row(result["tank"], "commercial_volume_l", say, say("Buffer tank"))
    else:
        yield figure_row(result["stove"], "unheated_house_pct", say)
    if totals := result.get("season"):
        label = say("Fuel over {days} days", days=round(totals["duration_h"] / 24))
        yield figure_row(totals, "fuel_kg", say, label if totals["duration_h"] >= 36 else "")
    if result["bill"]["total"] is not None:
        yield bill.total_row(result["bill"], say)


def exhibits(result: Data, say: Language) -> Iterator[Exhibit]:
    yield Headline(list(_headline(result, say)))
    yield from building.chapter(result, say)
    water = (house.rooms, house.water, house.tank) if result["tank"] else ()
    for chapter in (*water, plant.stove, plant.safety, flue.draught):
        yield from chapter(result, say)
    heading, *combustibles = flue.combustibles(result, say)
    yield from (heading, flue_elevation(result, say), *combustibles)
    if result.get("season"):
        yield from season.chapter(result, say)
    yield from bill.chapter(result["bill"], say)


def _digest(result: Data, say: Language, most_rows: int) -> Iterator[Exhibit]:
    yield Headline(list(_headline(result, say)))
    yield from digest(result, say, most_rows)


def _summaries(inputs: Data, mark: Mark, say: Language) -> Iterator[Table]:
    yield from building.summaries(inputs, mark, say)
    yield from files.summaries(inputs, mark, say)


SUBJECT = Subject(
    title="Wood heating installation",
    exhibits=exhibits,
    omitted=("*",),
    summed_up=(
        "catalogue",
        "weather",
        "prices.items",
        "prices.extras",
        "*.elements",
        "building.year_built",
    ),
    summaries=_summaries,
    digest=_digest,
    method=(
        "A room that is described by its elements loses heat by EN 12831-1. The house's load is "
        "then below the sum of its rooms, because the wind blows on one side at a time.",
        "Each room's emitter is sized for its heat loss at the design outdoor temperature, plus "
        "the margin (EN 442). The room that needs the hottest water sets the heating curve.",
        "A stove's warm air heats the rooms that are named for it, and no others.",
        TANK_METHOD,
        RUN_METHOD,
        "A tank has ten layers. It counts as empty once its top is too cool for the rooms or the "
        "hot water. The expansion vessel is sized for all the water (EN 12828).",
        DRAUGHT_METHOD,
        "Combustibles are checked in a fire hotter than the declared one, in still air at 20 °C. "
        "A maker's declared distance counts only in surroundings like those of its test.",
        HOT_SPOT,
        "The house is followed hour by hour, through a week at the design temperature and through "
        "any weather given. The fire is lit when the tank is empty, or would not last the night.",
    ),
    limits=(
        "A heat loss that is given in watts is taken as it is. Pressure drops are not calculated.",
        "A tank with poor inlets, or water below its lowest connection, holds less heat.",
        DRAUGHT_LIMIT,
        "A soot fire is calculated only if it is asked for. Of a country's rules, only those "
        "that are listed are checked.",
        CHIMNEY_LIMIT,
        "The season takes the rooms' gains as constant, and stores no heat in the building.",
        "The season was not compared with a metered house.",
        "The bill holds only the lines shown. Labour counts only if it is listed.",
    ),
)
