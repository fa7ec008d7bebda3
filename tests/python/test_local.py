"""`hearthcalc.calculate`, `sweep` and `optimize` against `Client` on a real service."""

import pickle
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import hearthcalc
from schemas.catalogue import CALCULATIONS
from schemas.studies import optimization, sweep
from tests.harness import ROOT, environment
from tests.helpers import example

FILES = {"catalogue": ROOT / "examples/radiators.csv", "weather": ROOT / "examples/weather.csv"}


@pytest.fixture
def remote(service):
    with hearthcalc.Client(service.url) as client:
        yield client


@pytest.fixture
def house():
    return pd.read_json(ROOT / "examples/house.json", typ="series", precise_float=True).to_dict()


def refusals(remote, kind, call):
    """What each of the two says, once it is shown that they say the same."""
    said = []
    for solver in (hearthcalc, remote):
        with pytest.raises(kind) as caught:
            call(solver)
        said.append((caught.value.code, caught.value.errors, caught.value.figures))
    assert said[0] == said[1]
    return caught.value


@pytest.mark.parametrize("name", CALCULATIONS)
def test_a_calculation_equals_the_services(remote, name):
    assert hearthcalc.calculate(name, example(name)) == remote.calculate(name, example(name))


def test_a_sweep_equals_the_services(remote):
    study = sweep.EXAMPLE | {
        "vary": {"wall.1.thickness_mm": {"from": -5, "to": 60, "count": 70_000}}
    }
    here, there = hearthcalc.sweep(study), remote.sweep(study)
    assert here.equals(there)
    assert hearthcalc.summary_of(here) == hearthcalc.summary_of(there)
    assert hearthcalc.summary_of(here)["counts"].keys() == {"ok", "invalid"}
    assert list(here.to_pandas()["index"]) == list(range(70_000))


def test_an_optimization_equals_the_services(remote):
    assert hearthcalc.optimize(optimization.EXAMPLE) == remote.optimize(optimization.EXAMPLE)


def test_files_go_by_path(remote, house):
    result = hearthcalc.calculate("installation", house, FILES)
    assert result == remote.calculate("installation", house, FILES)
    assert result["season"]["fuel_kg"] > 0
    assert "weather" not in house


def test_a_studys_files_go_into_its_base(house):
    study = {
        "calculation": "installation",
        "base": house,
        "cases": [{}],
        "outputs": ["season.fuel_kg"],
    }
    single = hearthcalc.calculate("installation", house, FILES)
    assert (
        hearthcalc.sweep(study, FILES)["season.fuel_kg"][0].as_py() == single["season"]["fuel_kg"]
    )


@pytest.mark.parametrize("file", ["absent.epw", ROOT / "examples/radiators.csv"])
def test_a_bad_file_is_blamed_on_its_field(remote, house, file):
    files = FILES | {"weather": file}
    call = lambda solver: solver.calculate("installation", house, files)  # noqa: E731
    (fault,) = refusals(remote, hearthcalc.InvalidRequest, call).errors
    assert fault["pointer"].split("/")[1] == "weather"


@pytest.mark.parametrize("value", [-1, "6 kg", float("nan"), np.float64("inf"), {6}, True])
def test_a_fault_has_the_same_pointer_and_code(remote, value):
    request = example("chimney", {"inner_diameter_mm": value})
    error = refusals(remote, hearthcalc.InvalidRequest, lambda s: s.calculate("chimney", request))
    assert (error.code, error.errors[0]["pointer"]) == ("invalid-request", "/inner_diameter_mm")
    assert "/inner_diameter_mm: " in str(error)
    assert pickle.loads(pickle.dumps(error)).errors == error.errors


def test_an_unknown_calculation_is_named(remote):
    error = refusals(remote, hearthcalc.InvalidRequest, lambda s: s.calculate("chimny", {}))
    assert "'chimny'" in str(error)


def test_a_design_with_no_result_has_the_same_code_and_figures(remote):
    study = optimization.EXAMPLE | {"limits": {"outlet_temp_c": {"min": 2000}}}
    error = refusals(remote, hearthcalc.DesignError, lambda solver: solver.optimize(study))
    assert error.code == "infeasible"


def test_numpys_numbers_and_arrays_are_taken():
    study = sweep.EXAMPLE | {"vary": {"wall.1.thickness_mm": np.arange(20, 50, 10)}}
    assert hearthcalc.sweep(study)["wall.1.thickness_mm"].to_pylist() == [20, 30, 40]


def test_notes_and_rows_are_fetched(remote, tmp_path):
    job = remote.run("sweep", sweep.EXAMPLE)
    assert 'lang="fr"' in remote.note(job["id"], lang="fr")
    remote.save_rows(job, tmp_path / "rows.csv")
    assert len(pd.read_csv(tmp_path / "rows.csv")) == len(remote.rows(job)) == job["result"]["rows"]


@pytest.mark.parametrize("shadow", ["schemas.py", "workers/__init__.py"])
def test_a_folder_with_a_module_of_one_of_our_names(service, tmp_path, shadow):
    (tmp_path / shadow).parent.mkdir(exist_ok=True)
    for name in (shadow, "service.py"):
        (tmp_path / name).write_text("raise SystemExit('The wrong module was loaded.')")
    code = f"""
import hearthcalc
request = {example("combustion")!r}
print(sorted(hearthcalc.Client({service.url!r}).calculate("combustion", request)))
hearthcalc.calculate("combustion", request)
"""
    variables = environment() | {"PYTHONPATH": str(ROOT)}
    command = [sys.executable, "-c", code]
    done = subprocess.run(command, cwd=tmp_path, env=variables, capture_output=True, text=True)
    assert "solver_version" in done.stdout
    assert f"is shadowed by {tmp_path / shadow}" in done.stderr
