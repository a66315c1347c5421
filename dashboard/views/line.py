"""The Line page."""
