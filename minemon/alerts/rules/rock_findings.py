"""Zones, rises, declines and lost signal, in an engineer's words."""

from dataclasses import replace
from datetime import datetime

from minemon.alerts.lifecycle import Finding, stretch_of
from minemon.alerts.messages import place_in_words
from minemon.alerts.rules.evidence import Evidence
from minemon.model.dates import in_words
from minemon.model.findings import AlertKind, Level
from minemon.model.results import ANY_INTERVAL, DIMMED, Stretch
from minemon.model.wording import change_words, counted, forecast_words, open_end_words, with_error
from minemon.store.queries import extents_of, first_baseline, testimony_of, trend_of
from minemon.store.tables import DeclineRow, LossRow, RecordChangeRow, RiseRow, ZoneRow
from minemon.timelapse.zones import extent_of

# A rate within this many standard errors of zero is not worth a sentence.
TELLING_SIGMAS = 2
MOST_EVENTS = 3  # in one message


def drop(evidence: Evidence, zone: ZoneRow, now: datetime) -> Finding:
    """Return the finding of a standing zone."""
    line, date = evidence.line, zone.survey.date
    basis = evidence.basis(zone.interval, zone.peak_m)
    return Finding(
        AlertKind.VELOCITY_DROP,
        line.name,
        line.id,
        Level(zone.level),
        _summary(evidence, zone, basis.baseline_date) + _range(zone) + _total(evidence, zone),
        [
            _where(evidence, zone),
            _seen(evidence, zone.since, date),
            _how_sure(zone, date),
            *_contradiction(zone),
            *_course(zone, now),
            _corroboration(zone),
        ],
        since=zone.since,
        survey_date=date,
        **vars(_stretch(zone)),
        basis=basis,
        change_pct=zone.change_pct,
        change_sigma_pct=zone.change_sigma_pct,
        total_change_pct=zone.total_change_pct,
    )


def rise(evidence: Evidence, row: RiseRow) -> Finding:
    """Return the finding of a stretch that has become faster."""
    line, basis = evidence.line, evidence.basis(row.interval, row.peak_m)
    return Finding(
        AlertKind.VELOCITY_RISE,
        line.name,
        line.id,
        Level(row.level),
        _summary(evidence, row, basis.baseline_date) + _total(evidence, row),
        [
            f"The rise is largest at {row.peak_m:g} m along the line.",
            _seen(evidence, row.since, row.seen_on),
            _how_sure(row, row.seen_on),
        ],
        since=row.since,
        survey_date=row.seen_on,
        **vars(_stretch(row)),
        basis=basis,
        change_pct=row.change_pct,
        change_sigma_pct=row.change_sigma_pct,
    )


def decline(evidence: Evidence, row: DeclineRow, now: datetime) -> Finding:
    """Return the finding of a steady decline."""
    line, basis = evidence.line, evidence.basis(row.interval, row.peak_m)
    assert line.last_date is not None
    change = change_words(row.change_pct, row.change_sigma_pct)
    return Finding(
        AlertKind.STEADY_DECLINE,
        line.name,
        line.id,
        Level.WATCH,
        f"{_place(evidence, row)}: slowing steadily, and now {change} than on "
        f"{in_words(basis.baseline_date)}.{_total(evidence, row)}",
        [
            f"Measured on {in_words(line.last_date)}; deepest at {row.peak_m:g} m.",
            *_course(row, now),
        ],
        since=line.last_date,
        survey_date=line.last_date,
        **vars(_stretch(row)),
        basis=basis,
        change_pct=row.change_pct,
        change_sigma_pct=row.change_sigma_pct,
    )


def loss(evidence: Evidence, row: LossRow) -> Finding:
    """Return the finding of a stretch whose reflection has gone."""
    line, stretch = evidence.line, _stretch(row)
    return Finding(
        AlertKind.SIGNAL_LOST,
        line.name,
        line.id,
        Level.WARNING,
        f"{_place(evidence, row)}: the reflection has been missing since {in_words(row.since)}, "
        "so the velocity there is not measured.",
        since=row.since,
        survey_date=evidence.last_lost(stretch) or row.since,
        **vars(stretch),
        basis=evidence.basis(row.interval, (row.from_m + row.to_m) / 2),
    )


def changed_records(evidence: Evidence, row: RecordChangeRow) -> Finding:
    """Return the finding of a change in the records that no zone explains."""
    line, stretch = evidence.line, Stretch(ANY_INTERVAL, row.from_m, row.to_m)
    basis = evidence.basis(ANY_INTERVAL, (row.from_m + row.to_m) / 2)
    grave = DIMMED in row.signs or row.strain_pct >= basis.thresholds.warning_pct
    return Finding(
        AlertKind.RECORDS_CHANGED,
        line.name,
        line.id,
        Level.WARNING if grave else Level.WATCH,
        f"{place_in_words(line.name, ANY_INTERVAL, row.from_m, row.to_m)}: the records have "
        f"changed since {in_words(basis.baseline_date)}, and no drop zone explains it.",
        [
            f"The survey of {in_words(row.seen_on)} shows {row.signs}.",
            *_figures(evidence, row),
            "Slower rock gives such signs. It may lie beyond the last horizon, or to the side.",
        ],
        since=row.since,
        survey_date=row.seen_on,
        **vars(stretch),
        basis=basis,
    )


def with_events(evidence: Evidence, finding: Finding) -> Finding:
    """Return a finding that mentions the recent events nearby. They change nothing else of it."""
    assert finding.since is not None
    near = evidence.events_near(stretch_of(finding), finding.since)
    told = [
        f'Event nearby, {in_words(e.date)}, {e.place}: "{e.text}".' for e in near[-MOST_EVENTS:]
    ]
    if earlier := len(near) - len(told):
        told.append(f"The Line page has {counted(earlier, 'earlier one')}.")
    return replace(finding, details=[*finding.details, *told])


def _summary(evidence: Evidence, row: ZoneRow | RiseRow, baseline_date: datetime) -> str:
    change = change_words(row.change_pct, row.change_sigma_pct)
    summary = f"{_place(evidence, row)}: {change} than on {in_words(baseline_date)}."
    return f"{summary} {open_end_words(row.from_m, row.to_m, row.open_ends)}".rstrip()


def _total(evidence: Evidence, row: ZoneRow | RiseRow | DeclineRow) -> str:
    """Return the change since the line's first baseline, if the baseline has been moved."""
    first = first_baseline(evidence.session, evidence.line, row.interval, row.peak_m)
    if first is None:
        return ""
    total_pct = first.total_pct(row.change_pct)
    return (
        f" In all it is {abs(total_pct):.1f} % {'slower' if total_pct < 0 else 'faster'} than on "
        f"{in_words(first.date)}, the first baseline."
    )


def _seen(evidence: Evidence, since: datetime, date: datetime) -> str:
    seen, last = (
        f"Measured on {in_words(date)}; first seen on {in_words(since)}.",
        evidence.line.last_date,
    )
    if last and last > date:
        return f"{seen} The latest survey, of {in_words(last)}, could not measure it."
    return seen


def _range(zone: ZoneRow) -> str:
    """Return which beds a zone may lie in, if the records do not tell."""
    stretch = _stretch(zone)
    if (extent := extent_of(stretch, extents_of(zone.survey.witness))) is None:
        return ""
    side = ", over the roof or under the floor" * (extent.side == "either")
    return (
        f" The records do not tell its bed: it may lie in {' or '.join(extent.possible)}{side}. "
        "That figure is the mean over all this rock. The level is set by the likeliest beds "
        f"alone, which would be {-zone.change_pct * extent.concentration:.1f} % slower."
    )


def _figures(evidence: Evidence, row: RecordChangeRow) -> list[str]:
    said = evidence.testimony(row.seen_on)
    found = [
        figures
        for (from_m, to_m, *_), figures in zip(said.changed, said.figures, strict=False)
        if from_m <= row.to_m and row.from_m <= to_m
    ] if said else []  # fmt: skip
    if not found:
        return []
    delay_ms, dimming_pct, lowering_pct = map(max, zip(*found, strict=True))
    return [
        f"The reflections there come up to {delay_ms:.2g} ms later. They have lost up to "
        f"{dimming_pct:.0f} % of their amplitude and {lowering_pct:.0f} % of their frequency."
    ]


def _contradiction(zone: ZoneRow) -> list[str]:
    said, peak = testimony_of(zone.survey.witness), Stretch(zone.interval, zone.peak_m, zone.peak_m)
    if not (said and any(map(peak.overlaps, said.doubted))):
        return []
    return [
        "The time strain contradicts it: later reflections there are not delayed as such a drop "
        "would delay them. That does not rule it out; look at the Survey page."
    ]


def _stretch(row: ZoneRow | RiseRow | DeclineRow | LossRow) -> Stretch:
    return Stretch(row.interval, row.from_m, row.to_m)


def _place(evidence: Evidence, row: ZoneRow | RiseRow | DeclineRow | LossRow) -> str:
    return place_in_words(evidence.line.name, row.interval, row.from_m, row.to_m)


def _where(evidence: Evidence, zone: ZoneRow) -> str:
    deepest = f"The drop is largest at {zone.peak_m:g} m along the line."
    if zone.near_m is None or zone.far_m is None:
        return f"{deepest} The interval's distance from the line is not known there."
    underground = (evidence.line.parameters or {}).get("geometry") != "surface"
    working = {"floor": "under the floor", "either": "from the working, on either side"}
    error = f" (± {zone.distance_sigma_m:.1f} m)" if zone.distance_sigma_m else ""
    return (
        f"{deepest} There the interval lies {zone.near_m:.0f}-{zone.far_m:.0f} m{error} "
        f"{working.get(zone.side or '', 'from the working') if underground else 'below the line'}, "
        f"by the {zone.distance_from}."
    )


def _how_sure(row: ZoneRow | RiseRow, date: datetime) -> str:
    ratio = abs(row.change_pct) / max(row.change_sigma_pct, 1e-9)
    times = "over 100" if ratio > 100 else f"{ratio:.0f}"
    repeated = "More than one survey shows" if row.since < date else "One survey shows"
    change = "drop" if row.change_pct < 0 else "rise"
    return f"{repeated} it, and the {change} is {times} times its standard error."


def _course(row: ZoneRow | DeclineRow, now: datetime) -> list[str]:
    if (trend := trend_of(row)) is None:
        return []
    if trend.one_step:
        return ["One step explains it, so it has no rate, and the next cannot be foretold."]
    rate, sigma = trend.rate_pct_per_year, trend.sigma_pct_per_year
    if -rate < TELLING_SIGMAS * sigma:
        return []
    course, forecast = (
        f"It is falling by {with_error(rate, sigma)} % a year.",
        forecast_words(trend, now),
    )
    return [f"{course} {forecast}." if forecast else course]


def _corroboration(zone: ZoneRow) -> str:
    if zone.corroborated is None:
        return "No electrical survey of about that date covers it."
    dated = f" of {in_words(zone.electrical_date)}" if zone.electrical_date else ""
    if zone.corroborated:
        return f"Corroborated: the electrical survey{dated} is anomalous there too."
    return f"Not corroborated by the electrical survey{dated}, which does not rule the drop out."
