"""HEARTHCALC_REDIS_URL: both libraries reach the same server in the same way, or it is refused."""

import shutil
import subprocess

import pytest

from service.app import create_app
from tests.harness import OwnRedis, free_port, until
from workers.jobs import broker
from workers.jobs.queue import JobQueue
from workers.jobs.server import server_at
from workers.settings import Settings, SettingsError

QUEUE = broker.QUEUE_PREFIX + broker.JOBS_QUEUE


@pytest.fixture(scope="module")
def server():
    users = "user us on >se#cret ~hearthcalc:* +@all -@dangerous", "user them on >secret ~x:* +@all"
    with OwnRedis(*users) as running:
        yield running


def assert_a_job_goes_through(url, admin):
    admin.flushall()
    queue = JobQueue(Settings.read({"HEARTHCALC_REDIS_URL": url}))
    job_id = queue.submit("calculation", "combustion", {}).id
    assert admin.exists(QUEUE, f"hearthcalc:job:{job_id}") == 2
    assert all(key.startswith(b"hearthcalc:") for key in admin.keys("*"))
    queue.store.cancel(job_id)
    assert [queue.store.wait(job_id, 1).id] == [job.id for job in queue.store.newest()]


@pytest.mark.parametrize(
    "url",
    [
        "redis://us:se%23cret@{address}/3",
        "redis://{address}?db=3&username=us&password=se%23cret",
        "unix://{socket}?db=3&username=us&password=se%23cret",
        "unix://us:se%23cret@{socket}?db=3&socket_timeout=5",
        "redis://{address}/3?protocol=2&client_name=calc&health_check_interval=10",
        "redis://{address}/3?protocol=3&socket_keepalive=true&retry_on_timeout=true",
        "redis://{address}/3?max_connections=2&timeout=1&decode_responses=False&encoding=utf-8",
    ],
)
def test_the_record_and_the_message_go_to_the_same_place(server, url):
    server.admin.acl_log_reset()
    admin = broker.connect(f"redis://{server.address}/3")
    assert_a_job_goes_through(url.format(**vars(server)), admin)
    assert not server.admin.acl_log()


@pytest.mark.skipif(not shutil.which("redis-server"), reason="needs a server built with TLS")
def test_tls_checks_the_certificate(tmp_path):
    key, certificate, port = tmp_path / "key", tmp_path / "certificate", free_port()
    command = "openssl req -x509 -newkey ed25519 -nodes -subj /CN=test"
    command += f" -addext subjectAltName=IP:127.0.0.1 -keyout {key} -out {certificate}"
    subprocess.run(command.split(), check=True, capture_output=True)
    files = f"tls-cert-file {certificate}", f"tls-key-file {key}"
    with OwnRedis(f"tls-port {port}", "tls-auth-clients no", *files) as server:
        url = f"rediss://127.0.0.1:{port}"
        assert create_app(Settings(url)).test_client().get("/readyz").status_code == 503
        for option in (f"ssl_ca_certs={certificate}", "ssl_cert_reqs=CERT_NONE"):
            assert_a_job_goes_through(f"{url}?{option}", server.admin)


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("redis://:secret@localhost?socket_timout=5", "Did you mean 'socket_timeout'"),
        ("redis://:secret@localhost?ssl_cert_reqs=none", "redis:// takes no option"),
        ("redis://:secret@localhost?decode_responses=True", "can only be false"),
        ("redis://:secret@localhost?socket_timeout=0.5", "from 2 up"),
        ("redis://:secret@localhost?db=three", "'db'"),
        ("redis://:secret@localhost?protocol=4", "protocol"),
        ("redis://:secret@localhost/jobs", "a database's number"),
        ("redis://:12#secret@localhost", "%23"),
        ("rediss://:secret@localhost?ssl_ca_certs=/no/such.pem", "not there"),
        ("rediss://:secret@localhost?ssl_cert_reqs=maybe", "maybe"),
        ("unix://redis.sock?password=secret", "whole path"),
        ("redis+sentinel://:secret@localhost:1,localhost:2", "primary's name"),
        ("redis+sentinel://:a?secret=1@localhost/main", "host:port,host:port"),
        ("sentinel://:secret@localhost", "redis[+]sentinel://"),
    ],
)
def test_a_url_that_cannot_work_is_refused_without_its_password(url, cause):
    with pytest.raises(SettingsError, match=f"HEARTHCALC_REDIS_URL: .*{cause}") as refusal:
        server_at(url)
    assert "secret" not in str(refusal.value)


def test_sentinels_are_read_from_the_url():
    server = server_at("rediss+sentinel://:a%40b@one,[::1]:5000/main/2?sentinel_password=c")
    assert (server.sentinels, server.primary) == ((("one", 26379), ("::1", 5000)), "main")
    options = server.pool().connection_kwargs
    assert (options["password"], options["db"]) == ("a@b", 2)


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("redis://us:wrong@{}", "password is wrong"),
        ("redis://them:secret@{}", "may not run scripts on the keys"),
        ("redis://{}/99", "no such database"),
    ],
)
def test_a_refusal_that_will_last_stops_the_start(server, url, cause):
    with pytest.raises(SettingsError, match=cause):
        broker.check_access(url.format(server.address))


def test_a_server_that_is_away_does_not_stop_the_start(tmp_path):
    assert broker.check_access(f"unix://{tmp_path}/redis.sock") is None


def test_a_replica_is_not_ready(server, caplog):
    with OwnRedis(f"replicaof 127.0.0.1 {server.port}") as replica:
        client = create_app(Settings(f"redis://{replica.address}")).test_client()
        assert client.get("/readyz").json["code"] == "unavailable"
        assert "read-only replica" in caplog.records[-1].members["cause"]
        replica.admin.replicaof("NO", "ONE")
        until(lambda: client.get("/readyz").status_code == 200)
