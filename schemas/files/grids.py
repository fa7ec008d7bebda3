"""Makers' grids of outputs, with the lengths along one side and the types along the other.

A grid is known by its values: a radiator's output is in proportion to its length.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby, islice, pairwise, takewhile
from statistics import median
from typing import NamedTuple

from schemas.files import radiator_headings as headings
from schemas.files.columns import has_digit, is_blank
from schemas.files.grid_table import GridUnit, as_table, nearest
from schemas.files.sheet import Cell, FileError, Row, Sheet, quoted, text_of
from schemas.files.table import MAX_COLUMNS, Table, is_total, joined, words
from schemas.numbers import NUMBER, read_number

MOST_CELLS = 20_000
_MOST_ROWS, _MOST_BLOCKS = 3000, 100
_OUT_OF_PROPORTION = 0.06  # rounding, and the ends of a panel; heights depart by 10 % or more
_W_PER_M = (100, 12_000)  # from the lowest single panel to the tallest column radiator
_TO_W = {"W": 1, "kW": 1000, "BTU/h": 0.293, "kBTU/h": 293, "kcal/h": 1.163}
_NAMED_TYPE = re.compile(r"\b((type?|t) ?\d\d\w{0,2}|k[1-3]|p[12]?|single|simple|double|triple)\b")
_NUMBERED_TYPE = re.compile(r"\b(1[01]|2[012]|3[023])[a-z]{0,2}\b|\d{3}")  # or a height
_OUTPUT = re.compile(r"output|puissance|leistung|emission")
_LIST_OR_DEPTH = re.compile(r"price list|preisliste|\btarif \w|depth|profondeur|tiefe|\d bar")
_SIZE = re.compile(r"(?:L ?=? ?)?(.+?) ?(?:mm|cm|m|in|\")?")


def _number(cell: Cell) -> float | None:
    """Roughly, to tell a grid by: 1,200 and 1.200 are taken as thousands."""
    if not isinstance(cell, str):
        return cell if isinstance(cell, float) and 0 < cell < 1e7 else None
    found = NUMBER.match(cell[:30])
    if found and re.fullmatch(r"[ a-zA-Z/\"]{0,7}", cell[found.end() : 40]):
        with suppress(ValueError, OverflowError):
            value = read_number(re.sub(r"^([1-9]\d?)[.,](\d{3})$", r"\1\2", found[0]))
            return value if 0 < value < 1e7 else None
    return None


def _size(cell: Cell) -> float | None:
    found = _SIZE.fullmatch(cell[:30]) if isinstance(cell, str) else None
    return _number(found[1] if found else cell)


def _per_length(pairs: Sequence[tuple[float | None, Cell]]) -> float | None:
    """Output over length, if that is the same throughout. A misprint or two is allowed."""
    known = [(size, value) for size, cell in pairs if size and (value := _number(cell))]
    if len({size for size, _ in known}) < 2:
        return None
    usual = median(value / size for size, value in known)
    near = sum(abs(value / size / usual - 1) < _OUT_OF_PROPORTION for size, value in known)
    return usual if near >= max(0.75 * len(known), 2) else None


def _is_output(per_length: float | None, length: float, context: str) -> bool:
    """Prices and weights grow with the length too, but are far smaller."""
    if per_length is None:
        return False
    unit = nearest(context, headings.power_unit)
    # Lengths under 6 are metres, and those under 250 centimetres or inches.
    per_m = per_length * (1 if length < 6 else 60 if length < 250 else 1000)
    return _W_PER_M[0] < per_m * _TO_W[unit or "W"] < _W_PER_M[1] * (1 if unit else 3.5)


def _text(rows: Sequence[Row]) -> str:
    """The last first, since the nearest heading overrides those above it."""
    return " | ".join(text for row in rows[::-1][:12] for text in joined([row])[:12] if text)


def _lengths_in(row: Row) -> dict[int, float]:
    """The columns of a row of rising sizes."""
    sizes = {at: _size(cell) for at, cell in enumerate(row.cells[:MAX_COLUMNS]) if cell != ""}
    found = {at: size for at, size in sizes.items() if size}
    rising = all(low < high for low, high in pairwise(found.values()))
    is_round = all(size % 5 == 0 or size < 250 for size in found.values())
    is_bare = not any(headings.power_unit(text_of(row.cell(at))) for at in found)
    return found if len(found) >= 2 and rising and is_round and is_bare else {}


def _role(heading: str) -> str:
    return (headings.role_of(heading) or ("",))[0]


def _is_other(context: str) -> bool:
    """Whether the nearest heading that names a quantity names prices, weights or the like."""
    for text in context.split(" | "):
        if headings.is_per_part(text):
            return True
        if headings.power_unit(text) or _OUTPUT.search(words(text)):
            return False
        if headings.is_other_quantity(text) and not _LIST_OR_DEPTH.search(words(text)):
            return True
    return False


def _with_unit(size: Cell, heading: str) -> Cell:
    unit = headings.length_unit(heading)
    return f"{text_of(size)} {unit}" if unit and text_of(size)[-1:].isdigit() else size


def _side_role(heading: str) -> str:
    """What a column beside the outputs holds. The corner may name the lengths too."""
    role = _role(heading)
    if role in ("height", "exponent", "regime") and not re.search(r"\btyp", words(heading)):
        return role
    is_ignored = headings.is_per_part(heading) or headings.is_other_quantity(heading)
    return "ignored" if is_ignored and not re.search(r"\btyp", words(heading)) else "label"


class _Axis(NamedTuple):
    lengths: dict[int, float]  # by column
    sides: dict[int, str]  # the headings of the other columns
    context: str


def _axis(rows: list[Row], at: int, titles: list[Row]) -> _Axis | None:
    """If this row gives the lengths of the outputs under it."""
    row, lengths = rows[at], _lengths_in(rows[at])
    below = (
        [(size, each.cell(n)) for n, size in lengths.items()] for each in rows[at + 1 : at + 4]
    )
    if not any(map(_per_length, below)):
        return None
    over = [each for each in titles[-1:] if each is rows[at - 1] and any(each.cells[1:])]
    sides = {n: text for n, text in enumerate(joined([*over, row])) if n not in lengths}
    unit = next(filter(None, (headings.length_unit(text_of(row.cell(n))) for n in lengths)), "")
    corner = [text for n, text in sides.items() if _side_role(text) == "label" or n == 0]
    named = [text for n, text in enumerate(joined(over)) if n in lengths]
    roles = {_role(text) for text in (*named, *(t for t in corner if _side_role(t) == "label"))}
    # Under a heading each, these are the figures of a list's first unit.
    is_listed = len(set(filter(None, named))) == len(lengths) and "length" not in map(
        _role, named[:1]
    )
    if is_listed or not sides or ("height" in roles and "length" not in roles):
        return None
    return _Axis(lengths, sides, " | ".join([f"length {unit}", *named[:3], *corner]))


def _across(rows: list[Row]) -> Iterator[GridUnit]:
    """Lengths across the top, and a row for each type. There may be a block for each height."""
    axis = _Axis({}, {}, "")
    titles: list[Row] = []
    labels: dict[int, Cell] = {}
    for at, row in enumerate(rows):
        outputs = [(size, row.cell(n)) for n, size in axis.lengths.items()]
        has_values = any(_number(cell) for _, cell in outputs)
        # New lengths may be in proportion to the old, as outputs are, but repeat the corner.
        is_header = all(size == _size(cell) for size, cell in outputs if cell != "") or (
            row.cell(0) == axis.sides.get(0) != "" or not _per_length(outputs)
        )
        # Under other figures, this is a row of a list, however well the next one matches it.
        is_listed = not axis.lengths and at and sum(map(bool, map(_number, rows[at - 1].cells))) > 1
        if is_header and not is_listed and (found := _axis(rows, at, titles)):
            axis, labels = found, {}
        elif not has_values:
            titles += [row] * all(isinstance(cell, str) for cell in row.cells)
        elif not is_total(row):
            labels |= {n: row.cell(n) for n in axis.sides if row.cell(n) != ""}
            yield from _of_row(row, axis, labels, f"{axis.context} | {_text(titles)}")


def _refuse_unsized(row: Row, axis: _Axis) -> None:
    """Outputs under a length that cannot be read must not pass for part of the type."""
    outputs = [value for at in axis.lengths if (value := _number(row.cell(at)))]
    for at, heading in axis.sides.items():
        value = _number(row.cell(at)) or 0
        is_output = at and value % 50 and 0.4 * min(outputs) < value < 2 * max(outputs)
        is_unread = is_blank(heading) or has_digit(heading) or heading[0] == "#"
        if is_output and is_unread and _side_role(heading) == "label":
            raise FileError(
                f"Row {row.number}, column {at + 1} seems to be an output, but {quoted(heading)} "
                "above it is no length."
            )


def _of_row(row: Row, axis: _Axis, labels: dict[int, Cell], above: str) -> Iterator[GridUnit]:
    """`labels` has the last cell that was filled in each column at the side."""

    def side(role: str) -> list[int]:
        return [at for at in sorted(labels) if _side_role(axis.sides[at]) == role]

    texts = [text_of(labels[at])[:80] for at in side("label")]
    regimes = [f"dt {text_of(labels[at])[:80]}" for at in side("regime")]
    context = " | ".join([*texts[::-1], *regimes, above])
    if _is_other(context):
        return
    _refuse_unsized(row, axis)
    label = headings.without_rating_words(" ".join(texts))
    height = next((_with_unit(labels[at], axis.sides[at]) for at in side("height")), "")
    exponent = next((labels[at] for at in side("exponent")), "")
    for at, length in axis.lengths.items():
        if not is_blank(row.cell(at)):
            yield GridUnit(row.number, label, length, row.cell(at), context, height, exponent)


def _spread(row: Row, start: int, width: int) -> Row:
    """A heading stands for the blank cells to its right, as a merged cell does in a CSV file."""
    cells: list[Cell] = [""] * (start + 1)
    for at in range(start + 1, width):
        cells.append(row.cell(at) if row.cell(at) != "" else cells[-1])
    return row._replace(cells=cells)


def _blocks(rows: list[Row]) -> Iterator[tuple[int, list[Row], list[Row]]]:
    """Each column of lengths, with the rows since the last block, and its own rows."""
    end = 0
    for at, row in enumerate(rows):
        roles = [_role(text) for text in joined([row._replace(cells=row.cells[:4])])]
        types = [cell for cell in row.cells[1:9] if _NAMED_TYPE.search(words(cell))]
        is_bare_corner = words(row.cell(0)) in ("", "mm", "cm") and len(types) > 1
        if at < end or not ("length" in roles or is_bare_corner):
            continue
        column = roles.index("length") if "length" in roles else 0
        sized = (n for n in range(at + 1, min(at + 5, len(rows))) if _size(rows[n].cell(column)))
        if first := next(sized, None):
            body = [*takewhile(lambda row: _size(row.cell(column)), islice(rows, first, None))]  # noqa: B023
            yield column, rows[end:first], body
            end = first + len(body)


def _down(rows: list[Row]) -> Iterator[GridUnit]:
    """Lengths down the side, and a column for each type or height."""
    titles: list[Row] = []
    for column, above, body in islice(_blocks(rows), _MOST_BLOCKS):
        width = min(max(len(row.cells) for row in body), MAX_COLUMNS)
        head = [row for row in above[-4:] if any(row.cells[column + 1 :])]
        titles += [row for row in above if row not in head]
        header = joined([*(_spread(row, column, width) for row in head[:-1]), *head[-1:]])
        sides = [*joined(head), *[""] * (width + 1)]
        context = f"length {headings.length_unit(sides[column]) or ''} | {_text(titles)}"
        heights = next((at for at in range(column + 2) if _role(sides[at]) == "height"), None)
        groups: dict[Cell, list[Row]] = {}
        height: Cell = ""
        for row in body:
            height = "" if heights is None else row.cell(heights) or height
            groups.setdefault(height, []).append(row)
        units = [
            unit._replace(height=_with_unit(height, sides[heights or 0]))
            for height, group in groups.items()
            for unit in _of_columns(group, column, header, context)
        ]
        if len({unit.label for unit in units}) > 1:
            yield from units


def _of_columns(rows: list[Row], column: int, header: list[str], above: str) -> Iterator[GridUnit]:
    sizes = [_size(row.cell(column)) or 0 for row in rows]
    for at, heading in [*enumerate(header)][column + 1 :]:
        label, context = headings.without_rating_words(heading), f"{heading} | {above}"
        is_kind = _NAMED_TYPE.search(words(label)) or _NUMBERED_TYPE.search(words(label))
        if not is_kind or _is_other(context):
            continue
        cells = [row.cell(at) for row in rows]
        if _is_output(_per_length([*zip(sizes, cells, strict=True)]), median(sizes), context):
            for row, size, cell in zip(rows, sizes, cells, strict=True):
                if not is_blank(cell):
                    yield GridUnit(row.number, label, size, cell, context)


def _are_outputs(units: list[GridUnit]) -> bool:
    """Whether three rows in four are in proportion to the lengths, and of an output's size."""
    rows = ([*group] for _, group in groupby(units, lambda unit: unit.row))
    fits = [
        _is_output(_per_length([(u.length, u.rating) for u in row]), row[-1].length, row[0].context)
        for row in rows
        if len(row) > 1
    ]
    return bool(fits) and sum(fits) >= 0.75 * len(fits)


def may_hold_grids(sheets: list[Sheet]) -> bool:
    """Looking for one is slow, and no grid of a size that could be used is this large."""
    widths = [width for sheet in sheets for width in sheet.rows.widths()]
    return len(widths) <= _MOST_ROWS and sum(widths) <= 5 * MOST_CELLS


def find_grid(sheet: Sheet, wanted: headings.Regime) -> Table | None:
    """The units of a grid as a list. None if the sheet is no grid."""
    rows = [*sheet.rows]
    units = [*_down(rows)]
    if not units:
        units = [*islice(_across(rows), MOST_CELLS + 1)]
        if not _are_outputs(units[:500]):
            return None
    if len(units) > MOST_CELLS:
        raise FileError(f"The grid has more than {MOST_CELLS} outputs.")
    return as_table(sheet, units, wanted)
