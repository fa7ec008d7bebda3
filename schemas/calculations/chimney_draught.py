"""The `chimney-draught` calculation."""

from collections.abc import Iterator
from typing import Any

from marshmallow import Schema, fields

from schemas.calculation import Calculation
from schemas.fields import Figure, Group, described
from schemas.inputs import Data, Fault, rule
from schemas.parts import flue_rules
from schemas.parts.common import altitude
from schemas.parts.flue import FlueSystem
from schemas.parts.flue_loads import ApplianceLoads, complete_loads, load_faults
from schemas.parts.fuel import FUEL_WARNINGS, Fuel
from schemas.results import Result


class ChimneyDraughtRequest(FlueSystem):
    fuel = Group("What is burnt.", Fuel, required=True)
    # marshmallow moves fields off the class, so this one does not hide `Schema.loads`.
    loads: Any = Group("What the appliance gives and needs.", ApplianceLoads, required=True)
    altitude_m = altitude()

    def complete(self, data: Data) -> None:
        complete_loads(data["loads"], data["fuel"], data["pressure"])
        super().complete(data)

    @rule
    def loads_are_known(self, data: Data) -> Iterator[Fault]:
        for fault in load_faults(data["loads"], data["pressure"]):
            yield fault._replace(at=f"loads.{fault.at}")

    @rule
    def rules_suit_the_fuel(self, data: Data) -> Iterator[Fault]:
        yield from flue_rules.rules_need_solid_fuel(data, data["fuel"])


class DraughtStretch(Schema):
    inlet_temp_c = Figure("Gas entering.")
    outlet_temp_c = Figure("Gas leaving.")
    buoyancy_pa = Figure("Draught that the warm gas makes.")
    friction_loss_pa = Figure("Loss along the wall. Every loss includes its safety factor.")
    fittings_loss_pa = Figure("Loss in `fittings` and `zeta`.")
    section_change_loss_pa = Figure("Loss where the bore changes.")
    velocity_change_loss_pa = Figure("Pressure spent to speed the gas up; negative if it slows.")
    loss_pa = Figure("The four losses together.")


class DraughtSegment(DraughtStretch):
    gas_temp_c = Figure("Mean of the gas.")
    ambient_temp_c = Figure("Mean of the air around it.")
    density_kg_m3 = Figure("Mean density of the gas.")
    velocity_m_s = Figure("Mean speed of the gas.")
    reynolds = Figure("Reynolds number.")
    friction_factor = Figure("Darcy friction factor ψ.")
    zeta = Figure("Sum of `zeta` and the fittings' coefficients.")
    inner_coefficient_w_m2k = Figure("Heat transfer coefficient inside.")
    resistance_m2k_w = Figure("The wall's resistance, on its inner surface.")
    supply_air_temp_c = Figure("Air at the foot of its concentric duct, if any.", optional=True)
    supply_air_loss_pa = Figure("That air's loss, plus its buoyancy. Part of P_B.", optional=True)


class DraughtDuct(DraughtStretch):
    segments = fields.List(fields.Nested(DraughtSegment), **described("One for each segment."))


class DraughtRun(Schema):
    mass_flow_kg_s = Figure(
        "Flue gas from the appliance. After `flow-mismatch`, the worse flow.", optional=True
    )
    secondary_air_kg_s = Figure("Room air that the regulator lets in, if any.", optional=True)
    air_pressure_pa = Figure("Pressure of the outdoor air.")
    air_density_kg_m3 = Figure("Density of the outdoor air.")
    air_supply_loss_pa = Figure("Loss in the air supply, P_B.")
    connector_draught_pa = Figure("Draught that the connector uses, P_FV: loss less buoyancy.")
    draught_pa = Figure("Draught at the chimney's inlet: buoyancy less losses and wind.")
    appliance_draught_pa = Figure("What the connector and the air supply leave of it.")
    connector = fields.Nested(DraughtDuct, **described("The connector, if any.", optional=True))
    chimney = fields.Nested(DraughtDuct, **described("The chimney."))


class DraughtMargins(Schema):
    """Each is named after its check, and is negative if that fails."""

    draught_pa = Figure("Draught beyond what is required.", optional=True)
    air_supply_pa = Figure("Draught beyond the air supply's loss.", optional=True)
    max_draught_pa = Figure("Cold draught short of the most allowed.", optional=True)
    pressure_pa = Figure("Pressure short of what the appliance can push.", optional=True)
    rated_pressure_pa = Figure("Pressure short of the flue's rating.", optional=True)
    min_pressure_pa = Figure("Cold pressure beyond the least allowed.", optional=True)
    outlet_wall_k = Figure("The outlet's wall above the dew point, or above freezing if wet.")


class DraughtLoad(Schema):
    passed = fields.Boolean(**described("Whether every condition holds at this load."))
    draught_pa = Figure("Least draught at the chimney's inlet, P_Z. Negative is a pressure.")
    required_draught_pa = Figure("What appliance, connector and air supply need there, P_Ze.")
    buoyancy_pa = Figure("The chimney's buoyancy in the warm run, P_H.")
    chimney_loss_pa = Figure("The chimney's loss in the warm run, P_R.")
    connector_draught_pa = Figure("The connector's loss less its buoyancy in the warm run, P_FV.")
    air_supply_loss_pa = Figure("Loss in the air supply in the warm run, P_B.")
    outlet_temp_c = Figure("Gas at the outlet in the cold run.")
    outlet_wall_temp_c = Figure("Inner wall at the outlet in the cold run, T_iob.")
    dew_point_c = Figure("Dew point of the gas, with any allowance.")
    margins = fields.Nested(DraughtMargins, **described("Of each condition that applies."))
    warm = fields.Nested(DraughtRun, **described("The run for the least draught."))
    cold = fields.Nested(DraughtRun, **described("The run for the most, and for the wall."))


class DraughtLoads(Schema):
    nominal = fields.Nested(DraughtLoad, **described("At nominal output."))
    low = fields.Nested(DraughtLoad, **described("At the lowest output, if any.", optional=True))


class DraughtMarginsByLoad(Schema):
    nominal = fields.Nested(DraughtMargins, **described("At nominal output."))
    low = fields.Nested(DraughtMargins, **described("At the lowest output, if any.", optional=True))


class DraughtDiameter(Schema):
    inner_diameter_mm = Figure("The bore tried.")
    passed = fields.Boolean(**described("Whether every condition and every rule holds."))
    margins = fields.Nested(DraughtMarginsByLoad, **described("Of each condition."))


class DraughtFindings(Schema):
    passed = fields.Boolean(**described("Whether every condition and every rule holds."))
    wind_pressure_pa = Figure("Wind pressure on the outlet in the warm run, P_L.")
    outlet_air_temp_c = Figure("Outdoor air at the flue's wall in the cold run.", optional=True)
    loads: Any = fields.Nested(DraughtLoads, **described("The check at each load."))
    diameters = fields.List(
        fields.Nested(DraughtDiameter), **described("One for each of `diameters_mm`.")
    )
    smallest_diameter_mm = Figure("The smallest of them that passes, if any.", optional=True)


class ChimneyDraughtResult(DraughtFindings, Result):
    pass


CONDITIONS = (
    "air-supply",
    "draught",
    "max-draught",
    "min-pressure",
    "outlet-wall",
    "pressure",
    "rated-pressure",
)

CALCULATION = Calculation(
    name="chimney-draught",
    summary="Whether a chimney draws and stays dry, by the method of EN 13384-1",
    request=ChimneyDraughtRequest,
    result=ChimneyDraughtResult,
    checks=(
        *(f"{load}-{code}" for load in ("nominal", "low") for code in CONDITIONS),
        *flue_rules.CLASS_CHECKS,
        *flue_rules.OPERATION_CHECKS,
        *flue_rules.ROUTE_CHECKS,
        "rule-bore",
    ),
    warnings=(
        *FUEL_WARNINGS,
        *flue_rules.RULE_WARNINGS,
        "ambient-mismatch",
        "assumed-co2",
        "assumed-low-load",
        "boiler-default",
        "co2-mismatch",
        "dew-point-allowance",
        "draught-unit",
        "flow-mismatch",
        "low-load-mismatch",
        "material-overridden",
        "outlet-below-roof",
        "outside-validity",
        "regulator-setting",
        "roughness-mismatch",
        "section-change",
        "share-fraction",
        "sloping-flue",
        "strong-draught",
        "unused-input",
    ),
    example={
        "fuel": {"preset": "logs"},
        "loads": {
            "nominal": {
                "output_kw": 12,
                "efficiency_pct": 80,
                "co2_dry_pct": 9,
                "flue_temp_c": 280,
                "min_draught_pa": 12,
            }
        },
        "connector": [
            {
                "inner_diameter_mm": 150,
                "length_m": 1.2,
                "rise_m": 0.8,
                "wall": [{"material": "black-steel", "thickness_mm": 2}],
                "fittings": [{"name": "bend-90"}],
            }
        ],
        "chimney": [
            {
                "inner_diameter_mm": 150,
                "length_m": 7,
                "wall": [
                    {"material": "stainless-304", "thickness_mm": 0.5},
                    {"material": "chimney-wool", "thickness_mm": 40},
                    {"material": "stainless-430", "thickness_mm": 0.5},
                ],
                "fittings": [{"name": "tee"}],
                "outdoor_share_pct": 20,
                "heated_share_pct": 50,
            }
        ],
        "diameters_mm": [80, 130, 150, 180, 350],
    },
    more_examples=(
        {
            "fuel": {"preset": "pellets"},
            "operation": "wet",
            "loads": {
                "nominal": {"flue_temp_c": 190, "min_draught_pa": 3, "mass_flow_kg_s": 0.0055}
            },
            "chimney": [
                {
                    "inner_diameter_mm": 100,
                    "length_m": 4,
                    "wall": [{"material": "stainless-316", "thickness_mm": 0.5}],
                    "concentric_duct": {"inner_diameter_mm": 150},
                    "outdoor_share_pct": 20,
                }
            ],
        },
    ),
)
