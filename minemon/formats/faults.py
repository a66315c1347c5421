"""Refusals that a caller tells apart from the rest."""

from minemon.errors import InputError


class UnfinishedError(InputError):
    """A file that ends too soon, as one does while it is still being copied."""


class UnfitError(InputError):
    """Records that can be described but not analysed, as when they lack their geometry."""


class UndatedError(InputError):
    """A survey that would be taken if it had a date."""


def cut_short(source: str, where: str) -> UnfinishedError:
    """Return the refusal of an incomplete file."""
    return UnfinishedError(
        source, f"it is cut short: {where}", "Copy it again from the recorder, and let the copy end"
    )


def damaged(source: str, how: str) -> InputError:
    """Return the refusal of a file that contradicts its own format."""
    return InputError(source, f"it is damaged: {how}", "Copy or export it again")
