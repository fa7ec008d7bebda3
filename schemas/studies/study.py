"""What sweeps and optimizations share: a base design, what varies, what is sought."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from marshmallow import ValidationError, fields

from schemas.calculation import Calculation
from schemas.catalogue import CALCULATIONS
from schemas.fields import Choice, Items, Quantity, Text, described
from schemas.inputs import Data, Fault, Inputs, Path, add_error, one_of, rule
from schemas.studies.by_path import BAND, RANGE, ByPath, read_axis, read_limit
from schemas.studies.columns import column_request
from schemas.studies.paths import (
    PathError,
    field_at,
    output_field,
    takes_columns,
    value_at,
    with_values,
)

MAX_VARIED, MAX_OUTPUTS, MAX_LIMITS = 32, 64, 32
MAX_PATH = 120


def goal_of(study: Data) -> tuple[str, int] | None:
    """The path that ranks designs, and the sign that makes the best one least."""
    if "minimize" in study:
        return study["minimize"], 1
    return (study["maximize"], -1) if "maximize" in study else None


def varied_paths(study: Data) -> list[str]:
    cases = study.get("cases", ())
    return list(dict.fromkeys([*study.get("vary", ()), *(path for case in cases for path in case)]))


def column_field(study: Data, path: str) -> fields.Field:
    """The field behind a column of the study's table: an input if it varies, else an output."""
    calculation = CALCULATIONS[study["calculation"]]
    if path in study.get("vary", ()) or any(path in case for case in study.get("cases", ())):
        return field_at(calculation.schema, path)
    return output_field(calculation, path)


class Study(Inputs):
    calculation = Choice(
        "The calculation to run.",
        [name for name, calculation in CALCULATIONS.items() if calculation.columnar],
        required=True,
    )
    base = fields.Dict(**described("A request of that calculation. It may lack what varies."))
    vary = ByPath(
        "By dotted path in the request: a list of values, or a range.",
        MAX_VARIED,
        [{"type": "array", "items": {}}, RANGE],
    )
    outputs = Items("Dotted paths in the result.", Text("A path.", MAX_PATH), 0, MAX_OUTPUTS)
    limits = ByPath(
        "By path of an output or a varied input: `min` and `max`, or the yes or no required.",
        MAX_LIMITS,
        [BAND, {"type": "boolean"}],
    )
    minimize = Text("The output or varied input that is least in the best design.", MAX_PATH)
    maximize = Text("The output or varied input that is greatest in the best design.", MAX_PATH)

    @rule
    def has_one_goal(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "minimize", "maximize", required=False)

    def is_grid(self, study: Data) -> bool:
        return False

    def load(self, data: Any, **options: Any) -> Data:
        study = super().load(data)
        calculation, errors = CALCULATIONS[study["calculation"]], dict[Any, Any]()
        self.read_varied(calculation, study, errors)
        if not errors:
            _check_base(calculation, study, errors)
            _read_outputs(study, errors)
        if errors:
            raise ValidationError(errors)
        return study

    def read_varied(self, calculation: Calculation, study: Data, errors: dict) -> None:
        for path, spec in study.get("vary", {}).items():
            with blaming(errors, "vary", path):
                field = field_at(calculation.schema, path)
                study["vary"][path] = read_axis(field, spec, counted=self.is_grid(study))
                if whole := next((p for p in study["vary"] if path.startswith(f"{p}.")), None):
                    raise PathError(f"Lies within '{whole}', which varies too.")
                with_values(study["base"], {path: 0})


@contextmanager
def blaming(errors: dict, *path: str | int) -> Iterator[None]:
    """File whatever is refused within it under one place in the request."""
    try:
        yield
    except PathError as error:
        add_error(errors, path, str(error))
    except ValidationError as error:
        add_error(errors, path, error.messages)


def _trials(study: Data) -> Iterator[Data]:
    """A few of the study's designs. If the base suits none, it is the base that is wrong."""
    if "cases" in study:
        yield from study["cases"][:20]
        return
    for turn in range(20):
        yield {
            path: axis[turn % len(axis)] if isinstance(axis, list) else axis["from"]
            for path, axis in study["vary"].items()
        }


def _faults_of_base(calculation: Calculation, base: Data, trial: Data) -> dict:
    """What is wrong whatever the values of the varied numbers."""
    bounded: Data = {path: field_at(calculation.schema, path) for path in trial}
    columns = {
        path: np.array([field.low, field.high], float)
        for path, field in bounded.items()
        if takes_columns(field)
    }
    errors: dict = {}
    with blaming(errors):
        body = with_values(base, {path: trial[path] for path in trial.keys() - columns.keys()})
        for at, fault in column_request(calculation, body, columns)[1]:
            if np.ndim(fault.when) == 0 and fault.when:
                figures = {name: np.ravel(value)[0] for name, value in fault.figures.items()}
                add_error(errors, at, fault.message.format(**figures))
    return errors


def _check_base(calculation: Calculation, study: Data, errors: dict) -> None:
    first: dict = {}
    for trial in _trials(study):
        faults = _faults_of_base(calculation, study["base"], trial)
        if not faults:
            return
        first = first or faults
    add_error(errors, ("base",), first)


def _output(study: Data, path: str) -> fields.Field:
    field = column_field(study, path)
    name, _, rest = path.partition(".")
    listed, index = value_at(study["base"], name), rest.partition(".")[0]
    fixed = isinstance(listed, list) and name not in varied_paths(study)
    if fixed and index.isdecimal() and int(index) >= len(listed):
        raise PathError(f"The base has {len(listed)} {name}, counted from 0.")
    return field


def _read_outputs(study: Data, errors: dict) -> None:
    """Whatever is limited or sought becomes an output too."""
    outputs, limits = study.get("outputs", []), study.get("limits", {})
    named: list[tuple[Path, str]] = [(("outputs", i), path) for i, path in enumerate(outputs)]
    named += [(("limits", path), path) for path in limits]
    named += [((goal,), study[goal]) for goal in ("minimize", "maximize") if goal in study]
    for at, path in named:
        with blaming(errors, *at):
            field = _output(study, path)
            if at[0] == "limits":
                limits[path] = read_limit(field, limits[path])
            elif at[0] != "outputs" and not isinstance(field, Quantity | fields.Number):
                raise PathError("Only a number can rank designs.")
    varied = varied_paths(study)
    study["outputs"] = list(dict.fromkeys(path for _, path in named if path not in varied))
