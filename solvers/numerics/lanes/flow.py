"""The order in which lanes that part ways go through a function's blocks."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple


class Flow(NamedTuple):
    """A tree of blocks. A block runs, then those nested in it, in order.

    A block that no lane has reached is skipped with all that is nested in it. A loop is its first
    block with all that is nested in it, and is repeated while any lane comes back to that block.
    """

    nested: dict[str, list[str]]
    latches: dict[str, str]  # by the first block of a loop, the block that leads back to it
    ways: dict[str, set[str]]  # the blocks whose branches decide how a lane reaches each block
    certain: set[str]  # the blocks that every lane reaches from the one that they are nested in


def _in_order(successors: Mapping[str, Sequence[str]], entry: str) -> list[str]:
    """Each block before those that it leads to, save where a loop turns back."""
    finished, seen, trail = [], {entry}, [entry]
    while trail:
        if block := next((b for b in successors[trail[-1]] if b not in seen), None):
            seen.add(block)
            trail.append(block)
        else:
            finished.append(trail.pop())
    return finished[::-1]


def _between(predecessors: Mapping[str, Sequence[str]], start: str, ends: list[str]) -> set[str]:
    """The blocks on the ways from one block to some others, with both ends."""
    found, waiting = {start}, [*ends]
    while waiting:
        if (block := waiting.pop()) not in found:
            found.add(block)
            waiting += predecessors[block]
    return found


def flow_of(successors: Mapping[str, Sequence[str]], entry: str) -> Flow:
    """Nest each block in the last one that every way to it passes, but in no loop that it is past.

    Each loop must have one way in and one way back.
    """
    order = _in_order(successors, entry)
    rank = {block: place for place, block in enumerate(order)}
    predecessors: dict[str, list[str]] = {block: [] for block in order}
    for block in order:
        for successor in successors[block]:
            predecessors[successor].append(block)

    flow = Flow({block: [] for block in order}, {}, {}, {entry})
    ancestors, loops = {entry: [entry]}, dict[str, set[str]]()
    for block in order[1:]:
        before = [other for other in predecessors[block] if rank[other] < rank[block]]
        if back := [other for other in predecessors[block] if rank[other] >= rank[block]]:
            flow.latches[block], loops[block] = back[0], _between(predecessors, block, back)
            if len(before) + len(back) > 2 or entry in loops[block]:
                raise NotImplementedError("A loop with several ways in cannot run in lanes.")
        shared = []
        for holder, *others in zip(*(ancestors[other] for other in before), strict=False):
            if any(other != holder for other in others) or block not in loops.get(holder, {block}):
                break
            shared.append(holder)
        ancestors[block] = [*shared, block]
        flow.nested[shared[-1]].append(block)
        ways = flow.ways[block] = set() if back else _between(predecessors, shared[-1], before)
        if ways and {to for way in ways for to in successors[way]} <= ways - {shared[-1]} | {block}:
            flow.certain.add(block)
    return flow
