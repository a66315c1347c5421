"""Reading the samples, and finding the traces that hold no signal."""

import math
import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import segyio
import segyio.su

from minemon.errors import InputError
from minemon.formats.limits import (
    MAX_SAMPLES,
    MAX_SAMPLES_PER_TRACE,
    check_limit,
    cut_short,
    damaged,
)
from minemon.formats.segy import SU
from minemon.formats.seismic.catalogue import SAME_INTERVAL, Catalogue
from minemon.formats.trace_file import Headers, Role, TraceFile, byte_count, decode
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.wording import counted, listed

# --------------------------------------------------------------------------------------------------
# Reading the samples, in blocks, into one array on one time axis.

_BLOCK_SAMPLES = 2**18  # small enough to stay in the processor's cache
_INTERVALS_S = (1e-7, 1.0)
_LONGEST_DELAY_S = 3600
_WHOLE_SAMPLE = 1e-3
_MOST_STRETCH = 4  # delays may spread the traces over this many times their own length


@dataclass(frozen=True)
class Samples:
    """Traces on one time axis."""

    traces: Array  # float32 [trace, sample]
    dt_s: float  # NaN if not known
    delay_s: float


def blocks(count: int, samples: int) -> Iterator[slice]:
    """Yield slices of traces that are small enough to copy."""
    step = max(1, _BLOCK_SAMPLES // max(1, samples))
    return (slice(first, min(first + step, count)) for first in range(0, count, step))


def load(catalogue: Catalogue) -> Samples:
    """Return the samples. A trace that starts late or ends early is padded with zeros."""
    headers = catalogue.headers
    dt_s = _one_interval_s(catalogue)
    lags = _lags(catalogue, dt_s)
    length = int((np.rint(lags) + headers["samples"]).max())
    if not length:
        raise InputError(catalogue.name, "its traces hold no samples", "Export it again")
    check_limit(catalogue.name, length, MAX_SAMPLES_PER_TRACE, "samples a trace")
    check_limit(catalogue.name, length * len(headers), MAX_SAMPLES, "samples in all")
    if length * len(headers) > _MOST_STRETCH**2 * headers["samples"].sum():
        raise damaged(catalogue.name, "a few traces are many times as long as the rest")
    traces = np.zeros((len(headers), length), np.float32)
    edges = np.searchsorted(headers["file"], np.arange(len(catalogue.files) + 1))
    with np.errstate(over="ignore", invalid="ignore"):
        for file, first, end in zip(catalogue.files, edges[:-1], edges[1:], strict=True):
            if first < end:
                _read_file(file, headers[first:end], traces[first:end])
        for row in np.flatnonzero(lags > _WHOLE_SAMPLE):
            traces[row] = _delayed(traces[row], lags[row])
    return Samples(traces, dt_s, float(headers["delay_s"].min()))


def _one_interval_s(catalogue: Catalogue) -> float:
    intervals_s = catalogue.headers["dt_s"]
    if np.isnan(intervals_s).any():
        return math.nan
    dt_s = float(np.sort(intervals_s)[len(intervals_s) // 2])
    if not _INTERVALS_S[0] <= dt_s <= _INTERVALS_S[1]:
        cause = f"its sample interval of {dt_s:g} s is not that of a seismic record"
        raise InputError(catalogue.name, cause, "Set sample_interval_ms")
    odd = np.abs(intervals_s - dt_s) > SAME_INTERVAL * dt_s
    if odd.any():
        labels = listed(shot.label for shot in catalogue.shots if odd[shot.rows].any())
        raise InputError(
            catalogue.name,
            f"its sample interval is {1000 * dt_s:g} ms, "
            f"but {1000 * float(intervals_s[odd][0]):g} ms in {labels}",
            "Remove those shots, or set sample_interval_ms if their headers are wrong",
        )
    return dt_s


def _lags(catalogue: Catalogue, dt_s: float) -> Array:
    """Return by how many samples each trace starts after the earliest."""
    delays_s = catalogue.headers["delay_s"]
    longest_s = _MOST_STRETCH * dt_s * catalogue.headers["samples"].max()
    if np.abs(delays_s).max() > _LONGEST_DELAY_S or np.ptp(delays_s) > longest_s:
        cause = f"its recording delays run from {delays_s.min():g} to {delays_s.max():g} s"
        raise InputError(catalogue.name, cause, "Set delay_ms to the time of the first sample")
    return np.nan_to_num((delays_s - delays_s.min()) / dt_s)


def _read_file(file: TraceFile, headers: Headers, out: Array) -> None:
    if not (file.suits_segyio and _read_with_segyio(file, headers["index"], out)):
        _read_each(file, headers, out)
    if (headers["gain"] != 1).any():
        out *= headers["gain"].astype(np.float32)[:, None]


def _read_with_segyio(file: TraceFile, indices: Indices, out: Array) -> bool:
    """Return False if segyio cannot open the file, as with padding, or Cyrillic on Windows."""
    opener = segyio.su.open if file.format == SU else segyio.open
    endian = "big" if file.order == ">" else "little"
    samples = int(file.headers["samples"][0])
    with suppress(RuntimeError, ValueError, OSError, IndexError), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        with opener(str(file.path), ignore_geometry=True, endian=endian) as opened:
            if (opened.tracecount, len(opened.samples)) != (len(file.headers), samples):
                return False
            for block in blocks(len(file.headers), samples):
                first, end = np.searchsorted(indices, [block.start, block.stop])
                if first < end:
                    traces = opened.trace.raw[block].reshape(-1, samples)
                    out[first:end, :samples] = traces[indices[first:end] - block.start]
        return True
    return False


def _read_each(file: TraceFile, headers: Headers, out: Array) -> None:
    with file.path.open("rb") as opened:
        for trace, (start, samples, code) in zip(
            out, headers[["start", "samples", "encoding"]].tolist(), strict=True
        ):
            size = byte_count(code.decode(), samples)
            opened.seek(start)
            raw = opened.read(size)
            if len(raw) < size:
                raise cut_short(file.name, "it shrank while it was read")
            trace[:samples] = decode(raw, code.decode(), file.order)[:samples]


def _delayed(trace: Array, lag: float) -> Array:
    """Return the trace moved later into the zeros at its end, by any fraction of a sample."""
    whole = round(lag)
    trace = np.roll(trace, whole)
    if abs(lag - whole) < _WHOLE_SAMPLE:
        return trace
    padded = 2 * trace.size
    turn = np.exp(-2j * np.pi * np.fft.rfftfreq(padded) * (lag - whole))
    return np.fft.irfft(np.fft.rfft(trace, padded) * turn, padded)[: trace.size]


# --------------------------------------------------------------------------------------------------
# Traces that hold no usable signal: dead, not numbers, or clipped.

# Beside the source the first wave often clips, and the reflections after it are sound. A trace
# is given up only when this share of its samples lies flat at its peak.
_BADLY_CLIPPED = 0.05
_FLAT_RUN = 3  # two equal samples straddle many an honest peak
_AT_PEAK = 0.9999  # a two's complement converter clips one count further below than above
# Clipped before the anti-alias filter, a flat top rings: it overshoots its rail by up to a fifth,
# and then keeps close to it. A wave's own crest holds a third as many samples as its shoulders.
_TOP, _AT_RAIL, _SHOULDER = 0.75, 0.03, 0.6
_FEWEST_AT_RAIL = 10  # samples; fewer lie level by chance
# No recorder spans this range, from the peak that most traces stay below to that of another.
_USUAL_SHARE, _WIDEST_RANGE = 0.9, 1e9
_LARGEST_AMPLITUDE = 1e30  # beyond this a sample is damage, and sums of such overflow


@dataclass(frozen=True)
class Screening:
    """The state of each trace."""

    live: Mask
    amplitude_max: float | None
    warnings: tuple[str, ...]


def screen(traces: Array, headers: Headers) -> Screening:
    """Find the unusable traces, and set them to zero in place."""
    high, low = traces.max(axis=1), traces.min(axis=1)
    peaks = np.maximum(high, -low)
    broken = ~(peaks < _LARGEST_AMPLITUDE)
    usual = np.quantile(peaks[~broken], _USUAL_SHARE, method="lower") if not broken.all() else 0
    wild = (np.where(broken, 0, peaks) / _WIDEST_RANGE > usual) & (usual > 0)
    broken |= wild
    damaged = headers["role"] == Role.DAMAGED  # and reported as such
    dead = ~broken & ((high == low) | (headers["role"] == Role.DEAD) | damaged)
    with np.errstate(invalid="ignore"):
        flat = np.concatenate([_flat_share(traces[b], peaks[b]) for b in blocks(*traces.shape)])
    flat[dead | broken] = 0
    clipped = flat >= _BADLY_CLIPPED
    live = ~(dead | broken | clipped)
    traces[~live] = 0
    states = {
        "Left out as dead": dead & ~damaged,
        "Left out for NaN or infinite samples": broken & ~damaged & ~wild,
        "Left out for samples far beyond all others": wild & ~damaged,
        "Left out as badly clipped": clipped,
        "Slightly clipped, and used": (flat > 0) & ~clipped,
    }
    warnings = [
        f"{state}: {counted(which.sum(), 'trace')}, on channel "
        f"{listed(np.unique(headers['channel'][which]))}."
        for state, which in states.items()
        if which.any()
    ]
    largest = None if broken.all() else abs(float(peaks[~broken].max()))
    return Screening(live, largest, tuple(warnings))


def _flat_share(traces: Array, peaks: Array) -> Array:
    """Return the share of each trace's samples at its peak, or 0 if it has no flat top."""
    sizes, share = np.abs(traces), np.zeros(len(traces))
    tops = np.count_nonzero(sizes >= _TOP * peaks[:, None], axis=1)
    rows = np.flatnonzero(tops >= max(_FEWEST_AT_RAIL, _BADLY_CLIPPED * traces.shape[1]))
    rails = np.sort(sizes[rows])[np.arange(rows.size), -(tops[rows] // 2)]
    share[rows] = _ringing_share(traces[rows], rails[:, None])
    at_peak = sizes >= _AT_PEAK * peaks[:, None]
    counts = np.count_nonzero(at_peak, axis=1)
    for row in np.flatnonzero((counts >= _FLAT_RUN) & (peaks > 0)):
        places = np.flatnonzero(at_peak[row])
        has_run = (places[_FLAT_RUN - 1 :] - places[: 1 - _FLAT_RUN] == _FLAT_RUN - 1).any()
        exact = places.size / traces.shape[1]
        if (has_run or places.size > _FLAT_RUN**2) and 2 * exact > share[row]:
            share[row] = exact
    return share


def _ringing_share(traces: Array, rails: Array) -> Array:
    """Return the share of samples at a rail just below the peak, if both half-waves meet it."""
    sizes = np.abs(traces)
    at_rail = np.abs(sizes - rails) <= _AT_RAIL * rails
    shoulders = (_SHOULDER * rails < sizes) & (sizes < (1 - _AT_RAIL) * rails)
    counts = np.count_nonzero(at_rail, axis=1)
    is_flat = counts >= np.count_nonzero(shoulders, axis=1).clip(min=_FEWEST_AT_RAIL)
    is_flat &= (at_rail & (traces > 0)).any(axis=1) & (at_rail & (traces < 0)).any(axis=1)
    return is_flat * counts / traces.shape[1]
