"""Making a site for the demo's mine, with a year of the crews' files in its inbox."""

import shutil
from collections.abc import Sequence
from datetime import UTC, date, datetime
from itertools import accumulate
from pathlib import Path

from minemon.demo import mine
from minemon.demo.boreholes import write_boreholes
from minemon.demo.electrical import write_electrical
from minemon.demo.plan import EVENTS, event_date, write_plan
from minemon.errors import SettingsError
from minemon.formats.listing import is_junk
from minemon.formats.segy_writer import write_records
from minemon.model.dates import iso
from minemon.settings.load import load_settings
from minemon.site import Site
from minemon.store.creation import create_site
from minemon.store.database import open_store
from minemon.store.events import add_event, events

# With `simulated`, this tells the demo's site from one that a person made.
NAME = "Demo mine"
PLAN = "workings.dxf"
ELECTRICAL_EVERY_VISITS = 3
FIRST_ANOMALOUS_VISIT = 7


def prepare_demo(root: Path, today: date) -> Site:
    """Return the demo's site at `root`, making its settings, plan and events if they are new."""
    site = Site(root)
    if _is_unused(root):
        create_site(root, _settings_text())
    elif not _is_demo(site):
        raise SettingsError(
            f"{root} is in use, and not by the demo, so it was left alone. "
            "Name a new folder: minemon demo another-folder"
        )
    if not (_holds_files(site.inbox) or _holds_files(site.archive)):
        write_plan(site.root / PLAN)
        _note_events(site, mine.visit_dates(today))
    return site


def deliver_year(site: Site, today: date) -> None:
    """Drop the crews' files into the inbox: of each line its whole year or, if stopped, none."""
    dates, draft = mine.visit_dates(today), site.root / "inbox.tmp"
    for number, working in enumerate(mine.WORKINGS):
        inbox = site.inbox / working.name
        if not (_holds_files(inbox) or _holds_files(site.archive / working.name)):
            shutil.rmtree(draft, ignore_errors=True)
            _write_surveys(draft, working, dates, first_seed=number * len(dates))
            _write_other_methods(draft, working, dates)
            shutil.rmtree(inbox, ignore_errors=True)
            draft.rename(inbox)


def _is_unused(root: Path) -> bool:
    return not root.exists() or (root.is_dir() and all(is_junk(p.name) for p in root.iterdir()))


def _is_demo(site: Site) -> bool:
    if not site.settings_file.is_file():
        return False
    settings = load_settings(site)
    return settings.simulated and settings.name == NAME


def _holds_files(folder: Path) -> bool:
    return any(path.is_file() for path in folder.rglob("*"))


def _settings_text() -> str:
    opening = f'name = "{NAME}"\nsimulated = true\n\n[plan]\ndxf = "{PLAN}"\n'
    opening += "\n[daemon]\nscan_every_s = 1\nsettle_s = 1  # these files arrive whole\n"
    return opening + "".join(map(_line_settings, mine.WORKINGS))


def _line_settings(working: mine.Working) -> str:
    """Return the line's section, with the column as a geologist knows it: in round figures."""
    layers = working.line.layers
    beds = "".join(
        f'    {{ name = "{layer.name}", to_m = {to_m:g}, '
        f"vp_m_s = {round(mine.VP_OVER_VS * layer.velocity_m_s, -2):.0f}, "
        f"vs_m_s = {round(layer.velocity_m_s, -2):.0f} }},\n"
        for layer, to_m in zip(layers, accumulate(each.thickness_m for each in layers), strict=True)
    )
    return (
        f"\n[lines.{working.name}]\n"
        f"noise_cone_m_s = {mine.NOISE_CONE_M_S}\n"
        f"expected_every_days = {mine.EVERY_DAYS}\n"
        f"beds = [\n{beds}]\n"
    )


def _note_events(site: Site, visits: Sequence[datetime]) -> None:
    with open_store(site) as store, store.writing() as session:
        if events(session):  # of a demo that was interrupted
            return
        for working, visit, stretch_m, text in EVENTS:
            noted = working.name, event_date(visits, visit), stretch_m, text, "demo"
            add_event(session, store.settings, *noted, datetime.now(UTC))


def _write_surveys(
    folder: Path, working: mine.Working, dates: Sequence[datetime], first_seed: int
) -> None:
    folder.mkdir(parents=True)
    for visit, day in enumerate(dates):
        records = working.shoot(visit, day, first_seed + visit)
        write_records(folder / f"{iso(day)}.sgy", records, f"Simulated survey of {working.name}")


def _write_other_methods(folder: Path, working: mine.Working, dates: Sequence[datetime]) -> None:
    days, length_m = dates[::-ELECTRICAL_EVERY_VISITS][::-1], working.line.length_m
    if working is mine.WEAKENING:
        anomaly = (mine.ZONE_CENTRE_M, mine.ZONE_WIDTH_M, dates[FIRST_ANOMALOUS_VISIT])
        write_electrical(folder, days, length_m, anomaly, seed=0)
        write_boreholes(folder, working.line, seed=0)
    elif working is mine.QUIET:
        write_electrical(folder, days, length_m, None, seed=1)
