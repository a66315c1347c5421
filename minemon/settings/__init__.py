"""Every setting, defined once with its type, unit, default and meaning."""
