"""How far a survey can be trusted, in figures that are each explained."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from minemon.model.dates import in_words
from minemon.model.wording import metres
from minemon.presentation.report.markup import small, stacked, strong, table, unbroken
from minemon.store.tables.surveys import LineRow, SurveyRow, SurveyStatus


@dataclass(frozen=True)
class _Figure:
    name: str
    written: Callable[[Any], str]
    meaning: str


def _list(values: Sequence[float], unit: str = "") -> str:
    return f"{', '.join(map(metres, values))}{unit}" if values else "none"


_PERCENT, _MS, _COUNT = "{:.0f} %".format, "{:.2f} ms".format, "{:.0f}".format
_FIGURES = {
    "measured_pct": _Figure("Measured", _PERCENT, "Share of the line where change is known"),
    "correlation": _Figure("Likeness", "{:.2f}".format, "Correlation with the baseline; 1 is best"),
    "nrms_pct": _Figure("Difference (NRMS)", _PERCENT, "0 is identical, 141 % is unrelated"),
    "paired_pct": _Figure("Traces paired", _PERCENT, "Those with a partner in the baseline"),
    "shots": _Figure("Shots", _COUNT, "Records in the survey"),
    "traces": _Figure("Traces", _COUNT, "One for each geophone and shot"),
    "dead_traces": _Figure("Dead traces", _COUNT, "Silent or clipped; left out"),
    "dead_channels": _Figure("Dead channels", _list, "By number; check before the next visit"),
    "reversed_receivers_m": _Figure(
        "Reversed geophones", lambda at_m: _list(at_m, " m"), "Wired backwards; corrected"
    ),
    "fold": _Figure("Fold", _COUNT, "Traces that see each point; more is surer"),
    "shot_statics_ms": _Figure("Trigger error", _MS, "Typical for a shot; corrected"),
    "receiver_statics_ms": _Figure("Geophone timing error", _MS, "Typical for one; corrected"),
}
_COMPARED = ("measured_pct", "correlation", "nrms_pct", "shots", "dead_traces")


def quality_table(survey: SurveyRow) -> Markup:
    """Return all the figures that one survey has."""
    rows = [
        (figure.name, strong(value), small(figure.meaning))
        for key, figure in _FIGURES.items()
        if (value := _written(survey, key))
    ]
    return table(("Figure", "Value", "Meaning"), rows)


def surveys_table(line: LineRow, surveys: Sequence[SurveyRow]) -> Markup:
    """Return the main figures of several surveys, side by side."""
    rows = [
        (
            unbroken(in_words(survey.date)),
            stacked(_use(line, survey), survey.message),
            *(_written(survey, key) or "–" for key in _COMPARED),
        )
        for survey in surveys
    ]
    return table(("Survey", "Use", *(_FIGURES[key].name for key in _COMPARED)), rows)


def _use(line: LineRow, survey: SurveyRow) -> str:
    if survey.status != SurveyStatus.OK:
        return strong(f"Not used: {survey.status}")
    return "Baseline" if survey.date == line.baseline_date else "Used"


def _written(survey: SurveyRow, key: str) -> str:
    value = (survey.quality or {}).get(key)
    return "" if value is None else _FIGURES[key].written(value)
