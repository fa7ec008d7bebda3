"""The labels of a house's appliance, tank, safety devices and bill."""

FIELDS = {
    "also_heats": "Other rooms that it heats",
    "backup": "Left to the other boiler",
    "built_in": "Already included",
    "bypass": "Share recirculated",
    "circuit_water": "Water outside the tank",
    "existing": "Already there",
    "left_out": "To be fitted, and not in the total",
    "min_return_temp": "Lowest return to the boiler",
    "pump_flow": "Flow of the boiler's pump",
    "reached": "Reached by the stove's air",
    "room_demand": "Demand of the stove's rooms",
    "safety": "Safety devices",
    "supplementary": "Beside another boiler",
    "tank_top_temp": "Top of the tank",
    "tax_pct": "Tax rate",
    "taxed_amount": "Amount before tax",
    "unheated_house": "Share of the house that it cannot heat",
    "unheated_kw": "Demand that it cannot cover",
    "vessel": "Expansion vessel",
}
CHOICES = {
    "boiler-pump": "Boiler's pump",
    "emergency-cooling": "Emergency cooling valve",
    "floors-differ": "Floor described in two ways",
    "hopper-as-load": "Hopper taken for a load",
    "room-regime": "Room's rating conditions",
    "safety-left-out": "Safety devices left out of the total",
    "short-curve": "Incomplete heating curve",
    "stove-room-unknown": "Stove's room not named",
    "two-margins": "Two allowances for warming up",
    "unheated-share": "Part of the house unheated",
}
CHECKS = {
    "design-week": "Hours short of heat in the design week",
    "stove-output": "Stove large enough",
}
