"""The jobs that design a water network."""
