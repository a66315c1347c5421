"""Files of other programs and real recorders, against what those programs read in them."""

import gzip
import warnings

import numpy as np
import pytest
import segyio

from minemon.errors import InputError
from minemon.formats.contents import examine_records
from minemon.formats.listing import delivery_at
from minemon.settings.schema import Reading
from tests.formats.deliveries import CASES, facts, small_survey
from tests.formats.writers import put, seg2_bytes


@pytest.fixture
def folder(shared):
    return shared("seismic-formats")


def read(path):
    return examine_records(delivery_at(path), Reading())


def by_obspy(path):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        import obspy

        return obspy.read(str(path), format="SEG2")


def test_segyios_files_have_the_samples_that_segyio_reads(folder):
    apart = ("Format4msb.sgy", "Format7msb.sgy", "text.sgy", "rotated-small-rev2.sgy")
    paths = [path for path in folder.glob("segyio/*.s[gu]*") if path.name not in apart]
    assert len(paths) > 30
    for path in paths:
        opener = segyio.su.open if path.suffix == ".su" else segyio.open
        endian = "little" if "lsb" in path.name else "big"
        with opener(str(path), ignore_geometry=True, endian=endian) as theirs:
            expected = theirs.trace.raw[:].astype(np.float32)
        ours = read(path)
        assert (ours.samples.traces[ours.live] == expected[ours.live]).all(), path.name
        assert ours.amplitude_max == np.abs(expected).max(), path.name


def test_a_revision_2_file_with_extended_headers_has_the_samples_of_its_plain_copy(folder):
    rotated, plain = (read(folder / "segyio" / n) for n in ("rotated-small-rev2.sgy", "small.su"))
    assert (rotated.samples.traces == plain.samples.traces).all()


def test_three_byte_samples_equal_those_of_the_same_cube_in_four(folder):
    three, four = (read(folder / f"segyio/Format{code}msb.sgy").samples.traces for code in (7, 2))
    assert (three == four).all()


@pytest.mark.parametrize(("name", "words"), [("Format4msb", "format 4"), ("text", "no traces")])
def test_the_rest_are_refused_by_name(folder, name, words):
    with pytest.raises(InputError, match=words):
        read(folder / f"segyio/{name}.sgy")


def test_obspys_traces_have_their_published_samples(folder):
    expected = {path.with_suffix(""): path for path in folder.glob("obspy/*.npy")}
    expected |= {
        path: path.with_name(f"{path.name.replace('.su', '.sgy')}.npy")
        for path in folder.glob("obspy/*.su*")
    }
    assert len(expected) == 10
    for path, samples in expected.items():
        assert read(path).samples.traces.ravel() == pytest.approx(
            np.load(samples).ravel(), rel=1e-6, abs=0
        ), path.name


@pytest.mark.parametrize(
    ("stem", "suffix", "unit"),
    [("20180307_031245000.0", ".seg2", 1), ("20130107_103041000.CET.3c.cont.0", ".seg2.gz", 1e3)],
)
def test_seg2_records_have_their_published_samples(folder, stem, suffix, unit):
    with gzip.open(folder / f"obspy/{stem}.DAT.gz") as text:
        expected = np.loadtxt(text, ndmin=2).T
    ours = read(folder / f"obspy/{stem}{suffix}")
    assert unit * ours.samples.traces == pytest.approx(expected, rel=1e-5, abs=1e-6)


@pytest.mark.parametrize("name", ["geode-wghs.dat", "chiapas.dat"])
def test_field_recorders_files_are_read_as_obspy_reads_them(folder, name):
    ours, theirs = read(folder / "seg2" / name), by_obspy(folder / "seg2" / name)
    descaled = np.array([trace.data * trace.stats.calib for trace in theirs])
    assert ours.samples.traces[ours.live] == pytest.approx(descaled[ours.live], rel=1e-6)
    assert ours.samples.dt_s == theirs[0].stats.delta
    assert ours.samples.delay_s == float(theirs[0].stats.seg2.DELAY)


def test_the_tests_own_seg2_is_what_obspy_takes_it_for(tmp_path):
    survey = small_survey(shots=1)
    theirs = by_obspy(put(tmp_path / "1.sg2", seg2_bytes(survey, 1)))
    assert (np.array([trace.data for trace in theirs]) == survey.traces).all()


@pytest.mark.parametrize(
    ("case", "expected", "words"),
    [
        ("s01", {"traces": 12}, "correlated with the pilot"),
        ("s02", {"delay_s": -0.1}, "contradicts the first breaks"),
        ("s03", {"delay_s": -0.15}, ""),
        ("s04", {"shots": 5, "traces": 120}, ""),
        ("s05", {"live_traces": 10}, "badly clipped: 2 traces, on channel 1, 2"),
        ("s06", {"shots": 3, "traces": 36}, "has no log"),
        ("s07a", {"shots": 1}, "component = "),
        ("s07b", {"shots": 1}, "component = "),
        ("s08a", {"amplitude_max": 0.998}, "byte order"),
        ("s08b", {"amplitude_max": 2e4}, "byte order"),
        ("s09", {"amplitude_max": 0.998}, "look like IBM"),
        ("s10", {"offset_max_m": 27.5}, "whole metres"),
        ("s11a", {"traces": 36, "samples": 256}, ""),
        ("s11b", {"traces": 36}, "format code 6"),
        ("s12a", {"shots": 3, "offset_max_m": 22}, ""),
        ("s12b", {"shots": 3, "offset_max_m": 22}, ""),
        ("s13", {"shots": 3}, "trace 16, 17"),
        ("s14", {"offset_min_m": 0, "offset_max_m": 40}, "floats"),
    ],
)
def test_another_writers_faulty_files_give_their_known_values(case, expected, words):
    (path,) = CASES.glob(f"{case}_*")
    found = facts(path)
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=0.002)
    said = " ".join(found["warnings"])
    assert words in said
    assert ("would be refused" in said) == (case in ("s02", "s06", "s07a", "s07b"))
