"""The labels of the draught check."""

FIELDS = {
    "concentric_duct": "Concentric air duct",
    "regulator": "Draught regulator",
    "secondary_air": "Air let in by the regulator",
    "supply_air_loss": "Draught used by the concentric duct",
    "supply_air_temp": "Combustion air at the foot of the duct",
}
CHOICES = {
    "ambient-mismatch": "Outdoor temperatures disagree",
    "assumed-co2": "CO₂ assumed",
    "assumed-low-load": "Low output assumed",
    "bend-30": "Bend, 30°",
    "bend-45": "Bend, 45°",
    "co2-mismatch": "CO₂ and O₂ disagree",
    "flow-mismatch": "Flow in doubt",
    "low-load-mismatch": "Low output in doubt",
    "outlet-below-roof": "Outlet below the roof",
    "regulator-setting": "Regulator set too low",
    "roughness-mismatch": "Roughness in doubt",
}
