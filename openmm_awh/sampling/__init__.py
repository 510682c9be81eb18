"""The loop of MD segments and samples, for one walker or many."""
