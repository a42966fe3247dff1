"""Pipes in the road: cross-sections, slots and clearances."""
