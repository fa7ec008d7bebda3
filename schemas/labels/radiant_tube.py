"""The labels of `radiant-tube`."""

FIELDS = {
    "clearances": "Clearance needed to combustibles",
    "combustible_ceiling": "Ceiling can burn",
    "combustible_floor": "Floor can burn",
    "combustible_walls": "Walls can burn",
    "max_combustible_temp": "Limit on combustibles",
}
CHOICES = {
    "limit-above-material": "Limit above the metal's",
    "tube-clearance": "Tube too close to a surface",
}
CHECKS = {
    "ceiling-clearance": "Clearance to the ceiling",
    "floor-clearance": "Clearance to the floor",
    "tube-fits": "Tube fits the room",
    "wall-clearance": "Clearance to the walls",
}
