"""The report for the safety meeting: one HTML file."""
