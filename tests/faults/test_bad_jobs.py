"""Jobs that kill their worker, never end, or are merely slow."""

import signal

import pytest

from tests.faults.rig import (
    CHIMNEY,
    Roles,
    accept,
    assert_each_row_once,
    design,
    ended,
    read,
    rows_done,
    sweep_of,
)
from tests.faults.troubled_worker import DAWDLES, DIES, HANGS, PLODS, SLEEPS
from tests.harness import until
from workers.jobs.census import take_census
from workers.jobs.store import JobStore

pytestmark = pytest.mark.slow


def resent(roles):
    return take_census(JobStore(roles.redis, 1)).counts["resent"]


def test_jobs_past_their_time_limit_fail_with_that_reason(tmp_path):
    with Roles(tmp_path, job_time_limit_s=6, sweep_time_limit_s=2) as roles:
        paths = [accept(roles, CHIMNEY, design(altitude)) for altitude in (SLEEPS, HANGS)]
        paths.append(accept(roles, "/v1/sweeps", sweep_of(2000, PLODS)))
        errors = [ended(roles, path)["error"] for path in paths]
        assert [error["code"] for error in errors] == ["time-limit"] * 3
        assert [error["figures"]["limit_s"] for error in errors] == [6, 6, 2]
        assert ended(roles, accept(roles, CHIMNEY, design()))["status"] == "succeeded"


@pytest.fixture(scope="module")
def roles(tmp_path_factory):
    with Roles(tmp_path_factory.mktemp("roles")) as running:
        yield running


def test_a_slow_job_and_those_behind_it_are_not_taken_for_lost(roles):
    before = resent(roles)
    paths = [accept(roles, CHIMNEY, design(altitude)) for altitude in (DAWDLES, DAWDLES, 0, 0, 0)]
    assert [ended(roles, path)["status"] for path in paths] == ["succeeded"] * 5
    assert resent(roles) == before


def test_a_chunk_that_kills_its_worker_each_time_fails_its_job_and_no_other(roles):
    poisoned = accept(roles, "/v1/sweeps", sweep_of(500, DIES))
    sound = accept(roles, "/v1/sweeps", sweep_of(500))
    short = accept(roles, CHIMNEY, design())
    error = ended(roles, poisoned, 90)["error"]
    assert (error["code"], "3 tries" in error["detail"]) == ("worker-lost", True)
    assert_each_row_once(roles, ended(roles, sound))
    assert ended(roles, short)["status"] == "succeeded"


def test_sigterm_finishes_the_chunks_in_hand_and_another_worker_goes_on(roles):
    before, path = resent(roles), accept(roles, "/v1/sweeps", sweep_of(2000, PLODS))
    until(lambda: rows_done(roles, path))
    short_jobs = [accept(roles, CHIMNEY, design(PLODS)) for _ in range(5)]
    roles.worker.send_signal(signal.SIGTERM)
    assert roles.worker.wait(30) == 0
    assert read(roles, path)["status"] == "running"
    assert not roles.redis.zcard("hearthcalc:leases")
    roles.start_worker()
    assert_each_row_once(roles, ended(roles, path))
    assert {ended(roles, short)["status"] for short in short_jobs} == {"succeeded"}
    assert resent(roles) == before
