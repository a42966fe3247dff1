"""Pipes in the road: cross-sections, clearances and trenches."""
