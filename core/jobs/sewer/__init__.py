"""The jobs that design and check sewers."""
