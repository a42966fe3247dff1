"""Proposing hydrants, valves and the other fittings of a network (§1.3.1, §1.3.4)."""
