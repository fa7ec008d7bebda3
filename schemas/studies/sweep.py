"""A sweep: a grid, a sample or a list of designs."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from marshmallow import Schema, ValidationError, fields

from schemas.calculation import Calculation
from schemas.catalogue import CALCULATIONS
from schemas.fields import Choice, Figure, Flag, Group, Items, Quantity, described
from schemas.inputs import Data, Fault, Inputs, add_error, one_of, rule
from schemas.results import Result
from schemas.studies.axes import count_of
from schemas.studies.by_path import MAX_VALUES, any_number
from schemas.studies.paths import field_at
from schemas.studies.study import MAX_VARIED, Study, blaming, column_field, varied_paths

PAGE_ROWS = 1000
MAX_INDICES = 256  # pairs of an output and an input: each chunk's summary holds sums for each


class Sample(Inputs):
    method = Choice("How the points are spread.", ["latin-hypercube", "sobol"], required=True)
    count = Quantity("Points to draw.", 1, 1e15, required=True, whole=True)
    seed = Quantity("The same seed draws the same points.", 0, 2**32 - 1, default=0, whole=True)


def _flattened(calculation: Calculation, values: Data, prefix: str = "") -> Iterator[tuple]:
    """A case may nest its values like a request. Objects merge with the base's; lists replace."""
    for key, value in values.items():
        field = field_at(calculation.schema, prefix + key)
        if isinstance(field, fields.Nested) and isinstance(value, dict):
            yield from _flattened(calculation, value, f"{prefix}{key}.")
            continue
        if isinstance(field, Quantity):
            # What cannot be read stays as it is, and makes its row invalid.
            with suppress(ValidationError):
                value = any_number(field, value)
        yield prefix + key, value


class SweepRequest(Study):
    sample = Group("Draw points from `vary`, in place of its full grid.", Sample)
    cases = Items(
        "In place of `vary`: one row each, with the values that differ from the base, by path.",
        fields.Dict(),
        1,
        MAX_VALUES,
    )
    best = Quantity("How many of the best rows the result lists.", 0, 100, default=10, whole=True)
    sensitivity = Flag(
        "With `sample`: find how much each input matters to each output. Each row then costs one "
        "more design for each varied input, and one besides."
    )

    @rule
    def varies_something(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "vary", "cases")
        yield Fault("vary", data.get("vary") == {}, "Name at least one path.")
        yield Fault("sample", "sample" in data and "cases" in data, "Goes with vary, not cases.")

    @rule
    def sensitivity_has_a_sample(self, data: Data) -> Iterator[Fault]:
        unsampled = data.get("sensitivity") is True and "sample" not in data
        yield Fault("sensitivity", unsampled, "Needs a sample.")

    @rule
    def reports_something(self, data: Data) -> Iterator[Fault]:
        idle = not any(data.get(name) for name in ("outputs", "limits", "minimize", "maximize"))
        # Cases may report only what they name, and then their result's `inputs` has an empty list.
        idle = idle and not ("cases" in data and "outputs" in data)
        yield Fault("outputs", idle, "Name at least one path in the result.")

    def load(self, data: Any, **options: Any) -> Data:
        sweep = super().load(data, **options)
        if sweep.get("sensitivity"):
            pairs = len(numeric_outputs(sweep)) * len(sweep["vary"])
            if not pairs:
                message = "Needs an output that is a number, or a yes or no."
                raise ValidationError({"sensitivity": [message]})
            if pairs > MAX_INDICES:
                message = f"Outputs times inputs make {pairs}. The most is {MAX_INDICES}."
                raise ValidationError({"sensitivity": [message]})
        return sweep

    def is_grid(self, study: Data) -> bool:
        return "sample" not in study

    def read_varied(self, calculation: Calculation, study: Data, errors: dict) -> None:
        super().read_varied(calculation, study, errors)
        for index, case in enumerate(study.get("cases", ())):
            flat: Data = {}
            for key, value in case.items():
                with blaming(errors, "cases", index, key):
                    flat |= _flattened(calculation, {key: value})
            study["cases"][index] = flat
        if len(varied_paths(study)) > 2 * MAX_VARIED:
            add_error(errors, ("cases",), f"The cases name over {2 * MAX_VARIED} paths in all.")


def axis_length(axis: Any) -> int:
    """Of a grid's axis, which is never continuous."""
    return count_of(axis) or 0


def numeric_outputs(sweep: Data) -> list[str]:
    """A yes or no counts as 1 or 0."""
    return [p for p in sweep["outputs"] if not isinstance(column_field(sweep, p), fields.String)]


def count_rows(sweep: Data) -> int:
    if "cases" in sweep:
        return len(sweep["cases"])
    if "sample" in sweep:
        return sweep["sample"]["count"]
    return math.prod(map(axis_length, sweep["vary"].values()))


class OutputRange(Schema):
    min = Figure("The least value; 0 for no.", optional=True)
    max = Figure("The greatest value; 1 for yes.", optional=True)


class FailedRow(Schema):
    status = fields.String(**described("A status other than `ok`."))
    index = fields.Integer(**described("The first row that has it."))
    detail = fields.String(**described("Why, as a single request would be told."))


class Chance(Schema):
    value = Figure("The share of the rows, from 0 to 1.")
    low = Figure("The lower end of its 95 % interval.")
    high = Figure("The upper end.")


class SobolIndices(Schema):
    first = Figure("The share of the output's variance due to this input alone.", optional=True)
    total = Figure("The same, with all that it does together with other inputs.", optional=True)


def _counts(meaning: str) -> fields.Dict:
    return fields.Dict(keys=fields.String(), values=fields.Integer(), **described(meaning))


class SweepResult(Result):
    rows = fields.Integer(**described("Rows in the table."))
    columns = fields.List(fields.String(), **described("Its columns, in order."))
    counts = _counts("Rows by status.")
    failures = fields.List(fields.Nested(FailedRow), **described("An example of each failure."))
    warning_counts = _counts("Solved rows by the codes of their warnings.")
    ranges = fields.Dict(
        keys=fields.String(),
        values=fields.Nested(OutputRange),
        **described("Each numeric output's range over the solved rows."),
    )
    within_limits = fields.Integer(**described("Solved rows that keep every limit."))
    chance_within_limits = fields.Nested(
        Chance,
        **described(
            "Of a sample with limits. A row that is not `ok` counts as outside them.", optional=True
        ),
    )
    sensitivity = fields.Dict(
        keys=fields.String(),
        values=fields.Dict(keys=fields.String(), values=fields.Nested(SobolIndices)),
        **described(
            "If asked for: Sobol's indices, by output and then by input. They are null for an "
            "output that never changes, or that most rows lack.",
            optional=True,
        ),
    )
    best = fields.List(fields.Dict(), **described("The best of those; the first, if unranked."))
    inputs = fields.Nested(SweepRequest, **described("The request, as it was read."))


class RowsQuery(Inputs):
    format = Choice("A page of JSON, or a file.", ["json", "csv", "parquet"], default="json")
    offset = Quantity("The first row to give.", 0, 1e15, default=0, whole=True)
    limit = Quantity(
        f"Rows to give. By default {PAGE_ROWS} in a page, and all in a file.", 1, 10_000, whole=True
    )


class RowsPage(Schema):
    total = fields.Integer(**described("Rows in the table."))
    offset = fields.Integer(**described("The index of this page's first row."))
    rows = fields.List(fields.Dict(), **described("Each row, by column."))
    next = fields.String(allow_none=True, **described("The address of the next page, if any."))


EXAMPLE = {
    "calculation": "chimney",
    "base": CALCULATIONS["chimney"].example,
    "vary": {
        "wall.1.thickness_mm": {"from": 20, "to": 60, "count": 41},
        "flue_gas.inlet_temp_c": [400, 500, 600],
    },
    "outputs": ["outlet_temp_c", "sections.1.hot_spot_temp_c"],
    "limits": {"checks.combustibles.passed": True},
    "minimize": "wall.1.thickness_mm",
}
