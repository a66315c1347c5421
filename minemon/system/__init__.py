"""What the computer gives: durable writes, text encodings, cores and faults."""
