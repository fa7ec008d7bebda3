"""The order in which a long form asks its questions.

The form itself comes from the OpenAPI document. A field that is not named here is still in it,
folded away, and one that has a value is always on show.
"""

from typing import NamedTuple


class Step(NamedTuple):
    title: str
    hint: str
    fields: tuple[str, ...]  # of the request itself


STEPS = {
    "installation": (
        Step("House", "Where it stands, and how it is built.", ("site", "building")),
        Step("Rooms", "Give each room its heat loss, or its walls and windows.", ("rooms",)),
        Step("Appliance", "From the maker's data sheet.", ("appliance", "fuel")),
        Step("Flue", "From the appliance up, with whatever can burn near it.", ("flue",)),
        Step(
            "Water",
            "What you leave out is sized for you. A stove with no water needs nothing here.",
            ("heating", "hot_water", "tank", "safety", "catalogue"),
        ),
        Step(
            "Prices",
            "Your prices before tax. With a year's weather, the fuel's cost follows too.",
            ("prices", "weather"),
        ),
    )
}

_SEGMENT = ("inner_diameter_mm", "wall", "fittings", "designation", "enclosure", "nearby")
# What a quote needs beyond the required fields, by component of the OpenAPI document.
FIRST = {
    "installation": {
        "HouseSite": ("altitude_m",),
        "HouseRoom": (
            "name",
            "air_temp_c",
            "heat_demand_w",
            "floor_area_m2",
            "elements",
            "emitter",
        ),
        "BuildingFabric": ("country", "year_built", "annual_mean_temp_c", "ground"),
        "BuildingElement": ("kind", "u_w_m2k", "beyond"),
        "SoughtEmitter": ("kind",),
        "StoringAppliance": ("min_output_kw", "load_kg"),
        "Fuel": ("preset",),
        "InstalledFlue": ("rules", "connector"),
        "ApplianceLoad": ("flue_temp_c", "co2_dry_pct", "min_draught_pa"),
        "InstalledConnectorSegment": (*_SEGMENT, "clear_of_combustibles"),
        "InstalledSegment": (*_SEGMENT, "crossing", "outdoor_share_pct"),
        "FlueLayer": ("material",),
        "EnclosureLayer": ("material",),
        "Enclosure": ("clearance_mm",),
        "HouseHeating": ("radiators", "underfloor"),
        "HeatingCircuit": ("supply_temp_c",),
        "HotWater": ("volume_l_day",),
        "HouseTank": ("volume_l",),
        "HouseSafety": ("static_height_m",),
        "InstallationPrices": ("currency", "tax_pct", "items", "extras"),
        "ItemPrice": ("price",),
        "ExtraItem": ("quantity", "price"),
    }
}
