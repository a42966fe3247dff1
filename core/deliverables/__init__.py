"""Reports, plans, profiles and the bill."""
