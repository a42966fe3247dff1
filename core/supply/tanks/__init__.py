"""Service tanks."""
