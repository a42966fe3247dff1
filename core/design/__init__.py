"""Choosing pipes."""
