"""Sparse linear systems that are solved many times with one pattern, inside a kernel.

Gaussian elimination in the order of least degree, without pivoting: the diagonal must dominate, as
it does in a heat balance. scipy's solvers cannot be called from compiled code.
"""

from typing import NamedTuple

import numpy as np

from solvers.numerics.columns import Array
from solvers.numerics.kernel import kernel
from solvers.numerics.routine import routine


class Pattern(NamedTuple):
    """Where a matrix and its factors are not zero, by rows in the order of elimination."""

    rank: Array  # of each unknown in that order
    starts: Array  # the first slot of each row, then the number of slots
    diagonal: Array  # the slot of each row's diagonal
    columns: Array  # the column of each slot


@routine
def pattern_of(joined: Array) -> Pattern:
    """The pattern for a symmetric table of which unknowns meet. It fills that table in."""
    count = len(joined)
    degree, rank = np.zeros(count, np.int64), np.zeros(count, np.int64)
    order, around = np.zeros(count, np.int64), np.zeros(count, np.int64)
    for row in range(count):
        joined[row, row], met = True, 0
        for column in range(count):
            met += 1 if joined[row, column] else 0
        degree[row] = met
    done, slots = count + 1, 0
    for step in range(count):
        pivot, least = 0, done
        for row in range(count):
            if degree[row] < least:
                pivot, least = row, degree[row]
        order[step], rank[pivot], degree[pivot], met = pivot, step, done, 0
        for row in range(count):
            if joined[pivot, row] and degree[row] < done:
                around[met] = row
                met += 1
        slots += 1 + 2 * met
        for one in range(met):
            row = around[one]
            degree[row] -= 1
            for other in range(met):
                if not joined[row, around[other]]:
                    joined[row, around[other]] = True
                    degree[row] += 1

    starts, diagonal = np.zeros(count + 1, np.int64), np.zeros(count, np.int64)
    columns, slot = np.zeros(slots, np.uint32), 0
    for row in range(count):
        for column in range(count):
            if joined[order[row], order[column]]:
                if column == row:
                    diagonal[row] = slot
                columns[slot] = column
                slot += 1
        starts[row + 1] = slot
    return Pattern(rank, starts, diagonal, columns)


@kernel
def slot_of(pattern: Pattern, row: int, column: int) -> int:
    """Where the entry of two unknowns that meet is kept."""
    slot = pattern.starts[pattern.rank[row]]
    while pattern.columns[slot] != pattern.rank[column]:
        slot += 1
    return slot


@kernel
def solve_in_place(pattern: Pattern, entries: Array, right: Array, work: Array) -> None:
    """Turn the right-hand side, listed by rank, into the solution. The entries are spent."""
    starts, diagonal, columns = pattern.starts, pattern.diagonal, pattern.columns
    for row in range(len(right)):
        for slot in range(starts[row], starts[row + 1]):
            work[columns[slot]] = entries[slot]
        for slot in range(starts[row], diagonal[row]):
            pivot = columns[slot]
            factor = work[pivot]
            right[row] -= factor * right[pivot]
            # Unsigned, so that the innermost loop need not test for an index from the end.
            for later in range(np.uint64(diagonal[pivot] + 1), np.uint64(starts[pivot + 1])):
                work[columns[later]] -= factor * entries[later]
        scale = 1 / work[row]
        right[row] *= scale
        for slot in range(diagonal[row] + 1, starts[row + 1]):
            entries[slot] = work[columns[slot]] * scale
    for row in range(len(right) - 1, -1, -1):
        for slot in range(diagonal[row] + 1, starts[row + 1]):
            right[row] -= entries[slot] * right[columns[slot]]
