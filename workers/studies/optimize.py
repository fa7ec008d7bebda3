"""Find the best design within limits: a scan of the whole space, then differential evolution.

The search only ever compares designs, so steps in a result, whole numbers and choices do not
trouble it. The answer is a design that was solved, never an interpolation.
"""

import math
import time
from collections.abc import Callable
from itertools import product
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.studies.paths import with_values
from schemas.studies.study import goal_of
from workers.single import SOLVER_VERSION, DesignError
from workers.solve import calculate
from workers.studies.evaluate import Rows, evaluate
from workers.studies.limits import excess, numbers_at
from workers.studies.points import Points, grid_points, scaled_points, values_at
from workers.studies.samples import unit_sample
from workers.studies.summary import why_not
from workers.studies.table import table_of

SCAN_POINTS = 2048
MAX_ENUMERATED = 20_000
POPULATION = 16  # for each varied input, beyond a base of as many
PATIENCE = 40  # generations without a gain
LEAST_GAIN = 1e-8  # of the objective's spread
MAX_SECONDS = 20.0
# A design's score orders it: any that keeps the limits, then any that is solved, then the rest.
# Both arcsinh and log1p stay under 711 for any float.
MISSED, UNSOLVED = 1000.0, 2000.0


def _guided(limits: Data) -> Data:
    """A check that must pass becomes a limit on its margin, which shows the way to passing."""
    return dict(
        (path.removesuffix("passed") + "margin", {"min": 0.0})
        if limit is True and path.startswith("checks.")
        else (path, limit)
        for path, limit in limits.items()
    )


def _spread(values: Any) -> float:
    known = values[np.isfinite(values)]
    return float(np.subtract(*np.percentile(known, [75, 25])) or 1.0) if len(known) else 1.0


class Search:
    """Scores designs, and remembers the best."""

    def __init__(self, study: Data, between_blocks: Callable[[], None]) -> None:
        self.limits = _guided(study.get("limits", {}))
        margins = [path for path in self.limits if path not in study["vary"]]
        self.study = study | {"outputs": list(dict.fromkeys(study["outputs"] + margins))}
        self.goal, self.sign = goal_of(study) or ("", 0)
        self.between_blocks = between_blocks
        self.deadline = time.monotonic() + MAX_SECONDS
        self.evaluations, self.centre, self.scales = 0, math.nan, dict[str, float]()
        self.best_score, self.best_values, self.best_row = math.inf, Data(), Data()

    def _check(self) -> None:
        self.between_blocks()
        if time.monotonic() > self.deadline:
            detail = f"The search did not settle in {MAX_SECONDS:g} s. Vary fewer inputs."
            raise DesignError("not-converged", detail)

    def _scores(self, points: Points, rows: Rows) -> Any:
        columns = {path: numbers_at(path, points, rows) for path in (self.goal, *self.limits)}
        objective = columns[self.goal]
        if not self.scales:
            self.scales = {path: _spread(column) for path, column in columns.items()}
            known = objective[np.isfinite(objective)]
            self.centre = float(np.median(known)) if len(known) else 0.0
        miss = np.zeros(len(objective))
        for path, limit in self.limits.items():
            miss += excess(limit, columns[path]) / self.scales[path]
        gain = np.arcsinh(self.sign * (objective - self.centre) / self.scales[self.goal])
        scores = np.where(miss > 0, MISSED + np.log1p(miss), gain)
        return np.where(rows.solved & np.isfinite(miss + objective), scores, UNSOLVED)

    def score(self, points: Points, count: int) -> Any:
        rows = evaluate(self.study, points, count, 512, self._check)
        scores = self._scores(points, rows)
        self.evaluations += count
        if scores[best := int(scores.argmin())] < self.best_score:
            self.best_score, self.best_values = scores[best], values_at(points, best)
            table = table_of(self.study, np.arange(count), points, rows)
            (self.best_row,) = table.slice(best, 1).to_pylist()
        return scores

    def score_shares(self, shares: Any) -> Any:
        """The cube is a little larger than the ranges, so that their very ends get tried."""
        return self.score(scaled_points(self.study, np.clip(shares, 0, 1)), len(shares))


def _evolve(search: Search, seed: int) -> None:
    from scipy.optimize import differential_evolution

    dimensions = len(search.study["vary"])
    sample = {"method": "sobol", "count": SCAN_POINTS, "seed": seed}
    corners = np.array(list(product((0.0, 1.0), repeat=dimensions)))
    scan = np.vstack([corners, unit_sample(sample, dimensions, np.arange(SCAN_POINTS))])
    ranked = np.argsort(search.score_shares(scan), kind="stable")
    # Half the population starts at the best points, and half anywhere, lest those mislead.
    half = POPULATION * (dimensions + 1) // 2
    history: list[float] = []

    def has_settled(intermediate_result: Any) -> bool:
        history.append(search.best_score)
        return len(history) > PATIENCE and history[-PATIENCE] - history[-1] < LEAST_GAIN

    differential_evolution(
        lambda shares: search.score_shares(shares.T),
        [(-0.02, 1.02)] * dimensions,
        init=np.vstack([scan[ranked[:half]], scan[-half:]]),
        strategy="randtobest1bin",
        recombination=0.9,
        maxiter=100_000,
        tol=0,
        callback=has_settled,
        polish=False,
        vectorized=True,
        updating="deferred",
        rng=seed,
    )


def _infeasible(study: Data, search: Search, outputs: Data) -> DesignError:
    values = search.best_values
    figures = {"nearest": values, "outputs": outputs, "evaluations": search.evaluations}
    if search.best_score < UNSOLVED:
        row = search.best_row
        missed = {
            path: row[path] for path, limit in search.limits.items() if excess(limit, row[path])
        }
        where = ", ".join(f"{path} = {row[path]}" for path in values)
        misses = ", ".join(f"{path} = {value:.4g}" for path, value in missed.items())
        detail = f"No design keeps every limit. The nearest, at {where}, has {misses}."
        return DesignError("infeasible", detail, figures | {"missed": missed})
    if search.best_row["status"] != "ok":
        detail = f"No design in these ranges can be solved. For one: {why_not(study, values)}"
    else:
        absent = ", ".join(p for p in (search.goal, *search.limits) if search.best_row[p] is None)
        detail = f"No design has a value for {absent}. Check that it applies to this design."
    return DesignError("infeasible", detail, figures)


def optimize(study: Data, between_blocks: Callable[[], None] = lambda: None) -> Data:
    """The result of an optimization. Raises DesignError if no design keeps the limits."""
    search = Search(study, between_blocks)
    axes = study["vary"].values()
    count = math.prod(len(axis) if isinstance(axis, list) else math.inf for axis in axes)
    if count <= MAX_ENUMERATED:
        search.score(grid_points(study, np.arange(count)), int(count))
    else:
        _evolve(search, study["seed"])
    outputs = {path: search.best_row[path] for path in search.study["outputs"]}
    if search.best_score >= MISSED:
        raise _infeasible(study, search, outputs)
    design = calculate(study["calculation"], with_values(study["base"], search.best_values))
    return {
        "values": search.best_values,
        "objective": search.best_row[search.goal],
        "outputs": outputs,
        "evaluations": search.evaluations,
        "design": design,
        "checks": design["checks"],
        "warnings": design["warnings"],
        "inputs": study,
        "solver_version": SOLVER_VERSION,
    }
