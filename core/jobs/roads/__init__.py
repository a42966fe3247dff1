"""The jobs that place pipes and fittings in the road."""
