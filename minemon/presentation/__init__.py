"""Sentences, figures and the report, shared by pages, messages and commands."""
