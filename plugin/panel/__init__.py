"""The dock panel. It calls the algorithms through Processing, and holds no engineering of its own."""
