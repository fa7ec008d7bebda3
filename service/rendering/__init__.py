"""Notes are drawn once, in a process of their own, and kept with their job."""

__all__: list[str] = []
