"""Read a value that brings its own unit, such as "8 in", "0,6 kW" or "Ø150"."""

import math
import re
import unicodedata
from collections.abc import Iterator

from schemas.numbers import NUMBER, read_number
from schemas.quantities.conversion import conversions, in_celsius
from schemas.quantities.money import read_price
from schemas.quantities.notations import as_number_and_unit
from schemas.quantities.reading import Reading, Reason, rounded
from schemas.units import Unit

__all__ = ["MAX_LENGTH", "Reading", "read_quantity", "reading_of"]

MAX_LENGTH = 64

# What word processors and phones put for the marks that were typed.
_MARKS = str.maketrans("″”“„′’‘´º˚–‑−⁄", "\"\"\"\"''''°°---/")
_THREE_DECIMALS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
# Those who write these units mark thousands with a comma.
_AMERICAN = re.compile(r"(?i)(?:btu|ft|feet|lb|sq|cfm|us ?g)")
_FRACTION = re.compile(r"[-+]?(\d+)/(\d+)")
_USUAL_PARTS = (2, 3, 4, 5, 8, 16, 32, 64)
_PERCENT = re.compile(r"(?i)%|p(?:er|our) ?cent|pct|prozent")


def _tidied(text: str) -> str:
    text = re.sub("[¼-¾⅐-⅞]", lambda part: f" {unicodedata.normalize('NFKC', part[0])}", text)
    text = re.sub("[\u200b-\u200f\u202a-\u202e\ufeff]", "", text).translate(_MARKS)
    text = re.sub(r"(?<=\d)- (?=\d/)", "-", " ".join(text.split()))
    return re.sub(r"^([-+]) (?=\d)", r"\1", text).replace("''", '"')


def _fraction_doubt(number: str, unit: str, target: Unit) -> Reason | None:
    """70/50 is more likely two values than one, and 3/8 with no unit is likely in inches."""
    if not (fraction := _FRACTION.fullmatch(number)):
        return None
    above, below = map(int, fraction.groups())
    is_usual = above < below and below in _USUAL_PARTS
    if target.formula in ("degC", "delta_degC") and below >= 10 and above > below:
        raise ValueError(f"'{number}' looks like two temperatures. Send one.")
    if below in (10, 100) and target.formula == "mm":  # as the French give sheet metal
        return None
    return None if is_usual and (unit or not target.symbol) else Reason.FRACTION


def _percent_doubt(unit: str, target: Unit) -> Reason | None:
    if not _PERCENT.search(unit):
        return None
    if target.kind == "air-ratio":
        return Reason.AIR_PERCENT
    return Reason.HUMIDITY if target.formula == "g/kg" else None


def _converted(value: float, unit: str, target: Unit) -> Iterator[Reading]:
    if unit in ("", target.symbol):
        yield Reading(value)
    elif target.formula == "degC":
        celsius, doubt = in_celsius(value, unit)
        yield Reading(rounded(celsius), doubt)
    else:
        for factor, doubt, is_gradient in conversions(unit, target):
            size = math.degrees(math.atan(value * factor)) if is_gradient else value * factor
            yield Reading(rounded(size), doubt or _percent_doubt(unit, target))


def _measure(text: str, target: Unit, low: float, high: float) -> Reading:
    def likeliest(number: str) -> Reading:
        readings = list(_converted(read_number(number), unit, target))
        fitting = (each for each in readings if each.doubt and low <= each.value <= high)
        return next(fitting, readings[0]) if readings[0].doubt else readings[0]

    if not (found := NUMBER.match(text)):
        raise _not_a_number(target)
    number, unit = found[0], text[found.end() :].strip()
    marked = _THREE_DECIMALS.fullmatch(number)
    if marked and marked[1] == "," and _AMERICAN.match(unit):
        return likeliest(number.replace(",", ""))
    reading = likeliest(number)
    if marked and low <= (thousands := likeliest(number.replace(".", ""))).value <= high:
        taken = reading if low <= reading.value <= high else thousands
        return taken._replace(doubt=taken.doubt or Reason.POINT)
    return reading._replace(doubt=_fraction_doubt(number, unit, target) or reading.doubt)


def _not_a_number(target: Unit) -> ValueError:
    example = f"12.5 {target.symbol}".strip()
    return ValueError(f"Expected a number, or a number and its unit such as '{example}'.")


def reading_of(text: str, target: Unit, low: float = -math.inf, high: float = math.inf) -> Reading:
    """The value in the target unit, with any reason to doubt it. Raises ValueError with a reason.

    Of two meanings, the second is taken only if the first lies outside `low` to `high`.
    """
    if len(text := text.strip()) > MAX_LENGTH:
        raise _not_a_number(target)
    text = _tidied(text)
    if target.kind.startswith("price"):
        return read_price(text, target)
    text, doubt = as_number_and_unit(text, target)
    reading = _measure(text, target, low, high)
    return reading._replace(doubt=doubt or reading.doubt)


def read_quantity(text: str, target: Unit) -> float:
    """The value in the target unit. Raises ValueError with the reason."""
    return reading_of(text, target).value
