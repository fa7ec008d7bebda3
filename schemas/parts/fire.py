"""A timed fire: one of the standards' tests, or the caller's own stages."""

from collections.abc import Iterator

from schemas.fields import Choice, Items, Quantity
from schemas.inputs import Data, Fault, Inputs, one_of, rule

SOOT_FIRE = "en-1856-soot-fire"
_UL_WARM_UP = (480.0, 538.0)
_UL_BURST, _UL_PAUSE = (10.0, 1149.0), (30.0, 538.0)
# Stages as (minutes, °C). Each is judged by the limit on combustibles of the same name. UL 103's
# temperatures and bursts are its own; the warm-up's length and the pauses are unconfirmed.
FIRES = {
    SOOT_FIRE: ((30.0, 1000.0),),
    "ul-103-continuous": (_UL_WARM_UP,),
    "ul-103-one-hour": (_UL_WARM_UP, (60.0, 760.0)),
    "ul-103-short": (_UL_WARM_UP, _UL_BURST, _UL_PAUSE, _UL_BURST, _UL_PAUSE, _UL_BURST),
}


class FireStage(Inputs):
    duration_min = Quantity("How long it lasts.", 0.1, 100_000, required=True)
    inlet_temp_c = Quantity("Temperature of the gas as it enters.", -40, 1600, required=True)


class TimedFire(Inputs):
    preset = Choice(
        "A standard's test: 30 minutes at 1000 °C; or 8 hours at 538 °C, alone, before an hour at "
        "760 °C, or before three times 10 minutes at 1149 °C.",
        FIRES,
    )
    stages = Items("Your own fire, from a cold flue.", FireStage, 1, 20)

    @rule
    def is_given_once(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "preset", "stages")


def take_the_fires_limit(holder: Data) -> Data:
    """Call it before the limit completes itself, while that still shows that none was given."""
    if "preset" in holder.get("fire", {}) and not holder["combustibles_limit"]:
        holder["combustibles_limit"]["preset"] = holder["fire"]["preset"]
    return holder


def stages_of(fire: Data) -> list[Data]:
    """The fire's own stages, or its preset's."""
    if "stages" in fire:
        return fire["stages"]
    return [{"duration_min": time, "inlet_temp_c": temp} for time, temp in FIRES[fire["preset"]]]
