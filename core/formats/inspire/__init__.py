"""INSPIRE utility networks as GML."""
