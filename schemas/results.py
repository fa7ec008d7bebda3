"""What every result carries beside its numbers."""

from marshmallow import Schema, fields, validate

from schemas.fields import Figure, described


class Notice(Schema):
    code = fields.String(**described("Stable name, such as `condensation` or `outside-validity`."))
    message = fields.String(**described("What is wrong, and what to do about it."))
    figures = fields.Dict(keys=fields.String(), **described("The values that the message quotes."))
    level = fields.String(
        validate=validate.OneOf(["info", "warning", "danger"]),
        **described(
            "`info` needs no action, and `danger` is a risk of fire or fumes. Read a missing level "
            "as `warning`."
        ),
    )


class Remedy(Schema):
    changes = fields.Dict(
        keys=fields.String(),
        **described("The values to set, by dotted path of the request as it was sent."),
    )
    message = fields.String(**described("The change, in words."))
    figures = fields.Dict(
        keys=fields.String(),
        **described(
            "The values that the message quotes. If it changes several parts, `steps` has each "
            "one's own `message` and `figures`."
        ),
    )
    mends = fields.List(fields.String(), **described("The failed checks that pass with it."))
    new_warnings = fields.List(fields.String(), **described("The warnings that it brings."))


class TriedChange(Remedy):
    breaks = fields.List(
        fields.String(), **described("The checks that it fails and the dangers that it brings.")
    )


class Check(Schema):
    code = fields.String(**described("Stable name, unique within the result."))
    passed = fields.Boolean(**described("Whether the value keeps to the limit."))
    value = Figure("The predicted value.")
    limit = Figure("The limit applied.")
    bound = fields.String(
        validate=validate.OneOf(["max", "min"]),
        **described("Whether the limit is the most or the least allowed."),
    )
    unit = fields.String(**described("Unit of the value and the limit."))
    source = fields.String(**described("Where the limit comes from."))
    basis = fields.String(
        validate=validate.OneOf(["calculation", "rule", "declaration"]),
        **described(
            "What the verdict rests on: our calculation, a rule, or a maker's declaration."
        ),
    )
    remedies = fields.List(
        fields.Nested(Remedy),
        **described(
            "If it failed: up to three changes, the smallest first. Each was solved again, and "
            "passes this check without failing another.",
            optional=True,
        ),
    )
    no_remedy = fields.String(**described("Why `remedies` is empty, if it is.", optional=True))
    tried = fields.List(
        fields.Nested(TriedChange),
        **described("If none worked: the nearest miss of each kind of change.", optional=True),
    )


class Result(Schema):
    """A result's schema adds its numbers. The catalogue adds `inputs`."""

    warnings = fields.List(fields.Nested(Notice), **described("Reasons to read with care."))
    checks = fields.List(fields.Nested(Check), **described("Predictions compared with limits."))
    solver_version = fields.String(**described("The release that computed the result."))


class Convergence(Schema):
    converged = fields.Boolean(**described("Always true: an unconverged job fails instead."))
    cells = fields.Integer(**described("Cells that the march needed along the duct."))


class MarchedResult(Result):
    convergence = fields.Nested(Convergence, **described("How the solver ended."))
    energy_balance_error_pct = Figure(
        "Enthalpy given up by the gas, less the heat through the outer surface, as a share of it."
    )
