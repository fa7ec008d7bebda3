"""The bill of quantities, with the caller's prices."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Any, NamedTuple

from schemas.calculations.installation.prices import BILL_ITEMS, SAFETY_ITEMS, price_key
from schemas.inputs import Data
from schemas.remedies.sizes import rounded_up
from workers.adapters.installation.rows import by_row
from workers.adapters.parts.flue import placed_segments
from workers.outcome import Notice, Outcome

NAMED_IN_WARNING = 8
_CENT = Decimal("0.01")
_ORDER = {item: place for place, item in enumerate(BILL_ITEMS)}


class Item(NamedTuple):
    item: str
    variant: str
    price: float | None = None  # a listed radiator's own


class _Count(NamedTuple):
    """Any of its numbers and names may be a column."""

    item: str
    quantity: Any = 1
    variant: str = ""  # a template, filled from `figures`
    figures: tuple = ()
    name: Any = None  # in place of that
    price: Any = None


Counted = Iterator[_Count]
PriceList = dict[tuple[str, str], Data]  # the entries of `prices.items`, by `price_key`


def _emitter_items(room: Data, emitter: Data) -> Counted:
    count = emitter["count"]
    if emitter.get("existing") or not count:
        return
    if emitter["kind"] == "underfloor":
        yield _Count("floor-pipe", emitter["pipe_length_m"])
        yield _Count("floor-loop", emitter["loops"])
        return
    if "elements" in emitter:
        rating = room["emitter"]["element_rating_w"]
        yield _Count("radiator-element", count * emitter["elements"], "{:g} W", (rating,))
    else:
        unit, rating = emitter.get("unit", {}), rounded_up(emitter["rating_w"])
        yield _Count("radiator", count, "{:.0f} W", (rating,), unit.get("name"), unit.get("price"))
    yield _Count("radiator-valves", count)


def _bore(pipe: Data) -> tuple[str, tuple]:
    if "inner_width_mm" in pipe:
        variant = "{:g} x {:g} mm" + " oval" * (pipe.get("shape") == "oval")
        return variant, (pipe["inner_width_mm"], pipe["inner_depth_mm"])
    return "{:g} mm", (pipe["inner_diameter_mm"],)


def _flue_items(flue: Data) -> Counted:
    pipes = [(duct, segment) for duct, _, segment in placed_segments(flue)]
    if "length_m" in flue["air_supply"]:
        pipes.append(("air-duct", flue["air_supply"]))
    for item, pipe in pipes:
        bore, sizes = _bore(pipe)
        yield _Count(item, pipe["length_m"], bore, sizes, pipe.get("name"))
        for fitting in pipe.get("fittings", []):
            if (name := fitting["name"]) != "open-outlet":  # the lack of a cap
                yield _Count("flue-fitting", fitting["count"], "{} " + bore, (name, *sizes))
        if duct := pipe.get("concentric_duct"):
            yield _Count("concentric-duct", pipe["length_m"], *_bore(duct))
    if "regulator" in flue:
        yield _Count("draught-regulator", 1, *_bore(flue["chimney"][0]))


def _safety_items(safety: Data) -> Counted:
    vessel, flow = safety["vessel"], rounded_up(10 * safety["pump_flow_m3_h"]) / 10
    yield _Count("expansion-vessel", vessel["vessels"], "{:g} L", (vessel["vessel_size_l"],))
    yield _Count("safety-valve", 1, "{:g} bar", (safety["safety_valve_bar"],))
    yield _Count("emergency-cooling")
    if safety["min_return_temp_c"] is not None:
        yield _Count("return-mixer", 1, "{:g} °C", (safety["min_return_temp_c"],))
    yield _Count("boiler-pump", 1, "{:g} m³/h", (flow,))


def _water_items(request: Data, house: Data) -> Counted:
    yield _Count("tank", house["tank"]["tanks"], "{:g} L", (house["tank"]["tank_size_l"],))
    if "safety" in house:
        built_in = request.get("safety", {}).get("built_in", ())
        yield from (each for each in _safety_items(house["safety"]) if each.item not in built_in)
    for circuit in house["circuits"]:
        yield _Count("circuit", name=circuit["name"])
    for room, heated in zip(request["rooms"], house["rooms"], strict=True):
        yield from _emitter_items(room, heated["emitter"])
        if "pipe_run_m" in room and heated["emitter"]["count"]:
            bore = rounded_up(heated["pipe_inner_diameter_mm"])
            yield _Count("pipe", room["pipe_run_m"], "{:.0f} mm", (bore,))


def _items(request: Data, house: Data) -> Counted:
    yield _Count("appliance", name=request["appliance"]["kind"])
    if house["tank"]:
        yield from _water_items(request, house)
    yield from _flue_items(request["flue"])


@lru_cache(maxsize=1024)
def _product(first: float, second: float, per: int = 1) -> float:
    """In decimals, so that the amount is what an invoice would show."""
    return float((Decimal(str(first)) * Decimal(str(second)) / per).quantize(_CENT, ROUND_HALF_UP))


def _sum(amounts: Iterable[float | None]) -> float:
    return round(math.fsum(amount or 0 for amount in amounts), 2)


def _line(item: str, variant: str, quantity: float, price: Any, tax_pct: Any) -> Data:
    quantity = round(float(quantity), 2)
    return {
        "item": item,
        "variant": variant,
        "quantity": quantity,
        "unit": BILL_ITEMS.get(item, "each"),
        "price": price,
        "amount": None if price is None else _product(quantity, price),
        **({} if tax_pct is None else {"tax_pct": tax_pct}),
    }


def _entry_for(listed: PriceList, item: str, variant: str, field: str) -> Data:
    """The entry that gives a line this field: that of its variant, or else that of its item."""
    for name in (variant, "") if listed else ():
        if field in (entry := listed.get(price_key(item, name), {})):
            return entry
    return {}


def _lines(request: Data, items: Iterable[_Count]) -> tuple[list[Data], list[Data]]:
    """The lines, and the entries of `prices.items` that none of them takes anything from."""
    prices, entries = request["prices"], request["prices"].get("items", [])
    listed = {price_key(entry["item"], entry.get("variant", "")): entry for entry in entries}
    quantities: dict[Item, float] = defaultdict(float)
    for item, quantity, variant, figures, name, own in items:
        quantities[Item(item, name or variant.format(*figures), own)] += quantity
    lines, used, usual_tax = [], set(), prices.get("tax_pct")
    for (item, variant, own), quantity in quantities.items():
        if quantity:
            priced = _entry_for(listed, item, variant, "price") if own is None else {"price": own}
            taxed = _entry_for(listed, item, variant, "tax_pct")
            used |= {id(priced), id(taxed)}
            lines.append(
                _line(item, variant, quantity, priced.get("price"), taxed.get("tax_pct", usual_tax))
            )
    lines.sort(key=lambda line: _ORDER[line["item"]])
    lines += [
        _line(
            "extra",
            each["name"],
            each["quantity"],
            each.get("price"),
            each.get("tax_pct", usual_tax),
        )
        for each in prices.get("extras", [])
    ]
    return lines, [entry for entry in entries if id(entry) not in used]


def _left_out(lines: list[Data]) -> list[Data]:
    """A price list that is complete but for the safety devices keeps its total.

    Its author has them among the extras, or in the price of the appliance.
    """
    unpriced = [line for line in lines if line["price"] is None]
    return unpriced if unpriced == [line for line in lines if line["item"] in SAFETY_ITEMS] else []


def _taxes(lines: list[Data], total: float | None) -> Data:
    taxes = []
    for rate in sorted({line["tax_pct"] for line in lines if "tax_pct" in line}):
        taxed = _sum(line["amount"] for line in lines if line["tax_pct"] == rate)
        taxes.append({"tax_pct": rate, "taxed_amount": taxed, "tax": _product(taxed, rate, 100)})
    if total is None or not taxes:
        return {"taxes": taxes, "tax": None, "total_after_tax": None}
    tax = _sum(each["tax"] for each in taxes)
    return {"taxes": taxes, "tax": tax, "total_after_tax": _sum([total, tax])}


def _named(lines: list[Data]) -> Data:
    names = [f"{line['item']} {line.get('variant', '')}".strip() for line in lines]
    return {"items": ", ".join(names[:NAMED_IN_WARNING]) + ", …" * (len(names) > NAMED_IN_WARNING)}


def _unused_prices(request: Data, lines: list[Data], unused: list[Data]) -> list[Notice]:
    """A list may price more than one house needs. It is a slip if a line may have been meant."""
    entries = request["prices"].get("items", [])
    exact = {price_key(each["item"], each["variant"]) for each in entries if "variant" in each}
    loose = {
        line["item"] for line in lines if price_key(line["item"], line["variant"]) not in exact
    }
    is_slip = any("variant" in entry and entry["item"] in loose for entry in unused)
    return [
        Notice(
            "unused-price",
            bool(unused),
            "No line of the bill takes these prices: {items}.",
            _named(unused),
            level="warning" if is_slip else "info",
        ),
        Notice(
            "unused-price",
            "fuel_per_tonne" in request["prices"] and not request["has_season"],
            "The fuel's price is used only for a season, and no weather was given.",
            level="info",
        ),
    ]


def _warnings(bill: Data, unpriced: list[Data]) -> list[Notice]:
    return [
        Notice(
            "unpriced-items",
            0 < len(unpriced) < len(bill["lines"]),
            "The bill has no total, as these lines have no price: {items}.",
            _named(unpriced),
        ),
        Notice(
            "safety-left-out",
            bool(bill["left_out"]),
            "These safety devices must be fitted, but have no price and are not in the total: "
            "{items}.",
            _named(bill["left_out"]),
        ),
        Notice(
            "tax-fraction",
            any(0 < each["tax_pct"] < 1 for each in bill["taxes"]),
            "A rate of tax is below 1 %. It is a percentage: send 20, not 0.2.",
        ),
    ]


def _bill(request: Data, items: Iterable[_Count]) -> Outcome:
    counted, unused = _lines(request, items)
    left_out = _left_out(counted)
    lines = [line for line in counted if line not in left_out]
    unpriced = [line for line in lines if line["price"] is None]
    subtotal = _sum(line["amount"] for line in lines)
    total = None if unpriced else subtotal
    bill = {
        "lines": lines,
        "currency": request["prices"].get("currency"),
        "total": total,
        "priced_subtotal": subtotal,
        "unpriced_lines": len(unpriced),
        **_taxes(lines, total),
        "left_out": left_out,
    }
    warnings = [*_warnings(bill, unpriced), *_unused_prices(request, lines, unused)]
    return Outcome({"bill": bill}, warnings=warnings)


def draw_up_bill(request: Data, house: Data) -> Outcome:
    """Rows of a study that come to the same items share one bill."""
    prices = {"prices": request["prices"], "has_season": "weather" in request}
    return by_row(_bill, prices, [*_items(request, house)])
