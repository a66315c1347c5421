"""What the samples themselves say of the headers and the geometry."""
