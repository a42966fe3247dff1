"""The jobs that prepare data."""
