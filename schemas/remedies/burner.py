"""What mends a test burner."""

from collections.abc import Iterator

from schemas.remedies.levers import Declared, Design, Lever
from schemas.remedies.sizes import multiples


def more_primary_air(burner: Design) -> Iterator[Lever]:
    message = "Raise the primary air from {old:g} to {new:g} % of the air needed."
    yield burner.raising("primary_air_pct", multiples(5, 5, 100), message)


REMEDIES: dict[str, Declared] = {"primary-air": (more_primary_air,)}
