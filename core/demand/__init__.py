"""Water need and its allocation to the network."""
