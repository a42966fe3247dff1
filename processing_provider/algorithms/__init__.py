"""The algorithms that need more of QGIS than reading and writing layers."""
