"""Velocity analysis of one survey."""
