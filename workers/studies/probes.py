"""Whether each varied input does what the caller expects, found by changing it alone."""

import json
import time
from collections.abc import Collection, Iterator
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.studies.axes import spread_over
from schemas.studies.study import column_field, varied_paths
from workers.outcome import Notice
from workers.studies.evaluate import INVALID, Rows, evaluate
from workers.studies.limits import margins_behind
from workers.studies.pinned import pinned_values
from workers.studies.points import case_points

PROBED_ROWS = 6
MOST_NUMBERS, MOST_CHOICES = 5, 32  # of one input, about each of those rows
MAX_SECONDS = 3.0  # for each of the two questions. Only a large house needs as long.


def _thinned(values: list, most: int) -> list:
    return [values[at] for at in np.linspace(0, len(values) - 1, min(most, len(values)), dtype=int)]


def _changes(study: Data, path: str) -> list[Data]:
    """Values to try, each as `{path: value}`, or as `{}` where some case leaves it to the base."""
    if "cases" in study:
        values = [case[path] for case in study["cases"] if path in case]
    elif isinstance(axis := study["vary"][path], list):
        values = axis
    elif getattr(column_field(study, path), "whole", False):
        values = np.rint(spread_over(axis, MOST_NUMBERS)).tolist()
    else:
        values = spread_over(axis, MOST_NUMBERS) if axis.get("count") != 1 else []
    if all(isinstance(value, float) for value in values):
        values = _thinned(sorted(set(values)), MOST_NUMBERS)
    else:
        values = _thinned(list({json.dumps(v): v for v in values}.values()), MOST_CHOICES)
    is_left_out = any(path not in case for case in study.get("cases", ()))
    return [{}] * is_left_out + [{path: value} for value in values]


def _differ(values: Any) -> bool:
    if values.dtype == object:
        return len(set(values)) > 1
    return not np.allclose(values, values[0], rtol=1e-12, atol=0, equal_nan=True)


def _moved(study: Data, rows: Rows) -> set[str]:
    """The outputs that differ between these designs. A check moves if its margin does."""
    valid = rows.codes != rows.code_of(INVALID)
    if len(set(rows.codes[valid])) > 1:
        return set(study["outputs"])
    return {
        path
        for path, values in rows.outputs.items()
        for column in (values, *(rows.margins[margin] for margin in margins_behind(path, rows)))
        if rows.solved.any() and _differ(column[rows.solved])
    }


def _effect(study: Data, groups: list[list[Data]], deadline: float) -> tuple[set[str] | None, int]:
    """The outputs that first move within a group of designs, and how many designs were compared.

    None if that cannot be told.
    """
    compared = 0
    # Most inputs show their effect between the two ends of the first group.
    for cases in (groups[0][:: len(groups[0]) - 1], *groups):
        if time.monotonic() > deadline:
            return None, 0
        probe = {name: study[name] for name in ("calculation", "base", "outputs")}
        probe["cases"] = cases
        points = case_points(probe, range(len(cases)))
        rows = evaluate(probe, points, len(cases), with_margins=True)
        if moved := _moved(study, rows):
            return moved, 0
        solved = int(np.count_nonzero(rows.solved))
        compared += solved if solved > 1 and any(cases is group for group in groups) else 0
    return (set(), compared) if compared else (None, 0)


def _idle(study: Data, groups: Data, changing: Collection[str]) -> Iterator[Notice]:
    deadline = time.monotonic() + MAX_SECONDS
    effects = {path: _effect(study, designs, deadline) for path, designs in groups.items()}
    # If an output changes in the study and no input was seen to do it, the probes were too few.
    if changing and not any(moved for moved, _ in effects.values()):
        return
    for path, (moved, compared) in effects.items():
        yield Notice(
            "unused-input",
            moved == set(),
            "Varying {path} changed none of the study's outputs, in {count} designs that were "
            "compared. Check that it applies to this design, and to these outputs.",
            {"path": path, "count": compared},
        )


def doubts_on_inputs(
    study: Data, designs: list[Data], changing: Collection[str] = ()
) -> Iterator[Notice]:
    """On inputs that change no output, and on values of the base that should follow an input.

    `designs` are values of the varied inputs, of which the first can be solved. `changing` are the
    outputs that are known to differ within the study.
    """
    groups = {}
    for path in varied_paths(study):
        if len(changes := _changes(study, path)) > 1:
            others = [{p: value for p, value in design.items() if p != path} for design in designs]
            distinct = [rest for at, rest in enumerate(others) if rest not in others[:at]]
            groups[path] = [[rest | change for change in changes] for rest in distinct]
    first_groups = {path: designs[0] for path, designs in groups.items()}
    for pinned, path in pinned_values(study, first_groups, time.monotonic() + MAX_SECONDS):
        yield Notice(
            "pinned-value",
            True,
            "The base gives {pinned}, so it stays the same while {path} varies. If it should "
            "follow, leave it out of the base.",
            {"pinned": pinned, "path": path},
        )
    if study["outputs"]:
        yield from _idle(study, groups, changing)
