"""Reading a delivery through before it is accepted. This runs in a worker."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from minemon.arrivals.layout import ends_of, survey_kind
from minemon.errors import DataError, InputError
from minemon.formats.contents import (
    examine_records,
    given_picks,
    has_records,
    identify,
    reading_for,
    unpacked,
)
from minemon.formats.limits import UndatedError
from minemon.formats.listing import is_pegs
from minemon.formats.resistivity.readings import Part, by_date
from minemon.formats.seismic.catalogue import recorded_dates
from minemon.formats.seismic.records import Examination
from minemon.model.dates import FUTURE_SLACK, in_words
from minemon.model.delivery import Delivery, Kind
from minemon.model.survey import Picks
from minemon.model.wells import Boreholes
from minemon.pipeline.exchange import DeliverySummary, Examined
from minemon.settings.schema import LineSettings
from minemon.system.dates import date_in_name
from minemon.timelapse.copies import lowest_marks


def examine(delivery: Delivery, settings: LineSettings) -> Examined:
    """Return what a delivery holds, or raise the InputError that refuses it."""
    try:
        with unpacked(delivery) as opened:
            return _EXAMINERS[identify(opened)](opened, settings)
    except DataError as error:
        raise error.of(delivery.name) from None


def of_records(found: Examination, settings: LineSettings) -> Examined:
    """Return what a site takes from seismic records, or refuse them."""
    records = found.records()
    try:
        survey_kind(ends_of(records), settings.survey)  # which refuses a volume
    except DataError as error:
        raise error.of(found.catalogue.name) from None
    if records.date is None:
        raise UndatedError(
            found.catalogue.name,
            "neither its name nor its headers give the survey's date",
            "Put the date into its name, as in 2025-03-07",
        )
    warnings = (*records.warnings, *_future(records.date))
    summary = DeliverySummary.of(records, recorded_dates(found.catalogue))
    return Examined(Kind.SEISMIC, (records.date,), warnings, summary, marks=lowest_marks(records))


def of_picks(files: Sequence[Picks], delivery: Delivery, settings: LineSettings) -> Examined:
    """Return what a site takes from picks without records, or refuse them."""
    from minemon.arrivals.tomography import FEWEST_PICKS, require_plausible  # slow to load

    try:
        for rows in files:
            require_plausible(rows)
        # A few corrections show no layout, and may be the same on two dates.
        surveys = [rows for rows in files if (rows.time_s > 0).sum() >= FEWEST_PICKS]
        for rows in surveys:
            survey_kind((rows.source_m, rows.receiver_m), settings.survey)
    except DataError as error:
        raise error.of(delivery.name) from None
    order = reading_for(delivery, settings).date_order
    dates = (date_in_name(name, order) for name in (delivery.name, *delivery.files))
    if (date := next(filter(None, dates), None)) is None:
        cause = "it holds picks, and its name does not give the survey's date"
        raise UndatedError(delivery.name, cause, "Put the date into its name, as in 2025-03-07")
    warnings = dict.fromkeys(warning for rows in files for warning in rows.warnings)
    summary = DeliverySummary.of_picks(files)
    # Screening looks for deliveries that share two marks.
    marks = tuple(int(str(summary.picks)[k : k + 15], 16) for k in (0, 15) if surveys)
    return Examined(Kind.SEISMIC, (date,), (*warnings, *_future(date)), summary, marks=marks)


def of_parts(parts: Sequence[Part]) -> Examined:
    """Return what a site takes from electrical files, or refuse them."""
    from minemon.formats.resistivity.deliveries import survey_dates  # slow to load, seldom needed

    dates, surveys = survey_dates(parts), by_date(parts)
    warnings = dict.fromkeys(warning for _, said in surveys.values() for warning in said)
    profiles = tuple(surveys[date][0] for date in dates)
    return Examined(Kind.ELECTRICAL, tuple(dates), (*warnings, *_future(dates[-1])), None, profiles)


def of_boreholes(found: Boreholes, name: str) -> Examined:
    """Return what a site takes from borehole files, or refuse them."""
    if not (found.tops or found.logs or found.collars):
        raise InputError(name, "it holds no top and no reading", "Save it with its data")
    return Examined(Kind.BOREHOLES, (), found.warnings)


def _seismic(delivery: Delivery, settings: LineSettings) -> Examined:
    if not has_records(delivery):
        return of_picks(given_picks(delivery), delivery, settings)
    found = of_records(examine_records(delivery, settings), settings)
    assert found.summary is not None
    middle_m = (
        _middle_by_headers(delivery, settings) if delivery.defaults else found.summary.middle_m
    )
    return replace(found, summary=replace(found.summary, by_headers_m=middle_m))


def _middle_by_headers(delivery: Delivery, settings: LineSettings) -> list[float] | None:
    """Return where a delivery lies without its line's default log, which may be out of date."""
    pegs = {name: path for name, path in delivery.defaults.items() if is_pegs(name)}
    try:
        records = examine_records(replace(delivery, defaults=pegs), settings).records()
    except (InputError, DataError):
        return None
    return DeliverySummary.of(records, []).middle_m


def _electrical(delivery: Delivery, settings: LineSettings) -> Examined:
    from minemon.formats.resistivity.deliveries import dated_parts

    return of_parts(dated_parts(delivery, settings))


def _boreholes(delivery: Delivery, settings: LineSettings) -> Examined:
    from minemon.formats.borehole_files import read_boreholes

    reading_for(delivery, settings)  # refuses overrides that are wrong
    return of_boreholes(read_boreholes(delivery.files), delivery.name)


_EXAMINERS = {Kind.SEISMIC: _seismic, Kind.ELECTRICAL: _electrical, Kind.BOREHOLES: _boreholes}


def _future(date: datetime) -> tuple[str, ...]:
    if date <= datetime.now() + FUTURE_SLACK:
        return ()
    return (f"Its date, {in_words(date)}, is in the future. Check the date in its name.",)
