"""The database and the array files beside it."""
