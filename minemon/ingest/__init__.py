"""The inbox, and the pipeline from it to the store."""
