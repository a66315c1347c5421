"""Intake's work for the worker processes. Its code is loaded there, and only there."""

from collections.abc import Sequence

from minemon.intake.visits import Archived, Examined, Placing
from minemon.model.arrays import Mask
from minemon.model.delivery import Delivery
from minemon.settings.line import LineSettings


def examine(delivery: Delivery, settings: LineSettings) -> Examined:
    """Read a delivery through."""
    from minemon.intake import examination

    return examination.examine(delivery, settings)


def shared_traces(new: Archived, earlier: Archived) -> tuple[Mask, Mask]:
    """Return which of each delivery's traces the other one holds too."""
    from minemon.intake import recognition

    return recognition.shared_traces(new, earlier)


def place(new: Archived, own: Archived | None, others: Sequence[Archived]) -> Placing:
    """Hold a delivery against its line's baseline, and against those of other lines."""
    from minemon.intake import recognition

    return recognition.place(new, own, others)


def repeats_as_well(new: Archived, baseline: Archived, latest: Archived) -> bool:
    """Return whether a delivery repeats a line over flat beds as its own latest survey does."""
    from minemon.intake import recognition

    return recognition.repeats_as_well(new, baseline, latest)
