"""Labels for heated floors."""

FIELDS = {
    "below_temp_c": "Temperature under the floor",
    "build_up": "Floor build-up",
    "covering_m2k_w": "Resistance of the covering",
    "downward_loss": "Heat lost downwards",
    "emission_spacing": "Spacing for that output",
    "floor_transmittance": "Floor output per kelvin",
    "insulation_m2k_w": "Resistance under the pipe",
    "screed_mm": "Screed above the pipe",
}
CHOICES = {
    "curve-control": "Control of the heating curve",
    "emission-spacing": "Output per metre and spacing",
    "rating-regime": "Doubtful rating conditions",
    "surface-limit": "Limit on the floor's surface",
}
CHECKS = {
    "floor-supply": "Supply to the floor",
    "widest-spacing": "Widest spacing of the floor's pipe",
}
