"""The limits that combustibles near a chimney are compared with."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from schemas.fields import Choice, Quantity
from schemas.inputs import Data, Fault, Inputs, one_of, rule


class Preset(NamedTuple):
    field: str
    value: float
    source: str


LIMITS = {
    "en-1856-operation": Preset("max_temp_c", 85.0, "EN 1856-1, in operation (unconfirmed)"),
    "en-1856-soot-fire": Preset("max_temp_c", 100.0, "EN 1856-1, soot fire (unconfirmed)"),
    "ul-103-continuous": Preset("max_rise_k", 50.0, "UL 103, continuous firing (unconfirmed)"),
    "ul-103-short": Preset("max_rise_k", 97.0, "UL 103, short tests"),
    "ul-103-one-hour": Preset("max_rise_k", 78.0, "UL 103, one-hour test (unconfirmed)"),
}
DEFAULT_LIMIT = "en-1856-operation"
SHORT_FIRE_LIMITS = ("en-1856-soot-fire", "ul-103-short", "ul-103-one-hour")


def limit_c(limit: Data, air_temp_c: Any) -> Any:
    """A completed `CombustiblesLimit` as a temperature, in air at this one."""
    if "preset" in limit:
        limit = {LIMITS[limit["preset"]].field: LIMITS[limit["preset"]].value}
    return limit["max_temp_c"] if "max_temp_c" in limit else air_temp_c + limit["max_rise_k"]


def steady_limit(limit: Data) -> Data:
    """The same standard's limit in operation, in place of one for a short fire."""
    if limit.get("preset") not in SHORT_FIRE_LIMITS:
        return limit
    return {"preset": "ul-103-continuous" if limit["preset"].startswith("ul-") else DEFAULT_LIMIT}


class CombustiblesLimit(Inputs):
    preset = Choice(
        "A named limit: 85 °C, 100 °C, or a rise of 50, 97 or 78 K. By default that of the timed "
        "fire's preset, or else the first.",
        LIMITS,
    )
    max_temp_c = Quantity("Your own limit, as a temperature.", 20, 1000)
    max_rise_k = Quantity("Your own limit, as a rise above the section's ambient.", 1, 1000)

    def complete(self, data: Data) -> None:
        if not data:
            data["preset"] = DEFAULT_LIMIT

    @rule
    def is_given_once(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "preset", "max_temp_c", "max_rise_k")
