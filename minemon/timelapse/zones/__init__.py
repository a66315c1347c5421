"""Drop zones, lost signal and trends, followed through time."""
