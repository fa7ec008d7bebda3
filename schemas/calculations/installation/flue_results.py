"""What an installation's result says of its flue, and the codes of those checks and warnings."""

from marshmallow import Schema, fields

from schemas.calculations import chimney_draught
from schemas.calculations.chimney_draught import DraughtFindings
from schemas.calculations.installation.result_fields import listed, named
from schemas.fields import Figure, described

FLUE_CHECKS = (*chimney_draught.CALCULATION.checks, "combustibles", "combustibles-unchecked")
FLUE_WARNINGS = (
    *chimney_draught.CALCULATION.warnings,
    "declared-clear",
    "fire-risk",
    "not-checked",
    "outputs-differ",
)
FIRE_STATUSES = ("passed", "failed", "declared-clear", "not-checked")
UNCHECKED_REASONS = (
    "hot-casing",
    "no-enclosure",
    "rectangular",
    "no-layers",
    "air-gap",
    "out-of-range",
)


class SegmentFireCheck(Schema):
    segment = fields.String(**described("Its path in `flue`, such as `chimney.0`."))
    status = named("`declared-clear` rests on the caller's statement alone.", FIRE_STATUSES)
    reason = named("Why it could not be checked.", UNCHECKED_REASONS, optional=True)
    length_m = Figure("Its length.")
    inlet_temp_c = Figure("Gas entering it.")
    max_casing_temp_c = Figure("The casing at its hottest.", optional=True)
    clearance_mm = Figure("Gap from the casing to the enclosure.", optional=True)
    hot_spot_temp_c = Figure("Estimated hottest point of what can burn.", optional=True)


class FireCheck(Schema):
    passed = fields.Boolean(**described("Whether every segment passed or is declared clear."))
    declared_temp_c = Figure("The appliance's declared flue temperature.")
    margin_k = Figure("Added to it.")
    inlet_temp_c = Figure("The gas in this check.")
    limit_c = Figure("The limit on combustibles.")
    hot_spot_temp_c = Figure("The hottest of the segments checked.", optional=True)
    unchecked_length_m = Figure("Flue that is neither checked nor declared clear.")
    segments = listed("From the appliance to the outlet.", SegmentFireCheck)


class FlueFindings(Schema):
    """The flue's fields of the result."""

    draught = fields.Nested(DraughtFindings, **described("As `chimney-draught` gives it."))
    combustibles = fields.Nested(FireCheck, **described("The flue in a hot fire."))
