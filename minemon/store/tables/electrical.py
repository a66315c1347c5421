"""What electrical surveys measured and how they scored."""
