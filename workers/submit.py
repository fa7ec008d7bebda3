"""Put jobs on the queue. Tasks go by name, so the sender loads no solver."""

from contextlib import suppress

from kombu.exceptions import OperationalError
from redis import RedisError

from schemas.inputs import Data
from schemas.studies.sweep import count_rows
from workers import broker
from workers.job import Job
from workers.settings import Settings
from workers.store import JobStore
from workers.studies.storage import Storage, table_bytes

UNAVAILABLE = (RedisError, OperationalError)
FIRST_TASK = {
    "calculation": broker.RUN_CALCULATION,
    "sweep": broker.PLAN_SWEEP,
    "optimization": broker.RUN_OPTIMIZATION,
}


class RefusedError(Exception):
    """A valid request that this service has no room for."""

    def __init__(self, code: str, detail: str, figures: Data) -> None:
        super().__init__(detail)
        self.code, self.detail, self.figures = code, detail, figures


class JobQueue:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.store = JobStore(broker.connect(settings.redis_url), settings.job_ttl_s)
        self.storage = Storage(self.store, settings)
        self.celery = broker.celery_app(settings.redis_url)

    def send(self, task: broker.Task, *arguments: str | int) -> None:
        self.celery.send_task(task.name, arguments, queue=task.queue)

    def submit(self, kind: str, calculation: str, request: Data, owner: str = "") -> Job:
        """Record the job, then send its message: a worker never meets a job that is not there."""
        rows = self._admitted_rows(request) if kind == "sweep" else 1
        job = self.store.create(kind, calculation, request, rows, owner)
        try:
            if kind == "sweep":
                self._reserve(job.id, table_bytes(request, rows))
            self.send(FIRST_TASK[kind], job.id)
        except (*UNAVAILABLE, RefusedError):
            with suppress(RedisError):
                self.store.delete(job.id)
            raise
        return job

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

    def _reserve(self, job_id: str, size: int) -> None:
        if (held := self.storage.reserve(job_id, size)) is not None:
            budget = self.storage.budget
            raise RefusedError(
                "storage-full",
                f"The sweep takes {size / 1e6:,.1f} MB, and other sweeps hold {held / 1e6:,.1f} of "
                f"the {budget // 10**6:,} MB. Delete some, or wait for them to expire.",
                {"bytes": size, "held_bytes": held, "max_bytes": budget},
            )
