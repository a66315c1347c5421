"""One survey in every form that crews bring gives the results of a clean file."""

import gzip
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import minemon as library
from tests.formats.deliveries import NO_GEOMETRY, small_survey, with_pretrigger, zipped
from tests.formats.writers import FOOT_M, put, seg2_files, segy_bytes, sps_files, su_bytes
from tests.sites import exported, new_site
from tests.surveys import LINE_NAME, LINE_SETTINGS, records

DAY = "2025-03-07"
EXPORTED = {
    "clean": (".sgy", segy_bytes),
    "little-endian": (".sgy", lambda r: segy_bytes(r, "<")),
    "IBM": (".sgy", lambda r: segy_bytes(r, code=1)),
    "int16": (".sgy", lambda r: segy_bytes(r, code=3)),
    "feet": (".sgy", lambda r: segy_bytes(r, unit_m=FOOT_M, scalar=-1000)),
    "scalars": (".sgy", lambda r: segy_bytes(r, scalar=2)),
    "pre-trigger": (".sgy", lambda r: segy_bytes(with_pretrigger(r, 40))),
    "seismic unix": (".su", su_bytes),
    "SEG-2 with a log": ("", seg2_files),
    "zip": (".zip", lambda r: zipped(seg2_files(r))),
}


def with_overrides(text, content):
    return {"a.sgy": content, "a.toml": text.encode("utf-16")}


def with_log(change, encoding):
    def files(survey):
        found = seg2_files(survey)
        return found | {"log.csv": change(found["log.csv"].decode()).encode(encoding)}

    return files


def as_excel_saves(log):
    rows = log.replace(",", ";").replace(";2\n", ";2,0\n").splitlines()[1:]
    return "\r\n".join(["Журнал оператора;;;", "", "Файл;ПВ, м;Первый ПП;Шаг ПП", *rows, ";;;"])


READ = {
    "big-endian SU": lambda r: su_bytes(r, ">"),
    "gzip": lambda r: gzip.compress(segy_bytes(r)),
    "doubles": lambda r: segy_bytes(r, "<", code=6),
    "scalar 0": lambda r: segy_bytes(r, scalar=0),
    "IEEE labelled IBM": lambda r: segy_bytes(r, binary={(3225, "H"): 1}),
    "interval only in the traces": lambda r: segy_bytes(r, binary={(3217, "H"): 0}),
    "interval only in the file": lambda r: segy_bytes(r, fields={(117, "u2"): 0}),
    "revision 2 interval": lambda r: segy_bytes(
        replace(r, dt_s=0.000199), binary={(3273, "d"): 200.0, (3501, "B"): 2}
    ),
    "junk delay scalar": lambda r: segy_bytes(r, fields={(215, "i2"): 77}),
    "day 400": lambda r: segy_bytes(r, fields={(157, "i2"): 124, (159, "i2"): 400}),
    "big-endian SEG-2": lambda r: seg2_files(r, order=">", code=5),
    "SEG-2 with decimal commas": lambda r: seg2_files(r, strings={"SAMPLE_INTERVAL": "0,0002"}),
    "SEG-2 placed by its headers": lambda r: {
        name: shot for name, shot in seg2_files(r, placed=True).items() if name != "log.csv"
    },
    "log from Russian Excel": with_log(as_excel_saves, "cp1251"),
    "log from Notepad": with_log(lambda log: log.upper().replace(",", "\t"), "utf-16"),
    "notes, photos and litter": lambda r: (
        seg2_files(r) | {"Thumbs.db": b"?", "notes.txt": b"Wet.", "face.jpg": b"\xff\xd8\xff\xe0"}
    ),
    "SPS": lambda r: {"a.sgy": segy_bytes(r, fields=NO_GEOMETRY)} | sps_files(r),
    "interval overridden": lambda r: with_overrides(
        "sample_interval_ms = 0.2", segy_bytes(replace(r, dt_s=0.004))
    ),
    "unit overridden": lambda r: with_overrides(
        'units = "cm"', segy_bytes(r, fields={(71, "i2"): 1})
    ),
    "header bytes overridden": lambda r: with_overrides(
        "header_bytes = { receiver_x = 201 }",
        segy_bytes(r, fields={(81, "i4"): 0, (201, "i4"): 100 * r.receiver_xy_m[:, 0]}),
    ),
}


def test_every_form_exports_the_same_velocities(tmp_path, ingest):
    tables = []
    for form, (suffix, write) in EXPORTED.items():  # one site would hold them all as copies
        site = new_site(tmp_path / form, LINE_SETTINGS)
        put(site.inbox / LINE_NAME / f"{DAY}{suffix}", write(records(DAY)))
        ingest(site)
        tables.append(exported(site, "velocities").assign(line=form))
    cells = pd.concat(tables).round({"position_m": 2})
    by_form = cells.pivot(index=["interval", "position_m"], columns="line", values="velocity_m_s")
    assert by_form.clean.notna().sum() > 90
    for form in EXPORTED:
        assert by_form[form].to_numpy() == pytest.approx(by_form.clean, rel=0.001, nan_ok=True), (
            form
        )


@pytest.mark.parametrize("form", READ)
def test_every_form_is_read_as_it_was_recorded(tmp_path, form):
    survey = small_survey()
    found = library.read_records(put(tmp_path / DAY, READ[form](survey)))
    assert (found.dt_s, found.delay_s) == pytest.approx((survey.dt_s, 0))
    assert found.source_xy_m == pytest.approx(survey.source_xy_m)
    assert found.receiver_xy_m == pytest.approx(survey.receiver_xy_m)
    assert (found.traces == survey.traces).all()


def test_a_pretrigger_that_is_written_as_a_delay_is_told_by_the_first_breaks(tmp_path):
    survey = with_pretrigger(small_survey(shots=10, channels=24), 50)
    found = library.read_records(put(tmp_path / DAY, seg2_files(replace(survey, delay_s=0.01))))
    assert found.delay_s == -0.01
    assert "pre-trigger" in " ".join(found.warnings)


def test_projected_coordinates_give_the_velocities_of_chainage(tmp_path):
    def on_the_map(xy_m):
        return np.array([512_000, 6_580_000]) + xy_m[:, :1] * [0.8, 0.6]

    survey = records(DAY)
    mapped = replace(
        survey,
        source_xy_m=on_the_map(survey.source_xy_m),
        receiver_xy_m=on_the_map(survey.receiver_xy_m),
    )
    plain, projected = (
        library.analyse_survey(put(tmp_path / name, segy_bytes(each)), velocity_range=(1900, 2900))
        for name, each in (("a.sgy", survey), ("b.sgy", mapped))
    )
    assert projected.position_m.tolist() == plain.position_m.tolist()
    assert projected.velocity_m_s.to_numpy() == pytest.approx(plain.velocity_m_s, rel=0.001)
