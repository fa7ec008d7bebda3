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
from service.notes.tables import Table


@dataclass(frozen=True)
class Subject:
    """Its texts are English, and the catalogue translates them. Paths are dotted."""

    title: str
    headline: tuple[str, ...] = ()  # the results that a reader looks for first
    method: tuple[str, ...] = ()
    limits: tuple[str, ...] = ()
    findings: Callable[[Data, Language], Iterable[Table]] = lambda _result, _say: ()  # its own
    plots: Callable[[Data, Language], Iterable[Plot]] = lambda _result, _say: ()
    plotted: tuple[str, ...] = ()  # tables that those plots show, and that stay if they are short
    omitted: tuple[str, ...] = ()  # parts of the result that get no table; * is any run of names
    precise: tuple[str, ...] = ()  # results that are of no use if they are rounded


def subject_of(calculation: Calculation) -> Subject:
    """The `SUBJECT` of the module of that name in `subjects`, if there is one."""
    module = f"service.notes.subjects.{calculation.module_name}"
    if importlib.util.find_spec(module):
        return importlib.import_module(module).SUBJECT
    return Subject(label_of_choice(calculation.name))
