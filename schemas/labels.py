"""What people read in place of a field's name, or of a choice or a code."""

import re
from functools import cache

from schemas.units import split_unit

_WORDS = {
    "co2": "CO₂",
    "h2o": "H₂O",
    "n2": "N₂",
    "o2": "O₂",
    "lhv": "lower heating value",
    "max": "maximum",
    "min": "minimum",
    "reynolds": "Reynolds number",
    "stoich": "stoichiometric",
    "temp": "temperature",
    "temps": "temperatures",
}
# Names, less their unit, whose words alone would not tell a reader what they are.
_FIELDS = {
    "c": "Carbon",
    "h": "Hydrogen",
    "n": "Nitrogen",
    "o": "Oxygen",
    "s": "Sulphur",
    "cells": "Cells along the duct",
    "co2_dry": "CO₂ in the dry gas",
    "combustibles_limit": "Limit on combustibles",
    "composition": "Composition of the wet gas",
    "delta_t": "ΔT",
    "dry_lhv": "Lower heating value, dry",
    "max_co2_dry": "Maximum CO₂ in the dry gas",
    "o2_dry": "O₂ in the dry gas",
    "preset": "Type",
}
_CHOICES = {
    "en-1856-operation": "EN 1856-1, in operation",
    "en-1856-soot-fire": "EN 1856-1, soot fire",
    "log": "Logarithmic",
    "stainless-304": "Stainless steel 304",
    "stainless-430": "Stainless steel 430",
    "ul-103-continuous": "UL 103, continuous firing",
    "ul-103-short": "UL 103, short tests",
}


def _spelt_out(name: str) -> str:
    words = " ".join(_WORDS.get(word, word) for word in re.split("[-_]", name))
    return words[:1].upper() + words[1:]


@cache
def label_of(field_name: str) -> str:
    """`max_liner_temp_c` is "Maximum liner temperature"."""
    stem = split_unit(field_name)[0]
    return _FIELDS.get(field_name) or _FIELDS.get(stem) or _spelt_out(stem)


def label_of_choice(name: str) -> str:
    """`black-steel` is "Black steel". The codes of checks and warnings read in the same way."""
    return _CHOICES.get(name) or _spelt_out(name)
