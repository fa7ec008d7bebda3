"""Release 1.0 kept its messages in the bare lists `jobs` and `sweeps`, which others may use too."""

import json

from celery import Celery

from schemas.studies.sweep import EXAMPLE, SweepRequest
from workers.jobs import broker
from workers.jobs.keeper import Keeper
from workers.jobs.queue import JobQueue
from workers.settings import Settings
from workers.studies.sweep import WINDOW


def steps_in(redis, queue):
    messages = redis.lrange(broker.QUEUE_PREFIX + queue, 0, -1)
    return sorted(json.loads(text)["headers"]["id"].partition("/")[0] for text in messages)


def test_its_jobs_and_chunks_are_queued_anew_and_only_its_messages_are_removed(redis_url):
    old, new = JobQueue(Settings(redis_url)), JobQueue(Settings(redis_url))
    old.celery = Celery(broker=broker.broker_url(redis_url), set_as_current=False)
    redis = new.store.redis
    old.celery.send_task("billing.send_invoice", queue="jobs")
    redis.lpush("jobs", "not JSON", "42", '{"headers": null}')
    foreign = redis.lrange("jobs", 0, -1)
    jobs = [old.submit("calculation", "combustion", {}).id for _ in range(40)]
    sweep = old.submit("sweep", "chimney", SweepRequest().load(EXAMPLE)).id
    old.store.run("plan", sweep, 10, WINDOW)
    old.send(broker.RUN_CHUNK, sweep, 0)
    for _ in range(4):
        Keeper(new).recover(least_gap_s=0)
    assert steps_in(redis, "jobs") == sorted(jobs)
    assert steps_in(redis, "sweeps") == [f"{sweep}:0", f"{sweep}:1"]
    assert (redis.lrange("jobs", 0, -1), redis.llen("sweeps")) == (foreign, 0)


def test_the_bare_names_may_hold_anything(redis_url):
    queue = JobQueue(Settings(redis_url))
    queue.store.redis.set("jobs", "theirs")
    job_id = queue.store.create("calculation", "combustion", {}).id
    for _ in range(2):
        Keeper(queue).recover(least_gap_s=0)
    assert (steps_in(queue.store.redis, "jobs"), queue.store.redis.get("jobs")) == (
        [job_id],
        b"theirs",
    )
