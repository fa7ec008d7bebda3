"""One row of an outcome, as the JSON of a result."""

import math
from collections.abc import Iterable
from importlib.metadata import version
from typing import Any

import numpy as np

from schemas.doubts import Doubt, without_doubts
from schemas.inputs import Data
from workers.outcome import NOT_CONVERGED, Check, Maybe, Notice, Outcome, Table

SOLVER_VERSION = version("hearthcalc")
_PLAIN = {str, bool, int, type(None)}


class DesignError(Exception):
    """A valid request that has no result."""

    def __init__(self, code: str, detail: str, figures: Data | None = None) -> None:
        super().__init__(detail)
        self.error = {"code": code, "detail": detail, "figures": figures or {}}


def plain(value: Any, row: int = 0) -> Any:
    """A value of an outcome, for one row, in Python's own types. Refuses NaN and infinity."""
    if isinstance(value, np.ndarray):
        value, row = _row_of(value, row), 0
    if type(value) in _PLAIN:
        return value
    if isinstance(value, float):
        if not math.isfinite(value):
            raise DesignError(NOT_CONVERGED.code, NOT_CONVERGED.message)
        return float(value)
    if isinstance(value, dict):
        return {name: plain(item, row) for name, item in value.items()}
    if isinstance(value, Maybe):
        return plain(_masked(value, row))
    if isinstance(value, Table):
        columns = [plain(column, row) for column in value.columns.values()]
        return [dict(zip(value.columns, item, strict=True)) for item in zip(*columns, strict=True)]
    if isinstance(value, list | tuple):
        kinds = {*map(type, value)}
        if kinds <= _PLAIN or (kinds == {float} and all(map(math.isfinite, value))):
            return list(value)  # such as a year of weather
        return [plain(item, row) for item in value]
    return value.item() if isinstance(value, np.generic) else value


def _row_of(value: Any, row: int) -> Any:
    if not isinstance(value, np.ndarray):
        return value
    if value.ndim == 0:
        return value.item()
    picked = value[row if len(value) > 1 else 0]
    return picked.tolist() if isinstance(picked, np.ndarray | np.generic) else picked


def _masked(value: Maybe, row: int) -> Any:
    values, applies = _row_of(value.values, row), _row_of(value.applies, row)
    if isinstance(applies, list):
        return [item if kept else None for item, kept in zip(values, applies, strict=True)]
    return values if applies else None


def _worded(notice: Notice | Doubt, row: int) -> tuple[str, Data]:
    figures = plain(dict(notice.figures), row)
    return notice.message.format(**figures), figures


def _check(check: Check, row: int) -> Data:
    return plain({"code": check.code, "passed": check.passed} | check._asdict(), row)


def warnings_of(notices: Iterable[Notice | Doubt], row: int = 0) -> list[Data]:
    """Those that apply to the row, as a result lists them."""
    warnings = []
    for notice in notices:
        if _row_of(notice.when, row):
            message, figures = _worded(notice, row)
            said = {"code": notice.code, "message": message, "figures": figures}
            warnings.append(said | {"level": notice.level})
    return warnings


def result_of(outcome: Outcome, request: Data, row: int = 0) -> Data:
    """Raises DesignError if the row failed."""
    for failure in outcome.failures:
        if _row_of(failure.when, row):
            raise DesignError(failure.code, *_worded(failure, row))
    return plain(outcome.values, row) | {
        "checks": [_check(check, row) for check in outcome.checks],
        "warnings": warnings_of(outcome.warnings, row),
        "inputs": plain(without_doubts(request), row),
        "solver_version": SOLVER_VERSION,
    }
