"""Reading electrical surveys."""
