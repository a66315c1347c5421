"""Where sources and receivers stood, by the headers, an observer's log or SPS files."""
