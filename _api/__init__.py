"""The functions that `sebeke.api` offers, by kind of work."""
