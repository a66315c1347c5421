"""Intake's work for the worker processes. Its code is loaded there, and only there."""

from minemon.intake.visits import Examined
from minemon.model.delivery import Delivery
from minemon.settings.line import LineSettings


def examine(delivery: Delivery, settings: LineSettings) -> Examined:
    """Read a delivery through."""
    from minemon.intake import examination

    return examination.examine(delivery, settings)
