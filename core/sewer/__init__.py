"""Sanitary and storm sewers."""
