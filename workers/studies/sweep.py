"""Run a sweep as chunks of rows, any of which is safe to run twice.

Only a window of chunks is ever queued. Starting one releases the next, so a sweep spreads to as
many workers as are free, and takes turns with any other.
"""

import errno
import json
import logging
import math
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np
from celery.exceptions import SoftTimeLimitExceeded

from schemas.catalogue import CALCULATIONS
from schemas.inputs import Data
from schemas.studies.study import varied_paths
from schemas.studies.sweep import count_rows
from workers.jobs.parts import is_lasting, to_parquet
from workers.jobs.storage import Storage, chunks_key
from workers.jobs.store import MAX_ATTEMPTS, WORKER_LOST, JobStore, failure, job_key, to_json
from workers.settings import Settings
from workers.single import DesignError
from workers.studies import samples
from workers.studies.evaluate import BLOCK_ROWS, evaluate
from workers.studies.points import sweep_points
from workers.studies.summary import chunk_summary, sweep_result
from workers.studies.table import table_of

log = logging.getLogger(__name__)

WINDOW = 2
CHUNK_SECONDS = 0.5
# A short sweep is cut finer than that, so that its last chunk leaves no worker idle for long.
FEWEST_CHUNKS, SHORTEST_CHUNK_SECONDS = 24, 0.05
MAX_CHUNK_CELLS = 300_000  # bounds a worker's memory, and a part's size
ROWS_SOLVED_SINGLY = 4  # in a chunk, where each may be a whole house through a year
NOT_STORED = "The sweep's rows could not be stored. The worker's log has the cause."


class StoppedError(Exception):
    """The job was cancelled, deleted or ended by another, or this step is put off."""


def stop_check(store: JobStore, job_id: str) -> Callable[[], None]:
    """A function to call often, which raises once the job is no longer running."""
    checked = time.monotonic()

    def check() -> None:
        nonlocal checked
        if time.monotonic() - checked > 0.2:
            checked = time.monotonic()
            if store.redis.hget(job_key(job_id), "status") != b"running":
                raise StoppedError

    return check


def seconds_per_row(sweep: Data, most: int) -> float:
    """Time ever larger samples of the rows, until they outweigh the cost of making the call."""
    total = count_rows(sweep)
    span = min(total, samples.BLOCK) if "sample" in sweep else total
    count, before = 1, math.inf
    while True:
        count = min(8 * count, most, total)
        points = sweep_points(sweep, np.random.default_rng(0).integers(span, size=count))
        start = time.process_time()
        rows = evaluate(sweep, points, count)
        elapsed = time.process_time() - start
        if count == min(most, total) or elapsed > 0.5 or elapsed > max(0.01, 3 * before):
            # An invalid row costs nothing, and some chunk may have none.
            return elapsed / max(int(np.count_nonzero(rows.codes != 1)), count / 50)
        before = elapsed


def rows_per_chunk(sweep: Data) -> int:
    total = count_rows(sweep)
    most = MAX_CHUNK_CELLS // (len(varied_paths(sweep)) + len(sweep["outputs"]) + 2)
    if not CALCULATIONS[sweep["calculation"]].columnar:
        return min(total, ROWS_SOLVED_SINGLY)
    if total <= 16:
        return total
    cost = max(seconds_per_row(sweep, most), 1e-9)
    seconds = min(max(cost * total / FEWEST_CHUNKS, SHORTEST_CHUNK_SECONDS), CHUNK_SECONDS)
    return max(1, min(int(seconds / cost), most, total))


def solve_chunk(
    sweep: Data, indexes: np.ndarray, between_blocks: Callable[[], None] = lambda: None
) -> tuple[Any, Data]:
    """These rows as a table, and their summary."""
    points = sweep_points(sweep, indexes)
    blocks = -(-len(indexes) // BLOCK_ROWS)
    rows = evaluate(sweep, points, len(indexes), -(-len(indexes) // blocks), between_blocks)
    table = table_of(sweep, indexes, points, rows)
    return table, chunk_summary(sweep, table, points, rows)


def _fail_if_lasting(error: OSError) -> None:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        detail = "The disk has no room for the sweep's rows. Delete other sweeps, and try again."
        raise DesignError("storage-full", detail) from error
    if is_lasting(error):
        raise DesignError("storage-unavailable", NOT_STORED) from error


class SweepRunner:
    def __init__(
        self,
        storage: Storage,
        send_chunk: Callable[[str, int], None],
        time_limit_s: int = Settings.sweep_time_limit_s,
        patience_s: int = Settings.results_patience_s,
    ) -> None:
        self.storage, self.store, self.send_chunk = storage, storage.store, send_chunk
        # Only work counts: neither a long queue nor a night switched off is the sweep's fault.
        detail = f"The sweep ran past its limit of {time_limit_s} s of work. Split it up."
        error = failure("time-limit", detail, {"limit_s": time_limit_s})
        self.time_limit = (time_limit_s, to_json(error))
        error = failure("storage-unavailable", NOT_STORED, {"limit_s": patience_s})
        self.patience = (patience_s, to_json(error))

    def plan(self, job_id: str, message_id: str = "") -> None:
        """Fix the size of the chunks, once, and queue those that are released but unfinished."""
        if not (claim := self.store.start(job_id, message_id)):
            return
        chunks, unfinished = self.store.run("plan", job_id, rows_per_chunk(claim[1]), WINDOW)
        if chunks == 1:
            # Too short to be worth a turn in the queue of sweeps.
            self.run_chunk(job_id, 0, message_id)
            return
        for chunk in unfinished:
            self.send_chunk(job_id, chunk)

    def run_chunk(self, job_id: str, chunk: int, message_id: str = "") -> None:
        claim = self.store.run("start_chunk", job_id, chunk, message_id, MAX_ATTEMPTS, WORKER_LOST)
        try:
            if claim:
                self._run_claimed(job_id, chunk, claim)
        finally:
            # Even after an error: the sweep may have ended, and been tidied, while this one wrote.
            with suppress(OSError):  # the tidying sees to it later
                self.storage.discard_if_unwanted(job_id)

    def _run_claimed(self, job_id: str, chunk: int, claim: list[Any]) -> None:
        request, chunk_rows, total, released, is_finished = claim
        sweep, start, began = json.loads(request), chunk * chunk_rows, time.monotonic()
        if released:
            self.send_chunk(job_id, released)
        indexes = np.arange(start, min(start + chunk_rows, total))
        with suppress(StoppedError):
            # A chunk that comes again may have lost its worker just before the sweep's end.
            summary = "" if is_finished else to_json(self._solve(job_id, chunk, sweep, indexes))
            work = (chunk, len(indexes), summary, time.monotonic() - began)
            if self.store.run("finish_chunk", job_id, *work, *self.time_limit):
                self._conclude(job_id, sweep)

    def _solve(self, job_id: str, chunk: int, sweep: Data, indexes: np.ndarray) -> Data:
        table, summary = solve_chunk(sweep, indexes, stop_check(self.store, job_id))
        try:
            self.storage.parts.put(job_id, chunk, to_parquet(table))
        except (OSError, SoftTimeLimitExceeded) as error:
            log.warning("Could not store a chunk: %s", error, extra={"members": {"job_id": job_id}})
            if isinstance(error, OSError):
                _fail_if_lasting(error)
            # The chunk waits on record and not in this process, which is free for other work.
            self.store.run("postpone", job_id, chunk, *self.patience)
            raise StoppedError from error
        return summary

    def _conclude(self, job_id: str, sweep: Data) -> None:
        redis, key = self.store.redis, chunks_key(job_id)
        batches = (redis.hmget(key, *range(i, i + 200)) for i in range(0, redis.hlen(key), 200))
        summaries = (json.loads(summary) for batch in batches for summary in batch if summary)
        result = sweep_result(sweep, summaries)
        # Short of rows only if another worker has just concluded the sweep, or it was deleted.
        if result["rows"] == count_rows(sweep) and self.store.succeed(job_id, result):
            redis.unlink(key)
