import json
import re
import subprocess
import sys

import pytest

from schemas.catalogue import CALCULATIONS
from scripts.write_openapi import TARGET, openapi_text
from service.app import create_app
from tests.harness import ROOT
from tests.helpers import example
from workers.settings import Settings

CHIMNEY = "/v1/calculations/chimney"


def submit(client):
    return client.post(CHIMNEY, json=example("chimney")).json["id"]


def test_a_post_is_accepted_and_queued(client, store):
    response = client.post(CHIMNEY, json=example("chimney"))
    assert (response.status_code, response.json["status"]) == (202, "queued")
    assert response.headers["Retry-After"]
    assert client.get(response.headers["Location"]).json == response.json
    assert store.redis.llen("hearthcalc:queue:jobs") == 1


def test_a_wait_that_runs_out_still_answers_202(client):
    response = client.post(
        CHIMNEY, json=example("chimney"), headers={"Prefer": "respond-async, wait=1"}
    )
    assert (response.status_code, response.headers["Preference-Applied"]) == (202, "wait=1")


@pytest.mark.parametrize(
    ("method", "path", "body", "kind", "status", "code"),
    [
        ("POST", CHIMNEY, "{}", "application/json", 422, "invalid-request"),
        ("POST", CHIMNEY, "[]", "application/json", 422, "invalid-request"),
        ("POST", CHIMNEY, "null", "application/json", 422, "invalid-request"),
        ("POST", CHIMNEY, "{", "application/json", 400, "malformed-json"),
        ("POST", CHIMNEY, "", "application/json", 400, "malformed-json"),
        ("POST", CHIMNEY, '{"a": 1, "a": 2}', "application/json", 400, "malformed-json"),
        ("POST", CHIMNEY, "{}", "text/plain", 415, "unsupported-media-type"),
        ("PUT", CHIMNEY, "{}", "application/json", 405, "method-not-allowed"),
        ("POST", "/v1/calculations/igloo", "{}", "application/json", 404, "not-found"),
        ("GET", "/v1/jobs/nothing", None, None, 404, "not-found"),
        ("DELETE", "/v1/jobs/nothing", None, None, 404, "not-found"),
        ("POST", "/v1/jobs/nothing/cancel", None, None, 404, "not-found"),
        ("GET", "/v1/jobs?limit=0", None, None, 422, "invalid-request"),
    ],
)
def test_errors_are_problems_and_queue_nothing(
    client, store, method, path, body, kind, status, code
):
    response = client.open(path, method=method, data=body, content_type=kind)
    assert (response.status_code, response.json["code"]) == (status, code)
    assert response.mimetype == "application/problem+json"
    assert not list(store.newest())
    assert not store.redis.llen("hearthcalc:queue:jobs")


def test_a_body_over_the_limit(redis_url):
    client = create_app(Settings(redis_url=redis_url, max_body_bytes=1000)).test_client()
    response = client.post(CHIMNEY, json={"a": "b" * 1000})
    assert (response.status_code, response.json["code"]) == (413, "body-too-large")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_json_as_windows_saves_it(client, encoding):
    body = json.dumps(example("chimney", {"flue_gas.inlet_temp_c": "752 °F"}), ensure_ascii=False)
    assert (
        client.post(
            CHIMNEY, data=body.encode(encoding), content_type="application/json"
        ).status_code
        == 202
    )


def test_cancel_then_delete(client):
    path = f"/v1/jobs/{submit(client)}"
    assert [client.post(f"{path}/cancel").json["status"] for _ in range(2)] == ["cancelled"] * 2
    assert client.delete(path).status_code == 204
    assert client.get(path).status_code == 404


def test_an_ended_job_cannot_be_cancelled(client, store):
    job_id = submit(client)
    store.succeed(job_id, {})
    assert client.post(f"/v1/jobs/{job_id}/cancel").json["code"] == "already-ended"


def test_jobs_are_listed_newest_first_in_pages(client):
    ids = [submit(client) for _ in range(5)]
    client.post(f"/v1/jobs/{ids[1]}/cancel")
    listed, path = [], "/v1/jobs?limit=2"
    while path:
        page = client.get(path).json
        listed, path = listed + [job["id"] for job in page["jobs"]], page["next"]
    assert listed == ids[::-1]
    assert [job["id"] for job in client.get("/v1/jobs?status=cancelled").json["jobs"]] == [ids[1]]


def test_without_redis_it_is_alive_but_not_ready(tmp_path):
    client = create_app(Settings(redis_url=f"unix://{tmp_path}/absent")).test_client()
    assert client.get("/healthz").status_code == 200
    for response in (client.get("/readyz"), client.post(CHIMNEY, json=example("chimney"))):
        assert (response.status_code, response.json["code"]) == (503, "unavailable")
        assert response.headers["Retry-After"]


def test_calculations_are_listed_with_their_examples(client):
    listed = client.get("/v1/calculations").json["calculations"]
    assert {item["name"]: item["example"] for item in listed} == {
        name: calculation.example for name, calculation in CALCULATIONS.items()
    }


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (" ", "it is empty"),
        ('// mine\n{"a": 1}', "no comments, and there is one at line 1"),
        ('{"a": [1, 2,\n]}', "no comma may follow the last item"),
        ("{“a”: 1}", "straight double quotes, not “"),
        ('{"a": "b', "Unterminated string starting at line 1, column 7"),
    ],
)
def test_a_slip_in_hand_written_json_is_named(client, body, cause):
    response = client.post(CHIMNEY, data=body, content_type="application/json")
    assert cause in response.json["detail"]


def test_the_docs_need_nothing_from_outside(client):
    page = client.get("/docs").text
    assert "://" not in page
    assets = re.findall(r'(?:src|href)="([^"]+)"', page)
    assert {client.get(asset).status_code for asset in assets} == {200}


def test_openapi_yaml_is_current():
    assert TARGET.read_text("utf-8") == openapi_text(), "run `make openapi`"


def test_the_spec_holds_no_schema_that_nothing_uses(client):
    spec = client.get("/openapi.json")
    used = set(re.findall(r"#/components/schemas/(\w+)", spec.text))
    assert set(spec.json["components"]["schemas"]) == used


def test_the_spec_gives_each_fields_meaning(client):
    schemas = client.get("/openapi.json").json["components"]["schemas"]
    for name, schema in schemas.items():
        for field, spec in schema.get("properties", {}).items():
            assert spec.get("description"), (name, field)
    bore = schemas["ChimneyRequest"]["properties"]["inner_diameter_mm"]
    assert (bore["x-unit"], bore["minimum"], bore["maximum"]) == ("mm", 40, 2000)


def test_the_api_never_loads_numba():
    modules = "service.command.cli, service.command.api_server, service.app"
    script = f"import sys, {modules}; print('numba' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT).strip() == b"False"
