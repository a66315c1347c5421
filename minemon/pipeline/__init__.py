"""From the inbox to the archive, and from the archive to stored results."""
