"""The water side of a house: its emitters, its tank and its heating season."""

__all__ = [
    "buffer_tank",
    "emitter",
    "emitter_operation",
    "emitter_sizing",
    "season",
    "transfer_units",
]
