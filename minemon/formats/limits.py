"""The most that one delivery may hold, and the refusals that a caller tells apart."""

from minemon.errors import InputError

# --------------------------------------------------------------------------------------------------
# The most that one delivery may hold.
#
# Each limit is far above a real mine survey, and is checked before memory is taken for it.

MAX_FILE_BYTES = 4 * 2**30
MAX_FILES = 20_000  # in a folder or a zip
MAX_TRACES = 2_000_000
MAX_SAMPLES_PER_TRACE = 200_000
MAX_SAMPLES = 2**30  # of all traces together: 4 GiB as float32
MAX_SPAN_M = 100_000  # from one end of a line to the other
MAX_UNPACKED_BYTES = 4 * 2**30
MAX_TEXT_BYTES = 32 * 2**20  # an SPS file
MAX_OVERRIDES_BYTES = 2**16

# Field records shrink two- or threefold. Small files may shrink by any ratio, as they do no harm.
MAX_PACKING_RATIO = 200
ANY_RATIO_BELOW_BYTES = 2**27


def check_limit(source: str, amount: float, limit: float, what: str) -> None:
    """Refuse `source` if it has more of `what` (a plural: "traces") than the limit."""
    if amount > limit:
        raise InputError(
            source,
            f"it has {amount:,.0f} {what}, over the limit of {limit:,.0f}",
            "Check that it is one survey of one line, and that the file is not damaged",
        )


# --------------------------------------------------------------------------------------------------
# Refusals that a caller tells apart from the rest.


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
