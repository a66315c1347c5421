"""Copying a running site into one file, and making a site from it."""
