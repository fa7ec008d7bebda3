"""One module a calculation, each with its `SUBJECT`: plots, headline, method and limits."""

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
