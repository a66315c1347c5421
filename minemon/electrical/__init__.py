"""Rare combinations and classes in electrical profiles."""
