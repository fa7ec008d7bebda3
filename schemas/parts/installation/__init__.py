"""The parts of the `installation` request and of its result."""
