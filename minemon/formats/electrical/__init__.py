"""Electrical profile tables and instrument exports."""
