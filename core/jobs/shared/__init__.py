"""The parameters and outputs that several jobs share, and their way into the core."""
