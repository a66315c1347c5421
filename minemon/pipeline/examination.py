"""Reading a delivery through before it is accepted. This runs in a worker."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from minemon.arrivals.layout import require_reflection_line
from minemon.errors import DataError, InputError
from minemon.formats.contents import examine_records, identify, reading_for, unpacked
from minemon.formats.limits import UndatedError
from minemon.formats.resistivity.readings import Part, by_date
from minemon.formats.seismic.catalogue import recorded_dates
from minemon.formats.seismic.records import Examination
from minemon.model.dates import FUTURE_SLACK, in_words
from minemon.model.delivery import Delivery, Kind
from minemon.model.wells import Boreholes
from minemon.pipeline.exchange import DeliverySummary, Examined
from minemon.settings.schema import LineSettings
from minemon.timelapse.identity import lowest_marks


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
        require_reflection_line(records, settings.survey)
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
    found = of_records(examine_records(delivery, settings), settings)
    assert found.summary is not None
    middle_m = (
        _middle_by_headers(delivery, settings) if delivery.defaults else found.summary.middle_m
    )
    return replace(found, summary=replace(found.summary, by_headers_m=middle_m))


def _middle_by_headers(delivery: Delivery, settings: LineSettings) -> list[float] | None:
    """Return where a delivery lies without its line's default log, which may be out of date."""
    try:
        records = examine_records(replace(delivery, defaults={}), settings).records()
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
