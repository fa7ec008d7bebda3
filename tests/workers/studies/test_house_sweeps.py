"""Sweeps of `installation`, which is solved one design at a time."""

import pytest

from schemas.studies.paths import value_at, with_values
from tests.helpers import example
from tests.workers.studies.test_sweeps import Harness, leaves, rows_of, single

BASE = example("installation")
HOUSE = {"calculation": "installation", "base": BASE}
LOSS, SUPPLY = "rooms.1.heat_loss_w_k", "heating.radiators.supply_temp_c"
CASES = [{}, {LOSS: 20}, {SUPPLY: 55}, {LOSS: -1}, {"rooms.3.wall_length_m": 0.3}, {LOSS: 20}]


def test_each_case_equals_its_single_job_in_every_output():
    singles = [single("installation", with_values(BASE, case)) for case in CASES]
    own = {k: v for k, v in singles[0][1].items() if k not in ("inputs", "checks", "warnings")}
    paths = sorted(path for path, _ in leaves(own) if path != "solver_version")
    for start in range(0, len(paths), 64):
        outputs = paths[start : start + 64]
        rows = rows_of(HOUSE | {"cases": CASES, "outputs": outputs})
        assert [row["status"] for row in rows] == ["ok"] * 3 + ["invalid", "infeasible", "ok"]
        for row, (status, expected) in zip(rows, singles, strict=True):
            assert row["status"] == status
            assert {p: row[p] for p in outputs} == {p: value_at(expected, p) for p in outputs}


def test_a_grid_gives_each_check_and_warning_of_its_single_jobs():
    result = single("installation", BASE)[1]
    passed = {f"checks.{check['code']}.passed": check["passed"] for check in result["checks"]}
    raised = {f"warnings.{warning['code']}": True for warning in result["warnings"]}
    vary = {LOSS: {"from": 25, "to": 35, "count": 2}}
    light, usual = rows_of(HOUSE | {"vary": vary, "outputs": ["heat_demand_kw", *passed, *raised]})
    assert (passed | raised).items() <= usual.items()
    # 10 W/K between 20 and -7 °C.
    assert usual["heat_demand_kw"] - light["heat_demand_kw"] == pytest.approx(0.27)


def test_the_cheapest_variant_comes_first_and_failures_are_explained(redis_url):
    result = Harness(
        redis_url, HOUSE | {"cases": CASES, "minimize": "bill.priced_subtotal"}, 4
    ).finish()
    singles = (single("installation", with_values(BASE, case))[1] for case in CASES)
    prices = sorted(one["bill"]["priced_subtotal"] for one in singles if one)
    assert [row["bill.priced_subtotal"] for row in result["best"]] == prices
    assert "Bathroom" in result["failures"][0]["detail"]


def test_a_file_that_varies_is_not_repeated_in_the_rows():
    text = "Ref,W\n" + "".join(f"R{watts},{watts}\n" for watts in range(500, 4000, 5))
    base = BASE | {"catalogue": {"text": text}}
    cases = [{}, {"catalogue.text": "Ref,W\nOnly,4000"}]
    rows = rows_of(HOUSE | {"base": base, "cases": cases, "outputs": ["passed"]})
    assert [row["catalogue.text"] for row in rows] == [f"{text[:1999]}…", "Ref,W\nOnly,4000"]
    assert [row["status"] for row in rows] == ["ok", "ok"]
