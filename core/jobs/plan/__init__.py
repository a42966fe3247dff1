"""The jobs that plan the supply."""
