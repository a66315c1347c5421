"""Lines with a surface wave and both types of reflection, through the real command."""

import json
from dataclasses import replace

import numpy as np
import pytest
from scipy.ndimage import shift

from minemon.demo.simulator import Layer, WeakZone
from minemon.model.parameters import Hints, Horizon
from minemon.presentation.report.setup import horizon_verdict
from minemon.seismic.analysis import analyse
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.seismic.setup.horizons import found_in_all_waves
from minemon.seismic.setup.layers import Supergathers
from minemon.timelapse.comparison import compare, prepare
from tests.seismic.synthetic import placed, ricker
from tests.sites import exported, new_site
from tests.surveys import CREW, LINE, LINE_NAME, LINE_SETTINGS, drop_survey, records
from tests.terminal import run

ELASTIC = replace(LINE, vp_over_vs=1.78, receiver_step_m=2, spread_m=48, shot_step_m=8)
LOUD = replace(CREW, direct_wave=0, surface_wave=20, noise=0.1, trigger_jitter_s=1e-4)
COLUMN = f"""
[lines.{LINE_NAME}]
beds = [
    {{ name = "Rock salt", to_m = 20, vp_m_s = 4500, vs_m_s = 2500 }},
    {{ name = "Carnallite", to_m = 38, vs_m_s = 2300 }},
    {{ name = "Upper salt", to_m = 56 }},
]
"""


def taken(ingest, root, settings, *visits, line=ELASTIC, crew=LOUD):
    """Return a site with a baseline, and then a survey for each tuple of zones."""
    site = new_site(root, settings)
    for month, zones in enumerate([(), *visits], 1):
        drop_survey(site, f"2025-{month:02}-15", line=line, crew=crew, zones=zones)
    ingest(site)
    return site


def state_of(site):
    return json.loads(run("status", site.root, "--json").stdout)["lines"][0]


def test_a_column_names_the_beds_and_a_drop_is_sized_among_p_and_s_waves(ingest, tmp_path):
    site = taken(ingest, tmp_path, COLUMN, (WeakZone("H2", 60, 100, 7),))
    (zone,) = exported(site, "zones").itertuples()
    assert (zone.interval, zone.level) == ("Carnallite", "warning")
    assert zone.change_pct == pytest.approx(-7, rel=0.25)
    assert (zone.near_m, zone.far_m) == pytest.approx((20, 38), abs=2)
    assert list(exported(site, "alerts").kind) == ["velocity_drop"]
    assert state_of(site)["horizons"][0]["predicted_time_ms"] == pytest.approx(2 * 20 / 2.5)


def test_a_first_bed_thinner_than_a_wavelength_does_not_hide_a_drop_behind_it(ingest, tmp_path):
    column = COLUMN.replace("beds = [", 'beds = [{ name = "Marl", to_m = 2, vs_m_s = 2450 },')
    site = taken(ingest, tmp_path, column, (WeakZone("H2", 60, 100, 7),))
    assert list(exported(site, "zones").interval) == ["Carnallite"]


@pytest.mark.parametrize(("setting", "alerts"), [("", 1), ("wall_alerts = false\n", 0)])
def test_a_loosening_wall_is_a_zone_of_its_own(ingest, tmp_path, setting, alerts):
    site = taken(ingest, tmp_path, LINE_SETTINGS + setting, (WeakZone("wall", -99, 299, 4),))
    (zone,) = exported(site, "zones").itertuples()
    assert (zone.interval, zone.near_m, zone.level) == ("wall", 0, "watch")
    assert zone.change_pct == pytest.approx(-4, abs=0.6)
    assert len(exported(site, "alerts")) == alerts


def test_a_line_without_reflections_measures_its_wall_and_says_so(ingest, tmp_path):
    mute = replace(ELASTIC, layers=tuple(replace(each, reflection=0) for each in LINE.layers))
    site = taken(
        ingest, tmp_path, f"[lines.{LINE_NAME}]\nexpected_every_days = 36500", (), line=mute
    )
    assert set(exported(site, "velocities").interval) == {"wall"}
    assert state_of(site)["state"] == "wall only"
    assert "sees nothing beyond" in run("status", site.root).stdout


def test_a_spread_shorter_than_a_wavelength_finds_no_horizon():
    survey = placed(records("2025-01-15", line=ELASTIC, crew=LOUD))
    parameters = estimate_parameters(survey, Hints())
    gathers = Supergathers.of(survey, parameters)
    assert found_in_all_waves(gathers, parameters)
    assert found_in_all_waves(gathers, replace(parameters, spread_m=2)) == ()


def horizons_of(survey):
    times_s = ELASTIC.horizon_times_s.tolist()
    given = tuple(Horizon(f"H{n}", time_s) for n, time_s in enumerate(times_s, 1))
    return estimate_parameters(survey, Hints(horizons=given))


def test_the_coda_of_the_wall_wave_does_not_disprove_the_reflections_that_it_crosses():
    survey = placed(records("2025-01-15", line=ELASTIC, crew=LOUD))
    clock = horizons_of(survey).reference_arrival
    arrivals_s = survey.offsets_m / clock.speed_m_s + clock.intercept_s
    coda = sum(
        ricker(arrivals_s + periods * clock.period_s, dt_s=survey.dt_s, samples=survey.times_s.size)
        for periods in range(2, 16, 2)
    )
    loudest = np.abs(survey.traces).max(axis=1, keepdims=True)
    ringing = replace(survey, traces=survey.traces + 0.1 * loudest * coda)
    assert [horizon.flaw for horizon in horizons_of(ringing).horizons] == [None] * 3


def test_a_last_bed_with_a_faint_far_side_is_timed_and_not_called_proven():
    line = replace(ELASTIC, layers=(*LINE.layers[:2], replace(LINE.layers[2], reflection=0)))
    parameters = horizons_of(placed(records("2025-01-15", line=line, crew=LOUD)))
    assert len(parameters.merged()) == 3
    verdicts = [horizon_verdict(each, parameters, None) for each in parameters.horizons]
    assert ["proven" in verdict for verdict in verdicts] == [True, True, False]
    assert "faint" in verdicts[2]


def test_a_listed_horizon_that_does_not_reflect_is_named_and_measures_nothing(ingest, tmp_path):
    layers = (LINE.layers[0], replace(LINE.layers[1], reflection=0), LINE.layers[2])
    site = taken(ingest, tmp_path, LINE_SETTINGS, (), line=replace(LINE, layers=layers), crew=CREW)
    measured = exported(site, "velocities").dropna(subset="change_pct")
    assert set(measured.interval) == {"H1", "H3", "wall"}
    assert state_of(site)["state"] == "not measured"
    assert "H2 is not a proven reflection" in state_of(site)["blind_spots"][0]


def test_a_drop_beyond_the_last_horizon_raises_records_changed_which_latches(ingest, tmp_path):
    beyond = tuple(Layer(f"B{n}", 5, 2350, (-1) ** n * 0.7) for n in range(4))
    line = replace(LINE, layers=LINE.layers + beyond, receiver_step_m=2)
    zones = tuple(WeakZone(layer.name, 60, 100, 8) for layer in beyond[1:])
    site = taken(ingest, tmp_path, LINE_SETTINGS, zones, line=line, crew=CREW)
    (alert,) = exported(site, "alerts").itertuples()
    assert alert.kind == "records_changed"
    assert (alert.from_m, alert.to_m) == pytest.approx((60, 100), abs=12)
    assert state_of(site)["state"] == "records changed"
    drop_survey(site, "2025-03-15", line=line, zones=())
    ingest(site)
    (alert,) = exported(site, "alerts").itertuples()
    assert (alert.state, alert.caveat) == ("open", "latched")


def test_real_blows_seconds_apart_raise_nothing_and_their_errors_are_true(shared, tmp_path):
    from benchmarks.accuracy import field

    blows = sorted(shared("wghs-blows").iterdir())
    marks = field.unchanged_marks(field.site_of(tmp_path / "quiet", blows))
    assert marks["alerts about rock"] == marks["zones"] == 0
    assert marks["within two sigma"] >= 0.9
    site = field.site_of(tmp_path / "drop", blows[:1], imposed=blows[-1])
    (zone,) = field.score.export(site, "zones").itertuples()
    assert zone.change_pct == pytest.approx(-field.IMPOSED_PCT, rel=0.25)
    assert (zone.from_m, zone.to_m) == pytest.approx(field.IMPOSED_M, abs=5)


def test_a_wall_that_has_loosened_evenly_reads_evenly_on_replanted_geophones():
    dense = replace(LINE, receiver_step_m=2, spread_m=76)
    parameters = estimate_parameters(before := placed(records("2025-01-15", line=dense)), Hints())
    reference = prepare(before, analyse(before, parameters).layers, parameters)
    after = placed(records("2025-02-15", line=dense, zones=(WeakZone("H1", -99, 299, 10),)))
    late_s = np.random.default_rng(0).normal(0, 0.06 * parameters.period_s, 200)
    pairs = zip(after.traces, late_s[(after.receiver_m / 2).astype(int)] / after.dt_s, strict=True)
    after = replace(after, traces=np.array([shift(*each) for each in pairs]))
    change = compare(reference, after.only(after.receiver_m > after.source_m)).change
    wall_pct = change.change_pct[change.intervals.index("wall")]
    assert wall_pct[np.isfinite(wall_pct)] == pytest.approx(-10, abs=2)
