"""The utility's records: what was built, and writing results back into its layers."""
