"""Refusals that a caller tells apart from the rest, and how messages list things."""

from collections.abc import Iterable

from minemon.errors import InputError

_MOST_LISTED = 5


class UnfinishedError(InputError):
    """A file that ends too soon, as one does while it is still being copied."""


class UnfitError(InputError):
    """Records that can be described but not analysed, as when they lack their geometry."""


def cut_short(source: str, where: str) -> UnfinishedError:
    """Return the refusal of an incomplete file."""
    return UnfinishedError(
        source, f"it is cut short: {where}", "Copy it again from the recorder, and let the copy end"
    )


def damaged(source: str, how: str) -> InputError:
    """Return the refusal of a file that contradicts its own format."""
    return InputError(source, f"it is damaged: {how}", "Copy or export it again")


def listed(items: Iterable[object]) -> str:
    """Return `a, b, c, d, e and 7 more`."""
    names = list(dict.fromkeys(map(str, items)))
    more = len(names) - _MOST_LISTED
    return ", ".join(names[:_MOST_LISTED]) + (f" and {more} more" if more > 0 else "")


def counted(count: int, noun: str) -> str:
    """Return `1 trace` or `2 traces`."""
    return f"{count} {noun}{'' if count == 1 else 's'}"
