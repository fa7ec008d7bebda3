"""Every check has its levers or a reason for none."""

import pytest

from schemas.catalogue import CALCULATIONS
from schemas.remedies import INFEASIBLE, remedies_of
from schemas.remedies.sizes import multiples, round_numbers, trade_bores


@pytest.mark.parametrize("name", CALCULATIONS)
def test_every_check_has_levers_or_a_reason(name):
    declared = remedies_of(CALCULATIONS[name])
    advice = "Declare each check's levers, or the reason for none, in schemas/remedies."
    assert declared.keys() - {INFEASIBLE} == set(CALCULATIONS[name].checks), advice
    assert all(declared.values()), advice


def test_sizes_are_those_of_the_trade():
    assert multiples(0.1, 3.45, 3.8) == [3.5, 3.6, 3.7, 3.8]
    assert round_numbers(850, 1250) == [900, 1000, 1100, 1200]
    assert round_numbers(0.08, 0.11) == [0.08, 0.09, 0.1, 0.11]
    assert trade_bores(152.4)[:5] == [76.2, 101.6, 127.0, 152.4, 177.8]
    assert 180 in trade_bores(150)
