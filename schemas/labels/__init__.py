"""What people read in place of a field's name, or of a choice or a code.

Each module here labels one subject, in any of the tables `FIELDS`, `CHOICES`, `CHECKS` and `ITEMS`.
`common` says what each is for.
"""

import importlib
import pkgutil
import re
from functools import cache

from schemas.units import split_unit

__all__ = ["label_of", "label_of_choice"]

SUBJECTS = [importlib.import_module(m.name) for m in pkgutil.iter_modules(__path__, f"{__name__}.")]
FIELDS, CHOICES, CHECKS, ITEMS = (
    {name: label for subject in SUBJECTS for name, label in getattr(subject, table, {}).items()}
    for table in ("FIELDS", "CHOICES", "CHECKS", "ITEMS")
)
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


def _spelt_out(name: str) -> str:
    words = " ".join(_WORDS.get(word, word) for word in re.split("[-_]", name))
    return words[:1].upper() + words[1:]


@cache
def label_of(field_name: str) -> str:
    """`max_liner_temp_c` is "Maximum liner temperature"."""
    stem = split_unit(field_name)[0]
    return FIELDS.get(field_name) or FIELDS.get(stem) or _spelt_out(stem)


def label_of_choice(name: str) -> str:
    """`black-steel` is "Black steel". The codes of checks and warnings read in the same way."""
    return CHOICES.get(name) or _spelt_out(name)
