"""Records of a vibrator, or of a train of impacts, that are not correlated yet.

Correlation with the pilot trace turns each copy of the sweep into a short wavelet at its travel
time.
"""

from dataclasses import replace

import numpy as np

from minemon.errors import InputError
from minemon.formats.limits import UnfitError
from minemon.formats.seismic.catalogue import Catalogue
from minemon.formats.seismic.loading import Samples, blocks, load
from minemon.formats.trace_file import Pilot
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.wording import listed

_SHOTS_SAMPLED, _TRACES_SAMPLED = 8, 3  # every shot has the same sweep, so a few tell
_FEWEST_SAMPLES = 256  # a shorter record has no room for a sweep
# Durations, as shares of the record. A sweep of even strength has two thirds of its length, and
# the ground's resonances leave it no less than an eighth.
_SHORTEST_SWEEP, _LEAST_OF_SWEEP = 0.03, 1 / 8
_SHORTEST_PILOT = 0.075  # for the middle half of its energy
_LEAST_COMPRESSION = 2.5  # a true pilot shortens the traces manyfold; any other trace, hardly
_PARTS, _FEWEST_SOUNDING = 16, 7
_SOUNDING = 0.01  # of the energy of the loudest part
_LEAST_RISING, _LEAST_GLIDE = 0.85, 2.0  # of the steps between parts; last over first frequency
_WIDEST_TONE = 0.12  # of its frequency
_PADDING = 4  # a narrow sweep moves less than one unpadded frequency from part to part
_ABOVE_MEDIAN = 2  # steady noise, averaged over some traces, stays below this times its median
_STRONG_TONE = 0.03  # of the strongest: a blow's coda has fallen further within half a record
_LEAST_ORDER, _LEAST_SHARED_GLIDE = 0.85, 1.5  # Kendall's tau; highest over lowest frequency
_PILOT_END = 0.05  # of its peak
_WEAKEST_PILOT = 0.1  # of the usual pilot's energy
_SHORTEST_LISTENING = 1 / 8  # of the record
# A train is cut into this many parts, each with at least this share of an even part's energy.
_TRAIN_PARTS, _LEAST_OF_A_PART = 5, 0.2
_PARTNERS = 6  # traces along the spread, with which the loudest is correlated
# The correlation of each part's delays with the others'. Field records of one blow have about 0,
# even after a gain has levelled them, and trains made from them 0.15 to 0.6.
_LEAST_REPEAT = 0.2
# The correlation of the near and the far traces' cepstra. Long records of one blow have up to 0.3,
# and trains made from them 0.5 or more.
_LEAST_SHARED_ECHOES = 0.45
_IN_A_GROUP = 4  # of twelve traces, from the latest onset to the earliest
_ONSET_SHARE = 0.05  # of a trace's energy
_SPECTRUM_FLOOR = 0.03  # of the band's power; below it, the logarithm would weigh only noise
# In periods: a wavelet's length, and the least that a train sounds for.
_WAVELET_PERIODS, _TRAIN_PERIODS = 3, 2


def correlated(
    catalogue: Catalogue, samples: Samples, live: Mask, is_correlated: bool | None
) -> tuple[Samples, list[str]]:
    """Return the samples, correlated if they are raw sweeps. Refuse those without a pilot."""
    length = samples.traces.shape[1]
    if is_correlated or not live.any() or (length < _FEWEST_SAMPLES and is_correlated is None):
        return samples, []
    loudest = _loudest(catalogue, samples.traces, live)
    duration = np.median(_durations(loudest))
    is_train = _is_train(catalogue, samples.traces, live)
    if duration < _SHORTEST_SWEEP * length and is_correlated is None and not is_train:
        return samples, []
    sweep = max(file.sweep_s for file in catalogue.files) / samples.dt_s
    is_stated = 0 < sweep < length and duration > _LEAST_OF_SWEEP * sweep
    least = 0 if is_correlated is False else 1 if is_stated or is_train else _LEAST_COMPRESSION
    if pilots := _pilots(catalogue, samples, loudest, least):
        return _by_pilots(catalogue, samples, *pilots)
    glides = np.mean(list(map(_glides, loudest))) > 0.5 or _share_a_glide(loudest)
    if is_correlated is False or is_stated or glides or is_train:
        signal = "trains of impacts or sweeps" if is_train and not glides else "vibrator sweeps"
        raise UnfitError(
            catalogue.name,
            f"it holds uncorrelated {signal}, and no trace is marked as their pilot",
            "Export it correlated, or set pilot_channel to the channel that recorded the sweep; "
            "if it holds no raw sweeps, set correlated = true",
        )
    return samples, []


def _sampled_shots(catalogue: Catalogue, live: Mask) -> list[Indices]:
    """Return the live traces of some shots."""
    shots = [rows for shot in catalogue.shots if (rows := shot.rows[live[shot.rows]]).size]
    return shots[:: len(shots) // _SHOTS_SAMPLED + 1]


def _loudest(catalogue: Catalogue, traces: Array, live: Mask) -> Array:
    """Return some shots' strongest traces. So near the source, a blow has not drawn out yet."""
    chosen = [
        rows[np.argsort(np.ptp(traces[rows], axis=1))[-_TRACES_SAMPLED:]]
        for rows in _sampled_shots(catalogue, live)
    ]
    return _centred(traces[np.concatenate(chosen)])


def _is_train(catalogue: Catalogue, traces: Array, live: Mask) -> bool:
    """Tell records in which the source strikes again and again."""
    shots = (_centred(traces[rows]) for rows in _sampled_shots(catalogue, live))
    repeat, echoes = np.median([(_repeat(shot), _shared_echoes(shot)) for shot in shots], axis=0)
    return bool(repeat > _LEAST_REPEAT or echoes > _LEAST_SHARED_ECHOES)


def _shared_echoes(shot: Array) -> float:
    """Return how well near and far traces share their echoes, which tells blows that overlap.

    A train multiplies every trace's spectrum alike, so it adds the same to each cepstrum.
    Reflections keep their spacing only where they have no moveout, so a shot whose strongest
    waves have none cannot be judged.
    """
    energy = np.cumsum(shot**2, axis=1)
    onsets = (energy < _ONSET_SHARE * energy[:, -1:]).sum(axis=1)
    chosen = np.argsort(-onsets)[np.linspace(0, len(shot) - 1, 3 * _IN_A_GROUP).astype(int)]
    traces = shot[chosen]
    far, near, length = slice(_IN_A_GROUP), slice(-_IN_A_GROUP, None), shot.shape[1]
    spectra = np.fft.rfft(traces, 2 * length)
    power = np.abs(spectra) ** 2 + 1e-300
    power /= power.sum(axis=1, keepdims=True)
    period = 1 / (power.mean(axis=0) @ np.fft.rfftfreq(2 * length))
    lags = np.abs(np.fft.irfft(spectra[far, None] * spectra[near].conj())).argmax(axis=-1)
    moveout = np.median(np.minimum(lags, 2 * length - lags))
    if moveout < period or np.median(_durations(traces[near])) < _TRAIN_PERIODS * period:
        return 0.0
    floor = _SPECTRUM_FLOOR * np.quantile(power.mean(axis=0), 0.95)
    cepstra = np.fft.irfft(np.log(power + floor))[:, int(_WAVELET_PERIODS * period) : length]
    one, other = cepstra[far].mean(axis=0), cepstra[near].mean(axis=0)
    return float(one @ other / (np.linalg.norm(one) * np.linalg.norm(other) + 1e-300))


def _repeat(shot: Array) -> float:
    """Return how well the delays along the spread come back in every part of a shot's record.

    Each blow of a train crosses the spread as the first did. After a single blow, each later
    reflection has less moveout. Delays under a period do not count: statics and hum give those.
    """
    near = shot[np.ptp(shot, axis=1).argmax()]
    energy = np.cumsum(near**2)
    first, last = energy.searchsorted(energy[-1] * np.array([0.02, 0.98]))
    size = (last - first) // _TRAIN_PARTS
    span = slice(first, first + size * _TRAIN_PARTS)
    parts = near[span].reshape(_TRAIN_PARTS, size)
    energies = (parts**2).sum(axis=1)
    if size < _FEWEST_SAMPLES / 4 or energies.min() <= _LEAST_OF_A_PART * energies.mean():
        return 0.0
    partners = shot[np.linspace(0, len(shot) - 1, _PARTNERS).astype(int), span]
    own = np.fft.rfft(parts, 2 * size)
    cross = np.fft.rfft(partners.reshape(-1, _TRAIN_PARTS, size), 2 * size) * own.conj()
    # Levelling the strongest frequencies keeps a hum from passing for a delay that comes back.
    strength = np.abs(cross).mean(axis=1, keepdims=True)
    cross /= np.maximum(strength, np.quantile(strength, 0.8, axis=-1, keepdims=True)) + 1e-300
    power = (np.abs(own) ** 2).sum(axis=0)
    period = power.sum() / (power @ np.fft.rfftfreq(2 * size))
    lags = np.abs(np.fft.fftfreq(2 * size, 1 / (2 * size)))
    delays = np.fft.irfft(cross)[..., (period < lags) & (lags < size / 2)]
    delays /= np.linalg.norm(delays, axis=-1, keepdims=True) + 1e-300
    others = delays.sum(axis=1, keepdims=True) - delays
    alike = (delays * others).sum(axis=-1) / (np.linalg.norm(others, axis=-1) + 1e-300)
    # The loudest trace may be among its partners, and they may stand too near it.
    return float(np.sort(alike.min(axis=1))[-2])


def _centred(traces: Array) -> Array:
    return traces - traces.mean(axis=-1, keepdims=True, dtype=float)


def _durations(traces: Array) -> Array:
    """Return over how many samples each trace's energy is spread: (Σx²)² / Σx⁴."""
    energy = (traces / np.abs(traces).max(axis=-1, keepdims=True).clip(min=1e-300)) ** 2
    return energy.sum(axis=-1) ** 2 / (energy**2).sum(axis=-1).clip(min=1)


def _half_spans(traces: Array) -> Array:
    """Return within how many samples the middle half of each trace's energy comes.

    The pilot of a swept-impact source is a train of blows: long, though mostly silent.
    """
    energy = np.cumsum(traces**2, axis=-1)
    return np.asarray((np.abs(energy - energy[:, -1:] / 2) < energy[:, -1:] / 4).sum(axis=-1))


def _spectrogram(trace: Array, padding: int = 1) -> Array:
    """Return the power as `[part, frequency]`."""
    parts = _centred(trace[: trace.size // _PARTS * _PARTS].reshape(_PARTS, -1))
    return np.abs(np.fft.rfft(parts * np.hanning(parts.shape[1]), padding * parts.shape[1])) ** 2


def _share_a_glide(traces: Array) -> bool:
    """Tell a sweep that noise, hum or harmonics hide in any one trace, by its strongest tone.

    Noise and hum last through the record, so each frequency's usual power is taken off.
    """
    scaled = traces / traces.std(axis=1, keepdims=True).clip(min=1e-300)
    power = np.mean([_spectrogram(trace, _PADDING) for trace in scaled], axis=0)
    usual = np.median(power, axis=0)
    excess = power - _ABOVE_MEDIAN * usual
    pitch, heights = excess.argmax(axis=1), excess.max(axis=1)
    pitch = pitch[heights > max(0, _STRONG_TONE * heights.max())]
    if len(pitch) < _FEWEST_SOUNDING:
        return False
    # Reflections notch the spectrum, so that the tone may stay put from one part to the next.
    earlier, later = np.triu_indices(len(pitch), 1)
    in_order = abs(np.sign(pitch[later] - pitch[earlier]).mean()) >= _LEAST_ORDER
    return bool(in_order and pitch.max() > _LEAST_SHARED_GLIDE * pitch.min())


def _glides(trace: Array) -> bool:
    """Tell a tone that rises or falls through much of the record.

    Frequencies fall after a blow too, but as a broad band.
    """
    power = _spectrogram(trace)
    energy = power.sum(axis=1)
    power = power[energy > _SOUNDING * energy.max()]
    if len(power) < _FEWEST_SOUNDING:
        return False
    power /= power.sum(axis=1, keepdims=True)
    bins = np.arange(power.shape[1])
    pitch = power @ bins
    width = np.median(
        np.sqrt((power * (bins - pitch[:, None]) ** 2).sum(axis=1)) / pitch.clip(min=1)
    )
    if pitch[0] > pitch[-1] and width < _WIDEST_TONE:
        pitch = pitch[::-1]
    return np.mean(np.diff(pitch) > 0) >= _LEAST_RISING and pitch[-1] > _LEAST_GLIDE * pitch[0]


def _pilots(
    catalogue: Catalogue, samples: Samples, loudest: Array, least_compression: float
) -> tuple[Catalogue, Array] | None:
    """Return the traces of the likeliest auxiliary channel that compresses the records, if any.

    Of two that are marked alike, the pilot is the earlier: the other has heard it through rock.
    """
    auxiliary, length = catalogue.auxiliary, samples.traces.shape[1]
    fit = np.isclose(auxiliary["dt_s"], samples.dt_s) & (auxiliary["pilot"] != Pilot.NEVER)
    auxiliary, lead = auxiliary[fit], round(_SHORTEST_LISTENING * length)
    auxiliary["delay_s"] = 0  # a pilot starts with its record
    found = {}
    for channel in np.unique(auxiliary["channel"])[::-1]:
        own = replace(catalogue, headers=auxiliary[auxiliary["channel"] == channel])
        try:
            traces = load(own).traces[:, :length]
        except InputError:
            continue
        traces = _centred(np.nan_to_num(traces, posinf=0, neginf=0))
        energy = (traces**2).sum(axis=1)
        sound = _half_spans(traces) > _SHORTEST_PILOT * length
        sound &= energy > _WEAKEST_PILOT * np.median(energy)
        if not sound.any():
            continue
        after = _correlation(loudest, traces[sound][0], length)
        if np.median(_durations(loudest) / _durations(after).clip(min=1)) > least_compression:
            delayed = _correlation(np.pad(loudest, ((0, 0), (lead, 0))), traces[sound][0], length)
            arrival = np.median(np.abs(delayed).argmax(axis=1))
            found[own.headers["pilot"].max(), arrival] = own.only(sound), traces[sound]
    return found[max(found)] if found else None


def _by_pilots(
    catalogue: Catalogue, samples: Samples, found: Catalogue, pilots: Array
) -> tuple[Samples, list[str]]:
    length, sizes = samples.traces.shape[1], np.abs(pilots)
    sounding = sizes > _PILOT_END * sizes.max(axis=1, keepdims=True)
    end = sounding.shape[1] - int(np.median(sounding[:, ::-1].argmax(axis=1)))
    listening = max(length - end, round(_SHORTEST_LISTENING * length))
    traces, lacking = np.empty((len(samples.traces), listening), np.float32), []
    for shot in catalogue.shots:
        own = _own_pilots(found, catalogue.headers[shot.rows[0]])
        if not own.size:
            lacking.append(shot.label)
        pilot = pilots[own[0] if own.size else 0]
        for block in blocks(len(shot.rows), length):
            rows = shot.rows[block]
            traces[rows] = _correlation(samples.traces[rows], pilot, listening)
    channel = found.headers["channel"][0]
    warnings = [f"The sweeps were correlated with the pilot trace on channel {channel}."]
    if lacking:
        warnings.append(
            "Correlated with another shot's pilot, because they have none of their own: "
            f"{listed(lacking)}."
        )
    return Samples(traces, samples.dt_s, 0.0), warnings


def _own_pilots(pilots: Catalogue, header: np.void) -> Indices:
    """Return the pilots of a trace's record, the nearest in its file first."""
    headers = pilots.headers
    same_record = np.isin(headers["record"], (header["record"], 0))
    own = np.flatnonzero((headers["file"] == header["file"]) & same_record)
    return own[np.argsort(np.abs(headers["index"][own] - header["index"]))]


def _correlation(traces: Array, pilot: Array, lags: int) -> Array:
    """Return the correlation from lag 0 on, scaled so that the pilot itself would peak at 1."""
    size = 1 << (traces.shape[1] + lags).bit_length()
    spectra = np.fft.rfft(traces, size) * np.fft.rfft(pilot / (pilot @ pilot), size).conj()
    return np.fft.irfft(spectra, size)[:, :lags]
