"""Redis down, frozen or full, and a full disk."""

import signal
import sys
import time
from contextlib import contextmanager

import pytest

from tests.faults.rig import (
    CHIMNEY,
    Roles,
    accept,
    assert_each_row_once,
    design,
    ended,
    family,
    no_room_on_disk,
    read,
    rows_done,
    sweep_of,
)
from tests.faults.troubled_worker import PLOD_S, PLODS
from tests.harness import until

pytestmark = pytest.mark.slow
needs_prlimit = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has prlimit")


@pytest.fixture(scope="module")
def roles(tmp_path_factory):
    # A log in a file would run into the limit on file size too.
    with Roles(tmp_path_factory.mktemp("roles"), log_level="error") as running:
        yield running


@pytest.fixture
def older(roles):
    job = ended(roles, accept(roles, "/v1/sweeps", sweep_of(300)))
    yield job
    assert read(roles, job["links"]["self"]) == job
    assert_each_row_once(roles, job)
    assert ended(roles, accept(roles, CHIMNEY, design()))["status"] == "succeeded"


def work_in_hand(roles):
    sweep = accept(roles, "/v1/sweeps", sweep_of(1200, PLODS))
    until(lambda: rows_done(roles, sweep))
    return sweep, [accept(roles, CHIMNEY, design(PLODS)) for _ in range(4)]


def assert_refused(roles, code, method="POST", path=CHIMNEY):
    began = time.monotonic()
    response = roles.request(method, path, design() if method == "POST" else None)
    assert time.monotonic() - began < 3
    assert (response.status, response.json()["code"]) == (503, code)
    assert int(response.headers["Retry-After"]) > 0


@contextmanager
def down(roles):
    roles.valkey.kill()
    roles.valkey.wait()
    try:
        yield
    finally:
        roles.start_valkey()


@contextmanager
def frozen(roles):
    roles.valkey.send_signal(signal.SIGSTOP)
    try:
        yield
    finally:
        roles.valkey.send_signal(signal.SIGCONT)


@pytest.mark.parametrize("outage", [down, frozen])
def test_an_outage_is_reported_at_once_and_both_sides_recover(roles, outage):
    sweep, short_jobs = work_in_hand(roles)
    with outage(roles):
        beat = time.time() + 4
        for method, path in (("POST", CHIMNEY), ("GET", sweep), ("GET", "/readyz")):
            assert_refused(roles, "unavailable", method, path)
        assert roles.request("GET", "/healthz").status == 200
        assert b"hearthcalc_redis_up 0" in roles.request("GET", "/metrics").data
        until(lambda: roles.ready_file.stat().st_mtime > beat)
    assert_each_row_once(roles, ended(roles, sweep))
    assert {ended(roles, path)["status"] for path in short_jobs} == {"succeeded"}


def test_redis_is_lost_just_as_a_task_reports_its_error(roles):
    job = accept(roles, CHIMNEY, design(PLODS))
    until(lambda: read(roles, job)["status"] != "queued")
    roles.redis.execute_command("ACL", "SETUSER", "default", "-evalsha")
    time.sleep(2 * PLOD_S)
    roles.redis.execute_command("ACL", "SETUSER", "default", "+evalsha")
    roles.redis.client_kill_filter(_type="normal", skipme=True)
    assert ended(roles, job)["status"] == "succeeded"


def test_a_full_redis_refuses_new_jobs_and_ends_those_it_has(roles, older):
    sweep, short_jobs = work_in_hand(roles)
    roles.redis.config_set("maxmemory", 1)
    try:
        assert_refused(roles, "storage-full")
        assert_each_row_once(roles, read(roles, older["links"]["self"]))
        assert ended(roles, sweep)["error"]["code"] == "storage-full"
        for job in (ended(roles, path) for path in short_jobs):
            assert job["status"] == "succeeded" or job["error"]["code"] == "storage-full"
        assert roles.request("DELETE", sweep).status == 204
    finally:
        roles.redis.config_set("maxmemory", 0)


@needs_prlimit
def test_a_full_disk_fails_the_sweep_that_meets_it(roles, older):
    with no_room_on_disk(family(roles.worker)[1:]):
        job = ended(roles, accept(roles, "/v1/sweeps", sweep_of(300)))
    assert job["error"]["code"] == "storage-full"
    until(lambda: not (roles.folder / "results" / job["id"]).exists())


@needs_prlimit
def test_a_full_disk_under_redis_refuses_new_jobs_until_there_is_room(roles, older):
    sweep, short_jobs = work_in_hand(roles)
    with no_room_on_disk([roles.valkey]):
        until(lambda: not read(roles, "/readyz"))
        assert_refused(roles, "storage-full")
        assert_each_row_once(roles, read(roles, older["links"]["self"]))
    assert_each_row_once(roles, ended(roles, sweep))
    assert {ended(roles, path)["status"] for path in short_jobs} == {"succeeded"}
