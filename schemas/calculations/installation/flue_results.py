"""What an installation's result says of its flue, and the codes of those checks and warnings."""

from marshmallow import Schema, fields

from schemas.calculations import chimney_draught
from schemas.calculations.chimney import CrossingField, SectionHistory
from schemas.calculations.chimney_draught import DraughtFindings
from schemas.calculations.installation.result_fields import listed, named
from schemas.fields import Figure, described
from schemas.parts.flue_rules import CLEARANCE_CHECKS, CLEARANCE_WARNINGS

FLUE_CHECKS = (
    *chimney_draught.CALCULATION.checks,
    *CLEARANCE_CHECKS,
    "combustible-unknown",
    "combustibles",
    "combustibles-steady",
    "combustibles-unchecked",
)
FLUE_WARNINGS = (
    *chimney_draught.CALCULATION.warnings,
    *CLEARANCE_WARNINGS,
    "assumed-heat-storage",
    "combustible-unknown",
    "connector-cooling",
    "declared-clear",
    "fire-risk",
    "not-checked",
    "outputs-differ",
    "site-cold",
    "steady-fire",
    "unmeasured-model",
)
FIRE_STATUSES = ("passed", "failed", "declared-clear", "not-checked")
UNCHECKED_REASONS = (
    "hot-casing",
    "no-enclosure",
    "rectangular",  # only in the results of release 1.0
    "no-layers",
    "air-gap",
    "out-of-range",
    "clad",
    "concentric",
)


class SegmentFireCheck(Schema):
    segment = fields.String(**described("Its path in `flue`, such as `chimney.0`."))
    status = named("`declared-clear` rests on the caller's statement alone.", FIRE_STATUSES)
    basis = named(
        "What a pass or a failure rests on.", ("calculation", "declaration"), optional=True
    )
    reason = named("Why it could not be checked.", UNCHECKED_REASONS, optional=True)
    length_m = Figure("Its length.")
    inlet_temp_c = Figure("Gas entering it.")
    max_casing_temp_c = Figure("The casing at its hottest.", optional=True)
    clearance_mm = Figure("Least gap from the casing to its surroundings.", optional=True)
    hot_spot_temp_c = Figure("Estimated hottest point of what can burn.", optional=True)
    steady_hot_spot_temp_c = Figure(
        "The same in the steady fire, beside a timed one.", optional=True
    )
    unknown_layer_temp_c = Figure("The hottest layer of your own that may burn.", optional=True)
    peak_time_min = Figure("From the start of a timed fire to its peak here.", optional=True)


class FireCheck(Schema):
    passed = fields.Boolean(**described("Whether every segment passed or is declared clear."))
    declared_temp_c = Figure("The appliance's declared flue temperature.")
    margin_k = Figure("Added to it.")
    inlet_temp_c = Figure("The gas in this check. In a timed fire, that of its hottest stage.")
    limit_c = Figure("The limit on combustibles.")
    hot_spot_temp_c = Figure("The hottest of the segments checked.", optional=True)
    unchecked_length_m = Figure("Flue that is neither checked nor declared clear.")
    segments = listed("From the appliance to the outlet.", SegmentFireCheck)
    history = fields.List(
        fields.Nested(SectionHistory),
        **described("The course of a timed fire, for each of `segments`.", optional=True),
    )
    crossings = fields.List(
        fields.Nested(CrossingField),
        **described("Within each floor or roof. `section` counts in `segments`.", optional=True),
    )


class FlueFindings(Schema):
    """The flue's fields of the result."""

    draught = fields.Nested(DraughtFindings, **described("As `chimney-draught` gives it."))
    combustibles = fields.Nested(FireCheck, **described("The flue in a hot fire."))
