"""Electrical surveys on their way from the inbox to the exports."""

import shutil
from datetime import UTC, datetime

import pytest
from sqlalchemy import select

from minemon.demo.site import write_electrical
from minemon.pipeline.zoning import corroborate
from minemon.store.database import open_store
from minemon.store.decisions import decide
from minemon.store.exports import export_frame
from minemon.store.queries import named_line
from minemon.store.tables import SurveyRow, Verdict, ZoneRow
from tests.electrical.tables import walked
from tests.sites import add_settings, new_site

LINE = "drift-7"


@pytest.fixture
def plain_site(tmp_path):
    """For behaviour that does not depend on the database."""
    return new_site(tmp_path / "site")


@pytest.fixture
def deliver(ingest):
    def drop_and_ingest(site, tables):
        (site.inbox / LINE).mkdir(exist_ok=True)
        for name, table in tables.items():
            table.to_csv(site.inbox / LINE / f"{name}.csv", index=False)
        ingest(site)

    return drop_and_ingest


def exported(site, table):
    with open_store(site) as store, store.reading() as session:
        return export_frame(session, table)


def novelties(site):
    """Return what is said of the anomaly at each date and place, to the nearest 60 m."""
    rows = exported(site, "electrical").dropna(subset="novelty")
    return {(r.date, 60 * round(r.position_m / 60)): r.novelty for r in rows.itertuples()}


def rule(site, date, verdict):
    with open_store(site) as store, store.writing() as session:
        survey = session.scalars(select(SurveyRow).filter_by(date=date)).one()
        decide(session, survey, verdict, "an engineer", "a cable was cut", datetime.now(UTC))


def corroboration(site, date, from_m, to_m):
    zone = ZoneRow(survey=SurveyRow(date=date), from_m=from_m, to_m=to_m, level="warning")
    with open_store(site) as store, store.reading() as session:
        corroborate(session, named_line(session, LINE).id, [zone], store.settings)
    assert zone.level == "warning"
    return zone.corroborated, zone.electrical_date


def test_channels_in_separate_deliveries_of_one_date_score_as_one_table(site, deliver):
    table = walked([120])
    deliver(site, {"2025-03-07 sp": table[["position_m", "sp_mv"]], "2025-06-01": table})
    deliver(site, {"rho 07.03.2025": table.drop(columns="sp_mv")})
    scores = exported(site, "electrical").groupby("date").rare_score.agg(list)
    assert len(scores["2025-03-07"]) == len(table)
    assert scores["2025-03-07"] == scores["2025-06-01"]


def test_an_anomaly_is_new_once_whatever_the_order_of_delivery(site, deliver):
    deliver(site, {"2025-04-01": walked([180]), "2025-03-01": walked()})
    assert novelties(site) == {("2025-04-01", 180): "new"}
    deliver(site, {"2025-01-01": walked([60]), "2025-02-01": walked([180], seed=1)})
    assert novelties(site) == {
        ("2025-01-01", 60): "first survey",
        ("2025-02-01", 180): "new",
        ("2025-04-01", 180): "seen before",
    }


def test_a_short_profile_is_stored_without_a_score_and_corroborates_nothing(site, deliver):
    deliver(site, {"2025-03-07": walked(stations=8)})
    (survey,) = exported(site, "surveys").itertuples()
    assert survey.status == "ok"
    assert "too short" in survey.message
    rows = exported(site, "electrical")
    assert len(rows) == 8
    assert rows[["rare_score", "anomalous", "distance_class"]].isna().all(axis=None)
    assert corroboration(site, datetime(2025, 3, 7), 0, 10) == (None, None)


def test_a_zone_is_judged_by_the_nearest_survey_that_covers_it_within_the_age(plain_site, deliver):
    march, may = datetime(2025, 3, 1), datetime(2025, 5, 1)
    deliver(plain_site, {"2025-03-01": walked([60, 200], 240), "2025-05-01": walked(stations=60)})
    assert corroboration(plain_site, datetime(2025, 3, 20), 50, 70) == (True, march)
    assert corroboration(plain_site, datetime(2025, 3, 20), 100, 140) == (False, march)
    assert corroboration(plain_site, datetime(2025, 4, 20), 50, 70) == (False, may)
    assert corroboration(plain_site, datetime(2025, 4, 20), 190, 230) == (True, march)
    assert corroboration(plain_site, datetime(2025, 3, 20), 600, 640) == (None, None)
    add_settings(plain_site, "[electrical]\nmax_age_days = 10")
    assert corroboration(plain_site, datetime(2025, 3, 20), 50, 70) == (None, None)


def test_an_excluded_survey_does_not_count_until_it_is_included_again(plain_site, deliver, ingest):
    march = datetime(2025, 3, 1)
    deliver(plain_site, {"2025-03-01": walked([60]), "2025-09-01": walked([60], seed=1)})
    rule(plain_site, march, Verdict.EXCLUDE)
    ingest(plain_site)
    assert exported(plain_site, "surveys").status.tolist() == ["excluded", "ok"]
    assert novelties(plain_site) == {("2025-09-01", 60): "first survey"}
    assert corroboration(plain_site, march, 50, 70) == (None, None)
    rule(plain_site, march, Verdict.INCLUDE)
    ingest(plain_site)
    assert corroboration(plain_site, march, 50, 70) == (True, march)


def test_a_changed_setting_is_acted_on_from_the_archive(plain_site, deliver, ingest):
    add_settings(plain_site, f"[lines.{LINE}]\npeg_spacing_m = 5")
    deliver(plain_site, {"2025-03-01": walked(stations=30).rename(columns={"position_m": "ПК"})})
    plain_site.settings_file.write_text(f"[lines.{LINE}]\npeg_spacing_m = 10")
    ingest(plain_site)
    assert exported(plain_site, "electrical").position_m.max() == 580
    plain_site.settings_file.write_text(f"[lines.{LINE}]")
    ingest(plain_site)
    (survey,) = exported(plain_site, "surveys").itertuples()
    assert survey.status == "held"
    assert "peg_spacing_m" in survey.message
    assert exported(plain_site, "electrical").empty


def test_a_table_without_a_date_or_with_a_bad_row_is_refused(plain_site, deliver):
    deliver(plain_site, {"profile": walked(), "2025-03-07": walked().assign(rho_200=-1)})
    messages = exported(plain_site, "surveys").set_index("source").message
    assert "gives a date" in messages["profile.csv"]
    assert "row 2" in messages["2025-03-07.csv"]


def test_the_demos_anomaly_appears_at_its_place_and_date(plain_site, ingest):
    dates = [datetime(2025, 3, 1), datetime(2025, 6, 1)]
    write_electrical(plain_site.inbox / LINE, dates, 320, (180, 44, dates[1]), seed=0)
    ingest(plain_site)
    assert novelties(plain_site) == {("2025-06-01", 180): "new"}


def test_the_24_mulda_dates_are_one_lines_history(plain_site, shared, ingest):
    folder = shared("electrical/mulda")
    shutil.copytree(folder, plain_site.inbox / "mulda", copy_function=shutil.copyfile)
    (plain_site.inbox / "mulda").chmod(0o755)
    ingest(plain_site)
    assert exported(plain_site, "surveys").status.tolist() == ["ok"] * 24
    scores = exported(plain_site, "electrical").groupby("date").rare_score.count()
    # 50 electrodes give 47 places for the shortest Wenner array.
    assert scores.to_dict() == {path.stem.removeprefix("MuldaA-"): 47 for path in folder.iterdir()}
