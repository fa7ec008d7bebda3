"""What sweeps and optimizations share: a base design, what varies, what is sought."""

from collections.abc import Container, Iterator
from contextlib import contextmanager
from typing import Any

from marshmallow import ValidationError, fields
from marshmallow.exceptions import SCHEMA

from schemas.calculation import Calculation
from schemas.catalogue import CALCULATIONS
from schemas.fields import Choice, Items, Quantity, Text, described
from schemas.inputs import Data, Fault, Inputs, Path, add_error, one_of, rule
from schemas.studies.base import faults_of_base, faults_of_fields, unreal_numbers
from schemas.studies.by_path import BAND, DISTRIBUTION_SHAPES, RANGE, ByPath, read_axis, read_limit
from schemas.studies.paths import (
    CHECK_FIGURES,
    PathError,
    field_at,
    output_field,
    value_at,
    with_values,
)
from schemas.studies.typed import read_texts

MAX_VARIED, MAX_OUTPUTS, MAX_LIMITS = 32, 64, 32
MAX_PATH = 120
_FOUNDATIONS = {SCHEMA, "calculation", "base", "vary", "cases", "sample"}
_SIGNS = {"minimize": 1, "maximize": -1}


def goals_of(study: Data) -> list[tuple[str, int]]:
    """The paths that rank designs, each with the sign that makes the best design least."""
    holders = study.get("objectives", [study])
    return [(each[way], sign) for each in holders for way, sign in _SIGNS.items() if way in each]


def goal_of(study: Data) -> tuple[str, int] | None:
    """The first of them."""
    return next(iter(goals_of(study)), None)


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
        [name for name, calculation in CALCULATIONS.items() if calculation.sweepable],
        required=True,
    )
    base = fields.Dict(**described("A request of that calculation. It may lack what varies."))
    vary = ByPath(
        "By dotted path in the request: a list of values, a range or, in a sampled sweep, a "
        "distribution.",
        MAX_VARIED,
        [{"type": "array", "items": {}}, RANGE, *DISTRIBUTION_SHAPES],
    )
    outputs = Items("Dotted paths in the result.", Text("A path.", MAX_PATH), 0, MAX_OUTPUTS)
    limits = ByPath(
        "By path of an output or a varied input: `min` and `max`, or the yes or no required. "
        "If `min` equals `max`, it is met within `tolerance`.",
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

    def _readable(self, data: Any, errors: dict) -> Data:
        """The study without its faulty members, unless the rest cannot be judged without them."""
        try:
            return super().load(data)
        except ValidationError as error:
            if not _FOUNDATIONS.isdisjoint(faults := error.normalized_messages()):
                raise
        add_error(errors, (), faults)
        return self.read_fields({name: data[name] for name in data if name not in faults})

    def load(self, data: Any, **options: Any) -> Data:
        errors, unread = dict[Any, Any](), dict[Any, Any]()
        study = self._readable(data, errors)
        calculation = CALCULATIONS[study["calculation"]]
        self.read_varied(calculation, study, unread)
        add_error(errors, (), unread)
        varied = varied_paths(study)
        if unread:
            faults = faults_of_fields(calculation, study["base"], varied)
        else:
            faults = faults_of_base(calculation, study, varied)
        faults = [(("base", *at), message) for at, message in faults]
        blamed = {at for at, _ in faults}
        for name in ("base", "cases"):
            unreal = unreal_numbers(data.get(name), (name,))
            faults += [(at, "Must be a finite number.") for at in unreal if at not in blamed]
        for at, message in faults:
            add_error(errors, at, message)
        _read_outputs(study, errors, passed_over=unread.get("vary", ()))
        if errors:
            raise ValidationError(errors)
        read_texts(calculation, data, study)
        return study

    def read_varied(self, calculation: Calculation, study: Data, errors: dict) -> None:
        for path, spec in study.get("vary", {}).items():
            with blaming(errors, "vary", path):
                field = field_at(calculation.schema, path)
                study["vary"][path] = read_axis(
                    field, spec, counted=self.is_grid(study), sampled="sample" in study
                )
                if whole := next((p for p in study["vary"] if path.startswith(f"{p}.")), None):
                    raise PathError(f"Lies within '{whole}', which varies too.")
                name = path.partition(".")[0]  # the rest of the base may hold a year of weather
                with_values({k: v for k, v in study["base"].items() if k == name}, {path: 0})


@contextmanager
def blaming(errors: dict, *path: str | int) -> Iterator[None]:
    """File whatever is refused within it under one place in the request."""
    try:
        yield
    except PathError as error:
        add_error(errors, path, str(error))
    except ValidationError as error:
        add_error(errors, path, error.messages)


def _output(study: Data, path: str) -> fields.Field:
    field = column_field(study, path)
    name, _, rest = path.partition(".")
    listed, index = value_at(study["base"], name), rest.partition(".")[0]
    fixed = isinstance(listed, list) and name not in varied_paths(study)
    if fixed and index.isdecimal() and int(index) >= len(listed):
        raise PathError(f"The base has {len(listed)} {name}, counted from 0.")
    return field


def _limit(path: str, field: fields.Field, spec: Any) -> bool | Data:
    try:
        return read_limit(field, spec)
    except ValidationError:
        ends = spec.values() if isinstance(spec, dict) and CHECK_FIGURES.fullmatch(path) else ()
        if any(isinstance(end, str) for end in ends):
            raise PathError(
                "A check's unit is not known until it is solved, so none can be converted. Send "
                "a plain number, in the unit that a single job's result gives for this check."
            ) from None
        raise


def _read_outputs(study: Data, errors: dict, passed_over: Container[str]) -> None:
    """Whatever is limited or sought becomes an output too."""
    outputs, limits = study.get("outputs", []), study.get("limits", {})
    named: list[tuple[Path, str]] = [(("outputs", i), path) for i, path in enumerate(outputs)]
    named += [(("limits", path), path) for path in limits]
    named += [((way,), study[way]) for way in _SIGNS if way in study]
    for index, objective in enumerate(study.get("objectives", ())):
        named += [(("objectives", index, way), path) for way, path in objective.items()]
    for at, path in named:
        if path in passed_over:
            continue
        with blaming(errors, *at):
            field = _output(study, path)
            if at[0] == "limits":
                limits[path] = _limit(path, field, limits[path])
            elif at[0] != "outputs" and not isinstance(field, Quantity | fields.Number):
                raise PathError("Only a number can rank designs.")
    varied = varied_paths(study)
    study["outputs"] = list(dict.fromkeys(path for _, path in named if path not in varied))
