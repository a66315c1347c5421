"""A simulated mine."""
