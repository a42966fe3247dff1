"""Pressure zones, tanks and transmission mains."""
