"""How many rows of a sweep make a chunk. It goes by what a sample of them costs."""

import math
import time

import numpy as np

from schemas.catalogue import CALCULATIONS
from schemas.inputs import Data
from schemas.studies.study import varied_paths
from schemas.studies.sweep import count_rows
from workers.studies import samples
from workers.studies.evaluate import evaluate
from workers.studies.points import sweep_points
from workers.studies.sensitivity import designs_per_row

CHUNK_SECONDS = 0.5
# A short sweep is cut finer than that, so that its last chunk leaves no worker idle for long.
FEWEST_CHUNKS, SHORTEST_CHUNK_SECONDS = 24, 0.05
MAX_CHUNK_CELLS = 300_000  # bounds a worker's memory, and a part's size
ROWS_SOLVED_SINGLY = 4  # so few houses make one chunk, as timing them would cost as much again
UNTIMED_DESIGNS = 16  # the same, for designs that are solved as columns
TIMED_HOUSES = 48


def _timed(sweep: Data, count: int) -> tuple[float, int]:
    """The seconds that so many rows from all over take, and how many of them are valid."""
    total = count_rows(sweep)
    span = min(total, samples.BLOCK) if "sample" in sweep else total
    points = sweep_points(sweep, np.random.default_rng(0).integers(span, size=count))
    start = time.process_time()
    rows = evaluate(sweep, points, count)
    if not CALCULATIONS[sweep["calculation"]].columnar:
        # Equal rows are solved once, which a chunk cannot count on.
        kinds = np.array([column.codes for column in points.values()], int).reshape(-1, count)
        rows.codes = rows.codes[np.unique(kinds, axis=1, return_index=True)[1]]
    return time.process_time() - start, int(np.count_nonzero(rows.codes != 1))


def _seconds_per_house(sweep: Data) -> float:
    """Houses that are solved together share a cost of some milliseconds, so time many if cheap."""
    _timed(sweep, 1)  # reads the files, which no later row has to
    count = min(ROWS_SOLVED_SINGLY, count_rows(sweep))
    elapsed, valid = _timed(sweep, count)
    if elapsed < CHUNK_SECONDS / 4 and count_rows(sweep) > TIMED_HOUSES:
        count = TIMED_HOUSES
        elapsed, valid = _timed(sweep, count)
    return elapsed / max(valid, count / 50) * designs_per_row(sweep)


def seconds_per_row(sweep: Data, most: int) -> float:
    """Time ever larger samples of the rows, until they outweigh the cost of making the call."""
    if not CALCULATIONS[sweep["calculation"]].columnar:
        return _seconds_per_house(sweep)
    most, count, before = min(most, count_rows(sweep)), 1, math.inf
    while True:
        count = min(8 * count, most)
        elapsed, valid = _timed(sweep, count)
        if count == most or elapsed > 0.5 or elapsed > max(0.01, 3 * before):
            # An invalid row costs nothing, and some chunk may have none.
            return elapsed / max(valid, count / 50) * designs_per_row(sweep)
        before = elapsed


def rows_per_chunk(sweep: Data) -> int:
    total = count_rows(sweep)
    most = MAX_CHUNK_CELLS // (len(varied_paths(sweep)) + len(sweep["outputs"]) + 2)
    is_columnar = CALCULATIONS[sweep["calculation"]].columnar
    if total * designs_per_row(sweep) <= (UNTIMED_DESIGNS if is_columnar else ROWS_SOLVED_SINGLY):
        return total
    cost = max(seconds_per_row(sweep, most), 1e-9)
    shortest = SHORTEST_CHUNK_SECONDS if is_columnar else CHUNK_SECONDS
    seconds = min(max(cost * total / FEWEST_CHUNKS, shortest), CHUNK_SECONDS)
    return max(1, min(int(seconds / cost), most, total))
