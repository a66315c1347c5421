"""The work that is handed to worker processes.

Each job loads its code where it runs. numba and SciPy take longer to load than a survey takes to
analyse, so the process that only hands out the work does without them.
"""

from collections.abc import Sequence

from minemon.intake.exchange import ArchivedSurvey, Frame, Measurement, Reference
from minemon.settings.line import LineSettings


def measure_baseline(
    files: ArchivedSurvey, earlier: ArchivedSurvey | None, settings: LineSettings
) -> Measurement:
    """Analyse a line's baseline."""
    from minemon.processing import measuring

    return measuring.measure_baseline(files, earlier, settings)


def measure_repeat(
    files: ArchivedSurvey, references: Sequence[Reference], frame: Frame, settings: LineSettings
) -> Measurement:
    """Analyse a later survey, and measure its change."""
    from minemon.processing import measuring

    return measuring.measure_repeat(files, references, frame, settings)
