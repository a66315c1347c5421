"""Seismic records: from files of SEG-Y, SU or SEG-2, and their logs, to `Records`."""
