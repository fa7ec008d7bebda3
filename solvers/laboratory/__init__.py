"""The reduction of readings from the two benches, for conductivity and for emissivity."""

__all__ = ["conductivity_test", "emissivity_test"]
