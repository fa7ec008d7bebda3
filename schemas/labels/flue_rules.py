"""The labels of a flue's designation, of national rules, and of their checks."""

FIELDS = {
    "appliance_type": "Type of appliance, for the rules",
    "basis": "Rests on",
    "designation": "Product's designation",
    "rules": "National rules",
    "steady_hot_spot_temp": "Hot spot in the steady fire",
    "unknown_layer_temp": "Layer that may burn",
}
CHOICES = {
    "close-single-wall": "Single wall close to combustibles",
    "hot-when-steady": "Too hot in a steady fire",
    "concentric": "Irregular concentric duct",
    "concentric-duct": "Concentric air duct",
    "connector-cooling": "Passes only on the connector's cooling",
    "declaration": "Maker's declaration",
    "declaration-doubted": "Declaration and layers disagree",
    "declaration-prevails": "Passed on the maker's declaration",
    "exempt-stove": "Stove exempt in smoke control areas",
    "hotter-than-tested": "Hotter than the product's test",
    "rule-broken": "Rule not met",
    "site-cold": "Checked in the site's cold",
    "untested-surroundings": "Unlike the product's test",
    "usa": "USA",
}
CHECKS = {
    "combustibles-steady": "Combustibles in a steady fire",
    "condensate-class": "Product made for condensate",
    "corrosion-class": "Product's corrosion class",
    "declared-clearance": "Declared distance to combustibles",
    "pressure-class": "Product's pressure class",
    "rule-bend-angle": "Angle of the bends",
    "rule-bends": "Number of bends",
    "rule-bore": "Least bore",
    "rule-clearance": "Distance to combustibles, by the rules",
    "rule-connector-bends": "Bends in the connector",
    "rule-connector-length": "Length of the connector",
    "rule-height": "Height of the flue",
    "rule-offset": "Height of the offset",
    "rule-outlet": "Height of the outlet",
    "soot-fire-class": "Product tested in a soot fire",
    "temperature-class": "Product's temperature class",
}
