"""Transmission mains, their pumps and surge."""
