"""Filters, mutes, statics and wave separation."""
