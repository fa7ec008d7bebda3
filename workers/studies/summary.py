"""What a sweep's result says of its table, gathered a chunk at a time."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from marshmallow import ValidationError

from schemas.catalogue import CALCULATIONS
from schemas.doubts import noted_in, without_doubts
from schemas.inputs import Data, listed_errors
from schemas.studies.files import with_files_read
from schemas.studies.paths import PathError, with_values
from schemas.studies.study import goal_of, varied_paths
from schemas.studies.sweep import numeric_outputs
from workers.outcome import NOT_CONVERGED, Notice
from workers.single import SOLVER_VERSION, DesignError, warnings_of
from workers.solve import solve
from workers.studies.evaluate import OK, Rows
from workers.studies.limits import numbers_at, within_limits
from workers.studies.points import Points, sweep_points, values_at
from workers.studies.probes import PROBED_ROWS, doubts_on_inputs
from workers.studies.samples import BLOCK
from workers.studies.sensitivity import Sensitivity, chunk_sums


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
    sums = chunk_sums(sweep, table["index"].to_numpy(), rows) if sweep.get("sensitivity") else {}
    return {
        "sums": sums,
        "counts": counts,
        "firsts": firsts,
        "warning_counts": rows.warning_counts,
        "ranges": ranges,
        "within_limits": len(kept),
        "best": table.take(_best(sweep, points, rows, kept)).to_pylist(),
    }


def why_not(study: Data, values: Data) -> str:
    """What a single request for this design would be told."""
    calculation, base = with_files_read(CALCULATIONS[study["calculation"]], study["base"], values)
    try:
        solve(calculation.name, calculation.schema.load(with_values(base, values)))
    except ValidationError as error:
        return " ".join(f"{e['pointer']}: {e['detail']}" for e in listed_errors(error.messages))
    except (DesignError, PathError) as error:
        return str(error)
    return NOT_CONVERGED.message


def _chance(kept: int, rows: int) -> Data:
    """With Clopper and Pearson's exact 95 % interval, which holds when no row fails, too."""
    from scipy.special import betaincinv

    low = float(betaincinv(kept, rows - kept + 1, 0.025)) if kept else 0.0
    high = float(betaincinv(kept + 1, rows - kept, 0.975)) if kept < rows else 1.0
    return {"value": kept / rows, "low": low, "high": high}


def _notices(result: Data) -> Iterator[Notice]:
    outside, solved = result["warning_counts"].get("outside-validity"), result["counts"].get(OK, 0)
    yield Notice(
        "outside-validity",
        outside,
        "{rows} rows lie outside the validity of a correlation. Add the output "
        "warnings.outside-validity to see which.",
        {"rows": outside},
    )
    for path, ends in result["ranges"].items():
        yield Notice(
            "empty-output",
            solved and ends["min"] is None,
            "No row has a value for {path}. Check that it applies to this design.",
            {"path": path},
        )
    yield Notice(
        "unsolved-rows",
        "chance_within_limits" in result and solved < result["rows"],
        "{rows} of the {total} rows could not be solved. They count as outside the limits.",
        {"rows": result["rows"] - solved, "total": result["rows"]},
    )


def _probed_designs(sweep: Data, result: Data, first_solved: int) -> list[Data]:
    """Where the inputs are probed: at a solved row, the best, and some from all over."""
    scattered = np.random.default_rng(0).integers(min(result["rows"], BLOCK), size=PROBED_ROWS - 3)
    best = [row["index"] for row in result["best"][:1]]
    indexes = dict.fromkeys([first_solved, *best, result["rows"] - 1, *scattered.tolist()])
    points = sweep_points(sweep, np.array(list(indexes)))
    return [values_at(points, row) for row in range(len(indexes))]


def sweep_result(sweep: Data, summaries: Iterable[Data]) -> Data:
    """Merge the chunks' summaries, which may come in any order."""
    goal = goal_of(sweep)
    counts, warning_counts = Counter[str](), Counter[str]()
    firsts, ranges, best, kept = dict[str, int](), Data(), list[Data](), 0
    sensitivity = Sensitivity(sweep)
    for summary in summaries:
        sensitivity.add(summary.get("sums", {}))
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
    numeric = numeric_outputs(sweep)
    result: Data = {
        "rows": counts.total(),
        "columns": ["index", *varied_paths(sweep), *sweep["outputs"], "status"],
        "counts": dict(sorted(counts.items())),
        "failures": failures,
        "warning_counts": dict(sorted(warning_counts.items())),
        "ranges": {path: ranges.get(path, {"min": None, "max": None}) for path in numeric},
        "within_limits": kept,
        "best": best,
    }
    if "sample" in sweep and sweep.get("limits") and counts:
        result["chance_within_limits"] = _chance(kept, counts.total())
    notices = list(_notices(result))
    if OK in firsts:
        if sweep.get("sensitivity"):
            notices += sensitivity.notices(counts.total())
        changing = [path for path, ends in ranges.items() if ends["min"] < ends["max"]]
        notices += doubts_on_inputs(sweep, _probed_designs(sweep, result, firsts[OK]), changing)
    if sweep.get("sensitivity"):
        result["sensitivity"] = sensitivity.indices(counts.total())
    return result | {
        "checks": [],
        "warnings": warnings_of([*noted_in(sweep), *notices]),
        "inputs": without_doubts(sweep),
        "solver_version": SOLVER_VERSION,
    }
