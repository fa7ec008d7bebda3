"""Run a calculation in this process."""

import importlib
from dataclasses import replace

import numpy as np

from schemas.catalogue import CALCULATIONS
from schemas.doubts import doubts_on, without_doubts
from schemas.inputs import Data
from workers.outcome import Notice, Outcome, Wanted
from workers.single import result_of


def everything(_name: str) -> bool:
    return True


def outcome_of(calculation: str, request: Data, wanted: Wanted = everything) -> Outcome:
    """Solve a completed request, whose numbers may be columns."""
    adapter = importlib.import_module(f"workers.adapters.{CALCULATIONS[calculation].module_name}")
    # A row that fails may hold NaN on the way. Its status says so; numpy need not.
    with np.errstate(all="ignore"):
        outcome = adapter.solve(without_doubts(request), wanted)
        doubts = [Notice(*each) for each in doubts_on(CALCULATIONS[calculation].schema, request)]
    return replace(outcome, warnings=[*doubts, *outcome.warnings]) if doubts else outcome


def solve(calculation: str, request: Data) -> Data:
    """The result of one completed request. Raises DesignError if it has none."""
    return result_of(outcome_of(calculation, request), request)


def calculate(calculation: str, body: Data) -> Data:
    """Validate and solve a request as a job would, without the service."""
    return solve(calculation, CALCULATIONS[calculation].schema.load(body))
