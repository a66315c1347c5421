"""Zones, declines and lost signal, in an engineer's words."""

from minemon.alerts.findings import RockFinding
from minemon.alerts.messages import place_in_words
from minemon.alerts.rules.evidence import Evidence
from minemon.model.alert_kind import AlertKind
from minemon.model.change import ANY_INTERVAL, DIMMED, Stretch
from minemon.model.dates import day_in_words, in_words
from minemon.model.levels import Level
from minemon.model.wording import change_words, with_error
from minemon.store.rows import testimony_of
from minemon.store.tables.results import DeclineRow, LossRow, RecordChangeRow, ZoneRow

# A rate within this many standard errors of zero is not worth a sentence.
TELLING_SIGMAS = 2


def drop(evidence: Evidence, zone: ZoneRow) -> RockFinding:
    """Return the finding of a standing zone."""
    line, date = evidence.line, zone.survey.date
    basis = evidence.basis(zone.interval, zone.peak_m)
    change = change_words(zone.change_pct, zone.change_sigma_pct)
    seen = f"Measured on {in_words(date)}; first seen on {in_words(zone.since)}."
    if line.last_date and line.last_date > date:
        seen += f" The latest survey, of {in_words(line.last_date)}, could not measure it."
    return RockFinding(
        AlertKind.VELOCITY_DROP,
        line.name,
        line.id,
        Level(zone.level),
        f"{_place(evidence, zone)}: {change} than on {in_words(basis.baseline_date)}.",
        [
            _where(evidence, zone),
            seen,
            _how_sure(zone),
            *_contradiction(zone),
            *_course(zone),
            _corroboration(zone),
        ],
        since=zone.since,
        survey_date=date,
        stretch=_stretch(zone),
        basis=basis,
        change_pct=zone.change_pct,
        change_sigma_pct=zone.change_sigma_pct,
    )


def decline(evidence: Evidence, row: DeclineRow) -> RockFinding:
    """Return the finding of a steady decline."""
    line, basis = evidence.line, evidence.basis(row.interval, row.peak_m)
    assert line.last_date is not None
    change = change_words(row.change_pct, row.change_sigma_pct)
    return RockFinding(
        AlertKind.STEADY_DECLINE,
        line.name,
        line.id,
        Level.WATCH,
        f"{_place(evidence, row)}: slowing steadily, and now {change} than on "
        f"{in_words(basis.baseline_date)}.",
        [f"Measured on {in_words(line.last_date)}; deepest at {row.peak_m:g} m.", *_course(row)],
        since=line.last_date,
        survey_date=line.last_date,
        stretch=_stretch(row),
        basis=basis,
        change_pct=row.change_pct,
        change_sigma_pct=row.change_sigma_pct,
    )


def loss(evidence: Evidence, row: LossRow) -> RockFinding:
    """Return the finding of a stretch whose reflection has gone."""
    line, stretch = evidence.line, _stretch(row)
    return RockFinding(
        AlertKind.SIGNAL_LOST,
        line.name,
        line.id,
        Level.WARNING,
        f"{_place(evidence, row)}: the reflection has been missing since {in_words(row.since)}, "
        "so the velocity there is not measured.",
        since=row.since,
        survey_date=evidence.last_lost(stretch) or row.since,
        stretch=stretch,
        basis=evidence.basis(row.interval, (row.from_m + row.to_m) / 2),
    )


def changed_records(evidence: Evidence, row: RecordChangeRow) -> RockFinding:
    """Return the finding of a change in the records that no zone explains."""
    line, stretch = evidence.line, Stretch(ANY_INTERVAL, row.from_m, row.to_m)
    basis = evidence.basis(ANY_INTERVAL, (row.from_m + row.to_m) / 2)
    grave = DIMMED in row.signs or row.strain_pct >= basis.thresholds.warning_pct
    return RockFinding(
        AlertKind.RECORDS_CHANGED,
        line.name,
        line.id,
        Level.WARNING if grave else Level.WATCH,
        f"{place_in_words(line.name, ANY_INTERVAL, row.from_m, row.to_m)}: the records have "
        f"changed since {in_words(basis.baseline_date)}, and no drop zone explains it.",
        [
            f"The survey of {in_words(row.seen_on)} shows {row.signs}.",
            "Slower rock gives such signs. It may lie beyond the last horizon, or to the side.",
        ],
        since=row.since,
        survey_date=row.seen_on,
        stretch=stretch,
        basis=basis,
    )


def _contradiction(zone: ZoneRow) -> list[str]:
    said, peak = testimony_of(zone.survey.witness), Stretch(zone.interval, zone.peak_m, zone.peak_m)
    if not (said and any(map(peak.overlaps, said.doubted))):
        return []
    return [
        "The second witness contradicts it: later reflections there are not delayed as such a drop "
        "would delay them. That does not rule it out; look at the Survey page."
    ]


def _stretch(row: ZoneRow | DeclineRow | LossRow) -> Stretch:
    return Stretch(row.interval, row.from_m, row.to_m)


def _place(evidence: Evidence, row: ZoneRow | DeclineRow | LossRow) -> str:
    return place_in_words(evidence.line.name, row.interval, row.from_m, row.to_m)


def _where(evidence: Evidence, zone: ZoneRow) -> str:
    deepest = f"The drop is largest at {zone.peak_m:g} m along the line."
    if zone.near_m is None or zone.far_m is None:
        return f"{deepest} The interval's distance from the line is not known there."
    underground = (evidence.line.recipe or {}).get("geometry") != "surface"
    error = f" (± {zone.distance_sigma_m:.1f} m)" if zone.distance_sigma_m else ""
    return (
        f"{deepest} There the interval lies {zone.near_m:.0f}-{zone.far_m:.0f} m{error} "
        f"{'from the working' if underground else 'below the line'}, "
        f"by the {zone.distance_from}."
    )


def _how_sure(zone: ZoneRow) -> str:
    ratio = -zone.change_pct / max(zone.change_sigma_pct, 1e-9)
    times = "over 100" if ratio > 100 else f"{ratio:.0f}"
    repeated = "More than one survey shows" if zone.since < zone.survey.date else "One survey shows"
    return f"{repeated} it, and the drop is {times} times its standard error."


def _course(row: ZoneRow | DeclineRow) -> list[str]:
    rate, sigma = row.rate_pct_per_year, row.rate_sigma_pct_per_year
    if rate is None or sigma is None or -rate < TELLING_SIGMAS * sigma:
        return []
    course = f"It is falling by {with_error(rate, sigma)} % a year"
    if row.next_level and row.next_level_date:
        day = day_in_words(row.next_level_date)
        course += f", which would reach the {row.next_level} level about {day}"
    return [f"{course}."]


def _corroboration(zone: ZoneRow) -> str:
    if zone.corroborated is None:
        return "No electrical survey of about that date covers it."
    dated = f" of {in_words(zone.electrical_date)}" if zone.electrical_date else ""
    if zone.corroborated:
        return f"Corroborated: the electrical survey{dated} is anomalous there too."
    return f"Not corroborated by the electrical survey{dated}, which does not rule the drop out."
