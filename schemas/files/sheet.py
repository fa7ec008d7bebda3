"""What any file comes down to: numbered rows of cells, or an error that says where and why."""

from datetime import date, time
from typing import NamedTuple

MAX_FILE_BYTES = 5_000_000
MAX_ROWS = 60_000  # a year at ten-minute steps
MAX_CELLS = 1_000_000

Cell = str | float | date | time  # a blank one is ""


class FileError(ValueError):
    """`option` is the caller's field that is at fault, if it is not the file itself."""

    def __init__(self, message: str, option: str = "") -> None:
        super().__init__(message)
        self.option = option


class Row(NamedTuple):
    number: int  # from 1, as an editor or a spreadsheet shows it
    cells: list[Cell]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class Sheet(NamedTuple):
    name: str  # empty for a text file
    rows: list[Row]  # without the blank ones
    separator: str = ""
    hidden: bool = False

    def where(self, row: Row) -> str:
        return f"Sheet {quoted(self.name)}, row {row.number}" if self.name else f"Row {row.number}"


def text_of(cell: Cell) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def quoted(cell: Cell) -> str:
    """For a message, which must stay short whatever the file holds."""
    text = text_of(cell)
    return f"'{text}'" if len(text) <= 60 else f"'{text[:60]}…'"


def rows_named(numbers: list[int]) -> str:
    more = f" and {len(numbers) - 8} more" if len(numbers) > 8 else ""
    return f"row{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers[:8]))}{more}"


def check_size(rows: int, cells: int) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise FileError(
            f"The file has more than {MAX_ROWS} rows or {MAX_CELLS} cells. Remove those not needed."
        )
