"""Field definitions, the network, its topology and its elevations."""
