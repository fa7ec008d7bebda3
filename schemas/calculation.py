"""The one declaration of a calculation, from which its route, spec, form and sweeps follow."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from marshmallow import Schema, fields

from schemas.fields import Flag, described
from schemas.inputs import Inputs


@dataclass(frozen=True)
class Calculation:
    name: str  # its adapter is the module of this name in workers.adapters, with _ for -
    summary: str
    request: type[Inputs]
    result: type[Schema]
    example: dict[str, Any]
    more_examples: tuple[dict[str, Any], ...] = ()  # to reach the kernels that `example` does not
    # The codes that its adapter can give, so that a study refuses a misspelt one. N is a number.
    checks: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    columnar: bool = True  # whether its adapter takes columns, so that studies can run over it
    swept_by_row: bool = False  # if it does not, whether studies run over it all the same
    # Whether a study may then hand it columns, if it parts the rows that raise RowsDifferError.
    parts_rows: bool = False
    slow_with: tuple[str, ...] = ()  # fields that make even a column's row take milliseconds

    @property
    def sweepable(self) -> bool:
        return self.columnar or self.swept_by_row

    @cached_property
    def whole_request(self) -> type[Inputs]:
        """The request with the field that every calculation takes."""
        remedies = Flag("Whether a failed check says what to change. By default it does.")
        members = {"remedies": remedies, "__doc__": self.request.__doc__}
        return type(self.request.__name__, (self.request,), members)

    @cached_property
    def schema(self) -> Inputs:
        return self.whole_request()

    @cached_property
    def result_schema(self) -> Schema:
        return self.result()

    @cached_property
    def whole_result(self) -> type[Schema]:
        """The result with the `inputs` that it repeats."""
        meaning = "The request, with every default shown."
        inputs = fields.Nested(self.whole_request, **described(meaning))
        return type(self.result.__name__, (self.result,), {"inputs": inputs})

    @property
    def module_name(self) -> str:
        return self.name.replace("-", "_")
