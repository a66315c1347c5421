"""Any samples come back as they were written. Any damage gives a result or a clear refusal.

The draws are fixed. For a longer search: MINEMON_FUZZ=5000 pytest tests/formats/test_fuzz.py
"""

import gzip
import json
import os
import tempfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from minemon.errors import InputError, SettingsError
from minemon.formats.contents import examine_records
from minemon.formats.listing import delivery_at
from minemon.formats.table_writer import xlsx_bytes
from minemon.pipeline.inspection import inspect
from minemon.settings.load import load_file
from minemon.settings.schema import LineSettings, Reading, Settings
from minemon.system.dates import date_in_name
from tests.formats.deliveries import NO_GEOMETRY, small_survey, zipped
from tests.formats.resistivity.test_instruments import WENNER
from tests.formats.writers import put, seg2_bytes, seg2_files, segy_bytes, sps_files, su_bytes
from tests.surveys import LINE_SETTINGS

seeded = settings(
    max_examples=int(os.environ.get("MINEMON_FUZZ", "25")),
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)

SURVEY = small_survey(shots=2, channels=3, samples=40)
SHOTS = seg2_files(SURVEY)
PROFILE = b"date;position_m;sp_mv;rho_100\n07.03.2025;0;-1,5;80\n;10;2;90,5\n;20;1;85\n"
LAS = (
    "~V\nVERS. 2.0:\nWRAP. NO:\n~W\nNULL. -999:\nWELL. A:\nX.m 10:\nY.m 0:\n"
    "~C\nDEPT.m :\nGR.API :\n~A\n1 50\n2 -999\n3 60\n"
)
# The delivery, and which of its files is damaged.
SAMPLES = {
    "SEG-Y": ({"a.sgy": segy_bytes(SURVEY)}, "a.sgy"),
    "SEG-Y 2": ({"a.sgy": segy_bytes(SURVEY, "<", code=1, binary={(3501, "B"): 2})}, "a.sgy"),
    "SU": ({"a.su": su_bytes(SURVEY)}, "a.su"),
    "SEG-2": ({"1.sg2": seg2_bytes(SURVEY, 1, placed=True)}, "1.sg2"),
    "log": (SHOTS, "log.csv"),
    "SPS points": (
        {"a.sgy": segy_bytes(SURVEY, fields=NO_GEOMETRY)} | sps_files(SURVEY),
        "line.rps",
    ),
    "SPS relations": ({"a.sgy": segy_bytes(SURVEY)} | sps_files(SURVEY), "line.xps"),
    "overrides": (SHOTS | {"a.toml": b"sample_interval_ms = 0.2\nchannels = [1, 3]\n"}, "a.toml"),
    "zip": ({"a.zip": zipped(SHOTS)}, "a.zip"),
    "gzip": ({"a.gz": gzip.compress(segy_bytes(SURVEY), mtime=0)}, "a.gz"),
    "profile": ({"a.csv": PROFILE}, "a.csv"),
    "long profile": ({"a.csv": b"position_m,channel,value\n0,sp,1\n,rho_100,80\n"}, "a.csv"),
    "workbook": ({"a.xlsx": xlsx_bytes(pd.DataFrame({"position_m": [0], "sp_mv": [1]}))}, "a.xlsx"),
    "tops": ({"a.csv": b"well,horizon,x_m,y_m,depth_m,time_ms\nA,H1,0,0,20,16\n"}, "a.csv"),
    "borehole logs": ({"a.csv": b"well,x_m,y_m,z,value\nA,0,0,1,5\nA,0,0,2,6\n"}, "a.csv"),
    "LAS": ({"a.las": LAS.encode()}, "a.las"),
    **{name: ({"a.dat": text.encode()}, "a.dat") for name, text in WENNER.items()},
}
AWKWARD = [b"\0\0\0\0", b"\xff\xff\xff\xff", b"\x7f\xff", b"\x80\0", b"-1", b"0", b"1e999", b"nan"]
AWKWARD += [b"\n", b",", b";", b'"', b" ", b"99999999999999999999", b"1e308", b"1e-320", b""]


@st.composite
def damaged(draw, content):
    """Overwrite or replace a few stretches, and perhaps cut the end off."""
    changed = bytearray(content)
    skipped = 3200 if content.startswith("C 1".encode("cp500")) else 0  # a text that is not read
    for _ in range(draw(st.integers(0, 4))):
        start = draw(st.integers(skipped, len(content) - 1))
        new = draw(st.sampled_from(AWKWARD) | st.binary(max_size=4))
        changed[start : start + draw(st.just(len(new)) | st.integers(0, 4))] = new
    return bytes(changed[: draw(st.none() | st.integers(0, len(content)))])


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("sample", SAMPLES)
def test_a_damaged_file_gives_facts_or_a_refusal(sample):
    files, name = SAMPLES[sample]

    def facts(content):
        with tempfile.TemporaryDirectory() as folder:
            return inspect(delivery_at(put(Path(folder), files | {name: content})), LineSettings())

    @seeded
    @given(damaged(files[name]))
    def check(content):
        with suppress(InputError):
            json.dumps(facts(content), allow_nan=False)

    assert facts(files[name])["format"]
    check()


@seeded
@given(damaged(f"[alerts]\nwatch_pct = 2\n{LINE_SETTINGS}".encode()))
def test_damaged_settings_are_read_or_refused(content):
    with tempfile.TemporaryDirectory() as folder, suppress(SettingsError):
        settings = load_file(put(Path(folder, "minemon.toml"), content), Settings)
        assert settings.alerts.watch_pct > 0


@seeded
@given(st.text("0123456789-_./: Tмарapr", max_size=24))
def test_any_name_gives_a_plausible_date_none_or_a_refusal(name):
    with suppress(InputError):
        date = date_in_name(name)
        assert date is None or 1960 <= date.year < 2100


@seeded
@given(
    traces=arrays("f4", (3, 37), elements=st.integers(-(2**20), 2**20), unique=True),
    order=st.sampled_from("<>"),
    interval_us=st.integers(10, 30_000),
    delay_ms=st.integers(-500, 0),
    form=st.sampled_from(["IEEE", "IBM", "SU", "SEG-2"]),
)
def test_what_is_written_is_read_back(traces, order, interval_us, delay_ms, form):
    survey = small_survey(shots=1, channels=3)
    survey = replace(survey, traces=traces, dt_s=interval_us / 1e6, delay_s=delay_ms / 1e3)
    content = {
        "IEEE": lambda: segy_bytes(survey, order),
        "IBM": lambda: segy_bytes(survey, order, code=1),
        "SU": lambda: su_bytes(survey, order),
        "SEG-2": lambda: seg2_bytes(survey, 1, order, placed=True),
    }[form]()
    with tempfile.TemporaryDirectory() as folder:
        found = examine_records(delivery_at(put(Path(folder, "a"), content)), Reading())
    assert (found.samples.dt_s, found.samples.delay_s) == (survey.dt_s, survey.delay_s)
    assert np.array_equal(found.samples.traces[found.live], traces[found.live])
    assert found.catalogue.offsets_m.tolist() == [2, 4, 6]
