"""Borehole tops and logs, and the horizon tables that go with them."""
