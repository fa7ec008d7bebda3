"""What a worker does with a message. Each task is safe to run twice."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from celery.exceptions import SoftTimeLimitExceeded

from workers import broker
from workers.single import DesignError
from workers.solve import solve
from workers.store import JobStore
from workers.studies.optimize import optimize
from workers.studies.sweep import StoppedError, SweepRunner, stop_check
from workers.submit import UNAVAILABLE, JobQueue

log = logging.getLogger(__name__)


@contextmanager
def failing_on_error(store: JobStore, job_id: str) -> Iterator[None]:
    """End the job with the reason for whatever goes wrong, unless that is Redis itself."""
    try:
        yield
    except StoppedError:
        pass
    except UNAVAILABLE:
        raise
    except DesignError as failure:
        store.fail(job_id, failure.error)
    except SoftTimeLimitExceeded:
        detail = f"The job ran past its limit of {broker.SOFT_LIMIT_S} s."
        store.fail(job_id, DesignError("time-limit", detail).error)
    except Exception:
        log.exception("Job %s failed", job_id)
        detail = "The worker met an unexpected error. Its log has the cause."
        store.fail(job_id, DesignError("internal-error", detail).error)


def run_calculation(store: JobStore, job_id: str) -> None:
    with failing_on_error(store, job_id):
        if claim := store.start(job_id):
            store.succeed(job_id, solve(*claim))


def run_optimization(store: JobStore, job_id: str) -> None:
    with failing_on_error(store, job_id):
        if claim := store.start(job_id):
            store.succeed(job_id, optimize(claim[1], stop_check(store, job_id)))


def register(queue: JobQueue) -> None:
    store = queue.store
    sweeps = SweepRunner(queue.storage, lambda *message: queue.send(broker.RUN_CHUNK, *message))

    def task(kind: broker.Task) -> Callable:
        return queue.celery.task(name=kind.name, shared=False)

    @task(broker.RUN_CALCULATION)
    def _calculation(job_id: str) -> None:
        run_calculation(store, job_id)

    @task(broker.RUN_OPTIMIZATION)
    def _optimization(job_id: str) -> None:
        run_optimization(store, job_id)

    @task(broker.PLAN_SWEEP)
    def _plan(job_id: str) -> None:
        with failing_on_error(store, job_id):
            sweeps.plan(job_id)

    @task(broker.RUN_CHUNK)
    def _chunk(job_id: str, chunk: int) -> None:
        with failing_on_error(store, job_id):
            sweeps.run_chunk(job_id, chunk)

    @task(broker.TIDY)
    def _tidy() -> None:
        queue.storage.tidy()
