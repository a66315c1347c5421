import tomllib

import pytest

from minemon.errors import SettingsError
from minemon.model.findings import Thresholds
from minemon.settings.load import load_settings
from minemon.settings.schema import Settings
from minemon.site import Site
from minemon.store.settings_record import create_site

CLEAN = """name = "Рудник"

[lines."штрек 7"]
velocity_range = [1900, 2900]

[alerts]
watch_pct = 2
"""


def loaded(tmp_path, content):
    site = Site(tmp_path)
    site.settings_file.write_bytes(content if isinstance(content, bytes) else content.encode())
    return load_settings(site)


def test_a_new_site_has_only_comments_so_that_any_section_can_be_appended(tmp_path):
    text = create_site(tmp_path).settings_file.read_text(encoding="utf-8")
    assert tomllib.loads(text) == {}
    assert loaded(tmp_path, text + CLEAN).alerts.watch_pct == 2


def test_the_defaults_in_the_template_are_the_real_ones(tmp_path):
    text = create_site(tmp_path).settings_file.read_text(encoding="utf-8")
    sections = [s for s in text.split("\n\n") if s.startswith(("# [daemon]", "# [alerts]"))]
    lines = "\n".join(sections).splitlines()
    chosen = [line[2:] for line in lines if not line.startswith("#  ") and "= <" not in line]
    assert "watch_pct = 1.5" in chosen
    assert loaded(tmp_path, "\n".join(chosen)).model_dump() == Settings().model_dump()


def test_a_site_is_never_written_over(tmp_path):
    create_site(tmp_path)
    with pytest.raises(SettingsError, match="already"):
        create_site(tmp_path)


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.replace("\n", "\r\n").encode("cp1251"),
        CLEAN.replace('"Рудник"', "“Рудник”").replace(" = ", "\u00a0= "),
        CLEAN.replace('"штрек 7"', "штрек 7"),
    ],
)
def test_a_file_as_notepad_or_word_saves_it_reads_as_the_clean_one(tmp_path, saved):
    assert loaded(tmp_path, saved) == loaded(tmp_path, CLEAN)


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("[lines.a]\nvelocty_range = [1, 2]", "Did you mean velocity_range"),
        ("[alerts]\nsettle_s = 3", r"under \[daemon\]"),
        ('[daemon]\ndatabase_url = "x"', "top of the file"),
        ("[lines.a]\nvelocity_range = [2900, 1900]", "lower value first"),
        ("[lines.a]\nvelocity_range = [1.9, 2.9]", "Was km/s meant"),
        ('[lines.a]\nbaseline = "03/07/2026"', "7 Mar 2026 or 3 Jul 2026.*date_order"),
        ("[lines.a]\n\n[alerts]\n[lines.a]\n", r"\[lines.a\] is written twice, on lines 1 and 4"),
        ("[alerts]\nwatch_pct = 1\nwatch_pct = 2", "watch_pct is written twice, on lines 2 and 3"),
        ("[lines.a]\nwatch_pct = 7", "watch_pct < warning_pct"),
        ("[lines.a]\n[lines.A]", "letter case"),
        ("[alerts]\nwatch_pct = 1,5", "decimal point"),
        ("[alerts]\nwatch_pct = nan", "finite"),
    ],
)
def test_a_mistake_is_named_with_its_remedy(tmp_path, text, advice):
    with pytest.raises(SettingsError, match=advice) as refusal:
        loaded(tmp_path, text)
    assert "minemon.toml" in str(refusal.value)


def test_a_line_takes_the_thresholds_of_the_site_where_it_has_none(tmp_path):
    site = "[alerts]\nwarning_pct = 4\nwall_watch_pct = 2\n"
    line = "[lines.Drift]\nwatch_pct = 1\nwall_critical_pct = 20"
    limits = loaded(tmp_path, site + line).thresholds("drift")
    assert limits.for_interval("H1") == Thresholds(1, 4, 10)
    assert limits.for_interval("wall") == Thresholds(2, 7.5, 20)


def test_a_choice_may_be_written_in_any_letter_case(tmp_path):
    text = (
        '[lines.a]\ngeometry = "Surface"\n[[alerts.recipients]]\nurl = "x"\nmin_level = "WARNING"'
    )
    settings = loaded(tmp_path, text)
    assert settings.line("a").geometry == "surface"
    assert settings.alerts.recipients[0].min_level == "warning"


@pytest.mark.parametrize(("order", "month"), [("", 3), ('date_order = "mdy"', 7)])
def test_a_baseline_is_read_in_the_lines_date_order(tmp_path, order, month):
    line = loaded(tmp_path, f'[lines.a]\nbaseline = "07.03.2026"\n{order}').line("a")
    assert (line.baseline.year, line.baseline.month) == (2026, month)
