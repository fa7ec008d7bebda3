"""What several adapters share. What only one uses lives in that adapter's package."""

__all__ = ["ducts", "emitters", "firing", "flue"]
