"""Compiling, columns, roots and fits: the mathematics that knows no physics."""

__all__ = ["columns", "cube_root", "fitting", "kernel", "roots"]
