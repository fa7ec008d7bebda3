"""How heat moves in and around any duct: convection, conduction, radiation, and the march."""

__all__ = [
    "cavity",
    "conduction",
    "convection",
    "cross_section",
    "duct",
    "gas_radiation",
    "inside",
    "march",
    "outside",
]
