"""Tables, radiator catalogues and weather files, read as people save them."""

__all__ = [
    "columns",
    "delimited",
    "epw",
    "hours",
    "radiator_headings",
    "radiators",
    "rows",
    "sent",
    "sheet",
    "stamps",
    "table",
    "weather",
    "workbook",
]
