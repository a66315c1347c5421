"""A line's boreholes and its tie to them."""
