"""The table of the defaults that move a check, which are the ones to confirm."""

from collections.abc import Sequence

from schemas.calculation import Calculation
from schemas.inputs import Data
from schemas.studies.paths import field_at, value_at
from service.notes.exhibits import words
from service.notes.language import Language
from service.notes.layout import Layout, title_of
from service.notes.leaves import Leaf
from service.notes.note import keys_of
from service.notes.tables import JOINT, Row, Table
from service.notes.verdict import check_label, listed, rooms_of

MOST_ROWS = 8  # the others, which move a check less, are only named
MOST_VALUES = 4  # named in a row


def _label(paths: list[str], rooms: Sequence[str], say: Language) -> str:
    """One field, of one item or of several."""
    keys = keys_of(paths[0])
    if "rated_at" in keys:
        return f"{say.label('emitter')}{JOINT}{say.label('rated_at')}"
    if len(paths) > 1:
        names = [key for key in keys if isinstance(key, str)]
        return JOINT.join(map(say.label, [names[0], *names[1:][-2:]]))
    match keys:
        case ("rooms", int(index), *rest) if rooms:
            return f"{rooms[index]}{JOINT}{title_of(tuple(rest), say)}"
    return title_of(keys, say)


def _value(calculation: Calculation, inputs: Data, path: str, say: Language) -> str:
    leaf = Leaf(keys_of(path), field_at(calculation.schema, path), value_at(inputs, path))
    cell = Layout(say, exact=True, mark=lambda _path: "default").cell(leaf)
    return say.with_unit(cell.text, leaf.unit) if cell.is_number else cell.text


def table_to_confirm(
    calculation: Calculation, result: Data, decisive: Sequence[Data], say: Language
) -> Table:
    """`decisive` is what `workers.studies.decisive` found."""
    rows, rooms = [], rooms_of(result)
    for each in decisive[:MOST_ROWS]:
        values = (_value(calculation, result["inputs"], path, say) for path in each["paths"])
        checks = (check_label(code, say, rooms) for code in each["checks"])
        moved = words(next(checks, None) or say("The design has no solution"))
        cells = [words(listed(values, MOST_VALUES, say)), moved]
        if each["turns"]:
            cells[1] = moved._replace(mark="turns")
        rows.append(Row(_label(each["paths"], rooms, say), cells))
    remark = say("These values were not given, and each one moves a check.")
    if rest := [_label(each["paths"], rooms, say) for each in decisive[MOST_ROWS:]]:
        remark += " " + say("So do these: {names}.", names=listed(rest, len(rest), say))
    if any(each["turns"] for each in decisive):
        remark += " " + say("In bold: a likely error in the value changes the check's outcome.")
    return Table("", rows, [(say("Assumed"), ""), (say("Check that it moves most"), "")], remark)
