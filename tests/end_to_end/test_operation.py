"""Logs, metrics and limits, where they depend on a real server and its several processes."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
import urllib3
from prometheus_client.parser import text_string_to_metric_families

from tests.faults.rig import CHIMNEY, Roles, accept, design
from tests.harness import until

KEY = "a-key-that-is-never-logged"


def metric(service, name, **labels):
    families = text_string_to_metric_families(service.request("GET", "/metrics").data.decode())
    samples = (sample for family in families for sample in family.samples if sample.name == name)
    return sum(sample.value for sample in samples if labels.items() <= sample.labels.items())


def test_metrics_add_up_across_processes(service):
    def counts():
        return [
            metric(service, "hearthcalc_request_duration_seconds_count", route=CHIMNEY),
            metric(service, "hearthcalc_jobs_total", kind="calculation", status="succeeded"),
            metric(service, "hearthcalc_job_duration_seconds_bucket", le="262.144"),
        ]

    def calculate(_):
        service.request("POST", CHIMNEY, design(), wait=60, headers={"Connection": "close"})

    until(lambda: not metric(service, "hearthcalc_queue_depth"))
    before = counts()
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(calculate, range(40)))
    assert counts() == [count + 40 for count in before]


def test_the_log_is_json_with_ids_and_none_of_a_callers_text(service):
    headers = {"X-Request-Id": "quote-17", "Authorization": f"Bearer {KEY}"}
    response = service.request("POST", CHIMNEY, design(), wait=60, headers=headers)
    assert response.headers["X-Request-Id"] == "quote-17"
    odd = service.request("GET", f"/v1/{KEY}%0A?key={KEY}", headers={"X-Request-Id": '"} {'})
    assert odd.headers["X-Request-Id"].isalnum()

    def entries():
        lines = service.log.read_text().splitlines()
        return [json.loads(line) for line in lines if response.json()["id"] in line]

    until(lambda: len(entries()) == 2)
    assert {entry.get("request_id") for entry in entries()} == {"quote-17", None}
    assert KEY not in service.log.read_text()


def test_a_body_sent_in_chunks_is_held_to_the_limit_too(service):
    chunks, kind = (b" " * 10**6 for _ in range(8)), {"Content-Type": "application/json"}
    response = urllib3.request("POST", service.url + CHIMNEY, body=chunks, headers=kind)
    assert (response.status, response.json()["code"]) == (413, "body-too-large")


@pytest.mark.slow
def test_waiters_never_starve_the_probes_nor_hold_up_a_shutdown(tmp_path):
    with Roles(tmp_path, max_waiters=10) as roles, ThreadPoolExecutor(200) as pool:
        roles.worker.terminate()
        roles.worker.wait(30)
        path = accept(roles, CHIMNEY, design())
        assert metric(roles, "hearthcalc_queue_depth", queue="jobs") == 1
        assert metric(roles, "hearthcalc_oldest_queued_seconds") > 0
        roles.http = urllib3.PoolManager(retries=False, timeout=30, maxsize=200)
        calls = [pool.submit(roles.request, "GET", path, wait=60) for _ in range(200)]
        until(lambda: sum(call.done() for call in calls) >= 180)
        assert roles.request("GET", "/healthz").status == 200
        assert not all(call.done() for call in calls)
        roles.api.terminate()
        assert {call.result().json()["status"] for call in calls} == {"queued"}
