"""The delay and the scale of a survey, checked against its direct wave."""

import numpy as np

from minemon.formats.faults import UnfitError
from minemon.formats.seismic.checks.first_breaks import DirectWave
from minemon.model.arrays import Array

SKIP_CHECK = "if all is right as it is, set check_first_breaks = false"
_FASTEST_M_S = 12_000  # half as fast again as the fastest rock
_SLOWEST_M_S = 20  # half as fast as ground roll in peat
# With no receiver this near the source, a late intercept may be a refraction's.
_SMALL_GAP = 0.15
_FEWEST_BREAKS, _NEAR_SHARE = 8, 0.25  # the nearest quarter is then two breaks or more
# A wave takes up to a period to grow, and a filtered one shows over half a period early.
_EARLY_PERIODS, _IMPOSSIBLE_PERIODS, _LATE_PERIODS = -0.75, -2, 2


def judge_delay_sign(
    wave: DirectWave | None, delay_s: float, *, crawls: bool = False
) -> tuple[bool, list[str]]:
    """Tell whether a positive delay is a pre-trigger, which makes the wave twice as late."""
    stated = f"The headers give a delay of {1000 * delay_s:g} ms"
    settle = 'Set delay_sign = "reversed" or "standard" to settle it.'
    if wave and wave.gap <= _SMALL_GAP:
        slack_s = max(delay_s / 2, min(wave.period_s, delay_s))
        if wave.intercept_s <= wave.period_s or abs(wave.intercept_s - 2 * delay_s) >= slack_s:
            return False, []
    elif not crawls:
        return False, [f"{stated}. The first breaks cannot show if it is a pre-trigger. {settle}"]
    return True, [f"{stated}, but the first breaks show a pre-trigger, as it is read. {settle}"]


def crawls_as_delay(breaks_s: Array, offsets_m: Array, delay_s: float) -> bool:
    """Tell whether the nearest waves are too slow for any ground, unless the delay is reversed."""
    clear = ~np.isnan(breaks_s) & (offsets_m > 0)
    if np.count_nonzero(clear) < _FEWEST_BREAKS:
        return False
    near = clear & (offsets_m <= np.quantile(offsets_m[clear], _NEAR_SHARE))
    offset_m, time_s = np.median(offsets_m[near]), np.median(breaks_s[near])
    return bool(0 < _SLOWEST_M_S * (time_s - 2 * delay_s) < offset_m < _SLOWEST_M_S * time_s)


def is_late(wave: DirectWave) -> bool:
    """Tell whether a wave sets out later than a source's own rise would explain."""
    return wave.intercept_s > _LATE_PERIODS * wave.period_s


def check_timing(wave: DirectWave, delay_s: float, source: str) -> list[str]:
    """Refuse a wave that no rock could carry, and warn of one that sets out early or late."""
    if not _SLOWEST_M_S < wave.speed_m_s < _FASTEST_M_S:
        raise UnfitError(
            source,
            f"its first breaks run at {wave.speed_m_s:.0f} m/s, which no ground allows",
            "Correct the unit of the positions, or set units, coordinate_scalar or "
            f"sample_interval_ms; {SKIP_CHECK}",
        )
    periods = wave.intercept_s / wave.period_s
    if wave.gap > _SMALL_GAP or _EARLY_PERIODS < periods < _LATE_PERIODS:
        return []
    when = f"{abs(1000 * wave.intercept_s):.3g} ms {'after' if periods > 0 else 'before'} the shot"
    advice = (
        "Set delay_ms to the recorder's true delay, "
        f"which seems to be about {1000 * (delay_s - wave.intercept_s):.3g}"
    )
    if periods < _IMPOSSIBLE_PERIODS:
        raise UnfitError(source, f"its first breaks set out {when}", f"{advice}; {SKIP_CHECK}")
    return [f"The first breaks set out {when}. {advice}."]
