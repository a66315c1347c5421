"""The unattended process: scans the inbox, sends messages, and reports on its own health."""
