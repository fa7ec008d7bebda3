"""Calculations and studies in the caller's process, with no server and no Redis."""

import json
import sys
from collections.abc import Mapping
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hearthcalc.documents import Document, Files, blame_files, encoded
from hearthcalc.errors import InvalidRequest, ShadowedError
from hearthcalc.tables import with_summary

if TYPE_CHECKING:
    from pyarrow import Table

    from hearthcalc.engine import Solved

NEEDED = ("schemas", "solvers", "workers")


def calculate(name: str, request: Mapping[str, Any], files: Files | None = None) -> Document:
    """The result of one calculation, such as `chimney`. Raises InvalidRequest or DesignError.

    `files` gives a path for each field that takes a file, as in `{"weather": "lyon.epw"}`.
    """
    return _solve(name, request, files).result


def sweep(study: Mapping[str, Any], files: Files | None = None) -> "Table":
    """A row for each design of the study. `summary_of` gives the table's summary."""
    solved = _solve("sweep", study, files)
    return with_summary(solved.rows, solved.result)


def optimize(study: Mapping[str, Any], files: Files | None = None) -> Document:
    """The best design within the study's limits. Raises DesignError if there is none.

    With `objectives`, the result's `front` lists the best trade-offs between them.
    """
    return _solve("optimization", study, files).result


def _solve(name: str, request: Mapping[str, Any], files: Files | None) -> "Solved":
    _refuse_shadows()
    from hearthcalc import engine

    try:
        return engine.run(name, json.loads(encoded(name, request, files)))
    except InvalidRequest as error:
        blame_files(error, files)
        raise


@cache
def _refuse_shadows() -> None:
    for name in NEEDED:
        if name in sys.modules:
            origin = getattr(sys.modules[name], "__file__", None)
        else:
            origin = getattr(find_spec(name), "origin", None)
        ours = Path(__file__).resolve().parents[1] / name / "__init__.py"
        if origin is None or Path(origin).resolve() != ours:
            raise ShadowedError(
                f"hearthcalc's package `{name}` is shadowed by {origin or 'another of that name'}. "
                "Rename that one, or use hearthcalc.Client, which needs no such package.",
                name=name,
                path=origin,
            )
