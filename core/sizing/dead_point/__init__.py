"""The dead-point method."""
