"""Requests and results of every calculation, their units, and the catalogue that lists them."""

from solvers import aliases

__all__ = [
    "calculation",
    "calculations",
    "catalogue",
    "defaults",
    "fields",
    "files",
    "inputs",
    "jobs",
    "labels",
    "numbers",
    "parts",
    "problems",
    "quantities",
    "results",
    "studies",
    "units",
]

aliases.install()
