"""Fitting a model to measurements."""
