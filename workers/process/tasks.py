"""What a worker does with a message. Each task is safe to run twice."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from celery import Task
from celery.exceptions import SoftTimeLimitExceeded
from redis import OutOfMemoryError, RedisError

from schemas.defaults import as_sent
from workers.jobs import broker
from workers.jobs.decisive import FIND_DECISIVE
from workers.jobs.keeper import REDIS_FULL, Keeper, time_limit_error
from workers.jobs.queue import JobQueue
from workers.jobs.store import JobStore, failure
from workers.process.decisive import find_decisive_defaults
from workers.remedies.job import solve_job
from workers.single import DesignError
from workers.studies.optimize import optimize
from workers.studies.sweep import StoppedError, SweepRunner, stop_check

log = logging.getLogger(__name__)

INTERNAL_ERROR = failure(
    "internal-error", "The worker met an unexpected error. Its log has the cause."
)


@contextmanager
def failing_on_error(queue: JobQueue, task: broker.Task, job_id: str) -> Iterator[None]:
    """End the job with the reason for whatever goes wrong, unless that is Redis itself."""
    members: dict = {"job_id": job_id, "task": task.name}
    start, error = time.perf_counter(), None
    try:
        yield
    except StoppedError:
        pass
    except OutOfMemoryError:
        error = REDIS_FULL
    except RedisError:
        raise  # The keeper has the step sent again.
    except DesignError as refusal:
        error = refusal.error
    except SoftTimeLimitExceeded:
        error = time_limit_error(queue.settings.job_time_limit_s)
    except Exception:
        log.exception("Unexpected error", extra={"members": members})
        error = INTERNAL_ERROR
    if error:
        queue.store.fail(job_id, error)
        members["error"] = error["code"]
    members["duration_ms"] = round((time.perf_counter() - start) * 1000, 2)
    log.info("Step ended", extra={"members": members})


def run_calculation(store: JobStore, job_id: str, message_id: str) -> None:
    if claim := store.start(job_id, message_id):
        store.succeed(job_id, solve_job(*claim, lambda: as_sent(*store.requests(job_id))))


def run_optimization(store: JobStore, job_id: str, message_id: str) -> None:
    if claim := store.start(job_id, message_id):
        store.succeed(job_id, optimize(claim[1], stop_check(store, job_id)))


class _BriefTask(Task):
    def on_failure(self, exc: Exception, task_id: str, args: Any, kwargs: Any, einfo: Any) -> None:
        """Keep the report to the main process short enough to cross its pipe in one write.

        Celery forgets a half-read report when it loses Redis, and then takes the task for hung.
        """
        einfo.exception, einfo.tb, einfo.traceback = exc, None, ""


def register(queue: JobQueue, keeper: Keeper) -> None:
    store, watched = queue.store, keeper.request_class()
    sweeps = SweepRunner(
        queue.storage,
        lambda *message: queue.send(broker.RUN_CHUNK, *message),
        queue.settings.sweep_time_limit_s,
        queue.settings.results_patience_s,
    )

    def add_step(kind: broker.Task, work: Callable[..., None]) -> None:
        @queue.celery.task(
            name=kind.name, base=_BriefTask, shared=False, bind=True, Request=watched
        )
        def step(task: Task, job_id: str, *chunk: int) -> None:
            with failing_on_error(queue, kind, job_id):
                work(job_id, *chunk, task.request.id)

    add_step(broker.RUN_CALCULATION, lambda *message: run_calculation(store, *message))
    add_step(broker.RUN_OPTIMIZATION, lambda *message: run_optimization(store, *message))
    add_step(broker.PLAN_SWEEP, sweeps.plan)
    add_step(broker.RUN_CHUNK, sweeps.run_chunk)

    @queue.celery.task(name=FIND_DECISIVE.name, base=_BriefTask, shared=False)
    def find_decisive(job_id: str) -> None:
        find_decisive_defaults(store, job_id)

    @queue.celery.task(name=broker.TIDY.name, base=_BriefTask, shared=False)
    def tidy() -> None:
        queue.storage.tidy()
