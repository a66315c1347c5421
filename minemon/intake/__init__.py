"""From the inbox to the archive, or to rejected/."""
