"""Rule sets, load cases and checks."""
