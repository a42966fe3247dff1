"""Metered districts and their water balance."""
