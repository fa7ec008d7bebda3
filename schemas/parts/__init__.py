"""Objects and fields that several calculations share, and the larger parts of one."""
