"""A Celery worker process."""

import gc
import os
import socket
import warnings
from collections.abc import Sequence
from pathlib import Path

from celery.exceptions import SecurityWarning
from celery.signals import worker_ready

from workers import broker, tasks
from workers.settings import Settings
from workers.store import JobStore
from workers.warm_up import load_kernels


def run_worker(
    settings: Settings, queues: Sequence[str], concurrency: int, ready_file: Path | None
) -> int:
    """Work until SIGTERM, which lets the task in hand finish. Returns the exit code."""
    app = broker.celery_app(settings.require_redis())
    tasks.register(app, JobStore(broker.connect(settings.redis_url), settings.job_ttl_s))
    # Celery's warning about root is about pickle, which is never accepted here.
    warnings.filterwarnings("ignore", category=SecurityWarning)
    load_kernels()
    # What is loaded by now never goes. Out of the collector's sight, the children can share it.
    gc.freeze()
    if ready_file:
        worker_ready.connect(lambda **_: ready_file.touch(), weak=False)
    app.set_current()
    worker = app.Worker(
        hostname=f"{'+'.join(queues)}.{os.getpid()}@{socket.gethostname()}",
        queues=list(queues),
        concurrency=concurrency,
        loglevel="WARNING",
        quiet=True,
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
    )
    worker.start()
    return worker.exitcode or 0
