"""Extended-period simulation."""
