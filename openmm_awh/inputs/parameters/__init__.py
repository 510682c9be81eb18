"""Force-field parameters for small molecules that come without any."""
