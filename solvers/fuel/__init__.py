"""What burning gives: combustion, the gas burner, and the quality of pellets."""

__all__ = ["burner", "combustion", "pellet_limits", "pellet_quality"]
