"""`pellet-quality`: request to solver to result."""

import math
from functools import reduce

import numpy as np

from schemas.calculations.pellet_quality import is_known
from schemas.inputs import Data
from schemas.parts.fuel import moisture_of
from schemas.units import split_unit
from solvers.fuel.pellet_limits import SPECIFICATIONS, Specification
from solvers.fuel.pellet_quality import Pellets, solve_pellet_quality
from workers.adapters.parts import firing
from workers.outcome import Check, Notice, Outcome, Wanted
from workers.si import figures, from_si, si


def _worked_out(request: Data) -> Data:
    moisture = moisture_of(request) if "moisture_pct" in request else math.nan
    batch = solve_pellet_quality(
        Pellets(
            si(request, "diameter_mm"),
            si(request, "length_mm"),
            moisture,
            si(request, "lhv_kj_kg"),
            si(request, "dry_lhv_kj_kg"),
            si(request, "bulk_density_kg_m3"),
            si(request, "heat_input_kwh"),
        )
    )
    heated, heaped = is_known("lhv_kj_kg", request), "bulk_density_kg_m3" in request
    known = {
        "length_over_diameter": is_known("length_over_diameter", request),
        "lhv_kj_kg": heated,
        "dry_lhv_kj_kg": heated and "moisture_pct" in request,
        "energy_density_mj_m3": heated and heaped,
        "fuel_mass_kg": "heat_input_kwh" in request,
        "storage_volume_m3": "heat_input_kwh" in request and heaped,
    }
    values = figures(batch, *(name for name, applies in known.items() if applies))
    if "moisture_pct" in request:
        values["moisture_pct"] = from_si("moisture_pct", moisture)
    # Rounded, or a value exactly on its limit could fail by the noise of a conversion.
    return {name: np.round(value, 9) for name, value in values.items()}


def _checks(specification: Specification, known: Data) -> list[Check]:
    return [
        Check(
            f"{bound}-{name.replace('_', '-')}",
            known[quantity],
            bound,
            float(limit),
            unit.symbol,
            specification.source,
            basis="rule",
        )
        for quantity, bound, limit in specification.limits
        if quantity in known
        for name, unit in [split_unit(quantity)]
    ]


def solve(request: Data, wanted: Wanted) -> Outcome:
    values = _worked_out(request)
    known = request | values
    checks = {name: _checks(each, known) for name, each in SPECIFICATIONS.items()}
    meets = {
        name.replace("-", "_"): reduce(np.logical_and, (c.passed for c in own)) if own else None
        for name, own in checks.items()
    }
    limited = dict.fromkeys(
        limit.quantity for limit in SPECIFICATIONS[request["specification"]].limits
    )
    missing = [quantity for quantity in limited if quantity not in known]
    warnings = [
        Notice(
            "not-measured",
            bool(missing),
            "The verdict covers only what was measured. The specification also limits: {names}.",
            {"names": ", ".join(missing)},
        )
    ]
    if "moisture_pct" in request:
        warnings.append(firing.moisture_as_fraction({"moisture_pct": request["moisture_pct"]}))
    return Outcome(
        {"meets": meets, "not_measured": missing, **values},
        checks=checks[request["specification"]],
        warnings=warnings,
    )
