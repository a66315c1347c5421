"""The Boreholes page."""
