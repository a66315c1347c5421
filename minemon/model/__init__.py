"""The frozen dataclasses that the other packages exchange, and how their values are spelt."""
