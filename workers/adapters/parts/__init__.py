"""What several adapters share, and the larger parts of one."""
