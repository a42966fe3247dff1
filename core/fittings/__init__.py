"""Hydrants, valves and the other fittings."""
