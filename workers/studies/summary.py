"""What a sweep's result says of its table, gathered a chunk at a time."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
from marshmallow import ValidationError, fields

from schemas.doubts import noted_in, without_doubts
from schemas.inputs import Data, listed_errors
from schemas.studies.paths import PathError, with_values
from schemas.studies.study import column_field, goal_of, varied_paths
from workers.outcome import NOT_CONVERGED
from workers.single import SOLVER_VERSION, DesignError, warnings_of
from workers.solve import calculate
from workers.studies.evaluate import OK, Rows
from workers.studies.limits import numbers_at, within_limits
from workers.studies.points import Points, sweep_points, values_at


def _best(sweep: Data, points: Points, rows: Rows, kept: Any) -> Any:
    """Of the rows kept, the best. Of equals, the first."""
    if not (goal := goal_of(sweep)) or not sweep["best"]:
        return kept[: sweep["best"]]
    scores = goal[1] * numbers_at(goal[0], points, rows)[kept]
    known = ~np.isnan(scores)
    kept, scores = kept[known], scores[known]
    if len(kept) > sweep["best"]:
        near = scores <= np.partition(scores, sweep["best"] - 1)[sweep["best"] - 1]
        kept, scores = kept[near], scores[near]
    return kept[np.argsort(scores, kind="stable")[: sweep["best"]]]


def chunk_summary(sweep: Data, table: Any, points: Points, rows: Rows) -> Data:
    first_index = table["index"][0].as_py()
    counts, firsts, ranges = {}, {}, {}
    for code, status in enumerate(rows.statuses):
        if count := int(np.count_nonzero(has_it := rows.codes == code)):
            counts[status], firsts[status] = count, first_index + int(has_it.argmax())
    for path, column in rows.outputs.items():
        if column.dtype != object and not np.isnan(low := np.fmin.reduce(column)):
            ranges[path] = float(low), float(np.fmax.reduce(column))
    kept = np.flatnonzero(within_limits(sweep, points, rows))
    return {
        "counts": counts,
        "firsts": firsts,
        "warning_counts": rows.warning_counts,
        "ranges": ranges,
        "within_limits": len(kept),
        "best": table.take(_best(sweep, points, rows, kept)).to_pylist(),
    }


def why_not(study: Data, values: Data) -> str:
    """What a single request for this design would be told."""
    try:
        calculate(study["calculation"], with_values(study["base"], values))
    except ValidationError as error:
        return " ".join(f"{e['pointer']}: {e['detail']}" for e in listed_errors(error.messages))
    except (DesignError, PathError) as error:
        return str(error)
    return NOT_CONVERGED.message


def _warnings(sweep: Data, result: Data, ranges: Data) -> list[Data]:
    warnings = warnings_of(noted_in(sweep))
    if rows := result["warning_counts"].get("outside-validity"):
        message = (
            f"{rows} rows lie outside the validity of a correlation. Add the output "
            "warnings.outside-validity to see which."
        )
        warnings.append({"code": "outside-validity", "message": message, "figures": {"rows": rows}})
    for path in result["ranges"] if result["counts"].get(OK) else ():
        if path not in ranges:
            message = f"No row has a value for {path}. Check that it applies to this design."
            warnings.append({"code": "empty-output", "message": message, "figures": {"path": path}})
    return warnings


def sweep_result(sweep: Data, summaries: Iterable[Data]) -> Data:
    """Merge the chunks' summaries, which may come in any order."""
    goal = goal_of(sweep)
    counts, warning_counts = Counter[str](), Counter[str]()
    firsts, ranges, best, kept = dict[str, int](), Data(), list[Data](), 0
    for summary in summaries:
        counts.update(summary["counts"])
        warning_counts.update(summary["warning_counts"])
        kept += summary["within_limits"]
        for status, index in summary["firsts"].items():
            firsts[status] = min(index, firsts.get(status, index))
        for path, (low, high) in summary["ranges"].items():
            known = ranges.get(path, {"min": low, "max": high})
            ranges[path] = {"min": min(low, known["min"]), "max": max(high, known["max"])}
        best += summary["best"]
        best.sort(key=lambda row: (goal[1] * row[goal[0]] if goal else 0, row["index"]))
        del best[sweep["best"] :]

    failures = [
        {
            "status": status,
            "index": index,
            "detail": why_not(sweep, values_at(sweep_points(sweep, np.array([index])), 0)),
        }
        for status, index in sorted(firsts.items())
        if status != OK
    ]
    numeric = [p for p in sweep["outputs"] if not isinstance(column_field(sweep, p), fields.String)]
    result = {
        "rows": counts.total(),
        "columns": ["index", *varied_paths(sweep), *sweep["outputs"], "status"],
        "counts": dict(sorted(counts.items())),
        "failures": failures,
        "warning_counts": dict(sorted(warning_counts.items())),
        "ranges": {path: ranges.get(path, {"min": None, "max": None}) for path in numeric},
        "within_limits": kept,
        "best": best,
    }
    return result | {
        "checks": [],
        "warnings": _warnings(sweep, result, ranges),
        "inputs": without_doubts(sweep),
        "solver_version": SOLVER_VERSION,
    }
