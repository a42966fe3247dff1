"""The whole design."""
