"""What a worker does with a message. Each task is safe to run twice."""

import logging

from celery import Celery
from celery.exceptions import SoftTimeLimitExceeded

from workers import broker
from workers.single import DesignError
from workers.solve import solve
from workers.store import JobStore

log = logging.getLogger(__name__)


def run_calculation(store: JobStore, job_id: str) -> None:
    claim = store.start(job_id)
    if claim is None:
        return
    try:
        result = solve(*claim)
    except DesignError as failure:
        store.fail(job_id, failure.error)
    except SoftTimeLimitExceeded:
        detail = f"The job ran past its limit of {broker.SOFT_LIMIT_S} s."
        store.fail(job_id, DesignError("time-limit", detail).error)
    except Exception:
        log.exception("Job %s failed", job_id)
        detail = "The solver met an unexpected error. The worker's log has the cause."
        store.fail(job_id, DesignError("internal-error", detail).error)
    else:
        store.succeed(job_id, result)


def register(app: Celery, store: JobStore) -> None:
    @app.task(name=broker.RUN_CALCULATION, shared=False)
    def _run_calculation(job_id: str) -> None:
        run_calculation(store, job_id)
