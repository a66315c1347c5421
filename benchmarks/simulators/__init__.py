"""Repeat surveys with a known answer, by finite differences. They share no code with minemon."""
