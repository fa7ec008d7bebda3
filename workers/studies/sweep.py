"""Run a sweep as chunks of rows, any of which is safe to run twice.

Only a window of chunks is ever queued. Starting one releases the next, so a sweep spreads to as
many workers as are free, and takes turns with any other.
"""

import json
import math
import time
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from schemas.inputs import Data
from schemas.studies.study import varied_paths
from schemas.studies.sweep import count_rows
from workers.store import MAX_ATTEMPTS, WORKER_LOST, JobStore, job_key, to_json
from workers.studies import samples
from workers.studies.evaluate import BLOCK_ROWS, evaluate
from workers.studies.parts import to_parquet
from workers.studies.points import sweep_points
from workers.studies.storage import Storage, attempts_key, chunks_key
from workers.studies.summary import chunk_summary, sweep_result
from workers.studies.table import table_of

WINDOW = 2
CHUNK_SECONDS = 0.5
# A short sweep is cut finer than that, so that its last chunk leaves no worker idle for long.
FEWEST_CHUNKS, SHORTEST_CHUNK_SECONDS = 24, 0.05
MAX_CHUNK_CELLS = 500_000  # bounds a worker's memory, and a part's size


class StoppedError(Exception):
    """The job was cancelled, deleted or ended by another."""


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
    if total <= 16:
        return total
    cost = max(seconds_per_row(sweep, most), 1e-9)
    seconds = min(max(cost * total / FEWEST_CHUNKS, SHORTEST_CHUNK_SECONDS), CHUNK_SECONDS)
    return max(1, min(int(seconds / cost), most, total))


class SweepRunner:
    def __init__(self, storage: Storage, send_chunk: Callable[[str, int], None]) -> None:
        self.storage, self.store, self.send_chunk = storage, storage.store, send_chunk

    def plan(self, job_id: str) -> None:
        """Fix the size of the chunks, once, and queue those that are released but unfinished."""
        if not (claim := self.store.start(job_id)):
            return
        chunks, released = self.store.run("plan", job_id, rows_per_chunk(claim[1]), WINDOW)
        if chunks == 1:
            # Too short to be worth a turn in the queue of sweeps.
            self.run_chunk(job_id, 0)
            return
        finished = set(map(int, self.store.redis.hkeys(chunks_key(job_id))))
        for chunk in range(released):
            if chunk not in finished:
                self.send_chunk(job_id, chunk)

    def run_chunk(self, job_id: str, chunk: int) -> None:
        keys = [chunks_key(job_id), attempts_key(job_id)]
        claim = self.store.run("start_chunk", job_id, chunk, MAX_ATTEMPTS, WORKER_LOST, keys=keys)
        if claim:
            request, chunk_rows, total, released, is_finished = claim
            sweep, start = json.loads(request), chunk * chunk_rows
            if released:
                self.send_chunk(job_id, released)
            indexes = np.arange(start, min(start + chunk_rows, total))
            with suppress(StoppedError):
                # A chunk that comes again may have lost its worker just before the sweep's end.
                summary = "" if is_finished else to_json(self._solve(job_id, chunk, sweep, indexes))
                if self.store.run("finish_chunk", job_id, chunk, len(indexes), summary, keys=keys):
                    self._conclude(job_id, sweep)
        self.storage.discard_if_unwanted(job_id)

    def _solve(self, job_id: str, chunk: int, sweep: Data, indexes: np.ndarray) -> Data:
        points = sweep_points(sweep, indexes)
        blocks = -(-len(indexes) // BLOCK_ROWS)
        check = stop_check(self.store, job_id)
        rows = evaluate(sweep, points, len(indexes), -(-len(indexes) // blocks), check)
        table = table_of(sweep, indexes, points, rows)
        self.storage.shelf.put(job_id, chunk, to_parquet(table))
        return chunk_summary(sweep, table, points, rows)

    def _conclude(self, job_id: str, sweep: Data) -> None:
        redis, key = self.store.redis, chunks_key(job_id)
        batches = (redis.hmget(key, *range(i, i + 200)) for i in range(0, redis.hlen(key), 200))
        summaries = (json.loads(summary) for batch in batches for summary in batch if summary)
        result = sweep_result(sweep, summaries)
        # Short of rows only if another worker has just concluded the sweep, or it was deleted.
        if result["rows"] == count_rows(sweep) and self.store.succeed(job_id, result):
            redis.unlink(key, attempts_key(job_id))
