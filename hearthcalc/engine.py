"""What the API and a worker do with a request, in one process. Loaded only when it is needed."""

import json
import time
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
from marshmallow import ValidationError

from hearthcalc.documents import Document
from hearthcalc.errors import DesignError, InvalidRequest
from hearthcalc.progress import progress_bar
from schemas.catalogue import CALCULATIONS
from schemas.fields import nearest
from schemas.inputs import listed_errors
from schemas.studies.optimization import OptimizationRequest
from schemas.studies.sweep import SweepRequest, count_rows
from workers import single
from workers.remedies.job import solve_job
from workers.settings import Settings

MAX_ERRORS = 200
_STUDIES = {"sweep": SweepRequest(), "optimization": OptimizationRequest()}


class Solved(NamedTuple):
    result: Document
    rows: Any = None  # a sweep's table


def _as_stored(document: Document) -> Document:
    """The service passes requests and results on as JSON, which has no tuples, for one."""
    return json.loads(json.dumps(document, allow_nan=False))


def _validated(name: str, sent: Any) -> Document:
    if name not in CALCULATIONS and name not in _STUDIES:
        hint = f"{nearest(name, CALCULATIONS)} Known: {', '.join(CALCULATIONS)}."
        raise InvalidRequest(f"No calculation '{name}'.{hint}", "not-found")
    try:
        return _as_stored((_STUDIES.get(name) or CALCULATIONS[name].schema).load(sent))
    except ValidationError as error:
        errors = listed_errors(error.messages)
        detail = f"The request has {len(errors)} fault{'s' * (len(errors) > 1)}."
        raise InvalidRequest(detail, "invalid-request", errors=errors[:MAX_ERRORS]) from None


def _sweep(sweep: Document) -> Solved:
    from workers.studies.chunks import rows_per_chunk
    from workers.studies.summary import sweep_result
    from workers.studies.sweep import solve_chunk

    total, most = count_rows(sweep), Settings.max_sweep_rows
    if total > most:
        detail = f"The sweep has {total:,} rows. The limit is {most:,}."
        errors = [{"pointer": "/vary", "detail": detail}]
        raise InvalidRequest(detail, "sweep-too-large", {"rows": total, "max_rows": most}, errors)
    tables, summaries = [], []
    with progress_bar("preparing") as show:
        size, began = rows_per_chunk(sweep), time.monotonic()
        for start in range(0, total, size):
            done = min(start + size, total)
            table, summary = solve_chunk(sweep, np.arange(start, done))
            tables.append(table)
            summaries.append(_as_stored(summary))
            left = (time.monotonic() - began) * (total - done) / done
            show("running", {"done": done, "total": total, "remaining_s": left})
    return Solved(_as_stored(sweep_result(sweep, summaries)), pa.concat_tables(tables))


def run(name: str, sent: Any) -> Solved:
    """Validate and solve a request, as JSON gave it. `name` is a calculation or a kind of study."""
    request = _validated(name, sent)
    try:
        if name == "sweep":
            return _sweep(request)
        if name == "optimization":
            from workers.studies.optimize import optimize

            return Solved(_as_stored(optimize(request)))
        return Solved(_as_stored(solve_job(name, request, lambda: sent)))
    except single.DesignError as failure:
        raise DesignError(**_as_stored(failure.error)) from None
