"""Plans as print layouts."""
