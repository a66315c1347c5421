"""Records of a vibrator, with and without their pilots."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.signal import chirp, fftconvolve

import minemon
from tests.formats.seismic.spreads import fixed_spread, placed_seg2, rows_of, said
from tests.formats.writers import segy_bytes
from tests.seismic.synthetic import ricker
from tests.surveys import records as simulated


def vibrated(band_hz=(20, 150), *, pilot=True):
    """Return a sweep of 1 s that arrives at 400 m/s, with its pilot on each shot's channel 1."""
    records = fixed_spread([0, 12, 44], [0, *range(4, 52, 4)], samples=1300)
    sweep = chirp(np.arange(1000) / 1000, band_hz[0], 1, band_hz[1]) * np.hanning(1000) ** 0.25
    spikes = np.zeros_like(records.traces)
    spikes[np.arange(len(spikes)), arrivals(records) * (records.channel > 1)] = 1
    records = replace(records, traces=fftconvolve(spikes, sweep[None])[:, :1300].astype("f4"))
    return records if pilot else rows_of(records, records.channel > 1)


def arrivals(records):
    return np.rint(np.abs(records.receiver_xy_m - records.source_xy_m)[:, 0] / 0.4).astype(int)


def marked_pilots(records):
    return {(29, "i2"): np.where(records.channel == 1, 6, 1)}


@pytest.mark.parametrize("band_hz", [(20, 150), (150, 20)])
def test_correlated_with_its_pilot_a_sweep_peaks_at_its_travel_time(read, band_hz):
    raw = vibrated(band_hz)
    found = read(segy_bytes(raw, fields=marked_pilots(raw)))
    assert found.traces.shape == pytest.approx((36, 300), abs=2)
    assert found.traces.argmax(axis=1).tolist() == arrivals(found).tolist()
    assert found.traces.max(axis=1) == pytest.approx(1, abs=0.01)


def test_a_shot_whose_pilot_is_dead_takes_anothers(read):
    raw = vibrated()
    raw.traces[0] = 0
    found = read(segy_bytes(raw, fields=marked_pilots(raw)))
    assert found.traces.argmax(axis=1).tolist() == arrivals(found).tolist()
    assert "another shot's pilot, because they have none of their own: record 1" in said(found)


def test_an_unmarked_pilot_is_asked_for_and_can_be_named(read):
    with pytest.raises(minemon.InputError, match=r"uncorrelated.*pilot_channel"):
        read(placed_seg2(vibrated()))
    found = read(placed_seg2(vibrated()), pilot_channel=1)
    assert found.traces.argmax(axis=1).tolist() == arrivals(found).tolist()


@pytest.mark.parametrize(
    ("band_hz", "stated"), [((200, 30), {}), ((60, 50), {(3249, "H"): 1, (3237, "H"): 1000})]
)
def test_a_sweep_without_a_pilot_is_refused_by_its_glide_or_its_headers(read, band_hz, stated):
    with pytest.raises(minemon.InputError, match="uncorrelated"):
        read(segy_bytes(vibrated(band_hz, pilot=False), binary=stated))


def in_the_field(signal, *, noise=0.1, hum=0.0):
    """Return a signal of 2 s from thirty reflectors, with its pilot on each shot's channel 1."""
    records = fixed_spread([0, 12, 44], [0, *range(4, 52, 4)], samples=2400)
    random, rows = np.random.default_rng(0), np.arange(len(records.traces))
    spikes = np.zeros_like(records.traces)
    spikes[rows, arrivals(records)] = 1
    for _ in range(30):
        spikes[rows, arrivals(records) + random.integers(10, 250)] += random.normal(0, 0.25)
    traces = fftconvolve(spikes, signal[None])[:, :2400] + random.normal(0, noise, spikes.shape)
    traces += hum * np.sin(2 * np.pi * 50 * records.dt_s * np.arange(2400))
    traces[records.channel == 1] = np.pad(signal, (0, 400))
    return replace(records, traces=traces.astype("f4"))


def swept(first_hz=20, last_hz=200, method="linear"):
    return chirp(np.arange(2000) / 1000, first_hz, 2, last_hz, method) * np.hanning(2000) ** 0.1


FIELD_SWEEPS = {
    "logarithmic": (swept(method="logarithmic"), {}),
    "downward": (swept(200, 20), {}),
    "narrow": (swept(30, 70), {}),
    "with a harmonic": (swept() + 0.6 * swept() ** 2, {}),
    "in noise as strong as itself": (swept(), {"noise": 1.5}),
    "under hum": (swept(), {"hum": 1.5}),
}


@pytest.mark.parametrize("form", FIELD_SWEEPS)
def test_a_sweep_that_no_header_declares_is_told_among_reflections_and_noise(read, form):
    signal, trouble = FIELD_SWEEPS[form]
    raw = in_the_field(signal, **trouble)
    with pytest.raises(minemon.InputError, match="uncorrelated"):
        read(segy_bytes(rows_of(raw, raw.channel > 1)))


def test_a_train_of_blows_is_correlated_with_its_pilot(read):
    blows = np.zeros(2000)
    blows[(997 * (np.sqrt(np.linspace(1, 9, 60)) - 1)).astype(int)] = 1
    raw = in_the_field(blows, noise=0.02)
    found = read(segy_bytes(raw, fields=marked_pilots(raw)))
    assert found.traces.argmax(axis=1).tolist() == arrivals(found).tolist()


def test_a_blow_that_is_lost_in_noise_and_hum_is_no_sweep(read):
    raw = in_the_field(np.pad(np.hanning(9), (0, 1991)), noise=1, hum=1)
    found = read(segy_bytes(rows_of(raw, raw.channel > 1)), check_first_breaks=False)
    assert found.traces.shape == (36, 2400)


def test_correlated_records_that_keep_their_pilot_and_old_headers_are_left_alone(read):
    done = fixed_spread([0, 12, 44], [0, *range(4, 52, 4)], samples=1300)
    done.traces[done.channel == 1] = vibrated().traces[0]
    stale = {(3249, "H"): 1, (3237, "H"): 1000}
    found = read(segy_bytes(done, binary=stale, fields=marked_pilots(done)))
    assert (found.traces == done.traces[done.channel > 1]).all()


def with_a_late_copy():
    """Return sweeps whose channel 1 heard the pilot, on channel 2, four samples late."""
    raw = vibrated()
    raw.traces[raw.channel == 2] = raw.traces[0]
    raw.traces[raw.channel == 1] = np.roll(raw.traces[0], 4)
    return raw


@pytest.mark.parametrize(
    ("late", "pilot", "settings"),
    [(5, 6, {}), (19, 21, {}), (19, 9, {}), (9, 9, {}), (6, 1, {"pilot_channel": 2})],
)
def test_an_uphole_or_baseplate_trace_is_not_taken_for_the_pilot(read, late, pilot, settings):
    raw = with_a_late_copy()
    codes = np.select([raw.channel == 1, raw.channel == 2], [late, pilot], 1)
    found = read(segy_bytes(raw, fields={(29, "i2"): codes}), **settings)
    assert found.traces.argmax(axis=1).tolist() == arrivals(found).tolist()


def test_an_uphole_trace_alone_is_no_pilot(read):
    raw = vibrated()
    first = raw.channel == 1
    for content in (
        segy_bytes(raw, fields={(29, "i2"): np.where(first, 5, 1)}),
        placed_seg2(raw, strings={"TRACE_TYPE": np.where(first, "UPHOLE", "SEISMIC_DATA")}),
    ):
        with pytest.raises(minemon.InputError, match="uncorrelated"):
            read(content)


TRAINS = {
    "faster and faster": 950 * (np.sqrt(np.linspace(1, 9, 40)) - 1),
    "at random": np.random.default_rng(0).uniform(0, 1950, 40),
    "evenly": np.arange(0, 1950, 65),
    "ten": 950 * (np.sqrt(np.linspace(1, 9, 10)) - 1),
}


@pytest.mark.parametrize("train", TRAINS)
def test_a_train_of_impacts_without_its_pilot_is_refused(read, train):
    blows = np.bincount(TRAINS[train].astype(int), minlength=2000)
    raw = in_the_field(np.convolve(blows, [-1, -2, 0, 6, 0, -2, -1], "same"), noise=0.2)
    content = segy_bytes(rows_of(raw, raw.channel > 1))
    with pytest.raises(minemon.InputError, match="uncorrelated trains of impacts"):
        read(content)
    assert read(content, correlated=True, check_first_breaks=False).traces.shape == (36, 2400)


@pytest.mark.parametrize("length_s", [0.032, 0.064, 0.128])
@pytest.mark.parametrize("train", ["faster and faster", "at random"])
def test_a_train_whose_impacts_overlap_is_refused(read, train, length_s):
    one = simulated("2025-01-15")  # its last reflection comes at about 50 ms
    blows = np.bincount((TRAINS[train] / 2000 * length_s / one.dt_s).astype(int))
    raw = replace(one, traces=fftconvolve(one.traces, blows[None]).astype("f4"))
    with pytest.raises(minemon.InputError, match="uncorrelated"):
        read(segy_bytes(raw))


def test_many_reflections_of_even_strength_are_no_train(read):
    records = fixed_spread([0, 12, 44], range(4, 52, 4), samples=1200)
    offsets_m = np.abs(records.receiver_xy_m - records.source_xy_m)[:, 0]
    for t0_s in np.random.default_rng(0).uniform(0, 1.1, 40):
        records.traces[:] += ricker(np.hypot(t0_s, offsets_m / 400) + 1 / 60, 60, 0.001, 1200)
    assert read(segy_bytes(records), check_first_breaks=False).traces.shape == (36, 1200)
