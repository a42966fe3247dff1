"""Pressure zones."""
