"""`radiant-tube`: request to solver to result."""

import math
from itertools import compress
from typing import Any

import numpy as np

from schemas.calculations.radiant_tube import DEMAND_FIELDS, SERVICE_TEMPS_C
from schemas.calculations.radiant_tube.layout import TUBE_COUNTS
from schemas.inputs import Data
from schemas.parts.fuel import is_solid, moisture_of
from solvers.heat_transfer.duct import Layer
from solvers.properties.materials import MATERIALS
from solvers.radiant_tube.reflector import share_sent_out
from solvers.radiant_tube.tube import (
    MAX_VELOCITY,
    NO_TAPE,
    Point,
    RadiantTube,
    Tape,
    Totals,
    Tube,
    solve_radiant_tube,
)
from workers.adapters.parts import ducts, firing
from workers.adapters.radiant_tube import clearance, contradictions, fit
from workers.adapters.radiant_tube import irradiance as tube_irradiance
from workers.adapters.radiant_tube import published as tube_published
from workers.outcome import Check, Notice, Outcome, Table, Wanted, not_converged
from workers.si import converted, figures, from_si, si

__all__ = ["PELLET_MOISTURE", "WASTEFUL_FLUE_LOSS", "solve"]

PELLET_MOISTURE = 0.10  # the most that the paper and ENplus allow
WASTEFUL_FLUE_LOSS = 0.4  # the paper's worst design, on logs, loses a third
PRESSURE_DROPS = ("pressure_drop_pa", "bend_pressure_drop_pa", "tape_pressure_drop_pa")


def _heat_demand(building: Data) -> Any:
    floor = si(building, "length_m") * si(building, "width_m")
    if "heat_demand_w_m3" in building:
        return floor * si(building, "height_m") * si(building, "heat_demand_w_m3")
    if "heat_demand_w_m2" in building:
        return floor * si(building, "heat_demand_w_m2")
    return building.get("heat_demand_w", math.nan)


def _wall_checks(request: Data, results: list[RadiantTube]) -> Outcome:
    """Of the results, the worse counts."""
    hottest = from_si("wall_c", np.max([each.totals.max_wall_temp for each in results], axis=0))
    coldest = from_si("wall_c", np.min([each.totals.min_wall_temp for each in results], axis=0))
    limit, too_high = contradictions.wall_limit(request)
    usual = SERVICE_TEMPS_C[request["tube"]["material"]]
    source = f"limits.max_wall_temp_c; {usual:g} °C is usual for this metal (unconfirmed)"
    checks = [Check("wall-temperature", hottest, "max", limit, "°C", source)]
    if is_solid(request["fuel"]):
        source = "limits.tar_temp_c; 120 °C is usual for wood tar (unconfirmed)"
        checks.append(Check("tar", coldest, "min", request["limits"]["tar_temp_c"], "°C", source))
    return Outcome({}, checks, [too_high])


def _tape(tube: Data) -> Tape:
    if "twisted_tape" not in tube:
        return NO_TAPE
    tape = tube["twisted_tape"]
    return Tape(si(tape, "length_pct"), tape["turbulence_factor"], tape["twist_ratio"])


def _tape_fouling(request: Data) -> Notice:
    fuel = request["fuel"]
    return Notice(
        "tape-fouling",
        ("twisted_tape" in request["tube"] and is_solid(fuel))
        & (moisture_of(fuel) > PELLET_MOISTURE),
        "This fuel is wetter than pellets may be. Its tar could clog the twisted tape.",
    )


def _solved(request: Data, tube: Data, demand: Any, fuel_rate: Any, **detail: bool) -> RadiantTube:
    bore = si(tube, "inner_diameter_mm")
    design = Tube(
        firing.firing_of(request),
        si(request["building"], "air_temp_c"),
        bore,
        si(tube, "length_m"),
        demand,
        fuel_rate,
        si(request, "firebox_loss_pct"),
        si(tube, "roughness_mm"),
        si(request, "altitude_m"),
        request["refinement"],
        TUBE_COUNTS[request["layout"]["arrangement"]],
        si(tube, "leg_spacing_mm"),
        _tape(tube),
    )
    thickness = (si(tube, "outer_diameter_mm") - bore) / 2
    wall = Layer(thickness, MATERIALS[tube["material"]].conductivity, tube["emissivity"])
    return solve_radiant_tube(design, wall, **detail)


def _by_row(when: Any, chosen: RadiantTube, otherwise: RadiantTube) -> RadiantTube:
    """So that a row is the same whatever its neighbours are."""
    totals = Totals(*np.where(when, chosen.totals, otherwise.totals))
    if not np.size(chosen.profile.position):
        return RadiantTube(totals, chosen.profile)
    points = np.where(np.reshape(when, (-1, 1)), chosen.profile, otherwise.profile)
    return RadiantTube(totals, Point(*points))


def _safety(request: Data, result: RadiantTube, wanted: Wanted) -> Outcome:
    """A tube with contradictory values is solved again with the defaults, at the same fuel rate."""
    doubt, results = contradictions.doubt_of(request["tube"]), [result]
    has_clearances = clearance.is_needed(request, wanted)
    if np.any(doubt.when) and (has_clearances or wanted("checks")):
        rate = result.totals.fuel_rate
        other = _solved(request, doubt.tube, math.nan, rate, profile=has_clearances, pressure=False)
        results.append(_by_row(doubt.when, other, result))
    wall = _wall_checks(request, results)
    around = clearance.assess(request, results) if has_clearances else Outcome({})
    warnings = [*around.warnings, *wall.warnings, *doubt.warnings]
    return Outcome(around.values, [*wall.checks, *around.checks], warnings)


def _figures(request: Data, result: RadiantTube, has_pressure: bool) -> Data:
    (totals, profile), tube, reflector = result, request["tube"], request["reflector"]
    sent_out = share_sent_out(si(reflector, "opening_angle_deg"), reflector["reflectivity"])
    applies = (True, tube["shape"] == "u", "twisted_tape" in tube)
    return {
        **figures(totals, "fuel_rate_kg_h", "heat_input_kw"),
        **figures(totals, "output_w", "radiant_output_w", "convective_output_w"),
        **figures(totals, "efficiency_pct", "radiant_efficiency_pct"),
        **converted(net_radiant_efficiency_pct=sent_out * totals.radiant_efficiency),
        **figures(totals, "flue_loss_pct"),
        **figures(totals, "flame_temp_c", "inlet_temp_c", "exit_temp_c", "dew_point_c"),
        **figures(totals, "mean_wall_temp_c", "mean_radiant_temp_c"),
        **figures(totals, "max_wall_temp_c", "min_wall_temp_c", "mass_flow_kg_s", "air_ratio"),
        **figures(totals, "inlet_velocity_m_s", "inlet_reynolds"),
        **(figures(totals, *compress(PRESSURE_DROPS, applies)) if has_pressure else {}),
        "profile": Table(
            figures(profile, "position_m", "gas_temp_c", "inner_wall_temp_c", "wall_temp_c")
            | figures(profile, "radiant_flux_w_m", "convective_flux_w_m")
        ),
        **ducts.convergence(totals),
    }


def _physical(request: Data, demand: Any, wanted: Wanted) -> Outcome:
    irradiates = tube_irradiance.is_needed(request, wanted)
    profile = irradiates or wanted("profile") or clearance.is_needed(request, wanted)
    pressure, rate = any(map(wanted, PRESSURE_DROPS)), si(request, "fuel_rate_kg_h")
    result = _solved(request, request["tube"], demand, rate, profile=profile, pressure=pressure)
    totals, safety = result.totals, _safety(request, result, wanted)
    radiation = tube_irradiance.assess(request, result, wanted) if irradiates else Outcome({})
    values = _figures(request, result, pressure) | safety.values | radiation.values
    dry, condensation = ducts.dry_wall(totals.min_wall_temp, totals.dew_point)
    too_long = Notice(
        "tube-too-long",
        condensation.when,
        "The tube is too long for this load: the gas leaves at {exit_temp_c:.0f} °C and the far "
        "end gives almost no heat. Shorten it.",
        {"exit_temp_c": values["exit_temp_c"]},
    )
    too_short = Notice(
        "tube-too-short",
        totals.flue_loss > WASTEFUL_FLUE_LOSS,
        "The gas leaves at {exit_temp_c:.0f} °C, with {flue_loss_pct:.0f} % of the fuel's heat. "
        "Make the tube longer or wider.",
        {name: values[name] for name in ("exit_temp_c", "flue_loss_pct")},
    )
    out_of_reach = Notice(
        "infeasible",
        totals.feasible == 0,
        "This tube gives at most {max_output_w:.0f} W, with the gas entering at "
        "{velocity_m_s:g} m/s. Make it longer or wider.",
        {"max_output_w": totals.output, "velocity_m_s": MAX_VELOCITY},
    )
    warnings = [
        *safety.warnings,
        condensation,
        too_long,
        too_short,
        *radiation.warnings,
        firing.dissociation(totals.inlet_temp),
        *ducts.flow_validity(totals),
    ]
    failures = [
        firing.too_much_co2(totals),
        firing.flame_out_of_range(totals.flame_temp),
        not_converged(totals.converged),
        out_of_reach,
    ]
    return Outcome(values, [*safety.checks, dry, *radiation.checks], warnings, failures)


def solve(request: Data, wanted: Wanted) -> Outcome:
    demand = _heat_demand(request["building"])
    if request["method"] == "published":
        outcome = tube_published.solve(request, demand)
    else:
        outcome = _physical(request, demand, wanted)
    fits = fit.assess(request)
    values, checks = outcome.values, list(outcome.checks)
    if any(name in request["building"] for name in DEMAND_FIELDS):
        values = {"heat_demand_w": demand} | values
        if "fuel_rate_kg_h" in request:
            # A rate that was solved for this demand meets it, to the search's tolerance.
            output = values["output_w"]
            output = np.where(abs(output - demand) < 1e-5 * demand, demand, output)
            checks.append(Check("heat-demand", output, "min", demand, "W", "The building's demand"))
    warnings = [
        *outcome.warnings,
        *fits.warnings,
        _tape_fouling(request),
        *firing.fuel_slips(request["fuel"]),
    ]
    return Outcome(values, [*checks, *fits.checks], warnings, outcome.failures)
