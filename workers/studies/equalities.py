"""Move designs onto the limits whose min equals their max, which no search would hit by chance."""

from collections.abc import Callable
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.studies.axes import count_of
from schemas.studies.by_path import tolerance_of
from schemas.studies.study import column_field

MAX_STEPS = 8
# Both are shares of a range.
NUDGE, LONGEST_STEP = 1e-3, 0.3

# For points of the unit cube, each equality's error in units of its tolerance. NaN if unsolved.
Errors = Callable[[Any], Any]


def equalities_of(study: Data) -> Data:
    limits = study.get("limits", {}).items()
    return {path: band for path, band in limits if isinstance(band, dict) and tolerance_of(band)}


def continuous_axes(study: Data) -> Any:
    return np.array(
        [
            not count_of(axis) and not getattr(column_field(study, path), "whole", False)
            for path, axis in study["vary"].items()
        ]
    )


def _slopes(errors_at: Errors, shares: Any, errors: Any, movable: Any) -> Any:
    """By design, equality and input. Zero for an input that may not move."""
    slopes = np.zeros((*errors.shape, shares.shape[1]))
    rows, axes = np.nonzero(movable)
    nudged, nudges = shares[rows], np.where(shares[rows, axes] < 0.5, NUDGE, -NUDGE)
    nudged[np.arange(len(rows)), axes] += nudges
    slopes[rows, :, axes] = np.nan_to_num(errors_at(nudged) - errors[rows]) / nudges[:, None]
    return slopes


def onto_equalities(errors_at: Errors, shares: Any, continuous: Any) -> Any:
    """The nearest points that meet them, by Broyden's method. One that cannot is left nearby."""
    shares, errors = shares.copy(), errors_at(shares)
    off = np.flatnonzero(np.abs(errors).max(axis=1) > 1)
    if not len(off):
        return shares
    # An input at the end of its range stays there, as many optima do, if another can move.
    movable = continuous & (shares[off] > 0) & (shares[off] < 1)
    movable[movable.sum(axis=1) < errors.shape[1]] = continuous
    errors = errors[off]
    slopes = _slopes(errors_at, shares[off], errors, movable)
    for _ in range(MAX_STEPS):
        steps = -np.einsum("nie,ne->ni", np.linalg.pinv(slopes), errors)
        steps *= LONGEST_STEP / np.maximum(np.abs(steps).max(axis=1, keepdims=True), LONGEST_STEP)
        moved = np.clip(shares[off] + steps, 0, 1)
        steps, found = moved - shares[off], errors_at(moved)
        is_solved = np.isfinite(found).all(axis=1)
        shares[off[is_solved]] = moved[is_solved]
        lengths = (steps**2).sum(axis=1)
        going = is_solved & (lengths > 0) & (np.abs(found).max(axis=1) > 0.1)
        if not going.any():
            break
        surprise = (found - errors - np.einsum("nei,ni->ne", slopes, steps))[going]
        direction = steps[going] / lengths[going, None]
        slopes = slopes[going] + surprise[:, :, None] * direction[:, None, :]
        off, errors = off[going], found[going]
    return shares
