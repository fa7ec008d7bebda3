"""What gases, fuels, walls and water are like: constants, tables and their fitted curves."""

__all__ = ["constants", "dew_point", "fuels", "gas", "materials", "species", "water"]
