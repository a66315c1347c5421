"""Handing one message to one mail server, gateway or chat, and reading its answer."""
