"""Readings from gauges, meters and loggers."""
