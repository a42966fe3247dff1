"""Choosing diameters."""
