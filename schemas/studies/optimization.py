"""An optimization: the best design within limits."""

from collections.abc import Iterator

from marshmallow import fields

from schemas.catalogue import CALCULATIONS
from schemas.fields import Figure, Quantity, described
from schemas.inputs import Data, Fault, rule
from schemas.results import Result
from schemas.studies.study import Study

MAX_DIMENSIONS = 8


class OptimizationRequest(Study):
    seed = Quantity("The same seed gives the same search.", 0, 2**32 - 1, default=0, whole=True)

    @rule
    def has_a_goal(self, data: Data) -> Iterator[Fault]:
        aimless = "minimize" not in data and "maximize" not in data
        yield Fault("minimize", aimless, "Give minimize or maximize.")

    @rule
    def varies_a_few(self, data: Data) -> Iterator[Fault]:
        wrong = not 1 <= len(data.get("vary", ())) <= MAX_DIMENSIONS
        yield Fault("vary", wrong, "Name 1 to {most} paths.", {"most": MAX_DIMENSIONS})


class OptimizationResult(Result):
    values = fields.Dict(**described("The best value of each varied input, by path."))
    objective = Figure("What was minimized or maximized, at those values.")
    outputs = fields.Dict(**described("The outputs there, by path, with all that is limited."))
    evaluations = fields.Integer(**described("Designs solved in the search."))
    design = fields.Dict(**described("The calculation's whole result for the best design."))
    inputs = fields.Nested(OptimizationRequest, **described("The request, as it was read."))


EXAMPLE = {
    "calculation": "chimney",
    "base": CALCULATIONS["chimney"].example,
    "vary": {"wall.1.thickness_mm": {"from": 5, "to": 100}},
    "minimize": "wall.1.thickness_mm",
    "limits": {"checks.combustibles.passed": True},
}
