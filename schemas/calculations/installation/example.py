"""A small house with a boiler stove, in a cold week of made-up weather."""

import math

_INSULATED = [
    {"material": "stainless-304", "thickness_mm": 0.5},
    {"material": "chimney-wool", "thickness_mm": 50},
    {"material": "stainless-430", "thickness_mm": 0.5},
]
_DAILY_MEANS_C = (3, 0, -4, -6, -3, 1, 4)
_RADIATORS = ((600, 1020, 70), (1000, 1700, 105), (1400, 2380, 140), (2000, 3400, 195))
_PRICES = {
    "appliance": 3900, "tank": 1450, "circuit": 520, "radiator-valves": 38, "floor-pipe": 1.6,
    "floor-loop": 45, "connector": 40, "chimney": 165, "flue-fitting": 90,
}  # fmt: skip

EXAMPLE = {
    "site": {"design_outdoor_temp_c": -7},
    "rooms": [
        {
            "name": "Living room",
            "heat_loss_w_k": 75,
            "gains_w": 200,
            "emitter": {"kind": "underfloor", "floor_area_m2": 40, "pipe_emission_w_mk": 0.9},
        },
        {"name": "Kitchen", "heat_loss_w_k": 35, "wall_length_m": 1.6},
        {"name": "Bedroom", "heat_loss_w_k": 45, "air_temp_c": 18},
        {"name": "Bathroom", "heat_loss_w_k": 18, "air_temp_c": 22, "wall_length_m": 1},
    ],
    "fuel": {"preset": "logs"},
    "appliance": {
        "kind": "boiler-stove",
        "efficiency_pct": 82,
        "burn_rate_kg_h": 4,
        "water_output_kw": 10.5,
    },
    "flue": {
        "loads": {
            "nominal": {"flue_temp_c": 230, "co2_dry_pct": 10, "min_draught_pa": 12},
            "single_output": True,
        },
        "connector": [
            {
                "inner_diameter_mm": 150,
                "length_m": 1.2,
                "rise_m": 1.2,
                "wall": [{"material": "black-steel", "thickness_mm": 2}],
                "clear_of_combustibles": True,
            }
        ],
        "chimney": [
            {
                "inner_diameter_mm": 150,
                "length_m": 4.5,
                "wall": _INSULATED,
                "heated_share_pct": 100,
                "enclosure": {
                    "clearance_mm": 80,
                    "wall": [{"material": "plasterboard", "thickness_mm": 13}],
                },
            },
            {
                "inner_diameter_mm": 150,
                "length_m": 1.5,
                "wall": _INSULATED,
                "outdoor_share_pct": 100,
            },
        ],
    },
    "catalogue": {
        "units": [
            {
                "name": f"Panel 600 × {length}",
                "rating_w": rating,
                "length_mm": length,
                "price": price,
            }
            for length, rating, price in _RADIATORS
        ]
    },
    "weather": {
        "start": "2025-01-13T00:00",
        "temps_c": [
            round(mean - 3 * math.cos(2 * math.pi * (hour - 4) / 24))
            for mean in _DAILY_MEANS_C
            for hour in range(24)
        ],
    },
    "prices": {
        "currency": "€",
        "items": [{"item": item, "price": price} for item, price in _PRICES.items()],
    },
}
