"""Score the designs that a search tries, and remember the best.

A search only ever compares designs, so steps in a result, whole numbers and choices do not trouble
it. Its answer is a design that was solved, never an interpolation.
"""

import math
import time
from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.studies.by_path import tolerance_of
from schemas.studies.study import goal_of, goals_of
from workers.studies.equalities import continuous_axes, equalities_of, onto_equalities
from workers.studies.evaluate import Rows, evaluate
from workers.studies.front import Front
from workers.studies.limits import excess, margins_behind, numbers_at, within_limits
from workers.studies.points import Points, scaled_points, values_at
from workers.studies.table import table_of

# A design's score orders it: any that keeps the limits, then any that is solved, then the rest.
# Both arcsinh and log1p stay under 711 for any float.
MISSED, UNSOLVED = 1000.0, 2000.0
# Where a design takes milliseconds, as a house or a timed fire does.
MAX_COSTLY_DESIGNS, COSTLY_BATCH = 600, 16


class OutOfEffortError(Exception):
    """The search has used up its time, or its count of costly designs."""


def _guides(path: str, limit: bool | Data, rows: Rows) -> Data:
    """The bands on checks' margins that show the way to keeping a limit of yes or no."""
    if limit is True or (limit is False and path.startswith("checks.")):
        return {margin: {"min" if limit else "max": 0.0} for margin in margins_behind(path, rows)}
    return {}


def _spread(values: Any) -> float:
    known = values[np.isfinite(values)]
    return float(np.subtract(*np.percentile(known, [75, 25])) or 1.0) if len(known) else 1.0


class Search:
    """Ranks designs by the study's first goal. With several goals, it gathers their front too."""

    def __init__(
        self,
        study: Data,
        between_blocks: Callable[[], None],
        seconds: float,
        *,
        is_costly: bool = False,
    ) -> None:
        self.study, self.limits, self.goals = study, study.get("limits", {}), goals_of(study)
        self.between_blocks = between_blocks
        self._checked, self._longest_pause = time.monotonic(), 0.0
        self.deadline = self._checked + seconds
        self.is_costly = is_costly
        self.continuous, self.equalities = continuous_axes(study), equalities_of(study)
        self.front = Front(len(self.goals), len(study["vary"])) if len(self.goals) > 1 else None
        self.evaluations, self.scales = 0, dict[str, float]()
        self.lacking = Counter[str]()  # solved designs, by the goal or limit that has no value
        self.aim_at(*(goal_of(study) or ("", 0)))

    def aim_at(self, goal: str, sign: int) -> None:
        """Rank by this goal from now on, and forget the best so far."""
        self.goal, self.sign, self.centre = goal, sign, math.nan
        self.best_score, self.best_values, self.best_row = math.inf, Data(), Data()
        self.best_guides, self._known_scores = Data(), dict[str, float]()

    def _check(self) -> None:
        self.between_blocks()
        # The longest pause does not count: in a new installation, it is the kernels compiling.
        now = time.monotonic()
        self._longest_pause, self._checked = max(self._longest_pause, now - self._checked), now
        is_spent = self.is_costly and self.evaluations >= MAX_COSTLY_DESIGNS
        if is_spent or now - self._longest_pause > self.deadline:
            raise OutOfEffortError

    def _solve(self, points: Points, count: int) -> Rows:
        rows = evaluate(self.study, points, count, 512, self._check, with_margins=True)
        self.evaluations += count
        return rows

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
        needed = (*(path for path, _ in self.goals), *self.limits)
        columns = {path: numbers_at(path, points, rows) for path in needed}
        for path, values in columns.items():
            self.lacking[path] += int(np.count_nonzero(rows.solved & np.isnan(values)))
        objective = columns[self.goal]
        if math.isnan(self.centre):
            known = objective[np.isfinite(objective)]
            self.centre = float(np.median(known)) if len(known) else 0.0
        gain = np.arcsinh(self.sign * (objective - self.centre) / self._scale(self.goal, objective))
        missed = MISSED + np.log1p(self._miss(columns, rows))
        scores = np.where(within_limits(self.study, points, rows), gain, missed)
        is_known = np.isfinite(list(columns.values())).all(axis=0)
        return np.where(rows.solved & is_known & np.isfinite(scores), scores, UNSOLVED)

    def score(self, points: Points, count: int, shares: Any = None) -> Any:
        """Given the points' `shares` of their ranges, it offers them to the front."""
        rows = self._solve(points, count)
        scores = self._scores(points, rows)
        if self.front and shares is not None and (kept := scores < MISSED).any():
            costs = np.array([sign * numbers_at(path, points, rows) for path, sign in self.goals]).T
            table = table_of(self.study, np.arange(count), points, rows).filter(kept)
            self.front.add(costs[kept], shares[kept], table)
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

    def _errors(self, shares: Any) -> Any:
        points = scaled_points(self.study, shares)
        rows = self._solve(points, len(shares))
        errors = [
            (numbers_at(path, points, rows) - band["max"]) / tolerance_of(band)
            for path, band in self.equalities.items()
        ]
        return np.where(rows.solved, errors, np.nan).T

    def _score_new(self, shares: Any) -> Any:
        if self.equalities and self.continuous.any():
            shares = onto_equalities(self._errors, shares, self.continuous)
        return self.score(scaled_points(self.study, shares), len(shares), shares)

    def score_shares(self, shares: Any) -> Any:
        """The cube may be a little larger than the ranges, so that their very ends get tried."""
        shares = np.clip(shares, 0, 1)
        if not self.is_costly:
            return self._score_new(shares)
        # None is solved twice, and few are lost if the effort runs out.
        points = scaled_points(self.study, shares)
        keys = [repr(values_at(points, row)) for row in range(len(shares))]
        new = list(
            {key: row for row, key in enumerate(keys) if key not in self._known_scores}.values()
        )
        for start in range(0, len(new), COSTLY_BATCH):
            batch = new[start : start + COSTLY_BATCH]
            scores = self._score_new(shares[batch])
            self._known_scores |= {keys[row]: s for row, s in zip(batch, scores, strict=True)}
        return np.array([self._known_scores[key] for key in keys])
