"""What a delivery holds, for a person who has not dropped it yet."""

import math
from datetime import datetime

import numpy as np

from minemon.formats.contents import examine_records, identify, reading_for, unpacked
from minemon.model.dates import iso
from minemon.model.delivery import Delivery, Kind
from minemon.settings.reading import Reading

Facts = dict[str, object]
_UNDATED = "It has no date. Put one in its name, as 2025-03-07, before you drop it."


def inspect(delivery: Delivery, reading: Reading) -> Facts:
    """Return the facts of a delivery of any kind. What it does not say is None."""
    with unpacked(delivery) as opened:
        kind = identify(opened)
        describe = {
            Kind.SEISMIC: _seismic,
            Kind.ELECTRICAL: _electrical,
            Kind.BOREHOLES: _boreholes,
        }
        return {"kind": str(kind)} | describe[kind](opened, reading)


def _seismic(delivery: Delivery, reading: Reading) -> Facts:
    found = examine_records(delivery, reading)
    offsets_m = found.catalogue.offsets_m
    known_m = offsets_m[np.isfinite(offsets_m)]
    warnings = [
        *(f"It would be refused. {fault}" for fault in found.unfit),
        *found.catalogue.warnings,
    ]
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
        "warnings": warnings + ([] if found.date or found.unfit else [_UNDATED]),
    }


def _electrical(delivery: Delivery, reading: Reading) -> Facts:
    from minemon.formats.electrical.files import summarise

    summary = summarise(delivery, reading_for(delivery, reading))
    return {
        "format": summary.format,
        "date": _date(summary.date),
        "dates": [iso(date) for date in summary.dates],
        "readings": summary.readings,
        "channels": summary.channels,
        "warnings": summary.warnings + ([] if summary.date else [_UNDATED]),
    }


def _boreholes(delivery: Delivery, _reading: Reading) -> Facts:
    from minemon.formats.boreholes.files import describe

    return describe(delivery.files)


def _date(date: datetime | None) -> str | None:
    return iso(date) if date else None


def _number(value: float) -> float | None:
    """Return a value without the dust that a change of unit leaves in its last digits."""
    return float(f"{value:.10g}") if math.isfinite(value) else None
