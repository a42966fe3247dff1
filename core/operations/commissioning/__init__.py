"""Pressure tests and disinfection."""
