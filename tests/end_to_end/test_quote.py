"""examples/quote.py against a real service."""

import subprocess
import sys

import pytest

from tests.harness import ROOT


def quote(service, *options):
    command = [sys.executable, ROOT / "examples/quote.py", "--url", service.url, *options]
    return subprocess.run(command, capture_output=True, text=True, timeout=120)


def test_the_samples_give_a_quote_that_adds_up_and_passes(service):
    run = quote(service)
    assert run.returncode == 0, run.stdout + run.stderr
    _, *lines, total = run.stdout.partition("\n\n")[0].replace(",", "").splitlines()
    assert total.split() == ["Total", f"{sum(float(line.split()[-1]) for line in lines):.2f}", "€"]
    assert "radiator T22-600" in run.stdout
    assert "In 7 days" in run.stdout
    assert "pass  combustibles" in run.stdout


@pytest.mark.parametrize("name", ["stove", "pellet-boiler"])
def test_a_house_goes_from_its_walls_to_its_tax(service, name):
    run = quote(service, "--house", ROOT / f"examples/{name}.json")
    assert run.returncode == 0, run.stdout + run.stderr
    assert f"appliance {name}" in run.stdout
    assert "of tax" in run.stdout
    assert "no effect" not in run.stdout


def test_a_wrong_file_is_reported(service):
    run = quote(service, "--weather", ROOT / "examples/radiators.csv")
    assert run.returncode == 1
    assert "/weather/column: No air temperatures were found" in run.stderr
