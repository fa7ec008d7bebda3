"""Objects and fields that several calculations share. What only one uses lives with that one."""

__all__ = [
    "common",
    "emitters",
    "fire_limits",
    "flue",
    "flue_loads",
    "flue_parts",
    "fuel",
    "published_ducts",
    "wall",
]
