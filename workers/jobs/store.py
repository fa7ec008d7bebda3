"""Job records in Redis. Every change of state is one atomic script, and none leaves a final one."""

import json
import time
import uuid
from collections.abc import Iterator
from importlib.resources import files
from typing import Any

from redis import Redis

from schemas.inputs import Data
from workers.jobs.broker import FIRST_TASK
from workers.jobs.record import FIELDS, FORMAT, SUMMARY_FIELDS, Job, decode

MAX_ATTEMPTS = 3
# A blocking read must come back before the socket's own timeout.
WAIT_SLICE_S = 1.0
SCAN_BATCH = 201  # the longest page, and one to show that there are more


def job_key(job_id: str) -> str:
    """The id comes from callers, so it goes last in every key: it cannot name another kind."""
    return f"hearthcalc:job:{job_id}"


def to_json(document: Any) -> str:
    return json.dumps(document, separators=(",", ":"), allow_nan=False)


def failure(code: str, detail: str, figures: Data | None = None) -> Data:
    """A failed job's `error`."""
    return {"code": code, "detail": detail, "figures": figures or {}}


WORKER_LOST = to_json(
    failure("worker-lost", f"The job's worker died on each of {MAX_ATTEMPTS} tries.")
)


class NotCreatedError(Exception):
    def __init__(self, reason: str, figure: Any) -> None:
        super().__init__(reason)
        self.reason, self.figure = reason, figure


class JobStore:
    def __init__(self, redis: Redis, ttl_s: int) -> None:
        self.redis: Any = redis
        self.ttl_s = ttl_s
        folder = files("workers.jobs") / "lua"
        shared = (folder / "shared.lua").read_text()
        self._scripts = {
            script.name.removesuffix(".lua"): redis.register_script(shared + script.read_text())
            for script in folder.iterdir()
        }

    def run(self, script: str, job_id: str, *arguments: str | float) -> Any:
        """Run one of the scripts in lua/, on a job or on none."""
        return self._scripts[script]([], [job_id, self.ttl_s, *arguments])

    def create(
        self,
        kind: str,
        calculation: str,
        request: Data,
        total: int = 1,
        owner: str = "",
        **terms: Any,
    ) -> Job:
        """Raises NotCreatedError if one of the `terms` that create.lua knows forbids it."""
        job_id = uuid.uuid4().hex
        job = {"kind": kind, "calculation": calculation, "total": total, "owner": owner}
        job |= {"format": FORMAT, "queue": FIRST_TASK[kind].queue}
        outcome, figure = self.run("create", job_id, to_json(job | terms), to_json(request))
        if outcome != b"created":
            raise NotCreatedError(outcome.decode(), figure)
        return Job(job_id, kind, calculation, "queued", 0, total, int(figure), owner=owner)

    def start(self, job_id: str, message_id: str = "") -> tuple[str, Data] | None:
        """Claim a job. Returns its calculation and request, or None if it has ended or is taken."""
        claim = self.run("start", job_id, message_id, MAX_ATTEMPTS, WORKER_LOST)
        return (claim[0].decode(), json.loads(claim[1])) if claim else None

    def succeed(self, job_id: str, result: Data) -> bool:
        """Whether the job had yet to end. `fail` and `cancel` answer likewise."""
        return bool(self.run("finish", job_id, "succeeded", "result", to_json(result)))

    def fail(self, job_id: str, error: Data) -> bool:
        return bool(self.run("finish", job_id, "failed", "error", to_json(error)))

    def cancel(self, job_id: str) -> bool:
        return bool(self.run("finish", job_id, "cancelled"))

    def delete(self, job_id: str) -> bool:
        return bool(self.run("delete", job_id))

    def get(self, job_id: str) -> Job | None:
        return decode(self.redis.hmget(job_key(job_id), FIELDS))

    def defaults(self, job_id: str) -> list[str]:
        """The paths in its request that the caller left out."""
        return json.loads(self.redis.hget(job_key(job_id), "defaults") or "[]")

    def requests(self, job_id: str) -> tuple[Data | None, Data | None, list[str]]:
        """Its request as completed, that as sent if it was kept, and its defaults."""
        stored = self.redis.hmget(job_key(job_id), "request", "sent", "defaults")
        completed, sent, defaults = (json.loads(text or "null") for text in stored)
        return completed, sent, defaults or []

    def wait(self, job_id: str, seconds: float) -> Job | None:
        """The job as soon as it ends, or as it stands after that long."""
        record, ended = job_key(job_id), f"hearthcalc:ended:{job_id}"
        deadline = time.monotonic() + seconds
        while True:
            # The token moves from the list to itself, so it stays to wake every other waiter.
            pipeline = self.redis.pipeline(transaction=False)
            pipeline.blmove(ended, ended, min(max(deadline - time.monotonic(), 0.01), WAIT_SLICE_S))
            job = decode(pipeline.hmget(record, FIELDS).execute()[1])
            if job is None or job.is_final or time.monotonic() >= deadline:
                return job

    def newest(
        self, before: int | None = None, owner: str = "", status: str = "all"
    ) -> Iterator[Job]:
        """An owner's jobs from before that time, newest first, without their results."""
        index = f"hearthcalc:jobs:{status}:{owner}"
        bound = "+inf" if before is None else f"({before}"
        while batch := self.redis.zrevrangebyscore(index, bound, 0, 0, SCAN_BATCH, withscores=True):
            pipeline = self.redis.pipeline(transaction=False)
            for job_id, _ in batch:
                pipeline.hmget(job_key(job_id.decode()), SUMMARY_FIELDS)
            jobs = filter(None, map(decode, pipeline.execute()))
            yield from (job for job in jobs if status in ("all", job.status))
            bound = f"({int(batch[-1][1])}"
