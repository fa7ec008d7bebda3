"""How the queues stand, and what has passed through them."""

from collections import Counter
from typing import NamedTuple

from workers.jobs.broker import JOBS_QUEUE, SWEEPS_QUEUE
from workers.jobs.store import JobStore, job_key

MOST_INSPECTED = 1000


class Census(NamedTuple):
    depths: dict[str, int]
    oldest_s: float
    counts: Counter[str]


def _unreleased_chunks(store: JobStore, steps: list[bytes]) -> int:
    """Only a window of a sweep's chunks is queued, but the rest wait for a worker just as well."""
    pipeline = store.redis.pipeline(transaction=False)
    for job_id in {step.decode().partition(":")[0] for step in steps}:
        pipeline.hmget(job_key(job_id), "chunks", "released")
    return sum(int(chunks) - int(released) for chunks, released in pipeline.execute() if chunks)


def take_census(store: JobStore) -> Census:
    pipeline = store.redis.pipeline(transaction=False).time().hgetall("hearthcalc:counts")
    for queue, last in ((JOBS_QUEUE, 0), (SWEEPS_QUEUE, MOST_INSPECTED)):
        waiting = f"hearthcalc:waiting:{queue}"
        pipeline.zcard(waiting).zrange(waiting, 0, last, withscores=True)
    (seconds, microseconds), counts, jobs, first_jobs, chunks, first_chunks = pipeline.execute()
    now = seconds * 10**6 + microseconds
    chunks += _unreleased_chunks(store, [step for step, _ in first_chunks])
    return Census(
        {JOBS_QUEUE: jobs, SWEEPS_QUEUE: chunks},
        (now - min([now, *(since for _, since in first_jobs + first_chunks)])) / 1e6,
        Counter({name.decode(): int(count) for name, count in counts.items()}),
    )
