"""Load cases and checks."""
