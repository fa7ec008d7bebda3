"""The project as its users get it: installed, and run away from the checkout."""

import json
import subprocess
import sys

import pytest

from tests.harness import ROOT, Service
from tests.helpers import example

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_install_serves(source, tmp_path):
    pip = [sys.executable, "-m", "pip", "--quiet"]
    package = f"git+file://{ROOT}"
    if source == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, ROOT], check=True)
        (package,) = tmp_path.glob("*.whl")
    venv = tmp_path / "venv"
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", venv], check=True)
    install = ["install", "--no-compile", "-c", ROOT / "requirements/runtime.txt", package]
    subprocess.run([*pip, "--python", venv / "bin/python", *install], check=True)
    with Service(tmp_path, command=[venv / "bin/hearthcalc"], cwd=tmp_path) as service:
        job = service.calculate("chimney", example("chimney"))
        assert service.request("GET", "/docs").status == 200
    call = f"hearthcalc.calculate('chimney', {example('chimney')!r})"
    command = [venv / "bin/python", "-c", f"import hearthcalc, json; print(json.dumps({call}))"]
    assert json.loads(subprocess.check_output(command, cwd=tmp_path)) == job["result"]
    assert list(venv.glob("lib/*/site-packages/hearthcalc/py.typed"))
