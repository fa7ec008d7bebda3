"""The note of `installation`: what an installer hands to a customer, a chapter for each part."""

from collections.abc import Iterator

from schemas.inputs import Data
from service.notes.exhibits import Exhibit, Headline, figure_row
from service.notes.language import Language
from service.notes.subject import Subject
from service.notes.subjects.buffer_tank import TANK_LIMIT, TANK_METHOD
from service.notes.subjects.chimney import CHIMNEY_LIMIT
from service.notes.subjects.chimney_draught import DRAUGHT_LIMIT, DRAUGHT_METHOD
from service.notes.subjects.installation import bill, files, flue, house, season
from service.notes.tables import Row

__all__ = ["SUBJECT", "exhibits"]


def _headline(result: Data, say: Language) -> Iterator[Row]:
    yield figure_row(result, "heat_demand_kw", say)
    yield figure_row(result["tank"], "commercial_volume_l", say, say("Buffer tank"))
    if totals := result.get("season"):
        label = say("Fuel over {days} days", days=round(totals["duration_h"] / 24))
        yield figure_row(totals, "fuel_kg", say, label if totals["duration_h"] >= 36 else "")
    if result["bill"]["total"] is not None:
        yield bill.total_row(result["bill"], say)


def exhibits(result: Data, say: Language) -> Iterator[Exhibit]:
    yield Headline(list(_headline(result, say)))
    for chapter in (house.rooms, house.water, house.tank, flue.draught, flue.combustibles):
        yield from chapter(result, say)
    if result.get("season"):
        yield from season.chapter(result, say)
    yield from bill.chapter(result["bill"], say)


SUBJECT = Subject(
    title="Wood heating installation",
    exhibits=exhibits,
    omitted=("*",),
    summed_up=("catalogue", "weather", "prices.items", "prices.extras"),
    summaries=files.summaries,
    method=(
        "Each room's emitter is sized for its heat loss at the design outdoor temperature, plus "
        "the margin (EN 442). The room that needs the hottest water sets the heating curve.",
        TANK_METHOD,
        DRAUGHT_METHOD,
        "Combustibles are checked in a fire hotter than the declared one, in still air at 20 °C. "
        "The hot spot of a sealed enclosure is estimated by a factor measured in two full-size "
        "tests.",
        "Where there is weather, the house is followed hour by hour, with a fully mixed tank. The "
        "fire is lit as late as still keeps the house warm, by someone who knows the weather.",
    ),
    limits=(
        "The rooms' heat losses are taken as given. Pumps and pressure drops are not calculated.",
        TANK_LIMIT,
        DRAUGHT_LIMIT,
        "Combustibles are checked in a steady fire, and not in a soot fire.",
        CHIMNEY_LIMIT,
        "The season takes the rooms' gains as constant, and stores no heat in the building.",
        "The season was not compared with a metered house.",
        "The bill holds only the lines shown. Safety devices and labour count only if listed.",
    ),
)
