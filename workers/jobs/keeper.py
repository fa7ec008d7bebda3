"""What a worker's main process does beside taking messages: see that no step is lost."""

import logging
from collections import deque
from collections.abc import Callable
from functools import partial
from typing import Any

from celery.worker import state
from celery.worker.request import Request
from redis import RedisError

from workers.jobs import broker
from workers.jobs.queue import JobQueue
from workers.jobs.storage import STORED, TIDYING
from workers.jobs.store import failure

log = logging.getLogger(__name__)

ROUND_S = 2  # well within a lease, which lasts ten
MOST_RESENT = 500
REDIS_FULL = failure("storage-full", "The job store is out of memory. Delete jobs, and try again.")


def time_limit_error(limit_s: int) -> dict:
    detail = f"The job ran past its limit of {limit_s} s."
    return failure("time-limit", detail, {"limit_s": limit_s})


def _job_of(message_id: str) -> str:
    return message_id.partition("/")[0].partition(":")[0]


class Keeper:
    def __init__(self, queue: JobQueue) -> None:
        self.queue, self.store = queue, queue.store
        # What a child could not record. It is kept until Redis takes it.
        self.owed: deque[Callable[[], object]] = deque()

    def request_class(self) -> type[Request]:
        """Celery's handle on a running task, which is told of what the task itself cannot be."""
        store, owed, limit_s = self.store, self.owed, self.queue.settings.job_time_limit_s

        class WatchedRequest(Request):
            def on_timeout(self, soft: bool, timeout: float) -> None:
                if not soft:
                    owed.append(partial(store.fail, _job_of(self.id), time_limit_error(limit_s)))
                super().on_timeout(soft, timeout)

            def on_failure(self, exc_info: Any, *args: Any, **kwargs: Any) -> None:
                is_outage = int(issubclass(exc_info.type, broker.OUTAGES))
                owed.append(partial(store.run, "let_go", _job_of(self.id), self.id, is_outage))
                super().on_failure(exc_info, *args, **kwargs)

        return WatchedRequest

    def make_round(self) -> None:
        try:
            while self.owed:
                self.owed[0]()
                self.owed.popleft()
            for request in tuple(state.active_requests):
                self.store.run("renew", _job_of(request.id), request.id)
            self.recover()
            self._ask_for_tidying()
        except RedisError as error:
            log.warning("Redis is unavailable: %s", error)

    def recover(self, least_gap_s: float = ROUND_S * 0.9) -> None:
        """Send again the steps whose message or worker is lost. One worker does so each round."""
        is_full, lost, has_old = self.store.run("recover", "", least_gap_s, MOST_RESENT)
        for step, kind, was_paused in lost:
            job_id, _, chunk = step.decode().partition(":")
            if not was_paused:
                members = {"job_id": job_id, "chunk": chunk}
                log.warning("Found a lost step", extra={"members": members})
            if is_full:
                # No message can be sent, and room may be a week away.
                self.store.fail(job_id, REDIS_FULL)
            elif chunk:
                self.queue.send(broker.RUN_CHUNK, job_id, int(chunk))
            else:
                self.queue.send(broker.FIRST_TASK[kind.decode()], job_id)
        if has_old:
            self.store.run("drop_old_messages", "", 2 * MOST_RESENT)
        if is_full and not self.queue.settings.results_url:
            # Unwanted rows may be what fills it, and no message can ask for their removal.
            self.queue.storage.tidy()

    def _ask_for_tidying(self) -> None:
        """Every worker tries, and one succeeds. The task itself may be slow, so it is queued."""
        redis = self.store.redis
        if redis.exists(STORED) and redis.set(TIDYING, 1, nx=True, ex=60):
            self.queue.send(broker.TIDY)
