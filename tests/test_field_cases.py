"""What a field case may expect of its result.

`expect`      by path, `equals`, or a `min` and a `max`, each a number or another path
`warns`       codes that must be among the warnings; `silent` lists those that must not
`not_passed`  that some check fails
`series`      the `count`, `mean` and `min` of the list at `path`
`compare`     that after `set`, the value at `path` `is` lower, higher or the same, `within` 1
`refused`     the pointer at or under which the request is refused
`fails`       the code of a request that has no result
"""

import math
from statistics import fmean

import pytest

from hearthcalc import DesignError, InvalidRequest
from scripts.field_cases import FIELD_CASES, found_at, result_of
from tests.helpers import warning_codes


def assert_expected(result, path, wanted):
    value = found_at(result, path)
    if "equals" in wanted:
        assert value == wanted["equals"], path
        return
    ends = wanted.get("min", -math.inf), wanted.get("max", math.inf)
    low, high = (found_at(result, end) if isinstance(end, str) else end for end in ends)
    assert low <= value <= high, path


def assert_moves(case, result, change):
    path = change["path"]
    step = found_at(result_of(case, change["set"]), path) - found_at(result, path)
    moves = {"lower": step < 0, "higher": step > 0, "same": abs(step) <= change.get("within", 1)}
    assert moves[change["is"]], f"{change}: it moves by {step}"


@pytest.mark.parametrize(
    "case",
    [
        pytest.param(case, id=f"{subject}: {case['name']}")
        for subject, cases in FIELD_CASES.items()
        for case in cases
    ],
)
def test_a_field_case_holds(case):
    if "refused" in case:
        with pytest.raises(InvalidRequest) as refusal:
            result_of(case)
        assert any(fault["pointer"].startswith(case["refused"]) for fault in refusal.value.errors)
        return
    if "fails" in case:
        with pytest.raises(DesignError) as failure:
            result_of(case)
        assert failure.value.code == case["fails"]
        return
    result = result_of(case)
    for path, wanted in case.get("expect", {}).items():
        assert_expected(result, path, wanted)
    assert set(case.get("warns", ())) <= warning_codes(result)
    assert not set(case.get("silent", ())) & warning_codes(result)
    if case.get("not_passed"):
        assert not all(check["passed"] for check in result["checks"])
    if series := case.get("series"):
        values = found_at(result, series["path"])
        wanted = series["count"], series["mean"], series["min"]
        assert (len(values), fmean(values), min(values)) == pytest.approx(wanted, abs=0.05)
    for change in case.get("compare", ()):
        assert_moves(case, result, change)
