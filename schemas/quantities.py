"""Read a value that brings its own unit, such as "8 in" or "0,6 kW".

pint evaluates expressions, so it never sees a caller's text: only single names split off here.
"""

import re
from functools import cache
from typing import Any

from schemas.numbers import NUMBER, read_number
from schemas.units import Unit

MAX_LENGTH = 64

_TEMPERATURES = {
    spelling: name
    for name, spellings in {
        "degC": "c °c degc celsius ℃",
        "degF": "f °f degf fahrenheit ℉",
        "kelvin": "k °k degk kelvin",
    }.items()
    for spelling in spellings.split()
}
_DIFFERENCES = {"degC": "delta_degC", "degF": "delta_degF", "kelvin": "delta_degC"}
# What heating engineers mean, in any letter case, where pint reads nothing or something else.
_SPELLINGS = {
    '"': "inch", "″": "inch", "po": "inch", "in": "inch", "'": "foot", "ft": "foot",
    "%": "percent", "°": "degree", "m": "m", "mm": "mm", "cm": "cm", "g": "g", "kg": "kg",
    "lbs": "lb", "l": "L", "s": "s", "h": "h", "hr": "h", "w": "W", "kw": "kW", "wh": "Wh",
    "kwh": "kWh", "kj": "kJ", "btu": "Btu_it", "kbtu": "kBtu_it", "kcal": "kcal_it", "pa": "Pa",
    "kpa": "kPa", "psi": "psi", "mmh2o": "mmH2O", "mmce": "mmH2O", "inh2o": "inH2O",
    "inwc": "inH2O", "usgal": "US_liquid_gallon", "ukgal": "imperial_gallon",
}  # fmt: skip
# Names that run two units together. To pint, mK is a millikelvin and Nm3 a cubed number-metre.
_COMPOUNDS = {
    "mk": "m K", "m2k": "m2 K", "kgk": "kg K", "nm3": "m3", "nm3k": "m3 K", "btuh": "btu/h",
    "lpm": "l/min", "cfm": "ft3/min", "fpm": "ft/min", "usgpm": "usgal/min",
    "mbh": "kbtu/h",
}  # fmt: skip
_AMBIGUOUS = {"gal": "USgal or UKgal", "gpm": "USgal/min or UKgal/min", "ton": "kg or kW"}
_FACTOR = re.compile(r"([A-Za-zµ_%°℃℉\"'″]+(?:2[Oo])?)\^?(-?[1-4])?")


@cache
def _registry() -> Any:
    import pint  # half a second that most requests never need

    return pint.UnitRegistry()


def _factor(text: str) -> Any:
    factor = _FACTOR.fullmatch(text)
    if not factor:
        raise LookupError(text)
    name, power = factor[1], int(factor[2] or 1)
    if advice := _AMBIGUOUS.get(name.lower()):
        raise ValueError(f"'{name}' is ambiguous: write {advice}.")
    if scale := _TEMPERATURES.get(name.lower()):
        name = _DIFFERENCES[scale]
    elif name != "Mm":
        name = _SPELLINGS.get(name.lower(), name)
    registry = _registry()
    if not registry.parse_unit_name(name):
        raise LookupError(name)
    return registry.Unit(registry.get_name(name)) ** power


def _unit(text: str) -> Any:
    """All that follows the first slash divides, as in W/m·K."""
    text = text.translate(str.maketrans("²³", "23", "()")).replace("**", "^")
    text = re.sub(r"(?i)\bin\.? ?(w\.?[cg]\.?|h2o)$", "inwc", text)
    text = re.sub(r"\w+", lambda word: _COMPOUNDS.get(word[0].lower(), word[0]), text)
    above, _, below = text.partition("/")
    unit = _registry().dimensionless
    for side, power in ((above, 1), (below, -1)):
        for factor in re.findall(r"[^\s/*·⋅.]+", side):
            unit *= _factor(factor) ** power
    return unit


def read_quantity(text: str, target: Unit) -> float:
    """The value in the target unit. Raises ValueError with the reason."""
    text = text.strip()
    number = NUMBER.match(text) if len(text) <= MAX_LENGTH else None
    if not number:
        example = f"12.5 {target.symbol}".strip()
        raise ValueError(f"Expected a number, or a number and its unit such as '{example}'.")
    value = read_number(number[0])
    name = re.sub(r"([°º]|deg)\s+", r"\1", text[number.end() :].strip()).replace("º", "°")
    if name in ("", target.symbol):
        return value

    import pint

    try:
        if target.formula == "degC":
            if name.lower() not in _TEMPERATURES:
                raise ValueError(f"'{name}' is not a unit of temperature: use °C, °F or K.")
            quantity = _registry().Quantity(value, _TEMPERATURES[name.lower()])
        else:
            quantity = _registry().Quantity(value, _unit(name))
        if target.density and quantity.check("[mass] / [time]"):
            quantity /= _registry().Quantity(target.density, "kg / m**3")
        # Twelve digits drop the noise of the conversion: 140 °F is 60 °C exactly.
        return float(f"{quantity.to(target.formula).magnitude:.12g}")
    except LookupError:
        raise ValueError(f"'{name}' is not a unit that is known here.") from None
    except (pint.PintError, OverflowError):
        wanted = target.symbol or "a plain number"
        per_hour = " A power is per hour, as in BTU/h." if target.symbol in ("W", "kW") else ""
        raise ValueError(f"'{name}' cannot be converted to {wanted}.{per_hour}") from None
