"""The decorator for compiled functions that are too long to inline, or that create arrays."""

from numba.extending import register_jitable

from solvers.numerics.kernel import ROUNDING, Function


def routine(function: Function) -> Function:
    """As `kernel`, but compiled once however many callers it has, and free to create arrays.

    Only an entry kernel or another routine may call it.
    """
    options = {"error_model": "numpy", "fastmath": ROUNDING, "no_cfunc_wrapper": True}
    register_jitable(_nrt=True, forceinline=False, **options)(function)
    return function
