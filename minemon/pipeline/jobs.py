"""The work that is handed to worker processes. Its code is loaded there, and only there."""

from collections.abc import Sequence

from minemon.model.arrays import Mask
from minemon.model.delivery import Delivery
from minemon.model.shifts import Shift
from minemon.pipeline.exchange import (
    ArchivedDelivery,
    ArchivedSurvey,
    Examined,
    Frame,
    Measurement,
    Placing,
    Reference,
)
from minemon.settings.schema import LineSettings

# --------------------------------------------------------------------------------------------------
# Intake's work for the worker processes. Its code is loaded there, and only there.


def examine(delivery: Delivery, settings: LineSettings) -> Examined:
    """Read a delivery through."""
    from minemon.pipeline import examination

    return examination.examine(delivery, settings)


def shared_traces(new: ArchivedDelivery, earlier: ArchivedDelivery) -> tuple[Mask, Mask]:
    """Return which of each delivery's traces the other one holds too."""
    from minemon.pipeline import recognition

    return recognition.shared_traces(new, earlier)


def place(
    new: ArchivedDelivery,
    own: ArchivedDelivery | None,
    others: Sequence[ArchivedDelivery],
    accepted: Sequence[Shift | None],
) -> Placing:
    """Compare a delivery with its line's baseline, and with those of other lines."""
    from minemon.pipeline import recognition

    return recognition.place(new, own, others, accepted)


# --------------------------------------------------------------------------------------------------
# The work that is handed to worker processes.
#
# Each job loads its code where it runs. numba and SciPy take longer to load than a survey takes to
# analyse, so the process that only hands out the work does without them.


def measure_baseline(
    files: ArchivedSurvey, earlier: ArchivedSurvey | None, settings: LineSettings
) -> Measurement:
    """Analyse a line's baseline."""
    from minemon.pipeline import measure

    return measure.measure_baseline(files, earlier, settings)


def measure_repeat(
    files: ArchivedSurvey, references: Sequence[Reference], frame: Frame, settings: LineSettings
) -> Measurement:
    """Analyse a later survey, and measure its change."""
    from minemon.pipeline import measure

    return measure.measure_repeat(files, references, frame, settings)
