"""Reading a delivery through before it is accepted. This runs in a worker."""

from datetime import datetime, timedelta

from minemon.errors import DataError, InputError
from minemon.formats.contents import identify, read_records, reading_for, unpacked
from minemon.intake.footprint import Footprint
from minemon.intake.visits import Examined
from minemon.model.dates import in_words
from minemon.model.delivery import Delivery, Kind
from minemon.seismic.preprocessing.placement import fit_axis
from minemon.settings.line import LineSettings

# The mine's clock and this machine's may be in different zones.
FUTURE_SLACK = timedelta(days=1)


def examine(delivery: Delivery, settings: LineSettings) -> Examined:
    """Return what a delivery holds, or raise the InputError that refuses it."""
    try:
        with unpacked(delivery) as opened:
            return _EXAMINERS[identify(opened)](opened, settings)
    except DataError as error:
        raise error.of(delivery.name) from None


def _seismic(delivery: Delivery, settings: LineSettings) -> Examined:
    records = read_records(delivery, settings)
    fit_axis(records)  # refuses records without geometry
    if records.date is None:
        raise InputError(
            delivery.name,
            "neither its name nor its headers give the survey's date",
            "Put the date into its name, as in 2025-03-07",
        )
    warnings = (*records.warnings, *_future(records.date))
    return Examined(Kind.SEISMIC, (records.date,), warnings, Footprint.of(records))


def _electrical(delivery: Delivery, settings: LineSettings) -> Examined:
    from minemon.formats.electrical.deliveries import dated_parts  # slow to load, seldom needed

    parts = dated_parts(delivery, settings)
    dates = sorted({part.date for part in parts if part.date})
    warnings = dict.fromkeys(warning for part in parts for warning in part.warnings)
    return Examined(Kind.ELECTRICAL, tuple(dates), (*warnings, *_future(dates[-1])))


def _boreholes(delivery: Delivery, settings: LineSettings) -> Examined:
    from minemon.formats.boreholes.files import read_boreholes

    reading_for(delivery, settings)  # refuses overrides that are wrong
    found = read_boreholes(delivery.files)
    if not (found.tops or found.logs or found.collars):
        raise InputError(delivery.name, "it holds no top and no reading", "Save it with its data")
    return Examined(Kind.BOREHOLES, (), found.warnings)


_EXAMINERS = {Kind.SEISMIC: _seismic, Kind.ELECTRICAL: _electrical, Kind.BOREHOLES: _boreholes}


def _future(date: datetime) -> tuple[str, ...]:
    if date <= datetime.now() + FUTURE_SLACK:
        return ()
    return (f"Its date, {in_words(date)}, is in the future. If it is wrong, exclude this survey.",)
