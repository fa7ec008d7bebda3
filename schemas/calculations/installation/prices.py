"""The caller's prices for the lines of a bill of quantities."""

from collections.abc import Iterator

from schemas.fields import Choice, Items, Quantity, Text
from schemas.inputs import Data, Fault, Inputs, rule

# What each item is counted in, in the order of the bill.
BILL_ITEMS = {
    "appliance": "each",
    "tank": "each",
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
    "air-duct": "m",
}
MAX_PRICE = 1e9


class ItemPrice(Inputs):
    item = Choice("The `item` of the bill's lines.", BILL_ITEMS, required=True)
    variant = Text("The line's `variant`, such as `1500 L`. Without it, any that has no price.")
    price = Quantity("For one, or for a metre.", 0, MAX_PRICE, required=True)


class ExtraItem(Inputs):
    name = Text("What it is, such as labour.", required=True)
    quantity = Quantity("How many.", 0, 1e6, default=1)
    price = Quantity("For one.", 0, MAX_PRICE)


def price_key(item: str, variant: str) -> tuple[str, str]:
    """Blind to letter case and to spaces."""
    return item, "".join(variant.casefold().split())


class InstallationPrices(Inputs):
    currency = Text("Of every price. By default the catalogue's.", 10)
    items = Items("Prices of the bill's lines. A listed radiator has its own.", ItemPrice, 0, 1000)
    extras = Items("Lines of your own to add to the bill.", ExtraItem, 0, 200)
    fuel_per_tonne = Quantity("Price of 1000 kg of fuel, for the season's cost.", 0, MAX_PRICE)

    @rule
    def each_is_priced_once(self, data: Data) -> Iterator[Fault]:
        seen: dict[tuple[str, str], int] = {}
        for index, price in enumerate(data.get("items", [])):
            first = seen.setdefault(price_key(price["item"], price.get("variant", "")), index)
            message = "Prices the same item and variant as items[{first}]."
            yield Fault(f"items.{index}", first != index, message, {"first": first})
