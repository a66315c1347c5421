"""Intake's work for the worker processes. Its code is loaded there, and only there."""

from collections.abc import Sequence

from minemon.intake.exchange import ArchivedDelivery, Examined, Placing
from minemon.model.arrays import Mask
from minemon.model.delivery import Delivery
from minemon.settings.line import LineSettings


def examine(delivery: Delivery, settings: LineSettings) -> Examined:
    """Read a delivery through."""
    from minemon.intake import examination

    return examination.examine(delivery, settings)


def shared_traces(new: ArchivedDelivery, earlier: ArchivedDelivery) -> tuple[Mask, Mask]:
    """Return which of each delivery's traces the other one holds too."""
    from minemon.intake.screening import recognition

    return recognition.shared_traces(new, earlier)


def place(
    new: ArchivedDelivery, own: ArchivedDelivery | None, others: Sequence[ArchivedDelivery]
) -> Placing:
    """Hold a delivery against its line's baseline, and against those of other lines."""
    from minemon.intake.screening import recognition

    return recognition.place(new, own, others)
