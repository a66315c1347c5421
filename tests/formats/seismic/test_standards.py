"""What SEG-Y revision 2.1 and SEG-2 allow, beyond what most recorders write."""

import struct
from dataclasses import replace

import numpy as np
import pytest

import minemon
from minemon.formats.listing import delivery_at
from minemon.formats.sections import read_section, write_like
from minemon.pipeline.inspection import inspect
from minemon.settings.schema import LineSettings
from tests.formats.deliveries import NO_GEOMETRY, small_survey
from tests.formats.writers import put, seg2_bytes, seg2_files, segy_bytes

SURVEY = small_survey()
TAPE_LABEL = b"   1SY2.1RECORDB2".ljust(128)


def revision_2(minor=0, fields=None, binary=None):
    numbers = {(3501, "B"): 2, (3502, "B"): minor, (3297, "I"): 0x01020304}
    return segy_bytes(SURVEY, binary=numbers | (binary or {}), fields=fields)


def with_extension(content, doubles, name=b"SEG00001", blocks=0):
    """Put Extension 1 after each trace's header. `doubles` maps a byte to its values."""
    traces = np.frombuffer(content[3600:], np.uint8).reshape(len(SURVEY.traces), -1)
    extension = np.zeros((len(traces), 240), np.uint8)
    extension[:, 232:], extension[:, 157] = list(name), blocks
    for byte, values in doubles.items():
        stored = np.full(len(traces), values, ">f8")
        extension[:, byte - 1 : byte + 7] = stored[:, None].view(np.uint8)
    return content[:3600] + np.hstack([traces[:, :240], extension, traces[:, 240:]]).tobytes()


def with_stanzas(content, *names):
    stanzas = b"".join(name.ljust(3200).encode("cp500") for name in names)
    return content[:3600] + stanzas + content[3600:]


PLACES = {97: SURVEY.source_xy_m[:, 0], 113: SURVEY.receiver_xy_m[:, 0]}
OFFSETS_M = SURVEY.receiver_xy_m[:, 0] - SURVEY.source_xy_m[:, 0]
ONE_EXTENSION = {(3507, "I"): 1}
SEGY = {
    "a survey type where 2.0 counted extensions": revision_2(1, binary={(3509, "H"): 9}),
    "an extension of 2.0": with_extension(revision_2(0, NO_GEOMETRY, binary=ONE_EXTENSION), PLACES),
    "an extension of 2.1, named in EBCDIC": with_extension(
        revision_2(1, NO_GEOMETRY, binary={(3507, "H"): 1, (3509, "H"): 9}),
        PLACES,
        "SEG00001".encode("cp500"),
    ),
    "fewer extensions than allowed": with_extension(
        revision_2(1, binary={(3507, "H"): 3}), {}, blocks=1
    ),
    "the interval in the extension": with_extension(
        revision_2(0, {(117, "u2"): 199}, binary=ONE_EXTENSION | {(3217, "H"): 199}), {145: 200}
    ),
    "the offset in the extension": with_extension(
        revision_2(0, {(37, "i4"): 0, (81, "i4"): 0}, binary=ONE_EXTENSION), {129: OFFSETS_M}
    ),
    "a tape label": TAPE_LABEL + revision_2(),
    "text of unstated length": with_stanzas(
        revision_2(binary={(3505, "h"): -1}), "((Mine: Notes))", "((seg: End Text))"
    ),
    "a trailer of unstated length": revision_2(binary={(3529, "i"): -1})
    + b"((SEG:UserData)) wet roof".ljust(6400)
    + b"((SEG: EndText))".ljust(3200),
    "interpolated traces": revision_2(0, {(29, "i2"): 16_384 + 1}),
    "every trace marked as a test": revision_2(0, {(35, "i2"): 2}),
}


def read(tmp_path, content, **settings):
    return minemon.read_records(put(tmp_path / "2025-03-07", content), **settings)


@pytest.mark.parametrize("form", SEGY)
def test_segy_is_read_as_it_was_recorded(tmp_path, form):
    found = read(tmp_path, SEGY[form])
    assert found.dt_s == pytest.approx(SURVEY.dt_s)
    assert found.source_xy_m == pytest.approx(SURVEY.source_xy_m)
    assert found.receiver_xy_m == pytest.approx(SURVEY.receiver_xy_m)
    assert (found.traces == SURVEY.traces).all()


@pytest.mark.parametrize(
    "marks",
    [
        {(29, "i2"): np.where(SURVEY.shot == 3, 27, 1)},
        {(29, "i2"): np.where(SURVEY.shot == 3, 16_384 + 4, 1)},
        {(35, "i2"): np.where(SURVEY.shot == 3, 2, 1)},
    ],
    ids=["an electric field", "an interpolated time break", "a test shot"],
)
def test_what_is_no_seismic_record_is_left_out(tmp_path, marks):
    assert set(read(tmp_path, revision_2(0, marks)).shot) == {1, 2}


def test_bytes_that_are_swapped_in_pairs_are_refused(tmp_path):
    whole = np.frombuffer(revision_2(), np.uint8)
    swapped = whole[:3200].tobytes() + whole[3200:].reshape(-1, 2)[:, ::-1].tobytes()
    with pytest.raises(minemon.InputError, match="swapped in pairs"):
        read(tmp_path, swapped)


def test_an_ibm_zero_is_zero_whatever_its_exponent(tmp_path):
    survey = small_survey(shots=6)
    survey.traces[1, :20] = 0
    content = bytearray(segy_bytes(survey, code=1))
    struct.pack_into(">20I", content, 3600 + 2 * 240 + 4 * 200, *[0x41000000] * 20)
    assert read(tmp_path, bytes(content)).traces == pytest.approx(survey.traces, abs=1e-5)


def test_a_section_behind_a_tape_label_is_written_back_whole(tmp_path):
    places = {(181, "i4"): 100 * np.arange(1, len(SURVEY.traces) + 1)}
    labelled = TAPE_LABEL + segy_bytes(SURVEY, code=3, fields=NO_GEOMETRY | places)
    write_like(put(tmp_path / "in.sgy", labelled), tmp_path / "out.sgy", SURVEY.traces)
    assert (read_section(tmp_path / "out.sgy").traces == SURVEY.traces).all()


def test_a_seg2_channel_of_negative_polarity_is_turned_over(tmp_path):
    signs = np.where(SURVEY.channel == 5, -1, 1)
    wired = replace(SURVEY, traces=SURVEY.traces * signs[:, None].astype("f4"))
    found = read(tmp_path, seg2_files(wired, strings={"POLARITY": signs}))
    assert (found.traces == SURVEY.traces).all()


def test_seg2_receivers_of_several_components_are_never_mixed(tmp_path):
    upright = SURVEY.channel % 2 == 1
    kinds = np.where(upright, "VERTICAL_GEOPHONE 1", "SH_HORIZONTAL_GEOPHONE 1")
    files = seg2_files(SURVEY, placed=True, strings={"RECEIVER": kinds})
    del files["log.csv"]
    with pytest.raises(minemon.InputError, match="components y, z"):
        read(tmp_path, files)
    assert (read(tmp_path, files, component="y").traces == SURVEY.traces[~upright]).all()


def test_several_shots_in_one_seg2_file_keep_their_numbers(tmp_path):
    as_one = replace(SURVEY, shot=0 * SURVEY.shot)
    numbers = {"SHOT_SEQUENCE_NUMBER": SURVEY.shot + 100, "CHANNEL_NUMBER": SURVEY.channel}
    found = read(tmp_path, seg2_bytes(as_one, 0, placed=True, strings=numbers))
    assert (found.shot == SURVEY.shot + 100).all()


def test_a_seg2_stack_is_refused_as_such(tmp_path):
    path = put(tmp_path / "a.sg2", seg2_bytes(SURVEY, 1, strings={"TRACE_SORT": "CDP_STACK"}))
    assert "stacked data" in inspect(delivery_at(path), LineSettings())["warnings"][0]
