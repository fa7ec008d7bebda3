"""What a note says of a calculation beyond its schemas. A calculation needs none of it."""

import importlib
import importlib.util
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from schemas.calculation import Calculation
from schemas.inputs import Data
from schemas.labels import label_of_choice
from service.notes.language import Language
from service.notes.plots import Plot


@dataclass(frozen=True)
class Subject:
    """Its texts are English, and the catalogue translates them. Paths are dotted."""

    title: str
    headline: tuple[str, ...] = ()  # the results that a reader looks for first
    method: tuple[str, ...] = ()
    limits: tuple[str, ...] = ()
    plots: Callable[[Data, Language], Iterable[Plot]] = lambda _result, _say: ()
    plotted: tuple[str, ...] = ()  # tables that those plots show, and that stay if they are short
    omitted: tuple[str, ...] = ()  # parts of the result that get no table; * is any run of names


def subject_of(calculation: Calculation) -> Subject:
    """The `SUBJECT` of the module of that name in `subjects`, if there is one."""
    module = f"service.notes.subjects.{calculation.module_name}"
    if importlib.util.find_spec(module):
        return importlib.import_module(module).SUBJECT
    return Subject(label_of_choice(calculation.name))
