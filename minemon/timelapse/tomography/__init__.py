"""Delays, rays, their inversion and its uncertainty."""
