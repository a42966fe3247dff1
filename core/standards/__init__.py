"""Rule sets, design parameters and materials."""
