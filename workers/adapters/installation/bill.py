"""The bill of quantities, with the caller's prices."""

import math
from collections import defaultdict
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from schemas.calculations.installation.prices import BILL_ITEMS, price_key
from schemas.inputs import Data
from workers.adapters.parts.flue import placed_segments
from workers.outcome import Notice, Outcome

NAMED_IN_WARNING = 8
_CENT = Decimal("0.01")


class Item(NamedTuple):
    item: str
    variant: str
    price: float | None = None  # a listed radiator's own


Counted = Iterator[tuple[Item, float]]


def _emitter_items(room: Data, emitter: Data) -> Counted:
    count = emitter["count"]
    if emitter["kind"] == "underfloor":
        yield Item("floor-pipe", ""), emitter["pipe_length_m"]
        yield Item("floor-loop", ""), emitter["loops"]
        return
    if "elements" in emitter:
        rating = f"{room['emitter']['element_rating_w']:g} W"
        yield Item("radiator-element", rating), count * emitter["elements"]
    else:
        unit = emitter.get("unit", {})
        name = unit.get("name") or f"{math.ceil(round(emitter['rating_w'], 6))} W"
        yield Item("radiator", name, unit.get("price")), count
    yield Item("radiator-valves", ""), count


def _bore(pipe: Data) -> str:
    if "inner_width_mm" in pipe:
        return f"{pipe['inner_width_mm']:g} x {pipe['inner_depth_mm']:g} mm"
    return f"{pipe['inner_diameter_mm']:g} mm"


def _flue_items(flue: Data) -> Counted:
    pipes = [(duct, segment) for duct, _, segment in placed_segments(flue)]
    if "length_m" in flue["air_supply"]:
        pipes.append(("air-duct", flue["air_supply"]))
    for item, pipe in pipes:
        yield Item(item, pipe.get("name") or _bore(pipe)), pipe["length_m"]
        for fitting in pipe.get("fittings", []):
            if fitting["name"] != "open-outlet":  # the lack of a cap
                yield Item("flue-fitting", f"{fitting['name']} {_bore(pipe)}"), fitting["count"]


def _items(request: Data, house: Data) -> Counted:
    yield Item("appliance", request["appliance"]["kind"]), 1
    yield Item("tank", f"{house['tank']['tank_size_l']:g} L"), house["tank"]["tanks"]
    for circuit in house["circuits"]:
        yield Item("circuit", circuit["name"]), 1
    for room, heated in zip(request["rooms"], house["rooms"], strict=True):
        yield from _emitter_items(room, heated["emitter"])
        bore = math.ceil(round(heated["pipe_inner_diameter_mm"], 6))
        yield Item("pipe", f"{bore} mm"), room.get("pipe_run_m", 0)
    yield from _flue_items(request["flue"])


def _line(item: str, variant: str, quantity: float, price: float | None) -> Data:
    quantity, amount = round(float(quantity), 2), None
    if price is not None:  # in decimals, so that the amount is what an invoice would show
        amount = float(
            (Decimal(str(quantity)) * Decimal(str(price))).quantize(_CENT, ROUND_HALF_UP)
        )
    unit = BILL_ITEMS.get(item, "each")
    return {"item": item, "variant": variant, "quantity": quantity, "unit": unit} | {
        "price": price,
        "amount": amount,
    }


def _lines(request: Data, house: Data) -> list[Data]:
    prices = request["prices"]
    listed = {
        price_key(entry["item"], entry.get("variant", "")): entry["price"]
        for entry in prices.get("items", [])
    }
    quantities: dict[Item, float] = defaultdict(float)
    for counted, quantity in _items(request, house):
        quantities[counted] += quantity
    lines = []
    for (item, variant, price), quantity in quantities.items():
        if price is None:
            price = listed.get(price_key(item, variant), listed.get(price_key(item, "")))
        if quantity:
            lines.append(_line(item, variant, quantity, price))
    lines.sort(key=lambda line: list(BILL_ITEMS).index(line["item"]))
    return lines + [
        _line("extra", extra["name"], extra["quantity"], extra.get("price"))
        for extra in prices.get("extras", [])
    ]


def draw_up_bill(request: Data, house: Data) -> Outcome:
    lines = _lines(request, house)
    unpriced = [
        f"{line['item']} {line['variant']}".strip() for line in lines if line["price"] is None
    ]
    subtotal = round(math.fsum(line["amount"] or 0 for line in lines), 2)
    bill = {
        "lines": lines,
        "currency": request["prices"].get("currency"),
        "total": None if unpriced else subtotal,
        "priced_subtotal": subtotal,
        "unpriced_lines": len(unpriced),
    }
    named = ", ".join(unpriced[:NAMED_IN_WARNING]) + ", …" * (len(unpriced) > NAMED_IN_WARNING)
    incomplete = Notice(
        "unpriced-items",
        0 < len(unpriced) < len(lines),
        "The bill has no total, as these lines have no price: {items}.",
        {"items": named},
    )
    return Outcome({"bill": bill}, warnings=[incomplete])
