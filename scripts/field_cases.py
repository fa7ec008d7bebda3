"""The cases in tests/cases/field, which follow reports by people who do this work.

A case has a `name`, a `source`, a `calculation`, and a `request` or the name of a `base` in
tests/cases/bases. `set` changes that by dotted path, and null removes. `files` attaches files of
tests/cases/files by field. tests/test_field_cases.py says what a case may then expect.
"""

import copy
import json
from pathlib import Path
from typing import Any

import hearthcalc
from scripts.reference import FOLDER

Case = dict[str, Any]

FIELD_CASES: dict[str, list[Case]] = {
    path.stem: json.loads(path.read_bytes()) for path in sorted(FOLDER.glob("field/*.json"))
}


def _set(request: Any, path: str, value: Any) -> None:
    step, _, rest = path.partition(".")
    key = int(step) if isinstance(request, list) else step
    if rest:
        _set(request[key] if isinstance(key, int) else request.setdefault(key, {}), rest, value)
    elif value is None:
        del request[key]
    else:
        request[key] = copy.deepcopy(value)


def request_of(case: Case, changes: Case | None = None) -> Case:
    if "base" in case:
        request = json.loads((FOLDER / "bases" / f"{case['base']}.json").read_bytes())
    else:
        request = copy.deepcopy(case["request"])
    for path, value in [*case.get("set", {}).items(), *(changes or {}).items()]:
        _set(request, path, value)
    return request


def result_of(case: Case, changes: Case | None = None) -> Case:
    files: dict[str, Path] = {
        field: FOLDER / "files" / name for field, name in case.get("files", {}).items()
    }
    return hearthcalc.calculate(case["calculation"], request_of(case, changes), files)


def found_at(result: Any, path: str) -> Any:
    """The value at a dotted path, or None. In a list, a word picks by `code` or by `item`."""
    for step in path.split("."):
        if isinstance(result, list):
            named = {each.get("code") or each.get("item"): each for each in _objects(result)}
            result = named | {str(index): each for index, each in enumerate(result)}
        result = result.get(step) if isinstance(result, dict) else None
    return result


def _objects(items: list[Any]) -> list[Case]:
    """Backwards, so that the first of a name is the one kept."""
    return [each for each in reversed(items) if isinstance(each, dict)]
