"""Trenches, bills and prices."""
