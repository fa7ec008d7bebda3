"""The fuel and its air, for every adapter that burns something."""

from typing import Any

from schemas.inputs import Data
from schemas.parts.fuel import analysis_of, dry_lhv_of, moisture_of
from solvers.fuel.combustion import Firing
from solvers.properties.fuels import Fuel, channiwala_parikh
from workers.outcome import Notice
from workers.si import si

# Above this, CO2 and H2O dissociate enough to cool a flame by tens of kelvin.
DISSOCIATION_TEMP = 2000.0
USUAL_LHV_EXCESS = 1.1  # over the estimate from the analysis, which holds to a few per cent
DRIEST_LOGS = 0.05  # wood in a heated room keeps more moisture than this


def fuel_of(fuel: Data) -> Fuel:
    return Fuel(analysis_of(fuel["dry_analysis_pct"]), dry_lhv_of(fuel), moisture_of(fuel))


def firing_of(firing: Data) -> Firing:
    by_excess = "excess_air_pct" in firing
    return Firing(
        fuel_of(firing["fuel"]),
        1 + firing["excess_air_pct"] / 100 if by_excess else si(firing, "air_ratio"),
        si(firing, "co2_dry_pct"),
        si(firing, "o2_dry_pct"),
        si(firing, "air_humidity_g_kg"),
    )


def moisture_as_fraction(fuel: Data) -> Notice:
    moisture = fuel["moisture_pct"]
    return Notice(
        "moisture-fraction",
        # A moisture that follows from a given heating value was not typed.
        (moisture > 0) & (moisture < 1) & ("lhv_kj_kg" not in fuel),
        "A moisture of {moisture:g} % is drier than any stored wood. If it is a fraction, send "
        "{percent:g}.",
        {"moisture": moisture, "percent": 100 * moisture},
    )


def fuel_slips(fuel: Data) -> list[Notice]:
    """What is admitted, but more likely mistyped than meant."""
    given, usual = dry_lhv_of(fuel), channiwala_parikh(analysis_of(fuel["dry_analysis_pct"]))
    is_air_dried = "lhv_kj_kg" in fuel and fuel.get("preset") in ("logs", "chips")
    return [
        moisture_as_fraction(fuel),
        Notice(
            "heating-value",
            (given > USUAL_LHV_EXCESS * usual) | (is_air_dried & (moisture_of(fuel) < DRIEST_LOGS)),
            "The heating value is high for this fuel as it is fired. A value for dry fuel goes in "
            "dry_lhv_kj_kg, and a higher heating value in neither.",
        ),
    ]


def too_much_co2(result: Any) -> Notice:
    """For any solver's result that has `air_ratio` and `max_co2_dry`."""
    return Notice(
        "infeasible",
        result.air_ratio < 1 - 1e-9,
        "This fuel gives at most {max_co2_dry_pct:.2f} % of CO2 in its dry flue gas.",
        {"max_co2_dry_pct": 100 * result.max_co2_dry},
    )


def flame_out_of_range(flame_temp: Any) -> Notice:
    return Notice(
        "outside-validity",
        flame_temp != flame_temp,
        "The flame would be hotter than 2500 °C, where the gas's properties end. Check the "
        "heating value, or add air.",
    )


def dissociation(flame_temp: Any) -> Notice:
    return Notice(
        "outside-validity",
        flame_temp > DISSOCIATION_TEMP,
        "Above 1700 °C the gas dissociates, which is left out: the real flame is cooler.",
    )
