"""Many molecules in one job: a calculation for each, or for each edge of a network."""
