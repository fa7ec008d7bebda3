"""The tables that a note is made of."""

from dataclasses import dataclass, field
from typing import NamedTuple

JOINT = " – "
ABSENT = "–"


class Cell(NamedTuple):
    text: str
    mark: str = ""  # its class in note.css, such as "default" or "varied"
    is_number: bool = True


class Row(NamedTuple):
    label: str
    cells: list[Cell]  # none in a row that heads those below it
    unit: str = ""


@dataclass
class Table:
    """Without `columns`, a list of labels and values."""

    title: str
    rows: list[Row]
    columns: list[tuple[str, str]] = field(default_factory=list)  # label and unit
    remark: str = ""

    @property
    def columns_of_words(self) -> set[int]:
        """These are set flush left, and numbers flush right."""
        columns = zip(*(row.cells for row in self.rows if row.cells), strict=True)
        return {
            index
            for index, cells in enumerate(columns)
            if not any(cell.is_number and cell.text != ABSENT for cell in cells)
        }
