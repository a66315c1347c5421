"""What a delivery holds and what a site would make of it, for a person who has not dropped it yet.

Every verdict comes from the code that intake itself runs.
"""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import datetime
from functools import partial

import numpy as np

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
from minemon.formats.seismic.records import Examination
from minemon.model.dates import iso
from minemon.model.delivery import Delivery, Kind
from minemon.model.survey import Survey
from minemon.pipeline import examination
from minemon.pipeline.exchange import Examined
from minemon.seismic.quality_control import require_usable, split_by_records
from minemon.settings.schema import LineSettings

Facts = dict[str, object]
SiteCheck = Callable[[Examined], list[str]]
"""Returns a site's own remarks on a readable delivery, or raises its refusal."""

_UNDATED = "It has no date. Put one in its name, as 2025-03-07, before you send it."


def inspect(delivery: Delivery, settings: LineSettings, at_site: SiteCheck | None = None) -> Facts:
    """Return the facts of a delivery of any kind. What it does not say is None."""
    with unpacked(delivery) as opened:
        kind = identify(opened)
        describe = {
            Kind.SEISMIC: _seismic,
            Kind.ELECTRICAL: _electrical,
            Kind.BOREHOLES: _boreholes,
        }
        return {"kind": str(kind)} | describe[kind](opened, settings, at_site)


def _predicted_warnings(
    examine: Callable[[], Examined], at_site: SiteCheck | None, so_far: Sequence[str]
) -> list[str]:
    """Return intake's warnings, or its refusal and the warnings that had come `so_far`."""
    try:
        found = examine()
        return [*found.warnings, *(at_site(found) if at_site else ())]
    except UndatedError:
        return [*so_far, _UNDATED]
    except InputError as fault:
        return [_refusal(fault), *so_far]


def _refusal(fault: InputError) -> str:
    return f"It would be refused. {fault}"


def _seismic(delivery: Delivery, settings: LineSettings, at_site: SiteCheck | None) -> Facts:
    if not has_records(delivery):
        return _picks(delivery, settings, at_site)
    found = examine_records(delivery, settings)
    offsets_m = found.catalogue.offsets_m
    known_m = offsets_m[np.isfinite(offsets_m)]
    so_far = [*map(_refusal, found.unfit[1:]), *found.catalogue.warnings]
    warnings = _predicted_warnings(
        partial(examination.of_records, found, settings), at_site, so_far
    )
    return {
        "format": found.format,
        "date": _date(found.date),
        "shots": len(found.catalogue.shots),
        "traces": found.samples.traces.shape[0],
        "live_traces": int(found.live.sum()),
        "samples": found.samples.traces.shape[1],
        "dt_s": _number(found.samples.dt_s),
        "delay_s": _number(found.samples.delay_s),
        "amplitude_max": found.amplitude_max,
        "offset_min_m": _number(known_m.min()) if known_m.size else None,
        "offset_max_m": _number(known_m.max()) if known_m.size else None,
        "warnings": warnings if found.unfit else _held(found, settings) + warnings,
    }


def _picks(delivery: Delivery, settings: LineSettings, at_site: SiteCheck | None) -> Facts:
    files, date = given_picks(delivery), None
    examine = partial(examination.of_picks, files, delivery, settings)
    with suppress(InputError):  # the warnings say why
        date = examine().dates[0]
    offsets_m = np.concatenate([rows.offsets_m for rows in files])
    return {
        "format": "picks",
        "date": _date(date),
        "shots": len(np.unique(np.vstack([rows.source_m for rows in files]), axis=0)),
        "picks": sum(int(np.isfinite(rows.time_s).sum()) for rows in files),
        "offset_min_m": _number(offsets_m.min()),
        "offset_max_m": _number(offsets_m.max()),
        "warnings": _predicted_warnings(examine, at_site, ()),
    }


def _held(found: Examination, settings: LineSettings) -> list[str]:
    """Return why records that can be read could not be analysed, if they could not."""
    records, hints = found.records(), settings.hints()
    sources_m, receivers_m = records.source_xy_m, records.receiver_xy_m
    survey = Survey(
        traces=records.traces,
        dt_s=records.dt_s,
        delay_s=records.delay_s,
        source_m=sources_m[:, 0],
        receiver_m=receivers_m[:, 0],
        offsets_m=np.hypot(*(receivers_m - sources_m).T),
        shot=records.shot,
        channel=records.channel,
        live=records.live,
    )
    with suppress(DataError):  # a volume is refused, and so never held
        if survey_kind(ends_of(records), settings.survey) != "reflection":
            return []
    try:
        require_usable(survey, hints.band_hz, split_by_records(survey, hints.horizons)[0])
    except DataError as fault:
        return [f"It would be held. {fault.of(found.catalogue.name)}"]
    return []


def _electrical(delivery: Delivery, settings: LineSettings, at_site: SiteCheck | None) -> Facts:
    from minemon.formats.pegs import PegSpacingError
    from minemon.formats.resistivity.files import read_parts
    from minemon.formats.resistivity.readings import by_date

    reading = reading_for(delivery, settings)
    try:
        parts = read_parts(delivery, reading, settings.ab_spacings_m)
        so_far = [warning for _, said in by_date(parts).values() for warning in said]
        warnings = _predicted_warnings(partial(examination.of_parts, parts), at_site, so_far)
    except PegSpacingError as fault:  # away from its site, the rest is still worth telling
        in_pegs = reading.model_copy(update={"peg_spacing_m": 1.0})
        parts, warnings = read_parts(delivery, in_pegs, settings.ab_spacings_m), [_refusal(fault)]
    dates = sorted({part.date for part in parts if part.date})
    channels = (name for profile, _ in by_date(parts).values() for name in profile)
    return {
        "format": ", ".join(dict.fromkeys(part.format for part in parts)),
        "date": _date(min(dates, default=None)),
        "dates": [iso(date) for date in dates],
        "readings": sum(part.readings for part in parts),
        "channels": list(dict.fromkeys(channels)),
        "warnings": list(dict.fromkeys(warnings)),
    }


def _boreholes(delivery: Delivery, settings: LineSettings, at_site: SiteCheck | None) -> Facts:
    from minemon.formats.borehole_files import describe, read_boreholes

    reading_for(delivery, settings)  # refuses overrides that are wrong
    found = read_boreholes(delivery.files)
    examine = partial(examination.of_boreholes, found, delivery.name)
    return describe(delivery.files, found) | {"warnings": _predicted_warnings(examine, at_site, ())}


def _date(date: datetime | None) -> str | None:
    return iso(date) if date else None


def _number(value: float) -> float | None:
    """Return a value without the dust that a change of unit leaves in its last digits."""
    return float(f"{value:.10g}") if math.isfinite(value) else None
