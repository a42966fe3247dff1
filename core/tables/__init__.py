"""Layers as columns, reading them, and a job's log and outcome."""
