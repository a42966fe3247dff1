"""Ranking pipes for renewal."""
