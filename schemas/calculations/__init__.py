"""One module or package a calculation, each with its `CALCULATION`, for the catalogue to find."""

__all__ = [
    "buffer_tank",
    "burner",
    "chimney",
    "chimney_draught",
    "combustion",
    "conductivity_test",
    "correlation_fit",
    "emissivity_test",
    "emitter_operation",
    "emitter_sizing",
    "installation",
    "pellet_quality",
    "radiant_tube",
]
