"""What cannot be read is refused by name, and what is doubtful is told."""

import re
import stat
import struct
import zipfile
from dataclasses import replace

import numpy as np
import pytest

import minemon
from minemon.system.dates import date_in_name
from tests.formats.deliveries import NO_GEOMETRY, small_survey, zipped
from tests.formats.writers import log_text, put, seg2_bytes, seg2_files, segy_bytes

SURVEY = small_survey(shots=10, channels=24)
SEGY, SHOTS = segy_bytes(SURVEY), seg2_files(SURVEY)
LINK = zipfile.ZipInfo("1.sg2")
LINK.external_attr = (stat.S_IFLNK | 0o777) << 16


def patched(content, start, code, value):
    changed = bytearray(content)
    struct.pack_into(code, changed, start, value)
    return bytes(changed)


def logged(**changes):
    return SHOTS | {"log.csv": log_text(replace(SURVEY, **changes)).encode()}


def claiming(size):
    """Return a zip whose directory says that its one file has this size."""
    packed = zipped({"a.sgy": SEGY})
    return patched(packed, packed.rindex(b"PK\1\2") + 24, "<I", size)


REFUSED = {
    "photo": b"\xff\xd8\xff\xe0" + bytes(range(256)),
    "SEG-D": bytes.fromhex("00018058") + bytes(5000),
    "RAR": b"Rar!\x1a\x07\0" + bytes(range(256)),
    "empty": b"",
    "cut short": SEGY[:-100],
    "only zeros from trace": SEGY[: len(SEGY) // 2].ljust(len(SEGY), b"\0"),
    "stacked": segy_bytes(SURVEY, fields=NO_GEOMETRY | {(181, "i4"): 1 + np.arange(240)}),
    "no geometry.*log.csv": segy_bytes(SURVEY, fields=NO_GEOMETRY),
    "no sample interval.*sample_interval_ms": segy_bytes(replace(SURVEY, dt_s=0)),
    "disagree.*sample_interval_ms": segy_bytes(SURVEY, binary={(3217, "H"): 250}),
    "degrees": segy_bytes(SURVEY, fields={(89, "i2"): 3}),
    "coordinate_scalar = -100": segy_bytes(SURVEY, fields={(71, "i2"): 1}),
    "7 Mar 2024 or 3 Jul 2024.*date_order": seg2_files(
        SURVEY, strings={"ACQUISITION_DATE": "03/07/2024"}
    ),
    "no row for 10 of the 10 shots": logged(shot=SURVEY.shot + 100),
    "contradicts the first breaks": logged(source_xy_m=SURVEY.source_xy_m + np.array([30, 0])),
    "several surveys": {"2025-01-15.sgy": SEGY, "2025-02-15.sgy": segy_bytes(SURVEY, code=3)},
    "sample_intervall.*sample_interval_ms": {"a.sgy": SEGY, "a.toml": b"sample_intervall = 1"},
    "span.*over the limit": logged(source_xy_m=SURVEY.source_xy_m * 1e5),
    "samples a trace, over the limit": segy_bytes(
        SURVEY, binary={(3269, "I"): 2**31, (3501, "B"): 2}, fields={(115, "u2"): 0}
    ),
    "unpack": claiming(2**32 - 2),
    "link or a path": zipped({LINK: b"elsewhere"}),
    "leads outside": zipped({"../1.sg2": SHOTS["1.sg2"]}),
    "inside too many other archives": zipped(
        {"a.zip": zipped({"b.zip": zipped({"c.zip": zipped(SHOTS)})})}
    ),
}
TOLD = {
    "Lost: 1 shot.*4.sg2": {name: shot for name, shot in SHOTS.items() if name != "4.sg2"},
    "Duplicated.*4.sg2, 5.sg2": SHOTS | {"5.sg2": SHOTS["4.sg2"]},
    "62.5 µs": segy_bytes(replace(SURVEY, dt_s=62e-6)),
    "cut short": SEGY[: -3 * (240 + 4 * 200)],
    "1 trace, on channel 1": segy_bytes(SURVEY, fields={(29, "i2"): 1 + (np.arange(240) == 0)}),
    "NaN": patched(SEGY, 3600 + 240, ">f", np.nan),
    "Not read: .*3.sg2": SHOTS | {"3.sg2": bytes(100)},
}


@pytest.mark.parametrize("words", REFUSED)
def test_a_refusal_names_the_delivery_the_cause_and_a_remedy(tmp_path, words):
    with pytest.raises(minemon.InputError, match=words) as refusal:
        minemon.read_records(put(tmp_path / "delivery", REFUSED[words]))
    assert refusal.value.source.startswith("delivery")
    assert refusal.value.remedy


@pytest.mark.parametrize("words", TOLD)
def test_what_is_lost_doubled_or_doubtful_is_told(tmp_path, words):
    found = minemon.read_records(put(tmp_path / "delivery", TOLD[words]))
    assert any(re.search(words, warning) for warning in found.warnings), found.warnings


def test_a_link_in_a_folder_is_not_followed(tmp_path):
    folder = put(tmp_path / "delivery", SHOTS)
    (folder / "11.sg2").symlink_to(put(tmp_path / "outside.sg2", SHOTS["1.sg2"]))
    with pytest.raises(minemon.InputError, match="link"):
        minemon.read_records(folder)


def test_a_path_in_a_log_is_never_opened(tmp_path):
    put(tmp_path / "11.sg2", seg2_bytes(SURVEY, 1))
    log = SHOTS["log.csv"] + b"../11.sg2,40,42,2\n"
    found = minemon.read_records(put(tmp_path / "delivery", SHOTS | {"log.csv": log}))
    assert len(found.traces) == len(SURVEY.traces)


@pytest.mark.parametrize(
    "name", ["2025-03-07.sgy", "l7_20250307", "штрек 07.03.2025.zip", "07MAR25", "7 марта 2025"]
)
def test_a_date_is_found_in_any_usual_name(name):
    assert f"{date_in_name(name):%Y-%m-%d}" == "2025-03-07"
