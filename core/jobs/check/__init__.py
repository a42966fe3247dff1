"""The jobs that calculate and check a network."""
