"""Supergathers, semblance, picking, the velocity laws, Dix and Maréchal."""
