"""From the text of a unit to the factor that converts it.

pint evaluates expressions, so it never sees a caller's text: only the expressions of `spellings`,
and single names that it is asked to look up.
"""

import re
import threading
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import islice, product
from typing import Any, NamedTuple

from schemas.quantities import spellings
from schemas.quantities.reading import Reason
from schemas.units import Unit

MOST_COMBINATIONS = 16  # of the meanings of a unit's names; a real unit has a few
_FACTOR = re.compile(
    r"[\s*·⋅.×-]*(?P<name>[A-Za-z_]+(?:2[Oo]\w*)?|[°μ][A-Za-z_]*|[%‰\"'])"
    r"(?: ?\^?(?P<power>-?[1-4])(?!\d))?"
)
# Held wherever pint is used. Two threads could otherwise each build a registry, and the quantities
# of two registries do not mix. A registry also adds to its own tables as it reads names.
_PINT_LOCK = threading.Lock()


class Meaning(NamedTuple):
    """What one name may stand for."""

    expression: str
    doubt: Reason | None = None
    multiple: float = 1.0


class Conversion(NamedTuple):
    factor: float
    doubt: Reason | None = None
    is_gradient: bool = False  # the product is a rise over a run, where an angle is wanted


@cache
def _registry() -> Any:
    import pint  # half a second that most requests never need

    return pint.UnitRegistry()


@lru_cache(maxsize=1024)
def _in_root_units(expression: str) -> Any:
    return _registry().Quantity(1.0, expression).to_root_units()


def _rephrased(unit: str) -> str:
    text = unicodedata.normalize("NFKD", unit.replace("œ", "oe").replace("ß", "ss"))
    text = "".join(letter for letter in text if not unicodedata.combining(letter))
    text = " ".join(re.sub(r"[()\[\]]", " ", text).replace("**", "^").replace("−", "-").split())
    for phrase, replacement in spellings.PHRASES:
        text = phrase.sub(replacement, text)
    return text.strip()


def _listed(name: str) -> list[Meaning]:
    lower = name.lower()
    if name in spellings.SYMBOLS:
        return [Meaning(spellings.SYMBOLS[name])]
    if doubtful := spellings.DOUBTFUL.get(name) or spellings.DOUBTFUL.get(lower):
        return [Meaning(expression, doubtful[0]) for expression in doubtful[1]]
    meanings = [
        Meaning(each, spellings.BARE_DEGREES.get(lower) if each == "delta_degC" else None)
        for each in spellings.NAMES.get(lower, ())
    ]
    if name in ("grad", "grads"):  # the German word has a capital
        meanings.insert(0, Meaning("grade", Reason.GRADIAN))
    if not meanings and spellings.SI_SYMBOL.fullmatch(name):
        return [Meaning(name)]
    return meanings


def _spelt_out(name: str) -> list[Meaning]:
    """Also in the plural, and after a prefix in words, as in `kilowatts`."""
    for stem in (name, name[:-1]) if len(name) > 2 and name[-1] in "sS" else (name,):
        if meanings := _listed(stem):
            return meanings
        for prefix, multiple in spellings.PREFIXES.items():
            if stem.lower().startswith(prefix) and (meanings := _listed(stem[len(prefix) :])):
                return [meaning._replace(multiple=multiple) for meaning in meanings]
    return []


def _meanings(name: str) -> list[Meaning]:
    if advice := spellings.REFUSED.get(name.lower()):
        raise ValueError(f"'{name}' is ambiguous: write {advice}.")
    if rare := spellings.RARE.get(name):
        return [*_spelt_out(name), Meaning(rare, Reason.RARE_UNIT)]
    if meanings := _spelt_out(name):
        return meanings
    # Callers may rely on pint's other names, but a slip of the hand often spells one of them.
    if not _registry().parse_unit_name(name):
        raise LookupError(name)
    known = _registry().get_name(name)
    if not known or known.startswith("decibel") or _in_root_units(known).unitless:
        raise LookupError(name)
    return [Meaning(known, None if "_" in name else Reason.RARE_UNIT)]


def _factors(text: str) -> Iterator[tuple[str, int]]:
    """Each name with its power. All that follows the first stroke divides, as in W/m·K."""
    for index, side in enumerate(re.sub(r"^1 ?/", "/", text).split("/")):
        side, at = side.rstrip(" *·⋅."), 0
        while at < len(side):
            if not (factor := _FACTOR.match(side, at)):
                raise LookupError(side)
            yield factor["name"], int(factor["power"] or 1) * (-1 if index else 1)
            at = factor.end()


def _suited(quantity: Any, target: Unit) -> Conversion | None:
    # Root units tell an angle from a plain number, which pint's dimensions do not.
    wanted = _in_root_units(target.formula)
    if target.density and quantity.check("[mass] / [time]"):
        quantity = quantity / (target.density * _in_root_units("kg / m**3"))
    if quantity.units == wanted.units:
        return Conversion(quantity.magnitude / wanted.magnitude)
    if target.formula == "degree" and quantity.unitless:
        return Conversion(quantity.magnitude, is_gradient=True)
    return None


def _conversions(text: str, target: Unit) -> Iterator[Conversion]:
    text, normal = spellings.NORMAL_VOLUME.subn(lambda m: "3" if "3" in m[0] else "m", text)
    plain_volume = Reason.NORMAL_VOLUME if normal and "Nm³" not in target.symbol else None
    factors = list(_factors(text))
    if not factors:
        yield Conversion(1.0)
        return
    for meanings in islice(product(*(_meanings(name) for name, _ in factors)), MOST_COMBINATIONS):
        quantity = _in_root_units("dimensionless")
        for meaning, (_, power) in zip(meanings, factors, strict=True):
            quantity = quantity * (meaning.multiple * _in_root_units(meaning.expression)) ** power
        if conversion := _suited(quantity, target):
            doubts = (meaning.doubt for meaning in meanings if meaning.doubt)
            yield conversion._replace(doubt=next(doubts, plain_volume))


def _advice(target: Unit) -> str:
    if target.symbol in ("W", "kW"):
        return " A power is per hour, as in BTU/h."
    return " A height of water is written as in mm H2O or in w.c." * (target.symbol == "Pa")


@lru_cache(maxsize=1024)
def conversions(unit: str, target: Unit) -> tuple[Conversion, ...]:
    """The ways to read this unit, the likeliest first. Raises ValueError if there is none."""
    import pint

    try:
        with _PINT_LOCK:
            found = tuple(_conversions(_rephrased(unit), target))
    except LookupError:
        raise ValueError(f"'{unit}' is not a unit that is known here.") from None
    except (pint.PintError, ArithmeticError):
        found = ()
    if not found:
        wanted = target.symbol or "a plain number"
        raise ValueError(f"'{unit}' cannot be converted to {wanted}.{_advice(target)}")
    return found


def in_celsius(value: float, unit: str) -> tuple[float, Reason | None]:
    """A temperature, as opposed to a difference of two."""
    name = _rephrased(unit).lower().removesuffix(".")
    if name in spellings.BARE_DEGREES or name in spellings.CELSIUS_DEGREES:
        return value, spellings.BARE_DEGREES.get(name)
    if name not in spellings.SCALES:
        raise ValueError(f"'{unit}' is not a unit of temperature: use °C, °F or K.")
    with _PINT_LOCK:
        return _registry().Quantity(value, spellings.SCALES[name][0]).to("degC").magnitude, None
