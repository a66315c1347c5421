"""Cyrillic letters that crews type for Latin ones, or the other way round."""

_LATIN = str.maketrans("авеёкмнорстух", "abeekmhopctyx")


def as_latin(text: str) -> str:
    """Return text in lower case, with each Cyrillic letter as the Latin one that it looks like."""
    return text.casefold().translate(_LATIN)
