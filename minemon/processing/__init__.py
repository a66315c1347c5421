"""From the archive to stored results."""
