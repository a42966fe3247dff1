"""Arrays, text, messages, progress and units."""
