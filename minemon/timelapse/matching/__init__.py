"""Pairing, cross-equalisation and repeatability."""
