"""Seismic files with the faults that recorders and crews really make."""

import re
import shutil
import struct
from dataclasses import replace

import numpy as np
import pytest
from scipy.signal import chirp, fftconvolve, resample

import minemon
from tests.formats.deliveries import NO_GEOMETRY, facts, small_survey, with_pretrigger
from tests.formats.writers import log_text, put, seg2_files, segy_bytes, sps_files, su_bytes
from tests.seismic.synthetic import ricker

DAY = "2025-03-07"
SURVEY = small_survey()
TRACE_BYTES = 240 + 4 * SURVEY.traces.shape[1]


@pytest.fixture
def read(tmp_path):
    def put_and_read(content, **settings):
        shutil.rmtree(tmp_path / "line", ignore_errors=True)
        return minemon.read_records(put(tmp_path / "line" / DAY, content), **settings)

    return put_and_read


def said(records):
    return " ".join(records.warnings)


def fixed_spread(sources_m, receivers_m, speed_m_s=400, *, samples=400, frequency_hz=60):
    """Return a direct wave that peaks a period after it sets out, sampled at 1 ms."""
    shot, channel = np.indices((len(sources_m), len(receivers_m))).reshape(2, -1)
    source_m, receiver_m = (
        xy_m if np.ndim(xy_m) == 2 else np.outer(xy_m, [1.0, 0])
        for xy_m in (np.array(sources_m)[shot], np.array(receivers_m)[channel])
    )
    offsets_m = np.hypot(*(receiver_m - source_m).T)
    traces = ricker(offsets_m / speed_m_s + 1 / frequency_hz, frequency_hz, 0.001, samples)
    traces /= np.sqrt(1 + offsets_m[:, None])
    traces += np.random.default_rng(0).normal(0, 1e-4, traces.shape)
    places = {"source_xy_m": source_m, "receiver_xy_m": receiver_m}
    numbers = {"shot": shot + 1, "channel": channel + 1, "live": np.ones(shot.size, bool)}
    return replace(SURVEY, traces=traces.astype("f4"), dt_s=0.001, **places, **numbers)


def rows_of(records, rows):
    per_trace = {name: v[rows] for name, v in vars(records).items() if isinstance(v, np.ndarray)}
    return replace(records, **per_trace)


def placed_seg2(records, **options):
    files = seg2_files(records, placed=True, **options)
    return {name: content for name, content in files.items() if name != "log.csv"}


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
    assert "another shot's pilot, for want of one: record 1" in said(found)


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


@pytest.mark.parametrize("written_s", [0.1, 0.0])
def test_a_wrong_delay_does_not_hide_sources_that_are_only_counted(tmp_path, written_s):
    true = with_pretrigger(fixed_spread(range(0, 16, 2), range(16), 250), 100)
    wrong = replace(true, delay_s=written_s, source_xy_m=true.source_xy_m / 2)
    found = facts(put(tmp_path / DAY, placed_seg2(wrong)))
    assert found["delay_s"] == -written_s
    assert re.search("refused.*geometry contradicts the first breaks", found["warnings"][0])


def test_a_long_pretrigger_is_told_with_no_receiver_near_the_source(read):
    shot = with_pretrigger(fixed_spread([-10], range(0, 24, 2)), 500)
    assert read(placed_seg2(replace(shot, delay_s=0.5))).delay_s == -0.5


def test_a_thump_before_the_shot_on_one_trace_moves_no_delay(read):
    shot = with_pretrigger(fixed_spread([0], range(24), 200), 150)
    shot.traces[0] += 0.5 * ricker(np.array([0.09]), 60, 0.001, 550)[0]
    found = read(placed_seg2(shot))
    assert (found.delay_s, found.warnings) == (-0.15, ())


@pytest.mark.parametrize("size", [1e-3, 0.5])
def test_a_trigger_spike_on_open_channels_misplaces_no_shot(read, size):
    line = fixed_spread([2.5, 27.5, 52.5, 77.5, 101], range(0, 120, 5), 500)
    line.traces[-3:] = np.random.default_rng(1).normal(0, 1e-5, (3, 400))
    line.traces[-2:, 0] = size
    assert len(read(placed_seg2(line)).traces) == 120


def test_clipping_is_found_where_the_anti_alias_filter_makes_its_top_ring(read):
    times_s = np.arange(8 * 200) * SURVEY.dt_s / 8
    wave = np.sin(2 * np.pi * 110 * times_s) * np.exp(-50 * times_s)
    shot = small_survey(shots=1)
    shot.traces[:4] = [resample((gain * wave).clip(-1, 1), 200) for gain in (9, 2.5, 0.9, 0.3)]
    shot.traces[4] = np.sin(2 * np.pi * 50 * times_s[::8])  # hum has crests, but no rail
    shot.traces[5] += 100
    found = read(placed_seg2(shot), check_first_breaks=False)
    assert found.channel[~found.live].tolist() == [1, 2]


def offsets_only(shot):
    coordinates = {key: 0 for key in NO_GEOMETRY if key[0] != 37}
    return segy_bytes(rows_of(SURVEY, SURVEY.shot == shot), fields=coordinates)


@pytest.mark.parametrize("shots", [[1, 2, 3], [2]])
def test_shots_with_offsets_only_are_given_no_invented_place(tmp_path, shots):
    found = facts(put(tmp_path / DAY, {f"{shot}.sgy": offsets_only(shot) for shot in shots}))
    assert (found["shots"], found["traces"]) == (len(shots), 12 * len(shots))
    assert re.search("refused.*has no log", found["warnings"][0])


def test_a_log_places_shots_with_offsets_only(read):
    files = {f"{shot}.sgy": offsets_only(shot) for shot in (1, 2, 3)}
    found = read(files | {"log.csv": log_text(SURVEY).encode()})
    assert found.receiver_xy_m == pytest.approx(SURVEY.receiver_xy_m)


def three_components(records, *, in_blocks=False):
    """Return each trace three times over, at full, half and a quarter of its size."""
    rows, turn = np.indices((len(records.traces), 3)).reshape(2, -1)
    order = np.lexsort((turn, records.shot[rows])) if in_blocks else slice(None)
    tripled = rows_of(records, rows[order])
    traces = (tripled.traces / 2.0 ** turn[order, None]).astype("f4")
    return replace(tripled, traces=traces), turn[order]


TRIPLED, TURNS = three_components(SURVEY)
COMPONENTS = {
    "in turn": (placed_seg2(TRIPLED), 2),
    "in blocks": (placed_seg2(three_components(SURVEY, in_blocks=True)[0]), 2),
    "under one channel number": (segy_bytes(TRIPLED), 2),
    "all called vertical": (placed_seg2(TRIPLED, strings={"RECEIVER": "VERTICAL"}), 2),
    "Z, N, E": (placed_seg2(TRIPLED, strings={"COMPONENT": np.array([*"ZNE"])[TURNS]}), "N"),
    "in files of their own": (
        {
            f"line_{label}.sgy": segy_bytes(rows_of(TRIPLED, np.equal(TURNS, turn)))
            for turn, label in enumerate("ZNE")
        },
        "y",
    ),
}


@pytest.mark.parametrize("form", COMPONENTS)
def test_components_are_never_mixed_and_one_can_be_chosen(read, form):
    content, second = COMPONENTS[form]
    with pytest.raises(minemon.InputError, match="component = "):
        read(content)
    found = read(content, component=second)
    assert (found.traces == SURVEY.traces / 2).all()
    assert (found.shot == SURVEY.shot).all()


def test_components_that_only_a_log_places_are_told_by_their_first_breaks(read):
    line = fixed_spread([0, 2], range(4, 52, 4))
    files = seg2_files(three_components(line)[0]) | {"log.csv": log_text(line).encode()}
    with pytest.raises(minemon.InputError, match=r"components.*channel_step = 3"):
        read(files)
    assert read(files, channel_step=3).receiver_xy_m == pytest.approx(line.receiver_xy_m)


def test_repeated_blows_in_one_record_are_no_components(read):
    shot = small_survey(shots=1)
    blows = rows_of(shot, np.tile(np.arange(12), 3))
    blows.traces[:] += np.random.default_rng(0).normal(0, 0.01, blows.traces.shape)
    assert np.unique(read(segy_bytes(blows)).shot).size == 3


COUNTS = replace(SURVEY, traces=np.rint(SURVEY.traces * 7000))
MISLABELLED = {
    "fractions swapped": (SURVEY, su_bytes(SURVEY, swapped=True), "other byte order"),
    "counts swapped": (COUNTS, su_bytes(COUNTS, ">", swapped=True), "other byte order"),
    "IBM swapped": (SURVEY, segy_bytes(SURVEY, code=1, swapped=True), "other byte order"),
    "IBM as IEEE": (SURVEY, segy_bytes(SURVEY, code=1, binary={(3225, "H"): 5}), "like IBM"),
    "IEEE as integers": (SURVEY, segy_bytes(SURVEY, binary={(3225, "H"): 2}), "like IEEE"),
    "a vendor's code": (SURVEY, segy_bytes(SURVEY, binary={(3225, "H"): 6}), "format code 6"),
    "junk for revision 2's samples and interval": (
        SURVEY,
        segy_bytes(SURVEY, binary={(3501, "B"): 2, (3269, "I"): 2**27, (3273, "d"): 4e-9}),
        "",
    ),
    "a block of text that is not counted": (
        SURVEY,
        segy_bytes(SURVEY)[:3600] + b"@" * 3200 + segy_bytes(SURVEY)[3600:],
        "",
    ),
    "two sample intervals": (
        SURVEY,
        segy_bytes(SURVEY, binary={(3501, "B"): 2, (3273, "d"): 250}),
        "intervals of 200 µs and, in revision 2's field, 250 µs",
    ),
    "junk for extensions": (
        SURVEY,
        segy_bytes(SURVEY, binary={(3501, "B"): 2, (3507, "I"): 3}),
        "",
    ),
}


@pytest.mark.parametrize("form", MISLABELLED)
def test_samples_are_read_as_what_they_are_whatever_the_headers_say(read, form):
    survey, content, words = MISLABELLED[form]
    found = read(content)
    assert found.traces == pytest.approx(survey.traces, abs=1e-5)
    assert words in said(found)


def test_integers_in_the_other_byte_order_are_swapped(read):
    right, wrong = (read(segy_bytes(SURVEY, code=3, swapped=swap)) for swap in (False, True))
    assert (wrong.traces == right.traces).all()


@pytest.mark.parametrize("cut", [np.floor, np.rint])
def test_steps_of_2_5_m_that_were_cut_to_whole_metres_are_restored(read, cut):
    true = fixed_spread([0, 12.5], 2.5 * np.arange(12))
    whole = replace(true, source_xy_m=cut(true.source_xy_m), receiver_xy_m=cut(true.receiver_xy_m))
    found = read(segy_bytes(whole, scalar=1))
    assert found.receiver_xy_m == pytest.approx(true.receiver_xy_m)
    assert found.source_xy_m == pytest.approx(true.source_xy_m)
    assert "whole metres" in said(found)


def test_a_line_with_skipped_pegs_keeps_its_whole_metres(read):
    true = fixed_spread([0], [0, 1, 2, 4, 5, 6, 7, 9, 10, 11, 12, 13])
    found = read(segy_bytes(true, scalar=1))
    assert (found.receiver_xy_m.tolist(), found.warnings) == (true.receiver_xy_m.tolist(), ())


@pytest.mark.parametrize("offsets", [{}, {(37, "i4"): 0}])
def test_coordinates_written_as_floats_are_read_as_such(read, offsets):
    floats = {
        (byte, "i4"): (1000 + xy_m[:, 0]).astype("f4").view("i4")
        for byte, xy_m in ((73, SURVEY.source_xy_m), (81, SURVEY.receiver_xy_m))
    }
    found = read(segy_bytes(SURVEY, scalar=1, fields=floats | offsets))
    assert found.receiver_xy_m[:, 0] == pytest.approx(1000 + SURVEY.receiver_xy_m[:, 0])
    assert "floats" in said(found)


@pytest.mark.parametrize("write", [segy_bytes, su_bytes])
def test_overwritten_traces_are_named_and_make_no_shots(read, write):
    content = bytearray(write(SURVEY))
    start = len(content) - 21 * TRACE_BYTES
    content[start : start + 2 * TRACE_BYTES] = np.random.default_rng(0).bytes(2 * TRACE_BYTES)
    found = read(bytes(content))
    assert (found.traces == np.delete(SURVEY.traces, [15, 16], axis=0)).all()
    assert set(found.shot) == {1, 2, 3}
    assert found.warnings == ("Left out for damaged headers: trace 16, 17.",)


@pytest.mark.parametrize(
    ("byte", "code", "value"), [(117, "H", 9), (109, "h", 9000), (81, "i", 2**30)]
)
def test_one_wild_header_field_costs_only_its_trace(read, byte, code, value):
    content = bytearray(segy_bytes(SURVEY))
    struct.pack_into(">" + code, content, 3600 + 4 * TRACE_BYTES + byte - 1, value)
    found = read(bytes(content))
    assert (found.traces == np.delete(SURVEY.traces, 4, axis=0)).all()
    assert "trace 5" in said(found)


def test_sps_files_are_known_by_content_and_may_pad_their_index(read):
    cards = {f"{n}.txt": text.replace(b"  1  ", b" 01  ") for n, text in sps_files(SURVEY).items()}
    cards["line.xps.txt"] = sps_files(SURVEY)["line.xps"]
    found = read({"a.sgy": segy_bytes(SURVEY, fields=NO_GEOMETRY)} | cards)
    assert found.receiver_xy_m == pytest.approx(SURVEY.receiver_xy_m)


def test_sps_cards_out_of_their_columns_are_refused_and_not_passed_over(read):
    cards = {name: re.sub(b" +", b" ", text) for name, text in sps_files(SURVEY).items()}
    with pytest.raises(minemon.InputError, match=r"line 1: its x, in columns 47-55"):
        read({"a.sgy": segy_bytes(SURVEY)} | cards)


def test_segy_files_that_were_joined_are_not_called_cut_short(read):
    joined = b"".join(segy_bytes(rows_of(SURVEY, SURVEY.shot == shot)) for shot in (1, 2))
    with pytest.raises(minemon.InputError, match=r"several SEG-Y files in one.*after trace 12"):
        read(joined)


def test_a_receivers_height_is_no_offset_from_a_source_that_has_only_a_position(read):
    places = [f"{x_m} 301.5" for x_m in SURVEY.receiver_xy_m[:, 0]]
    found = read(placed_seg2(SURVEY, strings={"RECEIVER_LOCATION": places}))
    assert found.receiver_xy_m == pytest.approx(SURVEY.receiver_xy_m)
    assert "only the first is read" in said(found)


def with_column(records, heading, cells):
    rows = log_text(records).splitlines()
    text = "\n".join(f"{row},{cell}" for row, cell in zip(rows, [heading, *cells], strict=True))
    return {"log.csv": text.encode()}


def test_a_log_without_last_channel_is_told_which_channels_lie_on_a_crossing_line(read):
    crossing = [(24, y) for y in range(-23, 25, 2)]
    true = fixed_spread(range(0, 48, 2), [*((x, 0) for x in range(0, 48, 2)), *crossing])
    with pytest.raises(minemon.InputError, match=r"channels 25-48 do not fit.*last_channel"):
        read(seg2_files(true) | with_column(true, "first_channel", [1] * 24))


def test_soda_lakes_without_last_channel_is_told_of_its_crossing_line(tmp_path, shared):
    folder = shutil.copytree(
        shared / "data/soda-lakes/2021-07-27", tmp_path / DAY, copy_function=shutil.copyfile
    )
    (folder / "log.csv").write_text((folder / "log.csv").read_text().replace(",1,48", ",1,"))
    with pytest.raises(minemon.InputError, match="channels 49-96 do not fit"):
        minemon.read_records(folder)


@pytest.mark.parametrize("cells", [["yes", "no", ""], ["1", "0", "1"], ["да", "Нет", "да"]])
def test_a_logs_use_column_leaves_shots_out(read, cells):
    found = read(seg2_files(SURVEY) | with_column(SURVEY, "Use", cells))
    assert set(found.shot) == {1, 3}
    assert said(found) == f"Left out, as the column use of {DAY}/log.csv says: 2.sg2."


def test_a_use_that_is_neither_yes_nor_no_is_refused(read):
    with pytest.raises(minemon.InputError, match="row 3: 'maybe' in column 'use' is not yes or no"):
        read(seg2_files(SURVEY) | with_column(SURVEY, "use", ["", "maybe", ""]))


@pytest.mark.parametrize("note", ["брак", "bad - do not use"])
def test_a_note_against_a_shot_is_shown(read, note):
    found = read(seg2_files(SURVEY) | with_column(SURVEY, "Примечание", ["wet floor", note, ""]))
    assert set(found.shot) == {1, 2, 3}
    assert f"note: 2.sg2 ({note!r})." in said(found)


def test_traces_of_60000_samples_that_do_not_state_their_length_are_read(read):
    long = fixed_spread([0], [2, 4, 6], samples=60_000)
    assert (read(segy_bytes(long, fields={(115, "u2"): 0})).traces == long.traces).all()


def test_a_seg2_date_needs_no_time(tmp_path):
    files = placed_seg2(SURVEY, strings={"ACQUISITION_DATE": "07/MAR/2025"})
    assert facts(put(tmp_path / "shots", files))["date"] == DAY
