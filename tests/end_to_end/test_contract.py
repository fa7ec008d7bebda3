"""schemathesis against openapi.yaml: no 5xx, and no answer that the spec does not describe."""

import subprocess
import sys

import pytest

from tests.harness import ROOT, Service

CHECKS = (
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
)


@pytest.mark.slow
def test_no_answer_is_outside_the_spec(tmp_path):
    # With a short wait, most answers are finished jobs, and so results are checked too.
    with Service(tmp_path, api_keys="contract", max_wait_s=2, max_sweep_rows=5000) as service:
        options = {
            "--url": service.url,
            "--checks": ",".join(CHECKS),
            "--phases": "examples,fuzzing",
            "--seed": "1",
            "--max-examples": "15",
            "--generation-database": "none",
            "--suppress-health-check": "all",
            "--request-timeout": "60",
            "--header": "Authorization: Bearer contract",
        }
        command = [sys.executable, "-m", "schemathesis.cli", "run", ROOT / "openapi.yaml"]
        command += [f"{name}={value}" for name, value in options.items()]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=600)
        assert run.returncode == 0, run.stdout + run.stderr
        log = service.log.read_text()
    assert '"status": 200' in log
    assert '"level": "error"' not in log
