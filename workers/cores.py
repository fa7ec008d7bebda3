"""How many processes this machine can run at once: in a container, the container's share."""

import math
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

ROOT = Path("/")
# As docs/operations.md has them, under Sizing.
WORKER_MB, PROCESS_MB, API_MB = 150, 100, 2 * 270


def _groups(controller: str, root: Path) -> Iterator[Path]:
    """The folders of this process's cgroup and of those above it, in version 1 or 2."""
    try:
        memberships = (root / "proc/self/cgroup").read_text().splitlines()
        mounts = (root / "proc/self/mountinfo").read_text(errors="replace").splitlines()
    except OSError:
        return
    for _, names, path in (line.split(":", 2) for line in memberships):
        for words in map(str.split, mounts):
            kind, options = words[words.index("-") + 1], words[-1].split(",")
            is_v1 = kind == "cgroup" and controller in options and controller in names.split(",")
            if is_v1 or (kind == "cgroup2" and not names):
                # A container may have only its own part of the tree mounted.
                own, mounted = Path(path), words[3]
                below = own.relative_to(mounted) if own.is_relative_to(mounted) else Path()
                yield from (root / words[4].lstrip("/") / part for part in (below, *below.parents))


def _limit(controller: str, choices: list[list[str]], root: Path) -> float:
    """The tightest in any group. Each choice of files holds a limit, and maybe its divisor."""
    limits = [math.inf]
    for group in _groups(controller, root):
        for files in choices:
            with suppress(OSError, ValueError):  # no such file, or the word "max"
                words = " ".join((group / name).read_text() for name in files).split()
                limit, divisor, *_ = map(int, [*words, "1"])
                if limit > 0:
                    limits.append(limit / divisor)
    return min(limits)


def usable_cores(root: Path = ROOT) -> int:
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    quota = _limit("cpu", [["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]], root)
    return math.ceil(min(cores, quota))


def usable_memory(root: Path = ROOT) -> int:
    """In bytes."""
    installed = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    limit = _limit("memory", [["memory.max"], ["memory.high"], ["memory.limit_in_bytes"]], root)
    return int(min(installed, limit))


def _fitting(room_mb: float, root: Path) -> int:
    return max(1, min(usable_cores(root), int((room_mb - WORKER_MB) / PROCESS_MB)))


def processes_for_worker(root: Path = ROOT) -> int:
    """One a core, as far as the memory goes."""
    return _fitting(usable_memory(root) / 1e6, root)


def processes_for_serve(root: Path = ROOT) -> int:
    """For each of its two workers, which share with the API the half that Valkey leaves."""
    return _fitting((usable_memory(root) / 2e6 - API_MB) / 2, root)
