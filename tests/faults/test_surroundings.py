"""A Redis that others share, a failover, a bucket that blinks and a cleaned temporary folder."""

import shutil
import signal
import threading
import time
from contextlib import ExitStack
from pathlib import Path

import boto3
import psutil
import pytest
from moto.server import DomainDispatcherApplication, create_backend_app
from werkzeug import Response
from werkzeug.serving import make_server

from tests.faults.rig import (
    CHIMNEY,
    Roles,
    accept,
    assert_each_row_once,
    design,
    ended,
    no_room_on_disk,
    read,
    rows_done,
    signal_all,
    sweep_of,
)
from tests.faults.troubled_worker import PLODS
from tests.harness import OwnRedis, Service, until

pytestmark = pytest.mark.slow


class Bucket:
    """moto, behind a switch."""

    def __init__(self):
        self.moto, self.fault = DomainDispatcherApplication(create_backend_app), None
        self.server = make_server("127.0.0.1", 0, self.answer, threaded=True)
        self.endpoint = f"127.0.0.1:{self.server.port}"
        self.url = f"s3://results?scheme=http&region=us-east-1&endpoint_override={self.endpoint}"

    def answer(self, environ, start_response):
        while self.fault == "silent":
            time.sleep(0.1)
        app = Response(status=503) if self.fault else self.moto
        return app(environ, start_response)

    def __enter__(self):
        threading.Thread(target=self.server.serve_forever).start()
        s3 = boto3.client("s3", "us-east-1", endpoint_url=f"http://{self.endpoint}")
        s3.create_bucket(Bucket="results")
        return self

    def __exit__(self, *_):
        self.fault = None
        self.server.shutdown()


@pytest.fixture(scope="module")
def lodger(tmp_path_factory):
    """The service in another Celery application's database and environment, with a bucket."""
    with ExitStack() as stack:
        patch = stack.enter_context(pytest.MonkeyPatch.context())
        redis = stack.enter_context(OwnRedis("user us on >secret ~hearthcalc:* +@all -@dangerous"))
        theirs = f"redis://{redis.address}/1"
        for name in ("BROKER_URL", "BROKER_READ_URL", "BROKER_WRITE_URL", "RESULT_BACKEND"):
            patch.setenv(f"CELERY_{name}", theirs)
        for name in ("CELERY_CONFIG_MODULE", "CELERY_LOADER", "DJANGO_SETTINGS_MODULE"):
            patch.setenv(name, "their.module")
        for name in ("AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"):
            patch.setenv(name, "testing")
        patch.setenv("AWS_EC2_METADATA_DISABLED", "true")
        bucket = stack.enter_context(Bucket())
        url = f"redis://{redis.address}?db=3&username=us&password=secret&socket_timeout=3"
        roles = Roles(tmp_path_factory.mktemp("lodger"), redis_url=url, results_url=bucket.url)
        roles.server, roles.bucket = redis, bucket
        yield stack.enter_context(roles)


def test_it_keeps_to_its_own_keys(lodger):
    assert ended(lodger, accept(lodger, CHIMNEY, design()))["status"] == "succeeded"
    assert_each_row_once(lodger, ended(lodger, accept(lodger, "/v1/sweeps", sweep_of(300))))
    assert not lodger.server.admin.acl_log()
    assert list(lodger.server.admin.info("keyspace")) == ["db3"]
    assert {client["db"] for client in lodger.server.admin.client_list()} == {"0", "3"}


@pytest.mark.parametrize("fault", ["503", "silent"])
def test_a_sweep_rides_out_an_outage_of_its_bucket(lodger, fault):
    rows = ended(lodger, accept(lodger, "/v1/sweeps", sweep_of(10)))["links"]["rows"]
    sweep = accept(lodger, "/v1/sweeps", sweep_of(1000, PLODS))
    until(lambda: rows_done(lodger, sweep))
    lodger.bucket.fault = fault
    record = f"hearthcalc:job:{sweep.rpartition('/')[2]}"
    until(lambda: any(name.startswith(b"paused") for name in lodger.redis.hkeys(record)), 60)
    assert ended(lodger, accept(lodger, CHIMNEY, design()))["status"] == "succeeded"
    assert read(lodger, sweep)["status"] == "running"
    assert lodger.request("GET", rows).json()["code"] == "storage-unavailable"
    lodger.bucket.fault = None
    assert lodger.request("GET", rows).status == 200
    assert_each_row_once(lodger, ended(lodger, sweep))


def test_work_goes_on_after_the_server_was_a_replica_for_a_while(lodger):
    with OwnRedis("repl-diskless-sync-delay 600") as silent:
        lodger.server.admin.replicaof("127.0.0.1", silent.port)
        assert lodger.request("GET", "/readyz").status == 503
        time.sleep(1.5)  # for the worker's blocking read to meet it
        lodger.server.admin.replicaof("NO", "ONE")
    assert ended(lodger, accept(lodger, CHIMNEY, design()))["status"] == "succeeded"


def test_a_socket_with_a_password_and_another_applications_lists(tmp_path):
    with OwnRedis("requirepass secret") as server:
        url = f"unix://{server.socket}?password=secret&db=3&protocol=2&max_connections=4"
        roles = Roles(tmp_path, redis_url=url)
        for name in ("jobs", "sweeps", "celery"):
            roles.redis.lpush(name, "theirs")
        with roles:
            assert ended(roles, accept(roles, CHIMNEY, design()))["status"] == "succeeded"
            assert_each_row_once(roles, ended(roles, accept(roles, "/v1/sweeps", sweep_of(300))))
        assert [roles.redis.llen(name) for name in ("jobs", "sweeps", "celery")] == [1, 1, 1]


@pytest.mark.parametrize("blow", [signal.SIGKILL, signal.SIGSTOP], ids=["killed", "frozen"])
def test_work_goes_on_after_a_failover(tmp_path, blow):
    with ExitStack() as stack:
        primary = stack.enter_context(OwnRedis("repl-diskless-sync-delay 0"))
        replica = stack.enter_context(OwnRedis(f"replicaof 127.0.0.1 {primary.port}"))
        until(lambda: replica.admin.info("replication")["master_link_status"] == "up")
        watch = f"monitor main 127.0.0.1 {primary.port} 1", "down-after-milliseconds main 2000"
        lines = ["requirepass watch", *(f"sentinel {line}" for line in watch)]
        sentinel = stack.enter_context(OwnRedis(*lines, sentinel=True))
        with OwnRedis(sentinel=True) as gone:
            url = (
                f"redis+sentinel://{gone.address},{sentinel.address}/main/2?sentinel_password=watch"
            )
        roles = stack.enter_context(Roles(tmp_path, redis_url=url))
        sweep = accept(roles, "/v1/sweeps", sweep_of(800, PLODS))
        short_jobs = [accept(roles, CHIMNEY, design(PLODS)) for _ in range(3)]
        until(lambda: rows_done(roles, sweep))
        primary.process.send_signal(blow)
        assert_each_row_once(roles, ended(roles, sweep))
        short_jobs.append(accept(roles, CHIMNEY, design()))
        assert {ended(roles, path)["status"] for path in short_jobs} == {"succeeded"}
        assert replica.admin.info("replication")["role"] == "master"


def counts_a_request(service):
    service.http.clear()
    assert service.request("GET", "/healthz").status == 200
    return b'route="/healthz"' in service.request("GET", "/metrics").data


def test_serve_outlives_the_cleaning_of_its_temporary_folder(tmp_path):
    with Service(tmp_path, "--workers", "1") as service:
        job = service.calculate("chimney", design())
        (api,) = (p for p in psutil.Process(service.process.pid).children() if "api" in p.cmdline())
        folder = Path(api.environ()["TMPDIR"])
        for victims in ([], api.children()):
            shutil.rmtree(folder)
            signal_all(victims, signal.SIGKILL)
            psutil.wait_procs(victims, 10)
            assert counts_a_request(service)
            until((folder / "valkey.sock").exists)
        until(lambda: read(service, job["links"]["self"]) == job)
        assert service.calculate("chimney", design())["status"] == "succeeded"
        assert api.is_running()
        if hasattr(api, "rlimit"):
            with no_room_on_disk(api.children()):
                for file in folder.rglob("*.db"):
                    file.unlink()
                assert not counts_a_request(service)
            assert counts_a_request(service)
