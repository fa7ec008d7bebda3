"""Idempotency keys, and the limits on what one caller may ask."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from schemas.studies.sweep import EXAMPLE
from service.app import create_app
from tests.harness import until
from tests.helpers import example
from workers.settings import Settings

CHIMNEY = "/v1/calculations/chimney"
ONCE = {"Idempotency-Key": "order 17"}
KEYS = ("first-key", "second-key")
FIRST, SECOND = ({"Authorization": f"Bearer {key}"} for key in KEYS)


def app_with(redis_url, **settings):
    return create_app(Settings(redis_url=redis_url, **settings))


def post(client, headers=None, **changes):
    return client.post(CHIMNEY, json=example("chimney") | changes, headers=headers)


def test_racing_retries_make_one_job(redis_url, store):
    app = app_with(redis_url)
    with ThreadPoolExecutor(8) as pool:
        ids = set(pool.map(lambda _: post(app.test_client(), ONCE).json["id"], range(16)))
    assert len(ids) == len(list(store.newest())) == store.redis.llen("hearthcalc:queue:jobs") == 1


def test_a_key_stands_for_one_request_for_as_long_as_its_job_is_kept(client, store):
    first = post(client, ONCE)
    other = post(client, ONCE, altitude_m=900)
    assert (other.status_code, other.json["code"]) == (422, "idempotency-key-reused")
    store.succeed(first.json["id"], {})
    again = post(client, ONCE)
    assert (again.status_code, again.json["id"]) == (200, first.json["id"])
    assert 0 < store.redis.ttl(*store.redis.keys("hearthcalc:idempotency:*")) <= store.ttl_s
    client.delete(first.headers["Location"])
    assert post(client, ONCE, altitude_m=900).status_code == 202


def test_the_order_of_keys_matters_only_in_vary(client):
    def answer(body):
        return client.post(
            "/v1/sweeps", data=json.dumps(body), headers=ONCE, mimetype="application/json"
        )

    first = answer(EXAMPLE).json["id"]
    assert answer(EXAMPLE | {"base": dict(reversed(EXAMPLE["base"].items()))}).json["id"] == first
    assert answer(EXAMPLE | {"vary": dict(reversed(EXAMPLE["vary"].items()))}).status_code == 422


def test_each_api_key_has_its_own_idempotency_keys_and_queue(redis_url):
    client = app_with(redis_url, api_keys=KEYS, max_queued_jobs=1).test_client()
    first, second = (post(client, key | ONCE).json["id"] for key in (FIRST, SECOND))
    assert first != second
    refused = post(client, FIRST)
    assert (refused.status_code, refused.json["code"]) == (429, "queue-full")
    assert refused.headers["Retry-After"]
    assert post(client, FIRST | ONCE).json["id"] == first
    client.post(f"/v1/jobs/{first}/cancel", headers=FIRST)
    assert post(client, FIRST).status_code == 202


def test_every_kind_of_request_counts_once_against_its_keys_rate(redis_url, store):
    client = app_with(redis_url, api_keys=KEYS, max_requests_per_minute=3).test_client()

    def one_of_each(key):
        return [post(client, key), client.get("/v1/jobs", headers=key), post(client, key, wall=1)]

    assert [response.status_code for response in one_of_each(FIRST)] == [202, 200, 422]
    for refused in one_of_each(FIRST):
        assert (refused.status_code, refused.json["code"]) == (429, "rate-limited")
        assert 1 <= int(refused.headers["Retry-After"]) <= 20
    assert store.redis.llen("hearthcalc:queue:jobs") == 1
    assert [response.status_code for response in one_of_each(SECOND)] == [202, 200, 422]
    assert client.get("/healthz").status_code == 200


def test_a_caller_who_finds_no_room_to_wait_is_answered_at_once(redis_url, store):
    app, patient = app_with(redis_url, max_waiters=1), {"Prefer": "wait=60"}
    with ThreadPoolExecutor(1) as pool:
        seated = pool.submit(post, app.test_client(), patient)
        until(lambda: store.redis.info("clients")["blocked_clients"])
        extra = post(app.test_client(), patient)
        assert (extra.status_code, extra.headers.get("Preference-Applied")) == (202, None)
        for job in list(store.newest()):
            store.cancel(job.id)
        assert seated.result().json["status"] == "cancelled"


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("[" * 33 + "]" * 33, "nests more than 32"),
        ("[" * 100_000, "nests too deeply"),
        (json.dumps({"wall": [0] * 100_001}), "100,001 items"),
        (json.dumps(dict.fromkeys(range(1001))), "1,001 keys"),
        ('{"wall": "\\ud800"}', "surrogate"),
    ],
    ids=["deep", "deeper", "long", "wide", "half a character"],
)
def test_a_body_beyond_the_limits_is_refused_unread(client, body, cause):
    problem = client.post(CHIMNEY, data=body, mimetype="application/json").json
    assert (problem["status"], cause in problem["detail"]) == (400, True)
