"""A list of objects in a request that may also be given as CSV text."""

from collections.abc import Iterable, Mapping
from typing import Any

from marshmallow import ValidationError

from schemas.fields import Items, Quantity, nearest
from schemas.files.columns import Measure, read_column, with_numbers
from schemas.files.sheet import FileError, quoted
from schemas.files.table import Table, columns_named, find_table, likely_header, read_sheets, words
from schemas.inputs import Data, Inputs
from schemas.units import split_unit


def table_with(text: str, names: Iterable[str]) -> Table:
    """The table whose header has the most of these names. Raises FileError."""
    (sheet,) = read_sheets(text, [])
    names = list(names)
    table = find_table(sheet, lambda row: sum(bool(columns_named(row, name)) for name in names))
    if not table:
        raise FileError(f"No header has any of: {', '.join(names)}. {likely_header(sheet)}")
    return table


def _refuse_misspelt(table: Table, names: Iterable[str]) -> None:
    """Other columns are left alone, but one that was meant as a field must not be lost."""
    absent = [name for name in names if not columns_named(table.header, name)]
    for heading in table.header:
        for name in absent:
            if words(heading).startswith(words(split_unit(name)[0])):
                raise FileError(
                    f"The column {quoted(heading)} is no field.{nearest(name, absent)} A value "
                    "in another unit has that unit after it, in its cell."
                )


def _objects(text: str, quantities: Mapping[str, Quantity]) -> list[Data]:
    table = table_with(text, quantities)
    _refuse_misspelt(table, quantities)
    present = {name: table.column(name) for name in quantities if columns_named(table.header, name)}
    table = with_numbers(table, list(present.values()))
    columns = {}
    for name, column in present.items():
        field = quantities[name]
        columns[name] = read_column(table, column, Measure(field.unit, field.low, field.high))
    return [
        {name: values[at] for name, values in columns.items() if values[at] is not None}
        for at in range(len(table.rows))
    ]


class Rows(Items):
    """Objects whose fields are all quantities. In CSV text, the header has the fields' names."""

    def __init__(self, meaning: str, row: type[Inputs], most: int) -> None:
        meaning = f"{meaning} A list of objects, or CSV text with their fields' names as header."
        super().__init__(meaning, row, 1, most, required=True)
        self.metadata = {**self.metadata, "type": ["array", "string"]}
        self.row = row

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> list:
        if isinstance(value, str):
            quantities: Any = self.row().fields
            try:
                value = _objects(value, quantities)
            except FileError as error:
                raise ValidationError(str(error)) from None
        return super()._deserialize(value, attr, data, **kwargs)
