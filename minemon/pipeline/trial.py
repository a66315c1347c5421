"""Measurements that are not stored: trials of settings, comparisons, and a survey's picks."""

import threading
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from functools import lru_cache

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session, selectinload

from minemon.alerts.lifecycle import stretch_of
from minemon.alerts.rules.evidence import Evidence, mismatch
from minemon.arrivals.layout import ends_of
from minemon.arrivals.picking import Arrivals, corrected, joined_picks
from minemon.errors import DataError, MinemonError, SettingsError
from minemon.model.dates import in_words
from minemon.model.delivery import Kind
from minemon.model.findings import AlertKind
from minemon.model.parameters import WALL, Parameters
from minemon.model.results import Cell, Outlook, PickedShot, ShotView, Zone
from minemon.model.survey import Picks, Survey, Wave
from minemon.pipeline.archive import archived_survey, fingerprint
from minemon.pipeline.exchange import ArchivedSurvey, Frame, Measurement, Reference
from minemon.pipeline.measure import measure_baseline, measure_repeat
from minemon.pipeline.recordings import Takes, read_archived
from minemon.pipeline.tomograms import arrivals_of
from minemon.seismic.filters import band_passed, mute_weights
from minemon.seismic.grid import evenly, groups
from minemon.seismic.placement import fit_axis, place, stack_blows
from minemon.settings.schema import LineSettings
from minemon.site import Site
from minemon.store import array_files
from minemon.store.alerts import open_alerts
from minemon.store.coverage import watch_of
from minemon.store.database import Store
from minemon.store.decisions import verdicts
from minemon.store.overview import wall_counts
from minemon.store.queries import axis_of, parameters_of, zone_of
from minemon.store.tables import LineRow, SurveyRow, Verdict, ZoneRow
from minemon.timelapse.zones import follow_zones

# --------------------------------------------------------------------------------------------------
# Trying settings on a line's archive. Nothing is stored, and no one is notified.

# What stands on a line is what its last surveys show, and each takes seconds.
LATEST_SURVEYS = 3
SHOT_TRACES, SHOT_SAMPLES = 96, 600  # a screen shows no more

_one_at_a_time = threading.Lock()  # each holds a survey in memory, beside the daemon's own


@dataclass(frozen=True)
class History:
    """The surveys of a line that a trial works on."""

    baseline: ArchivedSurvey
    first: ArchivedSurvey | None  # if that is not the baseline; it fixes the positions
    repeats: tuple[ArchivedSurvey, ...]
    untried: int
    mark: str  # changes with the baseline's files


@dataclass(frozen=True)
class Preview:
    """A baseline as some settings would have it."""

    measured: Measurement | None
    shot: ShotView | None
    fault: str | None = None


def history_of(store: Store, line: LineRow) -> History | None:
    """Return the line's baseline and the surveys that decide its zones; None if it has none."""
    with store.reading() as session:
        decided = {key: row.verdict for key, row in verdicts(session, line.id).items()}
        query = select(SurveyRow).filter_by(line_id=line.id, kind=Kind.SEISMIC)
        rows = session.scalars(query.options(selectinload(SurveyRow.deliveries))).all()
        sightings = {zone.survey_id for zone in _standing(session, line)}
    used = sorted((r for r in rows if decided.get(r.id) != Verdict.EXCLUDE), key=lambda r: r.date)
    if not used:
        return None

    def survey(row: SurveyRow) -> ArchivedSurvey:
        return archived_survey(store.site, row, released=decided.get(row.id) == Verdict.INCLUDE)

    unheld = (row for row in used if not any(delivery.hold for delivery in row.deliveries))
    baseline = next((row for row in used if row.date == line.baseline_date), next(unheld, used[0]))
    later = [row for row in used if row.date > baseline.date]
    tried = [r for r in later if r in later[-LATEST_SURVEYS:] or r.adds_m or r.id in sightings]
    return History(
        survey(baseline),
        None
        if baseline is used[0] or not store.settings.line(line.name).baseline
        else survey(used[0]),
        tuple(map(survey, tried)),
        len(later) - len(tried),
        fingerprint(store.site.root, line.id, baseline.date, baseline.input_sha256),
    )


def preview(history: History, settings: LineSettings) -> Preview:
    """Analyse the baseline. Where that fails, a shot is still shown if the files can be read."""
    with _one_at_a_time:
        measured, fault = None, None
        try:
            measured = measure_baseline(history.baseline, history.first, settings)
        except MinemonError as error:
            fault = str(error)
        if measured and measured.images:
            return Preview(measured, None)
        try:
            records = read_archived(history.baseline, settings)
            survey = place(records, measured.frame.axis if measured else fit_axis(records))
        except MinemonError as error:
            return Preview(None, None, fault or str(error))
        return Preview(measured, _shot_view(survey, measured), fault)


def outlook(
    store: Store, line: LineRow, history: History, settings: LineSettings, baseline: Measurement
) -> Outlook:
    """Measure the deciding surveys, and set their zones beside the line's zones and alerts."""
    parameters, thresholds = baseline.frame.parameters, store.settings.thresholds(line.name)
    mark = fingerprint(history.mark, settings.model_dump(exclude_unset=True))
    references = [baseline.as_reference(mark, history.baseline)]
    zones: list[Zone] = []
    held: list[tuple[datetime, str]] = []
    measured_pct, lost, changed = None, False, False
    for files in history.repeats:
        try:
            with _one_at_a_time:
                found = measure_repeat(files, references, baseline.frame, settings)
        except MinemonError as error:
            held.append((files.date, str(error)))
            continue
        if found.adds_m:
            references.append(found.as_reference(fingerprint(mark, files.date), files))
        change, number = found.change, max((z.number for z in zones), default=0) + 1
        extents = found.time_strain.extents if found.time_strain else ()
        _, zones = follow_zones(zones, change, files.date, thresholds, number, extents)
        measured_pct = found.quality.get("measured_pct")
        lost = bool((change.cells == Cell.LOST_SIGNAL).any())
        changed = bool(found.time_strain and found.time_strain.changed)
    with store.reading() as session:
        watch = watch_of(session, line)

        def counting(found: Iterable[Zone], under: Parameters | None) -> list[Zone]:
            heard = (z for z in found if z.interval != WALL or wall_counts(settings, under))
            return [z for z in heard if watch.includes(z.from_m, z.to_m)]

        zones = counting(zones, parameters)
        before = counting(map(zone_of, _standing(session, line)), watch.parameters)
        tried = LineRow(
            id=line.id,
            name=line.name,
            parameters=asdict(parameters),
            baseline_date=history.baseline.date,
        )
        alerts, new = _fates(Evidence(session, store.settings, tried), zones)
    dates = [files.date for files in history.repeats]
    failed = [horizon.name for horizon in parameters.horizons if horizon.flaw]
    last = measured_pct, lost, changed
    return Outlook(dates, history.untried, before, zones, alerts, new, held, *last, failed)


def _standing(session: Session, line: LineRow) -> Sequence[ZoneRow]:
    return session.scalars(select(ZoneRow).filter_by(line_id=line.id, standing=True)).all()


def _fates(
    evidence: Evidence, zones: Sequence[Zone]
) -> tuple[list[tuple[int, str, Zone | None]], list[Zone]]:
    """Return each live alert of a drop with the zone that it would follow, and the other zones."""
    free, fates = sorted(zones, key=lambda zone: zone.change_pct), []
    for alert in open_alerts(evidence.session, evidence.line.id):
        if alert.kind == AlertKind.VELOCITY_DROP:
            own = stretch_of(alert)
            near = (z for z in free if own.shares_place(z))
            same_rock = (z for z in near if evidence.is_same_rock(alert, z.interval))
            zone = None if mismatch(evidence, alert) else next(same_rock, None)
            fates.append((alert.id, alert.level, zone))
            free = [other for other in free if other is not zone]
    return fates, free


def _shot_view(survey: Survey, measured: Measurement | None) -> ShotView:
    """Return a full shot, in the band and beside the mutes of the parameters, if any."""
    shots = sorted(groups(survey.shot), key=lambda rows: survey.source_m[rows[0]])
    fullest = [rows for rows in shots if rows.size == max(map(len, shots))]
    rows = fullest[len(fullest) // 2]
    rows = rows[np.unique(survey.receiver_m[rows], return_index=True)[1]]
    rows = rows[evenly(rows.size, SHOT_TRACES)]
    raw = np.nan_to_num(survey.traces[rows])
    spectrum = np.abs(np.fft.rfft(_levelled(raw - raw.mean(axis=1, keepdims=True)))).mean(axis=0)
    step = -(-survey.times_s.size // SHOT_SAMPLES)
    times_s, traces, kept = survey.times_s[::step], raw[:, ::step], None
    if measured:
        parameters, end_s = (
            measured.frame.parameters,
            float(measured.analysis.stack.times_s[-1]),
        )
        dt_s = min(parameters.period_s / 8, max(end_s / SHOT_SAMPLES, survey.dt_s))
        traces, dt_s = band_passed(survey, rows, parameters.band_hz, dt_s, end_s)
        times_s = dt_s * np.arange(traces.shape[1])
        kept = mute_weights(survey.offsets_m[rows, None], times_s, parameters)
    return ShotView(
        float(survey.source_m[rows[0]]),
        survey.receiver_m[rows],
        times_s,
        _levelled(traces),
        kept,
        np.fft.rfftfreq(raw.shape[1], survey.dt_s),
        spectrum,
    )


def _levelled(traces: np.ndarray) -> np.ndarray:
    peaks = np.abs(traces).max(axis=1, keepdims=True)
    return traces / np.where(peaks > 0, peaks, 1)


# --------------------------------------------------------------------------------------------------
# Comparing any two surveys of a line, from their own records.
#
# Their changes since the baseline could be subtracted, but would bring the baseline's noise and the
# error of every older drop with them.

REMEMBERED_PAIRS = 16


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


def compare_surveys(store: Store, earlier_id: int, later_id: int) -> Measurement:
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
def _compared(pair: _Pair) -> Measurement:
    earlier, later = pair.surveys_files
    layers = array_files.load_layers(pair.site, pair.arrays[0])
    spans_m = ((float(layers.positions_m[0]), float(layers.positions_m[-1])),) if layers else ()
    reference = Reference(None, earlier, layers, spans_m)
    return measure_repeat(later, [reference], pair.frame, pair.settings)


# --------------------------------------------------------------------------------------------------
# A survey's first arrivals as its measurement takes them, for a person to look at.


@dataclass(frozen=True)
class PickedSurvey:
    """The picks of one wave, with people's corrections."""

    picks: Picks | None
    shots: list[PickedShot]  # none if the survey came as picks alone
    fault: str | None  # why it has no picks


def picked_survey(store: Store, survey_id: int, wave: Wave) -> PickedSurvey:
    """Return a survey's picks and gathers. A survey that is held has them too."""
    with store.reading() as session:
        row = session.get_one(SurveyRow, survey_id)
        files, name = archived_survey(store.site, row, released=True), row.line.name
    with _one_at_a_time:
        takes, found, fault = Takes(files, store.settings.line(name)), None, None
        try:
            found = arrivals_of(takes, takes.of_results(files), wave)
        except DataError as error:
            fault = str(error)
        picks = found.picks if isinstance(found, Arrivals) else found
        if not takes.has_records:
            return PickedSurvey(picks, [], fault)
        records = stack_blows(takes.records(takes.of_results(files)))
    records = records.only(records.live)
    unpicked = np.full(records.live.size, np.nan)
    sources_m, receivers_m = ends_of(records)
    each_trace, by_hand = Picks(sources_m, receivers_m, unpicked, unpicked, wave), unpicked > 0
    if given := [rows for rows in takes.picks if rows.wave == wave]:
        each_trace, by_hand, _ = corrected(each_trace, joined_picks(given))
    each_trace = corrected(each_trace, picks)[0] if picks else each_trace
    times_s = records.delay_s + records.dt_s * np.arange(records.traces.shape[1])
    period_s = found.period_s if isinstance(found, Arrivals) else float(np.ptp(times_s))
    in_order = (
        rows[np.argsort(records.channel[rows], kind="stable")] for rows in groups(records.shot)
    )
    shots = [
        PickedShot(
            records.channel[rows],
            times_s,
            records.traces[rows],
            each_trace.only(rows),
            by_hand[rows],
            period_s,
        )
        for rows in in_order
    ]
    return PickedSurvey(picks, shots, fault)
