"""A Celery worker process."""

import gc
import os
import socket
import warnings
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from celery.exceptions import SecurityWarning
from celery.signals import worker_ready

from workers import broker, tasks
from workers.settings import Settings
from workers.studies.storage import STORED
from workers.submit import UNAVAILABLE, JobQueue
from workers.warm_up import load_kernels

TIDY_EVERY_S, HEARTBEAT_S = 5, 2
# Where they share a machine, short jobs and the API go before sweeps.
SWEEP_NICENESS = 5


def _ask_for_tidying(queue: JobQueue) -> None:
    """Every worker tries, and one succeeds. The task itself may be slow, so it is queued."""
    with suppress(*UNAVAILABLE):
        redis = queue.store.redis
        if redis.exists(STORED) and redis.set(
            "hearthcalc:tidying", 1, nx=True, ex=TIDY_EVERY_S - 1
        ):
            queue.send(broker.TIDY)


def run_worker(
    settings: Settings, queues: Sequence[str], concurrency: int, ready_file: Path | None
) -> int:
    """Work until SIGTERM, which lets the task in hand finish. Returns the exit code."""
    queue = JobQueue(settings)
    app = queue.celery
    tasks.register(queue)
    # Celery's warning about root is about pickle, which is never accepted here.
    warnings.filterwarnings("ignore", category=SecurityWarning)
    load_kernels()
    # What is loaded by now never goes. Out of the collector's sight, the children can share it.
    gc.freeze()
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
    worker.timer.call_repeatedly(TIDY_EVERY_S, _ask_for_tidying, (queue,))
    if ready_file:

        @worker_ready.connect(weak=False)
        def _start_heartbeat(**_: object) -> None:
            ready_file.touch()
            worker.timer.call_repeatedly(HEARTBEAT_S, ready_file.touch)

    if broker.JOBS_QUEUE not in queues:
        os.nice(SWEEP_NICENESS)
    worker.start()
    return worker.exitcode or 0
