"""Alert rules, life cycle and outbox."""
