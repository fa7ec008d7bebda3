"""Files within a request.

A file is read while the request is validated, and what it held takes its place. So a fault in it
is a 422, no worker reads it again, and a result's `inputs` show what was understood.
"""

import re
from contextlib import suppress
from datetime import datetime
from typing import Any

import pybase64
from marshmallow import ValidationError, post_load

from schemas.fields import Choice, Group, Items, Quantity, Text
from schemas.files import radiators, weather
from schemas.files.columns import Measure
from schemas.files.epw import ALTITUDES_M
from schemas.files.hours import MAX_HOURS, MIN_HOURS
from schemas.files.levels import only_reports
from schemas.files.radiator_headings import Regime, regime_at
from schemas.files.sheet import MAX_FILE_BYTES, FileError
from schemas.files.stamps import COMMON_YEAR, LEAP_YEAR
from schemas.inputs import Data, Inputs, listed_errors
from schemas.parts.emitters import ListedRatingRegime

MAX_NOTES = 50
RATING_UNITS = {"w": "W", "kw": "kW", "btu/h": "BTU/h", "kcal/h": "kcal/h"}


def _decoded(text: str) -> bytes:
    """Also with line breaks, without padding, in the URL alphabet, or as a data: URL."""
    with suppress(ValueError):
        return pybase64.b64decode(text, validate=True)
    text = "".join(re.sub(r"^data:[^,]{0,200},", "", text).split()).rstrip("=")
    text = text.replace("-", "+").replace("_", "/")
    try:
        return pybase64.b64decode(text + "=" * (-len(text) % 4), validate=True)
    except ValueError:
        raise FileError("This is not base64. A file's own text goes in `text`.") from None


def refusal(message: str, *path: str | int) -> ValidationError:
    """For a `post_load` hook, to blame the field at this path."""
    messages: Any = [message]
    for key in reversed(path):
        messages = {key: messages}
    return ValidationError(messages)


class SentFile(Inputs):
    """A subclass names the field that its file becomes, and reads it."""

    becomes: str
    file_options: tuple[str, ...]  # the fields that say how to read it, and go when it does

    base64 = Text("The file as it was saved, in base64.", MAX_FILE_BYTES * 3 // 2)
    text = Text("The file's text, in place of `base64`.", MAX_FILE_BYTES)
    sheet = Text("The sheet to read, if the file is a workbook.")
    notes = Items(
        "What was guessed or skipped in reading the file. Filled in by the service.",
        Text("A note.", 2000),
        0,
        MAX_NOTES,
    )

    def read(self, content: str | bytes, options: Data) -> Data:
        raise NotImplementedError

    @property
    def sources(self) -> tuple[str, ...]:
        return "base64", "text", self.becomes

    @post_load
    def replace_file(self, data: Data, **_: Any) -> Data:
        given = [name for name in self.sources if name in data]
        if len(given) != 1:
            message = f"Give {'only one' if given else 'one'} of: {', '.join(self.sources)}."
            raise refusal(message, given[-1] if given else "base64")
        options = {name: data.pop(name) for name in self.file_options if name in data}
        if given == [self.becomes]:
            if options:
                message = f"Applies to a file, and would change nothing in {self.becomes}."
                raise ValidationError({name: [message] for name in options})
            return data
        content = data.pop(given[0])
        try:
            found = self.read(_decoded(content) if given == ["base64"] else content, options)
        except FileError as error:
            raise refusal(str(error), *(error.option or given[0]).split(".")) from None
        if len(found["notes"]) > MAX_NOTES:  # a guess must not be the one that is cut
            found["notes"] = sorted(found["notes"], key=only_reports)[:MAX_NOTES]
        # What the caller states, such as the place, overrides what the file does.
        stated = {name: value for name, value in data.items() if name != "notes"}
        return {name: value for name, value in found.items() if value is not None} | stated


def _measured(meaning: str, measure: Measure, **options: Any) -> Quantity:
    return Quantity(meaning, measure.low, measure.high, columnar=False, **options)


def _regime(rated_at: Data) -> Regime:
    try:
        rated_at = ListedRatingRegime().load(rated_at)
    except ValidationError as error:
        raise FileError(listed_errors(error.messages)[0]["detail"], "rated_at") from None
    if "delta_t_k" in rated_at:
        return regime_at(rated_at["delta_t_k"])
    supply, back, air = (rated_at[name] for name in radiators.REGIME_FIELDS)
    return supply, back, air


class CatalogueUnit(Inputs):
    name = Text("What the unit is ordered by.", required=True)
    rating_w = _measured("Output at `rated_at`.", radiators.RATING, required=True)
    rated_at = Group("The regime of the rating.", ListedRatingRegime, defaulted=True)
    exponent = _measured(
        "How output grows with the water's excess over the air.",
        radiators.EXPONENT,
        default=radiators.USUAL_EXPONENT,
    )
    length_mm = _measured("Along the wall.", radiators.SIZE)
    height_mm = _measured("Of the unit itself.", radiators.SIZE)
    price = _measured("For one unit.", radiators.PRICE)


class CatalogueColumns(Inputs):
    name = Text("Heading of the units' names or references.")
    rating = Text("Heading of the heat outputs.")
    regime = Text("Heading of the regimes, if each row has its own.")
    exponent = Text("Heading of the exponents.")
    length = Text("Heading of the lengths.")
    height = Text("Heading of the heights.")
    price = Text("Heading of the prices.")


class CatalogueFile(SentFile):
    becomes = "units"
    file_options = ("sheet", "columns", "rated_at", "rating_unit", "size_unit")

    columns = Group("Headings to use in place of those guessed.", CatalogueColumns)
    rated_at = Group("The regime of the file's ratings, if it does not say.", ListedRatingRegime)
    rating_unit = Choice("The unit of the file's ratings, if it does not say.", RATING_UNITS)
    size_unit = Choice("The unit of the file's sizes, if it does not say.", ["mm", "cm", "m", "in"])
    units = Items(
        "The radiators, in place of a file. A file that is sent becomes this list.",
        CatalogueUnit,
        1,
        radiators.MAX_UNITS,
    )
    currency = Text("The currency of the prices. By default the file's.", 10)

    def read(self, content: str | bytes, options: Data) -> Data:
        hints = radiators.Hints(
            options.get("columns", {}),
            options.get("sheet"),
            _regime(options["rated_at"]) if "rated_at" in options else None,
            RATING_UNITS.get(options.get("rating_unit", "")),
            options.get("size_unit"),
        )
        return radiators.read_catalogue(content, hints)._asdict()


class HourlyTemperatures(Items):
    """Plain numbers are checked in one pass: a field for each hour of a year is slow."""

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> list:
        _, low, high, *_ = weather.OUTDOOR
        fits = isinstance(value, list) and self.fewest <= len(value) <= self.most
        if fits and {*map(type, value)} <= {int, float} and all(low <= t <= high for t in value):
            return [*map(float, value)]
        return super()._deserialize(value, attr, data, **kwargs)


class Moment(Text):
    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> str:
        try:
            moment = datetime.fromisoformat(super()._deserialize(value, attr, data, **kwargs))
        except ValueError:
            raise ValidationError("Expected a date such as 2024-10-01T00:00.") from None
        if not 1800 < moment.year < 2200:
            raise ValidationError("The year must be between 1800 and 2200.")
        return f"{moment:%Y-%m-%dT%H:00}"


class WeatherFile(SentFile):
    becomes = "temps_c"
    file_options = ("sheet", "column", "temp_unit")

    column = Text("Heading of the outdoor temperatures, or their column's number from 1.")
    temp_unit = Choice("The unit of the file's temperatures, if it does not say.", weather.SCALES)
    temps_c = HourlyTemperatures(
        "Outdoor temperatures, hour by hour, in place of a file. A file becomes this list.",
        _measured("One hour's.", weather.OUTDOOR, unit=weather.OUTDOOR.unit),
        MIN_HOURS,
        MAX_HOURS,
    )
    start = Moment("When the first hour starts. By default as in the file, or 1 January.")
    place = Text("Where the weather was recorded. By default as in the file.")
    altitude_m = Quantity(
        "Height of that place. By default as in the file.", *ALTITUDES_M, columnar=False
    )

    def read(self, content: str | bytes, options: Data) -> Data:
        found = weather.read_weather(content, **options)
        return found._asdict() | {"start": f"{found.start:%Y-%m-%dT%H:00}"}

    def complete(self, data: Data) -> None:
        leap = len(data["temps_c"]) == 366 * 24
        data.setdefault("start", f"{LEAP_YEAR if leap else COMMON_YEAR}-01-01T00:00")
