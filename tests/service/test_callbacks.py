"""Callbacks, to a receiver of the test's own on loopback."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from standardwebhooks import Webhook

from service.app import create_app
from service.callbacks import BACK_OFF_S, Courier
from tests.harness import Service, until
from tests.helpers import example
from workers.settings import Settings, SettingsError

CHIMNEY = "/v1/calculations/chimney"
SECRET = "whsec_" + "c2VjcmV0" * 4


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        self.server.received.append((self.path, dict(self.headers), body))
        self.send_response(self.server.statuses.pop(0))
        self.send_header("Location", "/moved")
        self.end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture
def receiver():
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.received, server.host = [], f"127.0.0.1:{server.server_port}"
        server.header = {"Callback-Url": f"http://{server.host}/hook"}
        threading.Thread(target=server.serve_forever, args=(0.02,)).start()
        yield server
        server.shutdown()


def listing(receiver, redis_url):
    names = {"CALLBACK_HOSTS": receiver.host, "CALLBACK_SECRET": SECRET, "REDIS_URL": redis_url}
    return Settings.read({f"HEARTHCALC_{name}": value for name, value in names.items()})


def post(settings, headers):
    client = create_app(settings).test_client()
    return client.post(CHIMNEY, json=example("chimney"), headers=headers)


def hurry(courier):
    """Make the next try now. Returns the seconds until the one after, if there is to be one."""
    redis = courier.store.redis
    for job_id in redis.zrange("hearthcalc:callbacks", 0, -1):
        redis.zadd("hearthcalc:callbacks", {job_id: 0})
    courier.send_due()
    for thread in courier.sending:
        thread.join()
    due = redis.zrange("hearthcalc:callbacks", 0, -1, withscores=True)
    return due[0][1] / 1e6 - redis.time()[0] if due else None


def test_it_is_signed_follows_no_redirect_and_is_retried(receiver, redis_url, store):
    settings, receiver.statuses = listing(receiver, redis_url), [307, 500, 204]
    job_id, courier = post(settings, receiver.header).json["id"], Courier(store, settings)
    assert not courier.send_due()
    store.succeed(job_id, {})
    assert [hurry(courier) is None for _ in range(3)] == [False, False, True]
    assert [path for path, _, _ in receiver.received] == ["/hook"] * 3
    assert len({headers["webhook-id"] for _, headers, _ in receiver.received}) == 1
    for _, headers, body in receiver.received:
        event = Webhook(SECRET).verify(body, headers)
        assert (event["type"], event["data"]["id"]) == ("job.succeeded", job_id)


def test_it_backs_off_and_at_last_gives_up(receiver, redis_url, store):
    settings, receiver.statuses = listing(receiver, redis_url), [503] * 11
    store.cancel(post(settings, receiver.header).json["id"])
    courier = Courier(store, settings)
    # Redis's clock is read a moment later, and in whole seconds.
    assert [hurry(courier) for _ in BACK_OFF_S] == pytest.approx(BACK_OFF_S, abs=3)
    assert hurry(courier) is None


def test_a_host_struck_off_since_gets_nothing(receiver, redis_url, store):
    store.cancel(post(listing(receiver, redis_url), receiver.header).json["id"])
    assert hurry(Courier(store, Settings())) is None
    assert not receiver.received


def test_only_listed_hosts_are_accepted(receiver, redis_url, store):
    assert post(Settings(redis_url), receiver.header).json["code"] == "callback-not-allowed"
    host, port = receiver.host, receiver.server_port
    for url in (f"http://localhost:{port}/", f"ftp://{host}/", f"http://me@{host}/", host):
        refused = post(listing(receiver, redis_url), {"Callback-Url": url})
        assert (refused.status_code, refused.json["code"]) == (422, "callback-not-allowed")
    assert not list(store.newest())


def test_hosts_need_a_sound_secret():
    with pytest.raises(SettingsError, match="needs HEARTHCALC_CALLBACK_SECRET"):
        Settings(callback_hosts=("127.0.0.1",)).require_callback_secret()
    with pytest.raises(SettingsError, match="base64") as refusal:
        Settings.read({"HEARTHCALC_CALLBACK_SECRET": "open sesame"})
    assert "sesame" not in str(refusal.value)


@pytest.mark.slow
def test_a_whole_service_calls_back_from_under_its_prefix(receiver, tmp_path, monkeypatch):
    monkeypatch.setenv("SCRIPT_NAME", "/heating")
    receiver.statuses = [500, 200]
    with Service(tmp_path, callback_hosts=receiver.host, callback_secret=SECRET) as service:
        service.request("POST", CHIMNEY, example("chimney"), headers=receiver.header)
        until(lambda: len(receiver.received) == 2)
        _, headers, body = receiver.received[1]
        path = Webhook(SECRET).verify(body, headers)["data"]["links"]["self"]
        assert path.startswith("/heating/v1/jobs/")
        service.url = service.url.removesuffix("/heating")
        assert service.request("GET", "/healthz").status == 200
        assert service.request("GET", path).json()["status"] == "succeeded"
