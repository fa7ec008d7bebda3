"""A client that openapi-python-client makes from openapi.yaml, against a real service."""

import os
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from typing import get_args

import pytest
import yaml

from service.command.run import EXAMPLES
from tests.harness import ROOT
from tests.helpers import example
from workers.solve import calculate

pytestmark = pytest.mark.slow

PACKAGE = "hearthcalc_client"
SPEC = yaml.safe_load((ROOT / "openapi.yaml").read_text("utf-8"))
OPERATIONS = [
    operation
    for path in SPEC["paths"].values()
    for method, operation in path.items()
    if method != "parameters"
]


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    """Imports a module of the generated package."""
    folder = tmp_path_factory.mktemp("client")
    command = [sys.executable, "-m", "openapi_python_client", "generate", "--fail-on-warning"]
    options = ["--path", ROOT / "openapi.yaml", "--meta", "none", "--output-path", folder / PACKAGE]
    config = folder / "client.yaml"
    config.write_text("content_type_overrides: {image/svg+xml: text/plain}")
    options += ["--config", config]
    # The generator formats its output with the ruff that it finds on the path.
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    subprocess.run([*command, *options], check=True, env=os.environ | {"PATH": path})
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        yield lambda module: import_module(f"{PACKAGE}.{module}")


@pytest.fixture
def connection(generated, service):
    with generated("client").Client(service.url, raise_on_unexpected_status=True) as client:
        yield client


def test_no_operation_is_skipped(generated):
    for operation in OPERATIONS:
        assert generated(f"api.{operation['tags'][0]}.{operation['operationId']}").sync_detailed


def test_a_chimney_comes_back_typed(generated, connection):
    models = generated("models")
    request = models.ChimneyRequest.from_dict(example("chimney"))
    request.inner_diameter_mm = "15 cm"
    operation = generated("api.calculations.calculate_chimney")
    job = operation.sync(client=connection, body=request, prefer="wait=60")
    assert isinstance(job.result, models.ChimneyResult)
    assert isinstance(job.result.sections[1], models.SectionResult)
    assert job.result.outlet_temp_c == calculate("chimney", example("chimney"))["outlet_temp_c"]
    assert job.result.checks[0].passed is True
    assert job.result.inputs.inner_diameter_mm == 150
    again = generated("api.jobs.get_job").sync(job.id, client=connection)
    assert again.finished_at == job.finished_at > job.created_at
    assert models.ChimneyResult.from_dict(again.result.to_dict()) == job.result


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_result_is_read_into_its_own_class(generated, connection, name):
    """The generated code falls back on a plain dict when a result strays from the spec."""
    is_study = name in ("sweep", "optimization")
    module = f"studies.submit_{name}" if is_study else f"calculations.calculate_{name}"
    operation = generated(f"api.{module.replace('-', '_')}")
    body = operation.sync.__annotations__["body"]
    as_json = (get_args(body) or [body])[0]  # a route that takes uploads has a second form
    request = as_json.from_dict(EXAMPLES[name])
    job = operation.sync(client=connection, body=request, prefer="wait=60")
    assert type(job.result).__name__.endswith("Result")


def test_a_refusal_comes_back_typed(generated, connection):
    models = generated("models")
    request = models.ChimneyRequest.from_dict(example("chimney", {"inner_diameter_mm": 1}))
    problem = generated("api.calculations.calculate_chimney").sync(client=connection, body=request)
    assert isinstance(problem, models.Problem)
    assert [error.pointer for error in problem.errors] == ["/inner_diameter_mm"]


def test_the_script_of_the_manual_runs(generated, service, capsys):
    page = (ROOT / "docs/clients.md").read_text("utf-8")
    script = page.partition("```python")[2].partition("```")[0]
    exec(script.replace("http://localhost:8000", service.url), {})
    status, outlet_temp_c = capsys.readouterr().out.split()
    assert status == "succeeded"
    assert 20 < float(outlet_temp_c) < 400  # between the ambient and the inlet
