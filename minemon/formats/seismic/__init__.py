"""Seismic records: from files of the `known` formats, and their logs, to `Records`."""
