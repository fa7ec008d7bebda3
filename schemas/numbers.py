"""Numbers as people type them: decimal commas, grouped thousands and fractions."""

import re
from fractions import Fraction

_SPACE = r"[ \u00a0\u202f'’]"
NUMBER = re.compile(
    r"[-+−]?(?:(?:\d+[ -])?\d+/\d+|"
    rf"(?:\d(?:[\d.,]|{_SPACE}(?=\d{{3}}))*|[.,]\d+)(?:[eE][-+]?\d+)?)",
    re.ASCII,
)
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/(0*[1-9]\d*)")
_PLAIN = re.compile(r"\d+[.,]?\d*|[.,]\d+")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2},\d{3}")
_GROUPED = re.compile(rf"[1-9]\d{{0,2}}([.,]|{_SPACE})\d{{3}}(?:\1\d{{3}})*(?:(?!\1)[.,]\d+)?")


def read_number(text: str) -> float:
    """Raises ValueError, with the reason, if the text is no number or could be two."""
    if not NUMBER.fullmatch(text):
        raise ValueError(f"'{text}' is not a number.")
    sign = -1 if text[0] in "-−" else 1
    digits, _, exponent = text.lstrip("-+−").lower().partition("e")
    if fraction := _FRACTION.fullmatch(digits):
        whole, above, below = (int(part or 0) for part in fraction.groups())
        return sign * float(whole + Fraction(above, below))
    if _AMBIGUOUS.fullmatch(digits) and not exponent:
        raise ValueError(
            f"'{text}' is ambiguous: its comma could mark thousands or decimals. "
            f"Write {text.replace(',', '')} or {text.replace(',', '.')}."
        )
    if not _PLAIN.fullmatch(digits):
        grouped = _GROUPED.fullmatch(digits)
        if not grouped:
            raise ValueError(f"'{text}' is not a number.")
        digits = digits.replace(grouped[1], "")
    return sign * float(f"{digits.replace(',', '.')}e{exponent or 0}")
