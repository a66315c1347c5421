"""How far a survey can be trusted, in figures that are each explained."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from minemon.model.dates import in_words
from minemon.model.wording import metres
from minemon.presentation.report.markup import stacked, strong, table, tag, unbroken
from minemon.store.overview import MOSTLY_MEASURED_PCT
from minemon.store.queries import parameters_of
from minemon.store.tables import LineRow, SurveyRow, SurveyStatus


@dataclass(frozen=True)
class _Figure:
    name: str
    written: Callable[[Any], str]
    meaning: str


def _list(values: Sequence[float], unit: str = "") -> str:
    return f"{', '.join(map(metres, values))}{unit}" if values else "none"


_PERCENT, _MS, _COUNT = "{:.0f} %".format, "{:.2f} ms".format, "{:.0f}".format
_AS_BEFORE = "Use the same source and fixings as for the baseline, and wait until machines stop."
_FIGURES = {
    "measured_pct": _Figure("Measured", _PERCENT, "Share of the line where change is known"),
    "correlation": _Figure("Correlation", "{:.2f}".format, "With the baseline; 1 is best"),
    "nrms_pct": _Figure("Difference (NRMS)", _PERCENT, "0 is identical, 141 % is unrelated"),
    "paired_pct": _Figure("Traces paired", _PERCENT, "Traces that the baseline has too"),
    "shots": _Figure("Shots", _COUNT, "Records in the survey"),
    "traces": _Figure("Traces", _COUNT, "One for each geophone and shot"),
    "dead_traces": _Figure("Dead traces", _COUNT, "No signal, or clipped; left out"),
    "dead_channels": _Figure("Dead channels", _list, "By number; check before the next visit"),
    "reversed_receivers_m": _Figure(
        "Reversed geophones", lambda at_m: _list(at_m, " m"), "Wired backwards; corrected"
    ),
    "picks": _Figure("Picks", _COUNT, "First arrivals clearly above the noise"),
    "picks_by_hand": _Figure("Picks set by people", _COUNT, "In place of minemon's own"),
    "rms_ms": _Figure(
        "Misfit", "{:.2g} ms".format, "Of the picks or, in a repeat, of their delays"
    ),
    "fold": _Figure("Fold", _COUNT, "Traces for each point; more is better"),
    "shot_statics_ms": _Figure("Trigger error", _MS, "Typical for a shot; corrected"),
    "receiver_statics_ms": _Figure(
        "Geophone timing error", _MS, "Typical for a geophone; corrected"
    ),
}
# Beyond the first value a figure is only fair, and beyond the second poor. These are rules of
# thumb, which guide the crew and change no result or alert.
_LIMITS = {
    "measured_pct": (80, MOSTLY_MEASURED_PCT, "Shoot the whole line, with every geophone."),
    # Noise as strong as the signal halves the correlation, and gives an NRMS of 100 %.
    "correlation": (0.7, 0.5, _AS_BEFORE),
    "nrms_pct": (77, 100, _AS_BEFORE),
    "paired_pct": (80, 50, "Put source and geophones on the baseline's pegs."),
    "dead_traces": (5, 20, "Check cables and geophones, and turn the gain down if traces clip."),
    "dead_channels": (0, 3, "Repair or replace these before the next visit."),
    "reversed_receivers_m": (0, 3, "Swap the leads of these geophones."),
    "fold": (6, 3, "Shoot at more positions, or lay out more geophones."),
    # In periods of the reflections: half of one cannot be told from the next.
    "shot_statics_ms": (0.1, 0.25, "Check the trigger and its cable."),
    "receiver_statics_ms": (0.1, 0.25, "Fix each geophone firmly, in its old place."),
}
# Rock that has changed spoils these figures, however well the survey was shot.
_OF_THE_ROCK = ("measured_pct", "correlation", "nrms_pct")
_ROCK_MAY_EXPLAIN = "This survey shows a drop or lost signal, so the rock itself may be the cause."
_GRADES = (tag("✓ Good", "good"), tag("Fair", "caution"), tag("Poor", "bad"))
_COMPARED = ("measured_pct", "correlation", "nrms_pct", "shots", "dead_traces")


def quality_table(survey: SurveyRow, period_s: float, altered: bool) -> Markup:
    """Return all the figures that one survey has, each with a verdict and what the crew can do.

    A survey is `altered` if it shows a zone, or lacks a reflection.
    """
    rows = [
        (
            stacked(figure.name, figure.meaning),
            strong(value),
            _verdict(survey, [key], period_s, altered),
        )
        for key, figure in _FIGURES.items()
        if (value := _written(survey, key))
    ]
    return table(("Figure", "Value", "Verdict"), rows)


def surveys_table(
    line: LineRow, surveys: Sequence[SurveyRow], altered: Collection[int] = ()
) -> Markup:
    """Return the main figures of several surveys side by side, and the worst verdict of each."""
    period_s = parameters.period_s if (parameters := parameters_of(line)) else None
    rows = [
        (
            unbroken(in_words(survey.date)),
            stacked(_use(line, survey), survey.message),
            *(_written(survey, key) or "–" for key in _COMPARED),
            _verdict(survey, _LIMITS, period_s, survey.id in altered) if period_s else "",
        )
        for survey in surveys
    ]
    return table(("Survey", "Use", *(_FIGURES[key].name for key in _COMPARED), "Verdict"), rows)


def _verdict(survey: SurveyRow, keys: Iterable[str], period_s: float, altered: bool) -> str:
    """Return the worst grade among some figures, and what the crew can do about each."""
    judged = (key for key in keys if key in _LIMITS and _written(survey, key))
    if not (grades := {key: _grade(survey, key, period_s) for key in judged}):
        return ""
    advice = dict.fromkeys(
        _ROCK_MAY_EXPLAIN if altered and key in _OF_THE_ROCK else _LIMITS[key][2]
        for key, grade in grades.items()
        if grade
    )
    return stacked(_GRADES[max(grades.values())], *advice)


def _grade(survey: SurveyRow, key: str, period_s: float) -> int:
    figures, (fair, poor, _) = survey.quality or {}, _LIMITS[key]
    value = len(figures[key]) if isinstance(figures[key], list) else figures[key]
    if key == "dead_traces":
        value *= 100 / figures["traces"]
    elif key.endswith("_ms"):
        value /= 1000 * period_s
    worse = 1 if poor > fair else -1
    return sum(worse * value > worse * limit for limit in (fair, poor))


def _use(line: LineRow, survey: SurveyRow) -> str:
    if survey.status != SurveyStatus.OK:
        return strong(f"Not used: {survey.status}")
    return "Baseline" if survey.date == line.baseline_date else "Used"


def _written(survey: SurveyRow, key: str) -> str:
    value = (survey.quality or {}).get(key)
    return "" if value is None else _FIGURES[key].written(value)
