"""Design notes: a finished job as one page of HTML with its plots, in English or French."""

__all__ = [
    "columns",
    "digits",
    "exhibits",
    "language",
    "layout",
    "leaves",
    "messages",
    "note",
    "page",
    "plots",
    "series",
    "studies",
    "subject",
    "subjects",
    "sweep_plots",
    "sweep_rows",
    "tables",
    "verdict",
    "water_plots",
]
