"""Each reader gives the same values for any spelling of a file, and no others for a damaged one.

Damage here is what a format lets a reader notice: a cut, a lost or garbled value, a lost or
doubled row, an overwritten trace. One digit turned into another is beyond any reader.
"""

import re
import tempfile
from contextlib import suppress
from dataclasses import replace
from math import pi
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import minemon
from minemon.errors import SettingsError
from minemon.formats.borehole_tables import read_surfaces, read_times
from minemon.formats.geological_column import beds_in
from minemon.settings.load import load_file
from minemon.settings.schema import Settings
from minemon.system.text import decode
from tests.formats.deliveries import small_survey
from tests.formats.test_fuzz import seeded
from tests.formats.writers import FOOT_M, put, seg2_files, segy_bytes, sps_files, su_bytes

SURVEY = small_survey(shots=2, channels=8, samples=100)
# Wenner readings with a = 2 m: A, B, M, N and ρ.
READINGS = [(x, x + 6, x + 2, x + 4, 100.5 + x) for x in range(0, 16, 2)]
WENNER_M = 2 * pi * 2
PROFILE = {("rho_6", a + 3): rho for a, *_, rho in READINGS}
ALONG = {10 * k: 20.5 + k for k in range(1, 7)}
LOGGED = [(10.0 + k, 210.5 + k, -25.25 - k) for k in range(6)]
CURVES = {(name, row[0]): row[k] for row in LOGGED for k, name in ((1, "DT"), (2, "SP"))}


def rows(cells, separator):
    return [separator.join(map(str, row)) for row in cells]


def table(pick, header, cells):
    """Return a table as some spreadsheet saves it."""
    separator = pick(",", ";", "\t")
    lines = rows(cells, separator)
    if separator != "," and pick(False, True):
        lines = [re.sub(r"(?<=\d)\.(?=\d)", ",", line) for line in lines]
    heading = pick(str, str.upper, str.lower)(separator.join(header))
    return [*pick([], ["Штрек 7", ""]), heading, *pick([], [separator * 2])], lines, []


def res2dinv(pick):
    is_ohms, is_general, has_ip, is_midpoint = (pick(0, 1) for _ in range(4))
    kind = ["Type of measurement (0=app. resistivity,1=resistance)", is_ohms]
    factor = pick([], ["Type of geometric factor (0=Horizontal distance,1=Linear distance)", 1])
    head = [pick("Line 7", "7"), "2.0", *([11, 1] if is_general else [1])]
    head += [*(kind if is_ohms or is_general else []), *factor, len(READINGS), is_midpoint]
    head += [1, "Chargeability", "mV/V", "0.1,1.0"] if has_ip else [0]
    cells = [
        [
            *((4, a, 0, b, 0, m, 0, n, 0) if is_general else (a + 3 * is_midpoint, 2)),
            rho / WENNER_M if is_ohms else rho,
            *[7.5] * has_ip,
        ]
        for a, b, m, n, rho in READINGS
    ]
    return head, rows(cells, pick(" ", "\t", ", ", ",")), pick([0, 0], ["0,0,0,0"], [2, 1, "0 9"])


def bert(pick):
    heading, scales = pick(
        ("rhoa", [WENNER_M]), ("rho_a/Ohmm", [WENNER_M]), ("R", [1]), ("Z[kOhm]", [1e-3]),
        ("i/mA u/uV", [None, 1e3]), ("r", [-1]),
    )  # fmt: skip
    axes, unit_m = pick(("x z", 1), ("x/cm z/cm", 0.01), ("position: x [m] h [m] of each", 1))
    separator = pick(" ", "\t")
    head = [*pick([], ["# a survey"]), pick("11", "11# sensors"), f"# {axes}"]
    head += rows([(2 * k / unit_m, 0) for k in range(11)], separator)
    head += [len(READINGS), f"#{pick('a b m n', 'C1 C2 P1 P2')} {heading}"]
    cells = [
        [*(x // 2 + 1 for x in places), *(rho / WENNER_M * s if s else 1 for s in scales)]
        for *places, rho in READINGS
    ]
    return head, rows(cells, separator), pick([], [0])


def prosys(pick):
    sign, separator = pick(1, -1), pick(",", ";", "\t", " ")
    names = pick(
        ["Spa.1", "Spa.2", "Spa.3", "Spa.4", "Rho", "Dev.", "Vp", "In"],
        ["xA (m)", "xB (m)", "xM (m)", "xN (m)", "Rho (Ohm.m)", "Dev.", "VMN (mV)", "IAB (mA)"],
    )
    array, lead = pick("Wenner", "Mixed / non conventional"), pick([], [""])
    more, last = pick(([], []), (["Name", "Date"], ["line 7", "25/03/2025 09:00:00"]))
    cells = [
        [*lead, array, *places, sign * rho, 0.1, 100 * rho / WENNER_M, 100, *last]
        for *places, rho in READINGS
    ]
    return rows([[*lead, "El-array", *names, *more]], separator), rows(cells, separator), []


def terrameter(pick):
    separator = pick("\t", " ")
    name, scale = pick(
        ("App.R(Ohmm)", 1), ("Rho-a(Om)", 1), ("R(Ohm)", WENNER_M), ("R(O)", WENNER_M)
    )
    names = ["N", "Time", *(f"{e}({axis})" for e in "ABMN" for axis in "xyz"), name, "Error(%)"]
    cells = [
        [k, "2025-03-07 08:55:00", *(v for x in places for v in (x, 0, 0)), rho / scale, 0.5]
        for k, (*places, rho) in enumerate(READINGS, 1)
    ]
    above = ["Project name: line 7", *["  - AutoStack: 1"] * pick(1, 90), ""]
    below = pick([], ["", "-" * 20, "Measurement log:", "Time\tType", "2025-03-07 08:50:00\tUser"])
    return [*above, separator.join(names)], rows(cells, separator), below


def ares(pick):
    separator, (name, scale) = pick("\t", " "), pick(("AppRes[Ohmm]", 1), ("U[mV]", WENNER_M))
    names = ["C1[el]", "C2[el]", "P1[el]", "P2[el]", "Array", "I[mA]", name, "EP[mV]"]
    cells = [[*(x // 2 for x in places), "WN", 1, rho / scale, 35] for *places, rho in READINGS]
    above = ["Device: ARES II", f"Electrode distance: {pick('2 m', '2.0m', '2,0 m', '200 cm')}"]
    return [*above, "Measured data:", separator.join(names)], rows(cells, separator), []


def sting(pick):
    unit, unit_m = pick(("meter", 1), ("feet", FOOT_M))
    head = [
        "Advanced Geosciences, Inc. SuperSting R8",
        f"Records: {len(READINGS)}",
        f"Unit: {unit}",
    ]
    cells = [
        [k, "USER", 20250307, "09:08:26", rho / WENNER_M, 0, 300, rho / unit_m, "W"]
        + [value / unit_m for x in places for value in (x, 0, 0)]
        + ["Cmd=1"]
        for k, (*places, rho) in enumerate(READINGS, 1)
    ]
    return head, rows(cells, pick(",", ", ")), []


def profile_table(pick):
    position, unit_m = pick(("position_m", 1), ("Расстояние (м)", 1), ("distance (cm)", 0.01))
    cells = [((a + 3) / unit_m, rho, 1) for a, *_, rho in READINGS]
    return table(pick, [position, pick("rho_6", "КС АВ=6"), "crew"], cells)


def las(pick):
    version, (unit, unit_m) = pick("1.2", "2.0", "3.0"), pick(("M", 1), ("FT", FOOT_M))
    delimiter = pick("SPACE", "COMMA", "TAB") if version == "3.0" else "SPACE"
    separator = {"SPACE": pick(" ", "   "), "COMMA": pick(",", ", "), "TAB": "\t"}[delimiter]
    is_wrapped, text = version != "3.0" and pick(False, True), pick("07.03.2025", '"rock salt"')
    curves, data = pick(("~Curve", "~A DEPT"), ("~Log_Definition", "~Log_Data | Log_Definition"))
    head = ["~Version", f"VERS. {version} :", f"WRAP. {'YES' if is_wrapped else 'NO'} :"]
    head += [f"DLM. {delimiter} :", "~Well", f"STEP.{unit} 0 :", "# a remark", curves]
    head += [f"DEPT.{pick(unit, '')} :", "NOTE. :", "DT .US/M : sonic {F}", "SP.MV :", data]
    lines = rows([(z / unit_m, text, dt, sp) for z, dt, sp in LOGGED][:: pick(1, -1)], separator)
    if is_wrapped:
        lines = [part for line in lines for part in line.split(separator, 1)]
    return [pick(str, str.upper, str.lower)(line) for line in head], lines, []


def borehole_logs(pick):
    names = pick(["well", "curve", "z", "value"], ["Скважина", "Кривая", "Глубина", "Значение"])
    return table(pick, names, [("A", name, z, value) for (name, z), value in CURVES.items()])


def tops(pick):
    depth, unit_m = pick(("depth_m", 1), ("Глубина (м)", 1), ("TVD (ft)", FOOT_M))
    cells = [(f"W{k}", "H1", 10 * k, (20.5 + k) / unit_m, 16) for k in range(1, 7)]
    return table(pick, ["well", "horizon", "position_m", depth, "time_ms"], cells)


def observers_log(pick):
    names = pick(
        ["file", "source_m", "first_receiver_m", "receiver_step_m"],
        ["Файл", "ПВ", "Первый ПП", "Шаг ПП"],
    )
    suffix = pick(".sg2", ".SG2", "")
    return table(pick, names, [(f"1{suffix}", 0.0, 2.0, 2.0), (f"2{suffix}", 4.0, 6.0, 2.0)])


def sps(pick):
    cards = b"\n".join(sps_files(SURVEY).values()).decode().splitlines()
    index = pick("  1", " 01", "   ")
    padded = [card if card[0] == "X" else card[:21] + index + card[24:] for card in cards]
    head = pick([], ["H00 SPS format version number"], ["H26 a remark".ljust(80)] * 120)
    indent = pick("", " ")
    return head, [indent + card for card in pick(padded, [*map(as_in_1993, cards)])], []


def as_in_1993(card):
    if card[0] != "X":
        return f"{card[0]}{'L1':16}{float(card[11:21]):8.0f}1G1{'':18}{card[46:]}"
    record, source, channel, point = (
        float(card[start:end]) for start, end in ((7, 15), (27, 37), (38, 43), (59, 69))
    )
    shot = f"X{'1':6}{record:4.0f}11{'L1':16}{source:8.0f}1"
    return f"{shot}{channel:4.0f}{channel:4.0f}1{'L1':16}{point:8.0f}{point:8.0f}1"


def horizon_times(pick):
    time, unit_ms = pick(("time_ms", 1), ("TWT (s)", 1000), ("Время (мс)", 1))
    cells = [("H1", 10 * k, (20.5 + k) / unit_ms) for k in range(1, 7)]
    return table(pick, ["horizon", pick("position_m", "x_m"), time], cells)


def surfaces(pick):
    cells = [("H1", 10 * k, 20.5 + k) for k in range(1, 7)]
    return table(pick, [pick("horizon", "Горизонт"), pick("x_m", "Easting (m)"), "z"], cells)


def collars(pick):
    north, unit_m = pick(("y_m", 1), ("Northing (ft)", FOOT_M))
    cells = [(f"W{k}", 10 * k, (20.5 + k) / unit_m) for k in range(1, 7)]
    return table(pick, [pick("well", "Скважина"), "x_m", north], cells)


def geological_column(pick):
    speed, unit_m_s = pick(("vp_m_s", 1), ("Скорость (км/с)", 1000))
    cells = [(f"bed{k}", 10 * k, 2500.0 / unit_m_s) for k in range(1, 7)]
    return table(pick, [pick("name", "Пласт"), pick("to_m", "Base (m)"), speed], cells)


def read_horizon(path):
    found = read_times(path)
    pairs = zip(found.xy_m[0, :, 0], found.time_s[0], strict=True)
    return {x_m: 1000 * time_s for x_m, time_s in pairs if np.isfinite(time_s)}


def read_surface(path):
    (surface,) = read_surfaces(path)
    return dict(zip(surface.xy_m[:, 0], surface.z, strict=True))


def read_collars(path):
    return {place.x_m: place.y_m for place in minemon.read_logs(path).collars.values()}


def read_beds(path):
    beds = beds_in(decode(path.read_bytes()))
    return {bed["to_m"]: bed["vp_m_s"] for bed in beds if "vp_m_s" in bed}


def read_profile(path):
    frame = minemon.read_profiles(path).drop(columns="date").melt("position_m").dropna()
    return {(name, round(x_m, 2)): value for x_m, name, value in frame.itertuples(index=False)}


def read_curves(path):
    logs = minemon.read_logs(path).logs
    pairs = ((log, z, v) for log in logs for z, v in zip(log.z, log.values, strict=True))
    return {(log.curve, round(z, 2)): v for log, z, v in pairs if np.isfinite(v)}


def read_depths(path):
    found = minemon.read_tops(path).tops
    return {top.place.x_m: top.depth_m for top in found if np.isfinite(top.depth_m)}


def read_places(path):
    shots = {name: shot for name, shot in seg2_files(SURVEY).items() if name != "log.csv"}
    found = minemon.read_records(put(path.parent, shots))
    return places_of(found)


def places_of(records):
    places_m = records.source_xy_m[:, 0] + 1j * records.receiver_xy_m[:, 0]
    return {t.tobytes(): place for t, place in zip(records.traces, places_m, strict=True)}


# How each is written, how it is read, and what it holds.
TEXTS = {
    **dict.fromkeys((res2dinv, bert, prosys, terrameter, ares, sting), (read_profile, PROFILE)),
    profile_table: (read_profile, PROFILE),
    las: (read_curves, CURVES),
    borehole_logs: (read_curves, CURVES),
    tops: (read_depths, ALONG),
    horizon_times: (read_horizon, ALONG),
    surfaces: (read_surface, ALONG),
    collars: (read_collars, ALONG),
    geological_column: (read_beds, dict.fromkeys(ALONG, 2500)),
    observers_log: (read_places, places_of(SURVEY)),
    sps: (read_places, places_of(SURVEY)),
}


def picker(data):
    return lambda *choices: choices[data.draw(st.integers(0, len(choices) - 1))]


def saved_and_read(read, pick, lines):
    text = pick("\n", "\r\n").join(map(str, [*lines, *pick([], [""], ["", ""])]))
    with tempfile.TemporaryDirectory() as folder:
        content = text.encode(pick("utf-8", "utf-8-sig", "utf-16", "cp1251"))
        return read(put(Path(folder, "line", "data.txt"), content))


def damaged(pick, body, tail):
    """Return the rows of data and what follows them, with one fault."""
    row = pick(*range(len(body)))
    line, before, after = body[row], body[:row], [*body[row + 1 :], *tail]
    marks = ".," if re.search("[;\t]", line) else "."
    number = pick(*re.finditer(rf"(?<![\w./:-])-?\d[\d{marks}]*(?![\w/:-])", line))
    start, end = line[: number.start()], line[number.end() :]
    return pick(
        before,
        [*before, *after],
        [*before, line, line, *after],
        [*before, start + "?" * len(number[0]) + end, *after],
        [*before, start + " " * len(number[0]) + end, *after] if "," not in line else before,
        [*before, start],
    )


@pytest.mark.parametrize("write", TEXTS, ids=lambda write: write.__name__)
def test_any_spelling_of_a_text_file_reads_the_same(write):
    read, expected = TEXTS[write]

    @seeded
    @given(st.data())
    def check(data):
        head, body, tail = write(pick := picker(data))
        assert saved_and_read(read, pick, [*head, *body, *tail]) == pytest.approx(expected)

    check()


@pytest.mark.parametrize("write", TEXTS, ids=lambda write: write.__name__)
def test_a_damaged_text_file_gives_true_values_or_a_refusal(write):
    read, expected = TEXTS[write]

    @seeded
    @given(st.data())
    def check(data):
        head, body, tail = write(pick := picker(data))
        with suppress(minemon.InputError):
            found = saved_and_read(read, pick, [*head, *damaged(pick, body, tail)])
            assert found == pytest.approx({key: expected.get(key) for key in found})

    check()


def seismic(pick, form):
    survey, order = SURVEY, pick("<", ">")
    if form == "SEG-2":
        one = replace(survey, shot=0 * survey.shot + 1)
        said = {"SHOT_SEQUENCE_NUMBER": survey.shot, "CHANNEL_NUMBER": survey.channel}
        said["SAMPLE_INTERVAL"] = pick("0.0002", "2E-4", "0,0002")
        return seg2_files(one, order=order, code=pick(4, 5), placed=True, strings=said)["1.sg2"]
    if form == "SU":
        return su_bytes(survey, order, scalar=pick(1, -100, 2), swapped=pick(False, True))
    return segy_bytes(
        survey,
        order,
        code=pick(1, 5, 6),
        swapped=pick(False, True),
        binary={(3501, "B"): pick(0, 1, 2)},
        **pick({"scalar": -100}, {"scalar": 0}, {"scalar": -10_000, "unit_m": FOOT_M}),
    )


def assert_true_traces(content, end=None):
    """Return how many live traces a file has, if each has the samples that belong at its place."""
    with tempfile.TemporaryDirectory() as folder:
        found = minemon.read_records(put(Path(folder, "shots"), content))
    assert (found.dt_s, found.delay_s) == pytest.approx((SURVEY.dt_s, 0))
    for row in np.flatnonzero(found.live):
        is_there = np.isclose(SURVEY.source_xy_m, found.source_xy_m[row], atol=1e-3)
        is_there &= np.isclose(SURVEY.receiver_xy_m, found.receiver_xy_m[row], atol=1e-3)
        (true,) = SURVEY.traces[is_there.all(axis=1)]
        assert found.traces[row, :end] == pytest.approx(true[:end], abs=1e-5)
    return found.live.sum()


@pytest.mark.parametrize("form", ["SEG-Y", "SU", "SEG-2"])
def test_any_spelling_of_seismic_records_reads_the_same(form):
    @seeded
    @given(st.data())
    def check(data):
        assert assert_true_traces(seismic(picker(data), form)) == len(SURVEY.traces)

    check()


@pytest.mark.parametrize("form", ["SEG-Y", "SU", "SEG-2"])
def test_damaged_seismic_records_give_true_traces_or_a_refusal(form):
    @seeded
    @given(st.data(), st.integers(0, 10_000))
    def check(data, start):
        content = seismic(pick := picker(data), form)
        start += 3600 * (form == "SEG-Y")
        noise = np.random.default_rng(start).bytes(2048)
        cut, lost = content[:start], content[:start] + content[start + 100 :]
        overwritten = (content[:start] + noise + content[start + len(noise) :])[: len(content)]
        with suppress(minemon.InputError):
            assert_true_traces(pick(cut, lost))
        with suppress(minemon.InputError):
            # Where damage starts in a trace's last few samples, they can pass for readings.
            assert_true_traces(overwritten, end=-10)

    check()


def settings_lines(pick):
    date = pick("2026-03-07", '"07.03.2026"', '"7 Mar 2026"', '"07/03/2026"', "“2026-03-07”")
    values = [f"baseline = {date}", f"date_order = '{pick('dmy', 'DMY')}'"]
    values += [f"velocity_range = [{pick('1900', '1.9e3', '1_900')}, 2900]", "peg_spacing_m = 20"]
    return [pick('[lines."штрек 7"]', "[lines.штрек 7]")], values[:: pick(1, -1)]


def read_line(path):
    line = load_file(path, Settings).line("штрек 7")
    said = {"baseline": line.baseline and f"{line.baseline:%F}", "pegs": line.peg_spacing_m}
    return {key: value for key, value in (said | {"range": line.velocity_range}).items() if value}


LINE = {"baseline": "2026-03-07", "pegs": 20, "range": (1900, 2900)}


@seeded
@given(st.data())
def test_any_spelling_of_the_settings_reads_the_same(data):
    head, body = settings_lines(pick := picker(data))
    assert saved_and_read(read_line, pick, [*head, *body]) == LINE


@seeded
@given(st.data())
def test_damaged_settings_give_true_values_or_a_refusal(data):
    head, body = settings_lines(pick := picker(data))
    row = pick(*range(len(body)))
    body[row] = pick("", f"{body[row]}\n{body[row]}", body[row].replace("=", ""), body[row][:12])
    with suppress(SettingsError):
        assert saved_and_read(read_line, pick, [*head, *body]).items() <= LINE.items()
