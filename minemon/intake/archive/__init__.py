"""The crews' files as they came: keeping them, proving them whole, and rebuilding from them."""
