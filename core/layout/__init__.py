"""Choosing which streets carry the mains."""
