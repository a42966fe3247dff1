"""The jobs that serve a network in operation."""
