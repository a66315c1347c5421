"""Depth conversion and double kriging."""
