"""Whether a survey can be analysed at all."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from minemon.errors import DataError
from minemon.model.parameters import Horizon
from minemon.model.survey import Survey

FEWEST_OFFSETS = 3  # two fit any hyperbola
FEWEST_SAMPLES = 32  # after the shot: a few periods at the least


def require_usable(
    survey: Survey, band_hz: tuple[float, float] | None, horizons: Sequence[Horizon] | None
) -> None:
    """Raise DataError unless the survey has moveout, and its records hold the band and horizons."""
    _require_moveout(survey)
    if np.count_nonzero(survey.times_s >= 0) < FEWEST_SAMPLES:
        raise DataError(
            f"the records hold fewer than {FEWEST_SAMPLES} samples after the shot",
            "Check the recording delay, or record for longer",
        )
    if band_hz:
        _require_band(survey, band_hz)
    for horizon in horizons or ():
        _require_recorded(survey, horizon)


def split_by_records(
    survey: Survey, horizons: Sequence[Horizon] | None
) -> tuple[tuple[Horizon, ...], tuple[Horizon, ...]]:
    """Return the horizons to look for and, marked as failed, those that the records end before.

    If the records hold none, their time axis is in doubt, and none is given up.
    """
    end_s, horizons = survey.times_s[-1], tuple(horizons or ())
    recorded = tuple(horizon for horizon in horizons if horizon.time_s < end_s)
    if all(horizon.flaw for horizon in recorded):
        return horizons, ()
    reason = f"the records end before it, at {1000 * end_s:g} ms"
    return recorded, tuple(replace(h, flaw=h.flaw or reason) for h in horizons[len(recorded) :])


def _require_moveout(survey: Survey) -> None:
    offsets_m = survey.offsets_m[survey.live]
    if not offsets_m.size:
        raise DataError("every trace is dead", "Check the cable and the recorder, and shoot again")
    if np.unique(np.rint(1000 * offsets_m / (offsets_m.max() or 1))).size < FEWEST_OFFSETS:
        raise DataError(
            f"the live traces have fewer than {FEWEST_OFFSETS} different offsets, "
            "which gives no velocity",
            "Send unstacked records with their source and receiver positions",
        )


def _require_band(survey: Survey, band_hz: tuple[float, float]) -> None:
    lowest_hz, highest_hz = 1 / survey.times_s[-1], 0.5 / survey.dt_s
    if band_hz[0] >= highest_hz or band_hz[1] <= 4 * lowest_hz:
        raise DataError(
            f"the band {band_hz[0]:g}-{band_hz[1]:g} Hz is outside what these records can hold, "
            f"{4 * lowest_hz:.0f}-{highest_hz:.0f} Hz",
            "Correct band_hz, or the sample interval if that is wrong",
        )


def _require_recorded(survey: Survey, horizon: Horizon) -> None:
    first_s, last_s = survey.times_s[[0, -1]]
    if not first_s < horizon.time_s < last_s:
        raise DataError(
            f"horizon {horizon.name} at {1000 * horizon.time_s:g} ms is outside the records, "
            f"which run from {1000 * first_s:g} to {1000 * last_s:g} ms",
            "Correct its time_ms, or the sample interval if that is wrong, or record for longer",
        )
