"""The chapter on what to buy."""

from collections.abc import Iterator

from schemas.inputs import Data
from service.notes.digits import input_decimals
from service.notes.exhibits import Chapter, Exhibit
from service.notes.language import Language
from service.notes.messages import bill_item
from service.notes.tables import ABSENT, Cell, Row, Table


def _money(value: float | None, say: Language) -> Cell:
    """To the hundredth, unless a price was given more finely."""
    return Cell(ABSENT if value is None else say.number(value, max(2, input_decimals(value))))


def total_row(bill: Data, say: Language) -> Row:
    label = say.label("total") if bill["total"] is not None else say.label("priced_subtotal")
    return Row(label, [_money(bill["priced_subtotal"], say)], bill["currency"] or "")


def chapter(bill: Data, say: Language) -> Iterator[Exhibit]:
    is_priced = bill["unpriced_lines"] < len(bill["lines"])
    priced = ("price", "amount") if is_priced else ()
    rows = []
    for line in bill["lines"]:
        quantity = say.with_unit(say.number(line["quantity"]), "m" if line["unit"] == "m" else "")
        cells = [Cell(quantity), *(_money(line[name], say) for name in priced)]
        rows.append(Row(bill_item(line["item"], line["variant"], say), cells))
    money = [(say.label(name), bill["currency"] or "") for name in priced]
    table = Table("", rows, [(say.label("quantity"), ""), *money])
    if is_priced:
        label, (total,), _ = total_row(bill, say)
        rows.append(Row(label, [Cell(""), Cell(""), total._replace(mark="total")]))
    yield Chapter(say.label("bill"))
    yield table
