"""One module for each command. Each adds itself to the app with `register`."""
