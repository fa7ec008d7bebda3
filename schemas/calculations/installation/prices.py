"""The caller's prices for the lines of a bill of quantities."""

from collections.abc import Iterator

from schemas.fields import Choice, Items, Quantity, Text
from schemas.inputs import Data, Fault, Inputs, rule

SAFETY_ITEMS = (
    "expansion-vessel",
    "safety-valve",
    "emergency-cooling",
    "return-mixer",
    "boiler-pump",
)
# What each item is counted in, in the order of the bill.
BILL_ITEMS = {
    "appliance": "each",
    "tank": "each",
    **dict.fromkeys(SAFETY_ITEMS, "each"),
    "circuit": "each",
    "radiator": "each",
    "radiator-element": "each",
    "radiator-valves": "each",
    "floor-pipe": "m",
    "floor-loop": "each",
    "pipe": "m",
    "connector": "m",
    "chimney": "m",
    "flue-fitting": "each",
    "draught-regulator": "each",
    "concentric-duct": "m",
    "air-duct": "m",
}
MAX_PRICE = 1e9


def _tax(meaning: str) -> Quantity:
    return Quantity(meaning, 0, 100)


class ItemPrice(Inputs):
    item = Choice("The `item` of the bill's lines.", BILL_ITEMS, required=True)
    variant = Text("The line's `variant`, such as `1500 L`. Without it, any that has no price.")
    price = Quantity("For one, or for a metre, before tax.", 0, MAX_PRICE)
    tax_pct = _tax("Its rate of tax, if not the bill's. It may be given without a price.")

    @rule
    def says_something(self, data: Data) -> Iterator[Fault]:
        yield Fault("price", not {"price", "tax_pct"} & data.keys(), "This field is required.")


class ExtraItem(Inputs):
    name = Text("What it is, such as labour.", required=True)
    quantity = Quantity("How many.", 0, 1e6, default=1)
    price = Quantity("For one, before tax.", 0, MAX_PRICE)
    tax_pct = _tax("Its rate of tax, if not the bill's.")


def price_key(item: str, variant: str) -> tuple[str, str]:
    """Blind to letter case and to spaces."""
    return item, "".join(variant.casefold().split())


class InstallationPrices(Inputs):
    currency = Text("Of every price. By default the catalogue's.", 10)
    items = Items("Prices of the bill's lines. A listed radiator has its own.", ItemPrice, 0, 1000)
    extras = Items("Lines of your own to add to the bill.", ExtraItem, 0, 200)
    tax_pct = _tax("The rate of tax, such as VAT, on every line that has no rate of its own.")
    fuel_per_tonne = Quantity("Price of 1000 kg of fuel, for the season's cost.", 0, MAX_PRICE)

    @rule
    def each_line_has_a_rate(self, data: Data) -> Iterator[Fault]:
        listed = [*data.get("items", []), *data.get("extras", [])]
        unknown = "tax_pct" not in data and any("tax_pct" in entry for entry in listed)
        yield Fault(
            "tax_pct", unknown, "Required, for the lines that have no tax_pct of their own."
        )

    @rule
    def each_is_priced_once(self, data: Data) -> Iterator[Fault]:
        seen: dict[tuple[str, str], int] = {}
        for index, price in enumerate(data.get("items", [])):
            first = seen.setdefault(price_key(price["item"], price.get("variant", "")), index)
            message = "Prices the same item and variant as items[{first}]."
            yield Fault(f"items.{index}", first != index, message, {"first": first})
