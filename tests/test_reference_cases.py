from statistics import fmean

import pytest

from scripts.fit_wool import fit
from scripts.reference import CASES, RIG, readings
from scripts.write_validation import TARGET, validation_text
from solvers.properties.materials import CHIMNEY_WOOL
from tests.helpers import assert_meets, faults
from workers.single import DesignError
from workers.solve import calculate


def cases_with(key):
    chosen = [case for case in CASES if key in case]
    return pytest.mark.parametrize("case", chosen, ids=[case["name"] for case in chosen])


@cases_with("expect")
def test_results_fall_in_their_bands(case):
    assert_meets(case, calculate(case["calculation"], case["request"]))


@cases_with("refused")
def test_wrong_requests_are_refused_at_their_field(case):
    pointers = faults(case["calculation"], case["request"])
    assert any(pointer.startswith(case["refused"]) for pointer in pointers)


@cases_with("fails")
def test_impossible_designs_fail_by_name(case):
    with pytest.raises(DesignError) as failure:
        calculate(case["calculation"], case["request"])
    assert failure.value.error["code"] == case["fails"]


def test_the_rig_is_predicted():
    errors = [abs(reading.error) for reading in readings(RIG)]
    assert len(errors) == 26
    assert fmean(errors) <= 0.08
    assert max(errors) <= 0.25


def test_the_wool_is_what_the_bare_tests_give():
    # The constants are stored to four decimals, and the fit's minimum is shallow.
    assert fit() == pytest.approx(CHIMNEY_WOOL, abs=3e-4)


def test_the_validation_page_is_current():
    assert TARGET.read_text("utf-8") == validation_text(), "Run `make validation`."
