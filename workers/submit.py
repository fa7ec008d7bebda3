"""Put jobs on the queue. Tasks go by name, so the sender loads no solver."""

from contextlib import suppress

from kombu.exceptions import OperationalError
from redis import RedisError

from schemas.inputs import Data
from workers import broker
from workers.job import Job
from workers.settings import Settings
from workers.store import JobStore

UNAVAILABLE = (RedisError, OperationalError)


class JobQueue:
    def __init__(self, settings: Settings) -> None:
        self.store = JobStore(broker.connect(settings.redis_url), settings.job_ttl_s)
        self.celery = broker.celery_app(settings.redis_url)

    def submit(self, calculation: str, request: Data) -> Job:
        """Record the job, then send its message: a worker never meets a job that is not there."""
        job = self.store.create("calculation", calculation, request)
        try:
            self.celery.send_task(broker.RUN_CALCULATION, [job.id], queue=broker.JOBS_QUEUE)
        except UNAVAILABLE:
            with suppress(RedisError):
                self.store.delete(job.id)
            raise
        return job
