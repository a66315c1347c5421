"""Any two surveys of a line, measured against each other."""

import streamlit as st

from minemon.model.dates import in_words, iso
from minemon.model.parameters import Parameters
from minemon.model.results import Comparison
from minemon.pipeline.trial import compare_surveys
from minemon.presentation.figures.cross_section import cross_section_figure, profile_figure
from minemon.presentation.figures.records import overlay_figure
from minemon.presentation.report import pair
from minemon.presentation.report.findings import interval_words, marks_table
from minemon.store.events import marks
from minemon.store.queries import parameters_of
from minemon.store.tables import LineRow, SurveyRow, SurveyStatus
from minemon.store.views import seismic_surveys, survey_slice
from minemon.web.widgets import tomograms
from minemon.web.widgets.charts import downloads, show_figure
from minemon.web.widgets.context import current_store, heading, notice, show_html, title
from minemon.web.widgets.frame import NothingToShowError, choose, choose_line

NO_LINE = "No line has seismic results yet. Hand in a survey on the Deliveries page."


def choose_survey(label: str, parameter: str, surveys: list[SurveyRow]) -> SurveyRow:
    return choose(
        label, parameter, surveys, surveys[0], lambda s: iso(s.date), lambda s: in_words(s.date)
    )


def show_intervals(comparison: Comparison, parameters: Parameters) -> None:
    underground = parameters.geometry == "underground"
    stretches = pair.changed_stretches(
        comparison.change, later.date, thresholds, comparison.extents
    )
    with store.reading() as session:
        before, after = (survey_slice(session, line, parameters, s.date) for s in (earlier, later))
        rock = pair.pair_slice(after, comparison.change, stretches)
        noted = marks(session, line.id)
    with choosers:
        worst = stretches[0].interval if stretches else rock.intervals[0]
        interval = choose("Interval of rock", "interval", rock.intervals, worst)

    if comparison.qc_failure:
        notice(f"Do not trust this comparison. {comparison.qc_failure}", "bad")
    verdict = pair.pair_verdict(rock, (before, after), stretches, earlier.date, thresholds)
    if stretches or pair.newly_lost(rock, before, after).any() or not comparison.qc_failure:
        show_html(verdict)
    span = f"{in_words(earlier.date)} to {in_words(later.date)}"
    heading(
        f"Change from {span}", "Red is slower. The errors are those of these two surveys alone."
    )
    about = f"{line.name}, {span}"
    section = cross_section_figure(rock, thresholds, underground, "Significantly slower")
    show_figure(section, f"{about}: change of velocity")
    heading(
        interval_words(rock, interval, underground),
        "The bars show two standard errors on each side.",
    )
    profile = profile_figure(rock, interval, thresholds.for_interval(interval).watch_pct)
    show_figure(profile, f"{about}: change in interval {interval}")
    if stretches:
        heading("Stretches that have changed")
        show_html(pair.stretches_table(stretches, comparison.change))
    first, last = earlier.date.date(), later.date.date()
    if between := marks_table(noted, lambda _, mark: first <= mark.date.date() <= last):
        heading("Between the two surveys")
        show_html(between)
    if comparison.overlay.positions_m.size:
        heading(
            "Traces", "Where the orange trace is later than the black one, the rock has slowed."
        )
        horizons_s = {horizon.name: horizon.time_s for horizon in parameters.horizons}
        names, slower = (
            (in_words(earlier.date), in_words(later.date)),
            [z for z in stretches if z.change_pct < 0],
        )
        show_figure(
            overlay_figure(comparison.overlay, horizons_s, slower, names), f"{about}: traces"
        )
    downloads(
        f"{line.name} {iso(earlier.date)} {iso(later.date)}",
        lambda: pair.pair_frame(line.name, earlier.date, later.date, rock),
        "Comparison",
    )


store = current_store()
choosers = st.container(horizontal=True, vertical_alignment="bottom")
with choosers:
    title("Compare")
    line = choose_line(store, LineRow.last_date.is_not(None), missing=NO_LINE)
with store.reading() as session:
    surveys = [s for s in seismic_surveys(session, line.id) if s.status == SurveyStatus.OK]
if len(surveys) < 2:
    raise NothingToShowError(f"{line.name} has one survey. Hand in another to compare it with.")
with choosers:
    later = choose_survey("Survey", "date", surveys[:-1])
    earlier = choose_survey("Against", "against", [s for s in surveys if s.date < later.date])

parameters, thresholds = parameters_of(line), store.settings.thresholds(line.name)
assert parameters is not None
with st.spinner("Comparing the two surveys' records. This takes a few seconds."):
    measured = compare_surveys(store, earlier.id, later.id)
if measured.comparison:
    show_intervals(measured.comparison, parameters)
else:
    tomograms.show_comparison(line.name, measured, (earlier.date, later.date), thresholds)
