"""Whether a new survey counts: by its date, its samples and its place."""
