"""Sweeps' tables: their budget, reading them back, and their removal."""

import logging
from collections.abc import Iterator
from typing import Any

from schemas.inputs import Data
from schemas.studies.study import varied_paths
from workers.jobs.parts import FilePartStore, PartStore, RedisPartStore, from_parquet
from workers.jobs.store import JobStore, job_key
from workers.settings import Settings

log = logging.getLogger(__name__)

STORED = "hearthcalc:stored"  # bytes reserved, by job
TIDYING = "hearthcalc:tidying"  # exists while no tidying is to be asked for
TIDY_EVERY_S = 4
REDIS_BUDGET_MB, FILE_BUDGET_MB = 500, 50_000


def table_bytes(sweep: Data, rows: int) -> int:
    """Eight bytes a cell, index and status included, and a part's own overhead."""
    columns = len(varied_paths(sweep)) + len(sweep["outputs"]) + 2
    return columns * (8 * rows + 1000)


def chunks_key(job_id: str) -> str:
    return f"hearthcalc:chunks:{job_id}"


class Storage:
    def __init__(self, store: JobStore, settings: Settings) -> None:
        self.store, url = store, settings.results_url
        self.parts: PartStore = FilePartStore(url) if url else RedisPartStore(store.redis)
        usual = FILE_BUDGET_MB if url else REDIS_BUDGET_MB
        self.budget = (settings.results_budget_mb or usual) * 10**6

    @property
    def shelf(self) -> PartStore:
        """The name of `parts` in 1.0."""
        return self.parts

    def discard(self, job_id: str) -> None:
        self.parts.remove(job_id)
        self.store.redis.unlink(chunks_key(job_id))
        self.store.redis.hdel(STORED, job_id)

    def discard_if_unwanted(self, job_id: str) -> None:
        """Only a sweep that has succeeded, or may yet, keeps its parts."""
        if self.store.redis.hget(job_key(job_id), "status") in (None, b"failed", b"cancelled"):
            self.discard(job_id)

    def tidy(self) -> None:
        try:
            for job_id, _ in self.store.redis.hscan_iter(STORED):
                self.discard_if_unwanted(job_id.decode())
        except OSError as error:
            log.warning("Could not remove a sweep's rows yet: %s", error)
            return  # and the next try comes in a minute
        self.store.redis.expire(TIDYING, TIDY_EVERY_S)

    def layout(self, job_id: str) -> tuple[int, int]:
        """The rows in a chunk, and in the table."""
        chunk_rows, total = self.store.redis.hmget(job_key(job_id), "chunk_rows", "total")
        if chunk_rows is None:
            raise FileNotFoundError(f"the table of job {job_id}")
        return int(chunk_rows), int(total)

    def tables(self, job_id: str, start: int = 0, stop: int | None = None) -> Iterator[Any]:
        """These rows of a finished sweep, in order, a part at a time."""
        chunk_rows, total = self.layout(job_id)
        stop = total if stop is None else min(stop, total)
        while start < stop:
            chunk, offset = divmod(start, chunk_rows)
            table = from_parquet(self.parts.get(job_id, chunk)).slice(offset, stop - start)
            start += len(table)
            yield table
