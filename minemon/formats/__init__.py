"""Bytes to dataclasses: seismic files, logs, tables and instrument exports."""
