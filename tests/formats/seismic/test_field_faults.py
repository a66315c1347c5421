"""Seismic files with the faults that recorders and crews really make."""

import re
import struct
from dataclasses import replace

import numpy as np
import pytest
from scipy.signal import resample

import minemon
from tests.formats.deliveries import NO_GEOMETRY, facts, small_survey, with_pretrigger
from tests.formats.seismic.spreads import (
    DAY,
    SURVEY,
    TRACE_BYTES,
    fixed_spread,
    placed_seg2,
    rows_of,
    said,
)
from tests.formats.writers import log_text, put, segy_bytes, sps_files, su_bytes
from tests.seismic.synthetic import ricker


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
    with pytest.raises(minemon.InputError, match=r"line 1: its point, in columns 18-25"):
        read({"a.sgy": segy_bytes(SURVEY)} | cards)


def test_segy_files_that_were_joined_are_not_called_cut_short(read):
    joined = b"".join(segy_bytes(rows_of(SURVEY, SURVEY.shot == shot)) for shot in (1, 2))
    with pytest.raises(minemon.InputError, match=r"several SEG-Y files in one.*after trace 12"):
        read(joined)


def test_a_receivers_height_is_no_offset_from_a_source_that_has_only_a_position(read):
    places = [f"{x_m} 301.5" for x_m in SURVEY.receiver_xy_m[:, 0]]
    found = read(placed_seg2(SURVEY, strings={"RECEIVER_LOCATION": places}))
    assert found.receiver_xy_m == pytest.approx(SURVEY.receiver_xy_m)
    assert "Only the first coordinate is read" in said(found)


def test_traces_of_60000_samples_that_do_not_state_their_length_are_read(read):
    long = fixed_spread([0], [2, 4, 6], samples=60_000)
    assert (read(segy_bytes(long, fields={(115, "u2"): 0})).traces == long.traces).all()


def test_a_seg2_date_needs_no_time(tmp_path):
    files = placed_seg2(SURVEY, strings={"ACQUISITION_DATE": "07/MAR/2025"})
    assert facts(put(tmp_path / "shots", files))["date"] == DAY


@pytest.mark.parametrize("record", [0, 7])
def test_a_lone_shot_of_offsets_is_one_shot_at_a_site_and_a_gather_elsewhere(tmp_path, record):
    fields = {(byte, "i4"): 0 for byte in (13, 73, 77, 81, 85)} | {(9, "i4"): record}
    path = put(tmp_path / f"{DAY}.sgy", segy_bytes(small_survey(shots=1), fields=fields))
    assert facts(path)["shots"] == 1
    assert "no geometry" in " ".join(facts(path)["warnings"])
    assert "offsets but no positions" in said(minemon.read_records(path))


def test_a_table_beside_the_records_that_is_not_read_is_named(read):
    beside = {"stations.csv": b"p,q\n1,2\n", "notes.txt": b"Wet.", "log.txt": b"1 2\n3 4\n"}
    found = read({"line.sgy": segy_bytes(SURVEY), **beside})
    assert [name for name in beside if name in said(found)] == ["stations.csv"]
