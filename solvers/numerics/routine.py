"""The decorator for compiled functions that are too long to inline, or that create arrays."""

from numba.extending import register_jitable

from solvers.numerics.kernel import CALLED_BY_KERNELS, Function


def routine(function: Function) -> Function:
    """As `kernel`, but compiled once however many callers it has, and free to create arrays.

    A kernel may call it only if it takes and returns no arrays.
    """
    register_jitable(_nrt=True, forceinline=False, **CALLED_BY_KERNELS)(function)
    return function
