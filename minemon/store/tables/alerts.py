"""Alerts, their history and their outbox."""
