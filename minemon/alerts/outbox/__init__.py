"""Messages that wait, and the dispatcher that sends them."""
