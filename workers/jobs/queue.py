"""Admit jobs and put them on the queue. Tasks go by name, so the sender loads no solver."""

import hashlib
import json
import logging
import secrets
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from kombu.exceptions import KombuError, OperationalError
from redis import RedisError

from schemas.inputs import Data
from schemas.studies.sweep import count_rows
from workers.jobs import broker
from workers.jobs.record import Job
from workers.jobs.storage import Storage, table_bytes
from workers.jobs.store import JobStore, NotCreatedError, to_json
from workers.settings import Settings

log = logging.getLogger(__name__)

UNAVAILABLE = (RedisError, OperationalError)


class Caller(NamedTuple):
    """What comes with a request, beside its body."""

    owner: str = ""
    idempotency_key: str = ""
    callback_url: str = ""
    path_prefix: str = ""  # under which it came, for the links in its callback


ANYONE = Caller()


class RefusedError(Exception):
    """A valid request that this service does not take. It may after `retry_s`, if that is set."""

    def __init__(self, code: str, detail: str, figures: Data, retry_s: int | None = None) -> None:
        super().__init__(detail)
        self.code, self.detail, self.figures, self.retry_s = code, detail, figures, retry_s


def _fingerprint(kind: str, calculation: str, request: Data, callback_url: str) -> str:
    """Blind to the order of keys, except in `vary`, where it is the order of the rows."""
    meaning = [kind, calculation, request, list(request.get("vary", ())), callback_url]
    return hashlib.sha256(json.dumps(meaning, sort_keys=True).encode()).hexdigest()


class JobQueue:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.store = JobStore(broker.connect(settings.redis_url), settings.job_ttl_s)
        self.storage = Storage(self.store, settings)
        self.celery = broker.celery_app(settings)

    def send(self, task: broker.Task, *arguments: str | int) -> None:
        """Send a step's message. The step is on record, so it is sent again if this fails."""
        step = ":".join(map(str, arguments))
        message_id = f"{step}/{secrets.token_hex(8)}"
        try:
            self.celery.send_task(
                task.name, arguments, queue=task.queue, task_id=message_id, ignore_result=True
            )
        except (RedisError, KombuError) as error:
            log.warning("Could not send %s yet: %s", message_id, error)

    def submit(
        self,
        kind: str,
        calculation: str,
        request: Data,
        caller: Caller = ANYONE,
        defaults: Sequence[str] = (),
        sent: Data | None = None,
    ) -> Job:
        """Record the job, then send its message: a worker never meets a job that is not there."""
        rows = self._admitted_rows(request) if kind == "sweep" else 1
        terms: Data = {
            "requests_per_minute": self.settings.rate_limit,
            "max_queued_jobs": self.settings.max_queued_jobs,
        }
        if kind == "sweep":
            terms |= {
                "table_bytes": table_bytes(request, rows),
                "budget_bytes": self.storage.budget,
            }
        if caller.idempotency_key:
            terms["idempotency_key"] = caller.idempotency_key
            terms["fingerprint"] = _fingerprint(kind, calculation, request, caller.callback_url)
        if caller.callback_url:
            terms |= {"callback_url": caller.callback_url, "path_prefix": caller.path_prefix}
        if defaults:
            terms["defaults"] = to_json(defaults)
        if sent is not None:
            terms["sent"] = to_json(sent)
        try:
            job = self.store.create(kind, calculation, request, rows, caller.owner, **terms)
        except NotCreatedError as refusal:
            if refusal.reason != "repeated":
                raise self._explained(refusal.reason, refusal.figure, terms) from None
            # If the earlier job has gone this very moment, its key is free again.
            return self.store.get(refusal.figure.decode()) or self.submit(
                kind, calculation, request, caller, defaults, sent
            )
        self.send(broker.FIRST_TASK[kind], job.id)
        return job

    def count_request(self, owner: str) -> None:
        """Hold a request that makes no job to its key's rate. `submit` does so for the rest."""
        if wait_s := self.store.run("throttle", "", owner, self.settings.rate_limit):
            raise self._explained("rate-limited", wait_s, {})

    def delete(self, job: Job) -> None:
        self.store.delete(job.id)
        if job.kind == "sweep":
            # If the storage is out of reach now, the workers' tidying removes the parts later.
            with suppress(OSError):
                self.storage.discard(job.id)

    def _admitted_rows(self, sweep: Data) -> int:
        rows, max_rows = count_rows(sweep), self.settings.max_sweep_rows
        size, budget = table_bytes(sweep, rows), self.storage.budget
        if rows > max_rows or size > budget:
            raise RefusedError(
                "sweep-too-large",
                f"The sweep has {rows:,} rows and takes {size // 10**6:,} MB. The limits are "
                f"{max_rows:,} rows and {budget // 10**6:,} MB.",
                {"rows": rows, "max_rows": max_rows, "bytes": size, "max_bytes": budget},
            )
        return rows

    def _explained(self, code: str, figure: int, terms: Data) -> RefusedError:
        if code == "rate-limited":
            rate = self.settings.rate_limit
            detail = f"The limit is {rate:,} requests a minute."
            return RefusedError(code, detail, {"max_requests_per_minute": rate}, figure)
        if code == "queue-full":
            most = self.settings.max_queued_jobs
            detail = f"{figure:,} of your jobs have yet to end, and the limit is {most:,}."
            return RefusedError(code, detail, {"jobs": figure, "max_jobs": most}, 5)
        if code == "storage-full":
            size, budget = terms["table_bytes"], self.storage.budget
            detail = (
                f"The sweep takes {size / 1e6:,.1f} MB, and other sweeps hold {figure / 1e6:,.1f} "
                f"of the {budget // 10**6:,} MB. Delete some, or wait for them to expire."
            )
            figures = {"bytes": size, "held_bytes": figure, "max_bytes": budget}
            return RefusedError(code, detail, figures, 60)
        detail = "This Idempotency-Key was used for another request. Give each request its own."
        return RefusedError(code, detail, {})
