"""The Electrical page."""
