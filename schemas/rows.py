"""A way for code that takes columns to branch on a value: the rows that differ are solved apart."""

from functools import reduce
from typing import Any

import numpy as np


class RowsDifferError(Exception):
    """These rows cannot be solved together. Those that have the same key can be tried again."""

    def __init__(self, keys: Any) -> None:
        super().__init__("These rows must be solved apart.")
        self.keys = keys


def shared(value: Any) -> Any:
    """The one value that all the rows have. It must not be NaN."""
    if not isinstance(value, np.ndarray):
        return value
    if (value != value.flat[0]).any():
        raise RowsDifferError(value)
    return value.item(0)


def are_equal(first: Any, second: Any) -> Any:
    """Whether two parts of a request are equal, in each row."""
    if isinstance(first, dict) and isinstance(second, dict) and first.keys() == second.keys():
        return reduce(np.logical_and, (are_equal(first[key], second[key]) for key in first), True)
    if isinstance(first, list) and isinstance(second, list) and len(first) == len(second):
        return reduce(np.logical_and, map(are_equal, first, second), True)
    return not isinstance(first, dict | list) and first == second
