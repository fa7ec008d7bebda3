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

from schemas.catalogue import CALCULATIONS
from schemas.doubts import noted_in, without_doubts
from schemas.inputs import Data
from schemas.studies.paths import ALL_CHECKS, takes_columns, with_values
from schemas.studies.study import goal_of
from workers.single import SOLVER_VERSION, DesignError, plain, result_of, warnings_of
from workers.solve import outcome_of
from workers.studies.evaluate import Rows, evaluate
from workers.studies.limits import excess, numbers_at, within_limits
from workers.studies.outputs import output_column
from workers.studies.points import Points, grid_points, scaled_points, values_at
from workers.studies.samples import unit_sample
from workers.studies.summary import why_not
from workers.studies.table import table_of

SCAN_POINTS = 2048
MAX_ENUMERATED = 20_000
MAX_ENUMERATED_CHOICES = 2_000  # each combination of them is a call of its own to the kernel
POPULATION = 16  # for each varied input, beyond a base of as many
PATIENCE = 40  # generations without a gain
LEAST_GAIN = 1e-8  # of the objective's spread
MAX_SECONDS = 20.0
# A design's score orders it: any that keeps the limits, then any that is solved, then the rest.
# Both arcsinh and log1p stay under 711 for any float.
MISSED, UNSOLVED = 1000.0, 2000.0


def _guides(path: str, limit: bool | Data, rows: Rows) -> Data:
    """The bands on checks' margins that show the way to keeping a limit of yes or no."""
    if path == ALL_CHECKS and limit is True:
        return {margin: {"min": 0.0} for margin in rows.margins}
    if path.startswith("checks.") and isinstance(limit, bool):
        margin = path.removesuffix("passed") + "margin"
        return {margin: {"min" if limit else "max": 0.0}} if margin in rows.margins else {}
    return {}


def _spread(values: Any) -> float:
    known = values[np.isfinite(values)]
    return float(np.subtract(*np.percentile(known, [75, 25])) or 1.0) if len(known) else 1.0


class Search:
    """Scores designs, and remembers the best."""

    def __init__(self, study: Data, between_blocks: Callable[[], None], seconds: float) -> None:
        self.study, self.limits = study, study.get("limits", {})
        self.goal, self.sign = goal_of(study) or ("", 0)
        self.between_blocks = between_blocks
        self.deadline = time.monotonic() + seconds
        self.evaluations, self.centre, self.scales = 0, math.nan, dict[str, float]()
        self.best_score, self.best_values, self.best_row = math.inf, Data(), Data()
        self.best_guides = Data()

    def _check(self) -> None:
        self.between_blocks()
        if time.monotonic() > self.deadline:
            detail = f"The search did not settle in {MAX_SECONDS:g} s. Vary fewer inputs."
            raise DesignError("not-converged", detail)

    def _scale(self, path: str, values: Any) -> float:
        if path not in self.scales:
            self.scales[path] = _spread(values)
        return self.scales[path]

    def _miss(self, columns: Data, rows: Rows) -> Any:
        """How far each design is from the limits. It only guides: the limits themselves decide."""
        miss = np.zeros(len(rows.codes))
        for path, limit in self.limits.items():
            for measure, band in (_guides(path, limit, rows) or {path: limit}).items():
                values = columns[path] if measure == path else rows.margins[measure]
                miss += np.nan_to_num(excess(band, values)) / self._scale(measure, values)
        return miss

    def _scores(self, points: Points, rows: Rows) -> Any:
        columns = {path: numbers_at(path, points, rows) for path in (self.goal, *self.limits)}
        objective = columns[self.goal]
        if math.isnan(self.centre):
            known = objective[np.isfinite(objective)]
            self.centre = float(np.median(known)) if len(known) else 0.0
        gain = np.arcsinh(self.sign * (objective - self.centre) / self._scale(self.goal, objective))
        missed = MISSED + np.log1p(self._miss(columns, rows))
        scores = np.where(within_limits(self.study, points, rows), gain, missed)
        is_known = np.isfinite(list(columns.values())).all(axis=0)
        return np.where(rows.solved & is_known & np.isfinite(scores), scores, UNSOLVED)

    def score(self, points: Points, count: int) -> Any:
        rows = evaluate(self.study, points, count, 512, self._check, with_margins=True)
        scores = self._scores(points, rows)
        self.evaluations += count
        if scores[best := int(scores.argmin())] < self.best_score:
            self.best_score, self.best_values = scores[best], values_at(points, best)
            table = table_of(self.study, np.arange(count), points, rows)
            (self.best_row,) = table.slice(best, 1).to_pylist()
            self.best_guides = {p: _guides(p, limit, rows) for p, limit in self.limits.items()}
            self.best_row |= {
                margin: float(values[best])
                for margin, values in rows.margins.items()
                if np.isfinite(values[best])
            }
        return scores

    def best_outputs(self) -> Data:
        """With the margins of the checks that are limited."""
        margins = (path for guides in self.best_guides.values() for path in guides)
        row = self.best_row
        return {path: row[path] for path in (*self.study["outputs"], *margins) if path in row}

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


def _near_miss(search: Search) -> tuple[str, Data]:
    """A yes or no with no margin behind it misses by as much everywhere, so nothing is nearest."""
    row, missed, without_margin = search.best_row, Data(), []
    for path, limit in search.limits.items():
        if excess(limit, row[path]):
            guides = search.best_guides[path]
            broken = {p: row[p] for p, band in guides.items() if p in row and excess(band, row[p])}
            missed |= broken or {path: row[path]}
            without_margin += [path] * (isinstance(limit, bool) and not guides)
    where = ", ".join(f"{path} = {row[path]}" for path in search.best_values)
    misses = ", ".join(
        f"{path} = {str(value).lower() if isinstance(value, bool) else format(value, '.4g')}"
        for path, value in missed.items()
    )
    if without_margin:
        detail = f"There is no margin on {', '.join(without_margin)} to tell which is nearest. One"
        figures = {"example": search.best_values, "missed": missed}
    else:
        detail, figures = "The nearest", {"nearest": search.best_values, "missed": missed}
    return f"No design keeps every limit. {detail}, at {where}, has {misses}.", figures


def _infeasible(study: Data, search: Search) -> DesignError:
    values = search.best_values
    figures = {"example": values}
    if search.best_score < UNSOLVED:
        detail, figures = _near_miss(search)
    elif search.best_row["status"] != "ok":
        detail = f"No design in these ranges can be solved. For one: {why_not(study, values)}"
    else:
        absent = ", ".join(p for p in (search.goal, *search.limits) if search.best_row[p] is None)
        detail = f"No design has a value for {absent}. Check that it applies to this design."
    effort = {"outputs": search.best_outputs(), "evaluations": search.evaluations}
    return DesignError("infeasible", detail, figures | effort)


def verified_design(study: Data, values: Data) -> Data:
    """The single job's result for these values. Raises DesignError if it breaks any limit."""
    name = study["calculation"]
    request = CALCULATIONS[name].schema.load(with_values(study["base"], values))
    outcome = outcome_of(name, request)
    design = result_of(outcome, request)
    for path, limit in study.get("limits", {}).items():
        value = values[path] if path in values else plain(output_column(outcome, path))
        if value is None or excess(limit, value):
            detail = f"Solved alone, the best design found breaks the limit on {path}."
            raise DesignError("not-converged", detail, {"example": values, "missed": {path: value}})
    return design


def enumerated(study: Data) -> int:
    """How many designs there are, if few enough to try them all. Otherwise 0."""
    vary, calculation = study["vary"], CALCULATIONS[study["calculation"]]
    if not all(isinstance(axis, list) for axis in vary.values()):
        return 0
    count = math.prod(map(len, vary.values()))
    choices = math.prod(len(vary[p]) for p in vary if not takes_columns(calculation, p))
    return count if count <= MAX_ENUMERATED and choices <= MAX_ENUMERATED_CHOICES else 0


def optimize(study: Data, between_blocks: Callable[[], None] = lambda: None) -> Data:
    """The result of an optimization. Raises DesignError if no design keeps the limits."""
    if count := enumerated(study):
        # Trying them all is sure to end, so only the job's own time limit applies.
        search = Search(study, between_blocks, math.inf)
        search.score(grid_points(study, np.arange(count)), count)
    else:
        search = Search(study, between_blocks, MAX_SECONDS)
        _evolve(search, study["seed"])
    if search.best_score >= MISSED:
        raise _infeasible(study, search)
    design = verified_design(study, search.best_values)
    doubts = warnings_of(noted_in(study))
    return {
        "values": search.best_values,
        "objective": search.best_row[search.goal],
        "outputs": search.best_outputs(),
        "evaluations": search.evaluations,
        "design": design,
        "checks": design["checks"],
        "warnings": [*(w for w in doubts if w not in design["warnings"]), *design["warnings"]],
        "inputs": without_doubts(study),
        "solver_version": SOLVER_VERSION,
    }
