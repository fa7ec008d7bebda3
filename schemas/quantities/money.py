"""Prices as they are typed, such as "3 900,50 € HT" or "$1,200", and their currencies."""

import re

from schemas.numbers import NUMBER, read_number
from schemas.quantities.reading import Reading, Reason, rounded
from schemas.units import Unit

# What a bill shows for each currency, and how people write it.
_SPELLINGS = {
    "€": r"€(?:uros?)?|eur|euros?",
    "£": r"£|gbp|pounds?(?: sterling)?|sterling",
    "USD": r"usd|us ?\$|\$ ?usd?|us dollars?",
    "CAD": r"cad|c(?:an?)? ?\$|\$ ?ca[dn]?|canadian dollars?",
    "AUD": r"aud|au? ?\$",
    "NZD": r"nzd|nz ?\$",
    "$": r"\$|dollars?",
    "CHF": r"chf|s?fr\.?|franken|francs?(?: suisses?)?",
    "¥": r"¥|jpy|yen",
    "kr": r"kr\.?",
    "PLN": r"pln|zł",
    "CZK": r"czk|kč",
    "RON": r"ron|lei",
    **{code: code for code in ("SEK", "NOK", "DKK", "HUF", "BGN", "CNY")},
}
_SHARED_SIGNS = {"$": {"USD", "CAD", "AUD", "NZD"}, "kr": {"SEK", "NOK", "DKK"}}
_THOUSANDS_MARK = {"€": "."} | dict.fromkeys(("£", "$", *_SHARED_SIGNS["$"]), ",")
_CURRENCY = "|".join(_SPELLINGS.values())
_TAX = (
    r"h\.?t\.?|t\.?t\.?c\.?|net|netto|brutto"
    r"|(?:(?:ex|in)[ck]?l?\.?|zzgl\.?|\+) ?(?:vat|mwst\.?|tax)"
)
_PER = r"(?:/|per |par |pro |je |la |le |l')"
_NO_CENTS = re.compile(r"(?<=\d)[.,][-—]{1,2}(?!\d)")  # as in 3.900,-
_PRICE = re.compile(
    rf"(?:(?P<before>{_CURRENCY}) ?)?(?P<number>{NUMBER.pattern})"
    rf"(?: ?(?P<kilo>k)?(?P<after>{_CURRENCY})(?P<cents>\d\d)?)?"
    rf"(?: ?(?:{_TAX}))?(?: ?{_PER} ?(?P<per>[^\W\d]+|1000 ?kg)\.?| each| pi[eè]ce)?"
    rf"(?: (?:{_TAX}))?",
    re.IGNORECASE,
)
_METRE = ("m", "ml", "lfm", "metre", "mètre", "meter")
_PIECE = ("u", "unit", "unité", "pc", "pce", "piece", "pièce", "st", "stk", "stück")
# By the kind of price: what it may be for, and the factor to what the field is for.
_QUANTITIES = {
    "price": dict.fromkeys((*_METRE, *_PIECE), 1),
    "price-per-tonne": {"t": 1, "to": 1, "tonne": 1, "1000kg": 1, "kg": 1000},
}


def _named(text: str) -> str | None:
    spelt = (name for name, spelling in _SPELLINGS.items() if re.fullmatch(f"(?i){spelling}", text))
    return next(spelt, None)


def may_be_same(first: str, second: str) -> bool:
    """Whether two texts can name one currency, as `$` and `CAD` can."""
    meant = []
    for text in (first.strip(), second.strip()):
        bare = re.sub(rf"(?i) ?\b(?:{_TAX})$", "", text)
        name = _named(bare) or _named(bare.partition(" ")[0]) or text.upper()
        meant.append(_SHARED_SIGNS.get(name, {name}))
    return bool(meant[0] & meant[1])


def _amount(number: str, currency: str) -> Reading:
    grouped = re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}", number)
    if grouped and grouped[1] == _THOUSANDS_MARK.get(currency):
        return Reading(read_number(number.replace(grouped[1], "")))
    return Reading(read_number(number), Reason.POINT if grouped else None)


def read_price(text: str, target: Unit) -> Reading:
    """Raises ValueError with the reason."""
    price = _PRICE.fullmatch(_NO_CENTS.sub("", text))
    if not price or (price["cents"] and not price["number"].isdigit()):
        raise ValueError("Expected a price, with or without its currency, such as '3 900,50 €'.")
    signs = [_named(sign) or sign for sign in (price["before"], price["after"]) if sign]
    if signs and not may_be_same(signs[0], signs[-1]):
        raise ValueError("Names two currencies.")
    currency = min(signs, key=_SHARED_SIGNS.__contains__, default="")
    # In 1,250 k€ the comma is a decimal one, whatever the currency.
    amount, doubt, _ = _amount(price["number"], "" if price["kilo"] else currency)
    factor = 1000 if price["kilo"] else 1
    if price["cents"]:
        amount = read_number(f"{price['number']}.{price['cents']}")
    if per := price["per"]:
        known = _QUANTITIES[target.kind]
        if (per := per.lower().replace(" ", "")) not in known:
            wanted = "one, or for a metre" if target.kind == "price" else "a tonne"
            raise ValueError(f"This price is for {wanted}, and cannot be given per '{per}'.")
        if known[per] != 1:  # 0.385 €/kg and 1.050 €/kg have three decimals
            amount, doubt = read_number(price["number"]), None
        factor *= known[per]
    return Reading(amount if factor == 1 else rounded(amount * factor), doubt, currency)
