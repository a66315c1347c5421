"""What was found in the rock, in an engineer's words."""

from contextlib import suppress
from dataclasses import replace
from datetime import datetime

from minemon.alerts.lifecycle import Finding, stretch_of
from minemon.alerts.messages import place_in_words
from minemon.alerts.rules.evidence import Evidence
from minemon.alerts.rules.slow_rock import borehole_words
from minemon.model.dates import in_words
from minemon.model.findings import ROCK_KINDS, AlertKind, Level
from minemon.model.results import Stretch
from minemon.model.wording import (
    counted,
    forecast_words,
    peg_words,
    point_words,
    smear_words,
    with_error,
)
from minemon.presentation.text import finding_words
from minemon.store.queries import (
    SMEAR,
    extents_of,
    first_baseline,
    peak_cell,
    time_strain_of,
    trend_of,
)
from minemon.store.tables import Found, ZoneRow
from minemon.timelapse.zones import extent_of

# A rate within this many standard errors of zero is not worth a sentence.
TELLING_SIGMAS = 2
MOST_EVENTS = 3  # in one message


def worded(evidence: Evidence, row: Found, now: datetime) -> Finding:
    """Return what the alert of a standing zone or another finding is to say."""
    assert row.level is not None
    line, kind, figures = evidence.line, ROCK_KINDS[row.kind], row.figures
    basis = evidence.basis(row.interval, row.peak_m)
    words = finding_words(row) | {
        "baseline": in_words(basis.baseline_date),
        "sightings": _seen(evidence, row.first_seen, row.seen_on),
        "trend": _course(row, now),
    }
    if "change_pct" in figures:
        words["significance"] = _how_sure(row)
    place = place_in_words(line.name, row.interval, row.from_m, row.to_m, row.across)
    if evidence.pegs and not row.across:
        place += f" ({peg_words(evidence.pegs, row.from_m, row.to_m)})"
    summary, details = f"{place}: {kind.summary.format_map(words)}".rstrip(), []
    for text in kind.details:
        with suppress(KeyError):
            details.append(text.format_map(words))
    if peak := peak_cell(evidence.session, row):
        summary += f" It is worst at {point_words(peak.x_m, peak.y_m, peak.z_m)}."
        if peak.smear_ratio and "change_pct" in figures:
            details.append(smear_words(*(getattr(peak, name) for name in SMEAR)))
    if row.kind == AlertKind.LOW_VELOCITY:
        summary = f"{summary} {borehole_words(evidence, row)}".rstrip()
    if isinstance(row, ZoneRow):
        summary += _range(row) + _same_body(evidence, row)
        details += [
            "" if peak else _where(evidence, row),
            words["sightings"],
            words["significance"],
        ]
        details += [_contradiction(row), words["trend"], _corroboration(row)]
    return Finding(
        AlertKind(row.kind),
        line.name,
        line.id,
        Level(row.level),
        summary + _total(evidence, row),
        list(filter(None, details)),
        since=row.first_seen,
        survey_date=row.seen_on,
        **vars(row.stretch),
        basis=basis,
        change_pct=figures.get("change_pct"),
        change_sigma_pct=figures.get("change_sigma_pct"),
        total_change_pct=figures.get("total_change_pct"),
    )


def with_events(evidence: Evidence, finding: Finding) -> Finding:
    """Return a finding that mentions the recent events nearby. They change nothing else of it."""
    assert finding.since is not None
    near = evidence.events_near(stretch_of(finding), finding.since)
    notified = [
        f'Event nearby, {in_words(e.date)}, {e.place}: "{e.text}".' for e in near[-MOST_EVENTS:]
    ]
    if earlier := len(near) - len(notified):
        notified.append(f"The Line page has {counted(earlier, 'earlier one')}.")
    return replace(finding, details=[*finding.details, *notified])


def _total(evidence: Evidence, row: Found) -> str:
    """Return the change since the line's first baseline, if the baseline has been moved."""
    first = first_baseline(evidence.session, evidence.line, row.stretch, row.peak_m)
    is_change = "change_pct" in row.figures and row.kind != AlertKind.LOW_VELOCITY
    if first is None or not is_change:
        return ""
    total_pct = first.total_pct(row.figures["change_pct"])
    return (
        f" In total it is {abs(total_pct):.1f} % {('slower' if total_pct < 0 else 'faster')} than "
        f"on {in_words(first.date)}, the first baseline."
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
    if (extent := extent_of(zone.stretch, extents_of(zone.survey.witness))) is None:
        return ""
    side = ", over the roof or under the floor" * (extent.side == "either")
    return (
        " The records do not show which bed it is in: it may lie in "
        f"{' or '.join(extent.possible)}{side}. That figure is the mean over all this rock. If "
        "only the most likely beds have changed, they are "
        f"{-zone.change_pct * extent.concentration:.1f} % slower. The level is set by that figure."
    )


def _same_body(evidence: Evidence, zone: ZoneRow) -> str:
    """Return which other lines see the same slow rock."""
    body = next((body for body in evidence.bodies if any(p.zone.id == zone.id for p in body)), [])
    others = [
        place_in_words(part.line, part.zone.interval, part.zone.from_m, part.zone.to_m)
        for part in body
        if part.line != evidence.line.name
    ]
    return f" The same body of rock shows on {'; and on '.join(others)}." if others else ""


def _contradiction(zone: ZoneRow) -> str:
    check, peak = (
        time_strain_of(zone.survey.witness),
        Stretch(zone.interval, zone.peak_m, zone.peak_m),
    )
    if not (check and any(map(peak.overlaps, check.doubted))):
        return ""
    return (
        "The time strain contradicts it: later reflections there are not delayed as such a drop "
        "would delay them. That does not rule it out; look at the Survey page."
    )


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


def _how_sure(row: Found) -> str:
    change_pct, sigma_pct = row.figures["change_pct"], row.figures["change_sigma_pct"]
    ratio = abs(change_pct) / max(sigma_pct, 1e-9)
    times = "over 100" if ratio > 100 else f"{ratio:.0f}"
    repeated = "More than one survey shows" if row.first_seen < row.seen_on else "One survey shows"
    change = "drop" if change_pct < 0 else "rise"
    return f"{repeated} it, and the {change} is {times} times its standard error."


def _course(row: Found, now: datetime) -> str:
    if (trend := trend_of(row)) is None:
        return ""
    if trend.one_step:
        return (
            "The change came in one step, so it has no rate, and the next step cannot be predicted."
        )
    rate, sigma = trend.rate_pct_per_year, trend.sigma_pct_per_year
    if -rate < TELLING_SIGMAS * sigma:
        return ""
    course = f"It is falling by {with_error(rate, sigma)} % a year."
    forecast = forecast_words(trend, now)
    return f"{course} {forecast}." if forecast else course


def _corroboration(zone: ZoneRow) -> str:
    if zone.corroborated is None:
        return "No electrical survey of about that date covers it."
    dated = f" of {in_words(zone.electrical_date)}" if zone.electrical_date else ""
    if zone.corroborated:
        return f"Corroborated: the electrical survey{dated} is anomalous there too."
    return f"Not corroborated by the electrical survey{dated}, which does not rule the drop out."
