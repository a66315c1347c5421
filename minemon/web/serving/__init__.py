"""Running the dashboard's web server, and deciding who may do what."""
