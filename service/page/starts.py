"""The designs that a form can start from."""

from collections.abc import Callable
from typing import Any

from schemas.calculations.installation.example import (
    LOG_BOILER_EXAMPLE,
    PELLET_BOILER_EXAMPLE,
    STOVE_EXAMPLE,
)
from schemas.inputs import Data

TEMPLATES: dict[str, dict[str, Data]] = {
    "installation": {
        "Stove": STOVE_EXAMPLE,
        "Pellet boiler": PELLET_BOILER_EXAMPLE,
        "Log boiler": LOG_BOILER_EXAMPLE,
    }
}
_NAMING = ("name", "room", "also_heats")


def _renamed(value: Any, rename: Callable[[str], str], key: str = "") -> Any:
    if isinstance(value, dict):
        is_fitting = key == "fittings"  # whose name is a choice
        return value if is_fitting else {k: _renamed(v, rename, k) for k, v in value.items()}
    if isinstance(value, list):
        return [_renamed(item, rename, key) for item in value]
    return rename(value) if key in _NAMING else value


def templates_in(say: Callable[[str], str]) -> Data:
    """With their names translated, as these end up in the customer's note."""
    return {
        name: [{"title": say(title), "request": _renamed(body, say)} for title, body in of.items()]
        for name, of in TEMPLATES.items()
    }
