"""Comparing any two surveys of a line, from their own records.

Their changes since the baseline could be subtracted, but would bring the baseline's noise and the
error of every older drop with them.
"""

import threading
from dataclasses import dataclass
from functools import lru_cache

from minemon.errors import SettingsError
from minemon.intake.archive.originals import archived_survey
from minemon.intake.exchange import ArchivedSurvey, Frame, Reference
from minemon.model.change import Comparison
from minemon.model.dates import in_words
from minemon.processing.measuring import measure_repeat
from minemon.settings.line import LineSettings
from minemon.site import Site
from minemon.store import array_files
from minemon.store.database import Store
from minemon.store.rows import axis_of, parameters_of
from minemon.store.tables.surveys import SurveyRow

REMEMBERED_PAIRS = 16

_one_at_a_time = threading.Lock()  # each holds two surveys' records in memory


@dataclass(frozen=True)
class _Pair:
    """Known by its arrays' names, which cover the surveys' files and settings."""

    site: Site
    arrays: tuple[str, str]
    surveys_files: tuple[ArchivedSurvey, ...]
    frame: Frame
    settings: LineSettings

    def __hash__(self) -> int:
        return hash((self.site, self.arrays))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Pair) and (self.site, self.arrays) == (other.site, other.arrays)


def compare_surveys(store: Store, earlier_id: int, later_id: int) -> Comparison:
    """Return the change from one survey to another. It takes seconds, and nothing is stored."""
    with store.reading() as session:
        rows = [session.get_one(SurveyRow, each) for each in (earlier_id, later_id)]
        line = rows[0].line
        surveys_files = tuple(archived_survey(store.site, row, released=True) for row in rows)
    axis, parameters = axis_of(line), parameters_of(line)
    if not (rows[0].arrays and rows[1].arrays and axis and parameters):
        date = next((row for row in rows if not row.arrays), rows[0]).date
        raise SettingsError(f"The survey of {in_words(date)} has no results. Choose another.")
    arrays, settings = (rows[0].arrays, rows[1].arrays), store.settings.line(line.name)
    with _one_at_a_time:
        return _compared(
            _Pair(store.site, arrays, surveys_files, Frame(axis, parameters), settings)
        )


@lru_cache(REMEMBERED_PAIRS)
def _compared(pair: _Pair) -> Comparison:
    earlier, later = pair.surveys_files
    layers = array_files.load_layers(pair.site, pair.arrays[0])
    span_m = float(layers.positions_m[0]), float(layers.positions_m[-1])
    reference = Reference(None, earlier, layers, (span_m,))
    comparison = measure_repeat(later, [reference], pair.frame, pair.settings).comparison
    assert comparison is not None
    return comparison
