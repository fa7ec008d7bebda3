"""`radiant-tube`: request to solver to result."""

import math
from typing import Any

from schemas.calculations.radiant_tube import DEMAND_FIELDS, SERVICE_TEMPS_C
from schemas.fuel import is_solid
from schemas.inputs import Data
from solvers.duct import Layer
from solvers.materials import MATERIALS
from solvers.radiant_tube import MAX_VELOCITY, Tube, solve_radiant_tube
from workers import ducts, firing
from workers.outcome import Check, Notice, Outcome, Table, Wanted, not_converged
from workers.si import figures, si


def _heat_demand(building: Data) -> Any:
    floor = si(building, "length_m") * si(building, "width_m")
    if "heat_demand_w_m3" in building:
        return floor * si(building, "height_m") * si(building, "heat_demand_w_m3")
    if "heat_demand_w_m2" in building:
        return floor * si(building, "heat_demand_w_m2")
    return building.get("heat_demand_w", math.nan)


def _checks(request: Data, values: Data) -> list[Check]:
    limits = request["limits"]
    hottest, coldest = values["max_wall_temp_c"], values["min_wall_temp_c"]
    usual = SERVICE_TEMPS_C[request["tube"]["material"]]
    source = f"limits.max_wall_temp_c; {usual:g} °C is usual for this metal (unconfirmed)"
    checks = [Check("wall-temperature", hottest, "max", limits["max_wall_temp_c"], "°C", source)]
    if is_solid(request["fuel"]):
        source = "limits.tar_temp_c; 120 °C is usual for wood tar (unconfirmed)"
        checks.append(Check("tar", coldest, "min", limits["tar_temp_c"], "°C", source))
    if "fuel_rate_kg_h" in request and "heat_demand_w" in values:
        output, demand = values["output_w"], values["heat_demand_w"]
        checks.append(Check("heat-demand", output, "min", demand, "W", "The building's demand"))
    return checks


def solve(request: Data, wanted: Wanted) -> Outcome:
    building, tube = request["building"], request["tube"]
    demand, bore = _heat_demand(building), si(tube, "inner_diameter_mm")
    design = Tube(
        firing.firing_of(request),
        si(building, "air_temp_c"),
        bore,
        si(tube, "length_m"),
        demand,
        si(request, "fuel_rate_kg_h"),
        si(request, "firebox_loss_pct"),
        si(tube, "roughness_mm"),
        si(request, "altitude_m"),
        request["refinement"],
    )
    thickness = (si(tube, "outer_diameter_mm") - bore) / 2
    wall = Layer(thickness, MATERIALS[tube["material"]].conductivity, tube["emissivity"])
    totals, profile = solve_radiant_tube(design, wall, profile=wanted("profile"))
    values = {
        **({"heat_demand_w": demand} if any(name in building for name in DEMAND_FIELDS) else {}),
        **figures(totals, "fuel_rate_kg_h", "heat_input_kw"),
        **figures(totals, "output_w", "radiant_output_w", "convective_output_w"),
        **figures(totals, "efficiency_pct", "radiant_efficiency_pct", "flue_loss_pct"),
        **figures(totals, "flame_temp_c", "inlet_temp_c", "exit_temp_c", "dew_point_c"),
        **figures(totals, "mean_wall_temp_c", "mean_radiant_temp_c"),
        **figures(totals, "max_wall_temp_c", "min_wall_temp_c", "mass_flow_kg_s", "air_ratio"),
        **figures(totals, "pressure_drop_pa", "inlet_velocity_m_s", "inlet_reynolds"),
        "profile": Table(
            figures(profile, "position_m", "gas_temp_c", "inner_wall_temp_c", "wall_temp_c")
            | figures(profile, "radiant_flux_w_m", "convective_flux_w_m")
        ),
        **ducts.convergence(totals),
    }
    dry, condensation = ducts.dry_wall(totals.min_wall_temp, totals.dew_point)
    too_long = Notice(
        "tube-too-long",
        condensation.when,
        "The tube is too long for this load: the gas leaves at {exit_temp_c:.0f} °C and the far "
        "end gives almost no heat. Shorten it.",
        {"exit_temp_c": values["exit_temp_c"]},
    )
    out_of_reach = Notice(
        "infeasible",
        totals.feasible == 0,
        "This tube gives at most {max_output_w:.0f} W, with the gas entering at "
        "{velocity_m_s:g} m/s. Make it longer or wider.",
        {"max_output_w": totals.output, "velocity_m_s": MAX_VELOCITY},
    )
    warnings = [
        condensation,
        too_long,
        firing.moisture_as_fraction(request["fuel"]),
        firing.dissociation(totals.inlet_temp),
        *ducts.flow_validity(totals),
    ]
    failures = [
        firing.too_much_co2(totals),
        firing.flame_out_of_range(totals.flame_temp),
        not_converged(totals.converged),
        out_of_reach,
    ]
    return Outcome(values, [*_checks(request, values), dry], warnings, failures)
