"""Writing results into the user's own layer."""
