"""The pressures of a run added up, and the conditions of EN 13384-1 on them."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from schemas.inputs import Data
from schemas.parts.flue import is_concentric
from schemas.parts.flue_loads import draught_limits, loads_of
from solvers.draught.run import Draught, Passage
from workers.adapters.parts.flue import Runs, wind_pressure
from workers.outcome import Check
from workers.si import from_si

LOSSES = ("friction_loss", "fittings_loss", "section_change_loss", "velocity_change_loss")
JACKET_LOSSES = ("jacket_loss", "jacket_buoyancy")


class Balance(NamedTuple):
    """The method's pressures in one run."""

    buoyancy: Any  # P_H
    loss: Any  # P_R
    draught: Any  # P_Z
    connector: Any  # P_FV
    air_supply: Any  # P_B

    @property
    def upstream(self) -> Any:
        return self.connector + self.air_supply


class Verdict(NamedTuple):
    """The check at one load. The checks' codes do not name the load."""

    warm: Balance
    cold: Balance
    required_draught: Any
    dew_point_c: Any
    checks: list[Check]

    @property
    def passed(self) -> Any:
        return reduce(np.logical_and, (check.passed for check in self.checks))

    @property
    def margins(self) -> Data:
        return {
            f"{check.code.replace('-', '_')}_{'pa' if check.unit == 'Pa' else 'k'}": (check.margin)
            for check in self.checks
        }


def total(passages: Sequence[Passage], *names: str) -> Any:
    return sum((getattr(passage, name) for passage in passages for name in names), 0.0)


def by_duct(flue: Data, run: Draught) -> dict[str, list[Passage]]:
    joint = len(flue.get("connector", []))
    return {"connector": run.passages[:joint], "chimney": run.passages[joint:]}


def _balance(flue: Data, run: Draught, wind: Any) -> Balance:
    connector, chimney = by_duct(flue, run).values()
    buoyancy, loss = total(chimney, "buoyancy"), total(chimney, *LOSSES)
    supply = flue["air_supply"].get("loss_pa", run.ends.air_duct_loss)
    return Balance(
        buoyancy,
        loss,
        buoyancy - loss - wind,
        total(connector, *LOSSES) - total(connector, "buoyancy"),
        supply + total(run.passages, *JACKET_LOSSES) if is_concentric(flue) else supply,
    )


def _negative(load: Data, warm: Balance, cold: Balance, required: Any) -> Iterator[Check]:
    source = "EN 13384-1: the draught that the appliance, the connector and the air supply need"
    yield Check("draught", warm.draught, "min", required, "Pa", source)
    source = "EN 13384-1: the chimney stays below the pressure of the appliance's room"
    yield Check("air-supply", warm.draught, "min", warm.air_supply, "Pa", source)
    if "max_draught_pa" in load:
        source = "EN 13384-1: the most draught that the appliance's maker allows"
        most = draught_limits(load)[1] + cold.upstream
        yield Check("max-draught", cold.draught, "max", most, "Pa", source)


def _positive(load: Data, warm: Balance, cold: Balance, rating: Any) -> Iterator[Check]:
    source = "EN 13384-1: what the connector and the air supply leave of the appliance's pressure"
    most = load["max_pressure_pa"] - warm.upstream
    yield Check("pressure", -warm.draught, "max", most, "Pa", source)
    # A connector that loses pressure holds more at its inlet than the chimney does.
    highest = np.maximum(warm.connector, 0) - warm.draught
    yield Check("rated-pressure", highest, "max", rating, "Pa", "The flue's rated pressure")
    if "min_pressure_pa" in load:
        source = "EN 13384-1: the least pressure that the appliance's maker allows"
        least = load["min_pressure_pa"] - cold.upstream
        yield Check("min-pressure", -cold.draught, "min", least, "Pa", source)


def _verdict(flue: Data, load: Data, runs: Runs) -> Verdict:
    warm = _balance(flue, runs.warm, wind_pressure(flue["wind"]))
    cold = _balance(flue, runs.cold, 0.0)
    if flue["pressure"] == "negative":
        required = draught_limits(load)[0] + warm.upstream
        checks = list(_negative(load, warm, cold, required))
    else:
        required = warm.upstream - load["max_pressure_pa"]
        checks = list(_positive(load, warm, cold, flue["rated_pressure_pa"]))
    dew_point = from_si("dew_point_c", runs.cold.ends.dew_point + flue["dew_point_allowance_k"])
    if flue["operation"] == "dry":
        limit, source = dew_point, "EN 13384-1: a dry flue stays above the dew point"
    else:
        limit, source = 0.0, "EN 13384-1: a wet flue does not freeze"
    wall = from_si("wall_c", runs.cold.ends.outlet_wall_temp)
    checks.append(Check("outlet-wall", wall, "min", limit, "°C", source))
    return Verdict(warm, cold, required, dew_point, checks)


def verdicts_of(request: Data, solved: dict[str, Runs]) -> dict[str, Verdict]:
    loads = loads_of(request["loads"])
    return {name: _verdict(request, loads[name], runs) for name, runs in solved.items()}


def all_passed(verdicts: dict[str, Verdict]) -> Any:
    return reduce(np.logical_and, (verdict.passed for verdict in verdicts.values()))
