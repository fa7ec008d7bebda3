"""A house with a log boiler and made-up prices: `examples/house.json`, which no wheel holds."""

LOG_BOILER_EXAMPLE = {
    "site": {"design_outdoor_temp_c": -7, "altitude_m": 250},
    "rooms": [
        {
            "name": "Living room",
            "heat_loss_w_k": 75,
            "gains_w": 250,
            "radiators": 2,
            "wall_length_m": 1.8,
        },
        {"name": "Kitchen", "heat_loss_w_k": 35, "gains_w": 150, "wall_length_m": 1.2},
        {"name": "Bedroom", "heat_loss_w_k": 45, "air_temp_c": 18, "wall_height_m": 0.6},
        {"name": "Bathroom", "heat_loss_w_k": 18, "air_temp_c": 22, "wall_length_m": 0.9},
    ],
    "heating": {"radiators": {"supply_temp_c": 60}},
    "hot_water": {"volume_l_day": 120, "temp_c": 50},
    "fuel": {"preset": "logs", "moisture_pct": 18},
    "appliance": {"kind": "log-boiler", "efficiency_pct": 88, "load_kg": 18, "water_output_kw": 20},
    "tank": {"max_temp_c": 90, "standing_loss_kwh_day": 3},
    "safety": {"static_height_m": 5},
    "flue": {
        "loads": {
            "nominal": {"flue_temp_c": 180, "co2_dry_pct": 12, "min_draught_pa": 10},
            "single_output": True,
        },
        "chimney": [
            {
                "inner_diameter_mm": 150,
                "length_m": 7,
                "wall": [
                    {"material": "stainless-304", "thickness_mm": 0.5},
                    {"material": "chimney-wool", "thickness_mm": 50},
                    {"material": "stainless-430", "thickness_mm": 0.5},
                ],
                "fittings": [{"name": "tee"}],
                "outdoor_share_pct": 20,
                "enclosure": {
                    "clearance_mm": 80,
                    "wall": [{"material": "plasterboard", "thickness_mm": 13}],
                },
            }
        ],
    },
    "prices": {
        "items": [
            {"item": "appliance", "price": 6200},
            {"item": "tank", "price": 1650},
            {"item": "expansion-vessel", "price": 240},
            {"item": "safety-valve", "price": 35},
            {"item": "emergency-cooling", "price": 120},
            {"item": "return-mixer", "price": 190},
            {"item": "boiler-pump", "price": 180},
            {"item": "circuit", "price": 520},
            {"item": "radiator-valves", "price": 38},
            {"item": "chimney", "price": 165},
            {"item": "flue-fitting", "price": 140},
        ],
        "extras": [{"name": "Labour, by the hour", "quantity": 48, "price": 55}],
        "tax_pct": 5.5,
        "fuel_per_tonne": 190,
    },
}
