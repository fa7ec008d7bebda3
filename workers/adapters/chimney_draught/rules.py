"""The checks of a flue's labels and of national rules, but for its clearances."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from schemas.inputs import Data
from schemas.parts.flue import placed_segments
from schemas.parts.flue_loads import loads_of
from workers.adapters.parts.flue_rules import bores, classes, outlets, routes
from workers.adapters.parts.flue_rules.findings import Finding, verdicts
from workers.outcome import Notice, Outcome


def _found(flue: Data) -> Iterator[Finding | Notice]:
    placed, loads = list(placed_segments(flue)), loads_of(flue["loads"])
    hottest = reduce(np.maximum, (load["flue_temp_c"] for load in loads.values()))
    yield from classes.for_the_fuel(placed, hottest, flue["fuel"], flue.get("rules"))
    yield from classes.for_the_operation(placed, flue)
    if "rules" in flue:
        yield from bores.rule_bores(placed, flue, flue["fuel"], loads["nominal"].get("output_kw"))
        yield from routes.rule_routes(flue)
        yield from outlets.rule_outlets(flue)


def check_rules(flue: Data) -> Outcome:
    return verdicts(_found(flue))
