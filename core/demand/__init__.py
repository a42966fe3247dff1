"""Population, water demand and its allocation to the network."""
