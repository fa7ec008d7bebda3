"""The reference cases in tests/cases, for the tests and for the scripts that report on them.

A case has a `calculation`, a `request`, the `source` of its numbers, and one of:

- `expect`: a band for each result path; `warns` lists warning codes that must be there too;
- `refused`: the pointer at or under which the request must be refused;
- `fails`: the error code that the job must end with.

`measured` holds the rig's temperatures by result path.
"""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from workers.solve import calculate

FOLDER = Path(__file__).parents[1] / "tests" / "cases"
CASES = [case for path in sorted(FOLDER.glob("*.json")) for case in json.loads(path.read_bytes())]
RIG = [case for case in CASES if "measured" in case]


class Reading(NamedTuple):
    case: str
    path: str
    measured: float
    predicted: float
    error: float  # as a share of the measured rise above the ambient


def lookup(document: Any, path: str) -> Any:
    for key in path.split("."):
        document = document[int(key) if isinstance(document, list) else key]
    return document


def readings(cases: list[dict]) -> Iterator[Reading]:
    for case in cases:
        result = calculate(case["calculation"], case["request"])
        ambient = case["request"]["ambient"]["air_temp_c"]
        for path, measured in case["measured"].items():
            predicted = lookup(result, path)
            error = (predicted - measured) / (measured - ambient)
            yield Reading(case["name"], path, measured, predicted, error)
