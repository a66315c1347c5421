"""The dashboard's server, its access rules and its widgets."""
