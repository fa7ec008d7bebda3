"""The decorators that compile the physics, and the folder that keeps the machine code."""

import atexit
import hashlib
import os
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from llvmlite.binding import get_host_cpu_name
from numba.extending import register_jitable

from solvers.numerics.linking import ForLinking, ForRunning

Function = TypeVar("Function", bound=Callable[..., Any])


def _fingerprint() -> str:
    """Changes whenever the code must be compiled again.

    numba's own cache misses an edit to a callee in another file, so every source counts.
    """
    package = Path(__file__).parents[1]
    processor = os.environ.get("NUMBA_CPU_NAME") or get_host_cpu_name()
    digest = hashlib.sha256(f"{package} {sys.version} {numba.__version__} {processor}".encode())
    for source in sorted(package.rglob("*.py")):
        digest.update(source.read_bytes())
    return digest.hexdigest()[:16]


def _cache_folder() -> Path:
    user_cache = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")  # noqa: PTH111
    root = os.environ.get("NUMBA_CACHE_DIR") or Path(user_cache, "hearthcalc", "kernels")
    folder = Path(root, _fingerprint())
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        # numba reads no cache that it cannot write to, as on a read-only root: work on a copy.
        copy = Path(tempfile.mkdtemp(prefix="hearthcalc-kernels-"))
        owner = os.getpid()
        atexit.register(lambda: shutil.rmtree(copy, True) if os.getpid() == owner else None)
        if os.access(folder, os.R_OK):
            shutil.copytree(folder, copy, dirs_exist_ok=True, copy_function=shutil.copyfile)
            for part in (copy, *copy.iterdir()):
                part.chmod(0o700)
        return copy
    return folder


CACHE_FOLDER = _cache_folder()
# Fused multiply-add only. The other flags of fastmath assume away NaN, or reorder arithmetic.
ROUNDING = {"contract"}
CALLED_BY_KERNELS = {
    "error_model": "numpy",
    "fastmath": ROUNDING,
    "no_cfunc_wrapper": True,
    "pipeline_class": ForLinking,
}


def kernel(function: Function) -> Function:
    """Let kernels call this function, compiled. Called from Python, it stays plain Python.

    It may index arrays but not create them: doing without reference counts makes calls cheap.
    """
    register_jitable(_nrt=False, forceinline=True, **CALLED_BY_KERNELS)(function)
    return function


def entry_kernel(function: Function) -> Function:
    """Compile a loop over rows that Python calls, and keep it on disk with all that it calls."""
    # The folder is read at decoration. Put the setting back: it is shared with the caller's code.
    config: Any = numba.config
    before, config.CACHE_DIR = config.CACHE_DIR, str(CACHE_FOLDER)
    try:
        compiled = numba.njit(
            cache=True, nogil=True, error_model="numpy", pipeline_class=ForRunning
        )
        return cast(Function, compiled(function))
    finally:
        config.CACHE_DIR = before
