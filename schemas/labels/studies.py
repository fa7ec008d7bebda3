"""Labels for sweeps and optimizations."""

CHOICES = {
    "partial-sensitivity": "Sensitivity from part of the sample",
    "pinned-value": "Value that does not follow",
    "rough-sensitivity": "Small sample",
    "search-cut-short": "Search cut short",
    "unsolved-rows": "Designs with no result",
}
