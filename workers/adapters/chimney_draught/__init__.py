"""`chimney-draught`: request to solver to result."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.parts.flue_loads import fuel_coefficients
from solvers.draught.fuels import Coefficients
from solvers.draught.run import Draught, Passage
from workers.adapters.chimney_draught import doubts, notices
from workers.adapters.chimney_draught.conditions import (
    JACKET_LOSSES,
    LOSSES,
    Balance,
    Verdict,
    all_passed,
    by_duct,
    total,
)
from workers.adapters.chimney_draught.rules import check_rules
from workers.adapters.chimney_draught.worst import judge
from workers.adapters.parts.firing import fuel_slips
from workers.adapters.parts.flue import Runs, with_bore, zeta_of
from workers.adapters.parts.outlet import coldest_outlet_air_c, wind_pressure
from workers.outcome import Maybe, Outcome, Wanted, not_converged
from workers.si import converted, figures

__all__ = ["solve"]


def _stretch(passages: Sequence[Passage]) -> Data:
    return {
        **converted(inlet_temp_c=passages[0].inlet_temp, outlet_temp_c=passages[-1].outlet_temp),
        **{f"{name}_pa": total(passages, name) for name in ("buoyancy", *LOSSES)},
        "loss_pa": total(passages, *LOSSES),
    }


def _segment(segment: Data, passage: Passage) -> Data:
    values = {
        **_stretch([passage]),
        **figures(passage, "gas_temp_c", "ambient_temp_c", "density_kg_m3", "velocity_m_s"),
        **figures(
            passage, "reynolds", "friction_factor", "inner_coefficient_w_m2k", "resistance_m2k_w"
        ),
        "zeta": zeta_of(segment),
    }
    if "concentric_duct" in segment:
        values |= converted(supply_air_temp_c=passage.jacket_air_temp)
        values["supply_air_loss_pa"] = total([passage], *JACKET_LOSSES)
    return values


def _run(flue: Data, run: Draught, balance: Balance) -> Data:
    return {
        **figures(run.ends, "mass_flow_kg_s", "air_pressure_pa", "air_density_kg_m3"),
        **({"secondary_air_kg_s": run.ends.secondary_air_flow} if "regulator" in flue else {}),
        "air_supply_loss_pa": balance.air_supply,
        "connector_draught_pa": balance.connector,
        "draught_pa": balance.draught,
        "appliance_draught_pa": balance.draught - balance.upstream,
        **{
            duct: _stretch(passages) | {"segments": [*map(_segment, flue[duct], passages)]}
            for duct, passages in by_duct(flue, run).items()
            if passages
        },
    }


def _load(flue: Data, runs: Runs, verdict: Verdict) -> Data:
    return {
        "passed": verdict.passed,
        "draught_pa": verdict.warm.draught,
        "required_draught_pa": verdict.required_draught,
        "buoyancy_pa": verdict.warm.buoyancy,
        "chimney_loss_pa": verdict.warm.loss,
        "connector_draught_pa": verdict.warm.connector,
        "air_supply_loss_pa": verdict.warm.air_supply,
        **figures(runs.cold.passages[-1], "outlet_temp_c"),
        **figures(runs.cold.ends, "outlet_wall_temp_c"),
        "dew_point_c": verdict.dew_point_c,
        "margins": verdict.margins,
        "warm": _run(flue, runs.warm, verdict.warm),
        "cold": _run(flue, runs.cold, verdict.cold),
    }


def _passed(verdicts: dict[str, Verdict], ruled: Outcome) -> Any:
    return reduce(np.logical_and, (check.passed for check in ruled.checks), all_passed(verdicts))


def _diameters(request: Data, fuel: Coefficients, diameters: Sequence[Any]) -> Data:
    trials = []
    smallest: Any = np.inf
    for diameter in diameters:
        resized = with_bore(request, diameter)
        verdicts = judge(resized, fuel).verdicts
        passed = _passed(verdicts, check_rules(resized))
        margins = {name: verdict.margins for name, verdict in verdicts.items()}
        trials.append({"inner_diameter_mm": diameter, "passed": passed, "margins": margins})
        smallest = np.minimum(smallest, np.where(passed, diameter, np.inf))
    return {"diameters": trials, "smallest_diameter_mm": Maybe(smallest, smallest < np.inf)}


def solve(request: Data, wanted: Wanted) -> Outcome:
    fuel = fuel_coefficients(request["fuel"])
    solved, verdicts, converged = judge(request, fuel)
    ruled = check_rules(request)
    sizing = wanted("diameters") or wanted("smallest_diameter_mm")
    values = {
        "passed": _passed(verdicts, ruled),
        "wind_pressure_pa": wind_pressure(request["wind"]),
        "outlet_air_temp_c": coldest_outlet_air_c(request),
        "loads": {name: _load(request, solved[name], verdicts[name]) for name in solved},
        **_diameters(request, fuel, request.get("diameters_mm", []) if sizing else []),
    }
    checks = [
        check._replace(code=f"{name}-{check.code}")
        for name, verdict in verdicts.items()
        for check in verdict.checks
    ]
    warnings = [
        *fuel_slips(request["fuel"]),
        *notices.likely_slips(request),
        *doubts.contradicted_loads(request),
        *doubts.contradicted_flue(request),
        *doubts.assumed_loads(request, verdicts),
        *notices.boiler_defaults(request),
        *notices.unsuited_draught(request, verdicts),
        *notices.dew_point_in_doubt(request, verdicts),
        *notices.uncounted_steps(request),
        *notices.validity(request, solved),
    ]
    failures = [*notices.too_much_co2(request), not_converged(converged)]
    return Outcome(values, [*checks, *ruled.checks], [*warnings, *ruled.warnings], failures)
