"""Making the demo's site, with a year of the crews' files in its inbox."""

import shutil
from collections.abc import Sequence
from datetime import UTC, date, datetime
from functools import partial
from itertools import accumulate
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter1d

from minemon.demo import mine, pillar
from minemon.demo.plan import EVENTS, event_date, write_plan
from minemon.demo.simulator import Line
from minemon.errors import SettingsError
from minemon.formats.listing import is_junk
from minemon.formats.segy_writer import write_records
from minemon.model.arrays import Array, Indices
from minemon.model.dates import iso
from minemon.settings.load import load_settings
from minemon.site import Site
from minemon.store.database import open_store
from minemon.store.events import add_event, events
from minemon.store.settings_record import create_site

# --------------------------------------------------------------------------------------------------
# A few boreholes for a simulated line: their tops, and a gamma log from each.

# Of the line's length.
PLACES = (0.12, 0.3, 0.47, 0.68, 0.88)
TOP_ERROR_M = 0.15
LOG_STEP_M = 0.25
# Each hole is drilled this far past the last horizon.
OVERSHOOT_M = 4.0
# Rock salt is quiet; potash and clay are not. The values repeat from the working outward.
LAYER_GAMMA_API = (18.0, 62.0, 28.0, 48.0, 85.0)
# Clay seams come and go: the share by which a layer's gamma swings along the line.
LATERAL_SHARE = 0.25
BEDDING_API, BEDDING_M = 5.0, 0.5
NOISE_API = 1.0


def write_boreholes(folder: Path, line: Line, seed: int) -> None:
    """Write `borehole-tops.csv` and `borehole-logs.csv` into a line's folder."""
    random = np.random.default_rng(seed)
    horizons_m = np.cumsum([layer.thickness_m for layer in line.layers])
    z_m = np.arange(0, horizons_m[-1] + OVERSHOOT_M, LOG_STEP_M)
    bedding = gaussian_filter1d(random.normal(size=z_m.size), BEDDING_M / LOG_STEP_M)
    names = [layer.name for layer in line.layers]
    tops, logs = [], []
    for number, share in enumerate(PLACES, 1):
        x_m, y_m = line.axis.xy_m(np.array(line.start_m + share * line.length_m))
        well = {"well": f"BH-{number}", "x_m": x_m, "y_m": y_m}
        depth_m = horizons_m + random.normal(0, TOP_ERROR_M, horizons_m.size)
        gamma = _layer_gamma_api(np.searchsorted(depth_m, z_m), share)
        gamma += BEDDING_API * bedding / bedding.std() + random.normal(0, NOISE_API, z_m.size)
        tops.append(pd.DataFrame(well | {"horizon": names, "depth_m": depth_m}))
        logs.append(pd.DataFrame(well | {"curve": "Gamma", "z (m)": z_m, "value (API)": gamma}))
    folder.mkdir(parents=True, exist_ok=True)
    for name, parts in (("tops", tops), ("logs", logs)):
        pd.concat(parts).to_csv(folder / f"borehole-{name}.csv", index=False, float_format="%.2f")


def _layer_gamma_api(layers: Indices, share: float) -> Array:
    swing = 1 + LATERAL_SHARE * np.sin(np.pi * share + 2 * layers)
    return np.take(LAYER_GAMMA_API, layers, mode="wrap") * swing


# --------------------------------------------------------------------------------------------------
# Simulated electrical profiles: a varying background, and brine above a weak zone.

STATION_STEP_M = 2.0
# Each channel's level, and its standard deviation: in mV, or in the logarithm of resistivity.
SELF_POTENTIAL_MV = (-12.0, 4.0)
RESISTIVITIES_OHM_M = {"rho_100": (85.0, 0.10), "rho_200": (140.0, 0.08), "rho_400": (260.0, 0.07)}
BACKGROUND_WIDTH_STATIONS = 2.0
REPEAT_NOISE_SIGMAS = 0.25
ANOMALY_SIGMAS = 8.0


def write_electrical(
    folder: Path,
    dates: Sequence[datetime],
    length_m: float,
    anomaly: tuple[float, float, datetime] | None,
    seed: int,
) -> None:
    """Write a table for each date. `anomaly` is a centre, a whole width and when it appears."""
    rng = np.random.default_rng(seed)
    positions_m = np.arange(0, length_m + STATION_STEP_M / 2, STATION_STEP_M)
    shape = (1 + len(RESISTIVITIES_OHM_M), len(positions_m))
    rock = correlated_noise(rng, shape, BACKGROUND_WIDTH_STATIONS)
    folder.mkdir(parents=True, exist_ok=True)
    for day in dates:
        sigmas = rock + REPEAT_NOISE_SIGMAS * rng.standard_normal(shape)
        if anomaly and day >= anomaly[2]:
            phase = np.clip((positions_m - anomaly[0]) / anomaly[1], -0.5, 0.5)
            sigmas -= ANOMALY_SIGMAS * np.cos(np.pi * phase) ** 2
        table = pd.DataFrame({"position_m": positions_m} | as_channels(sigmas))
        name = f"electrical_{iso(day).replace(':', '')}.csv"
        table.round(2).to_csv(folder / name, index=False, lineterminator="\n")


def correlated_noise(
    rng: np.random.Generator, shape: tuple[int, int], width_stations: float
) -> Array:
    """Return `[channel, station]` of unit variance: white noise under a Gaussian of this width."""
    reach = int(np.ceil(4 * width_stations))
    kernel = np.exp(-0.5 * (np.arange(-reach, reach + 1) / width_stations) ** 2)
    white = rng.standard_normal((shape[0], shape[1] + 2 * reach))
    return np.array([np.convolve(row, kernel / np.linalg.norm(kernel), "valid") for row in white])


def as_channels(sigmas: Array) -> dict[str, Array]:
    """Return four rows of standard deviations as self-potential and three resistivities."""
    level_mv, spread_mv = SELF_POTENTIAL_MV
    return {"sp_mv": level_mv + spread_mv * sigmas[0]} | {
        name: level * np.exp(spread * row)
        for (name, (level, spread)), row in zip(
            RESISTIVITIES_OHM_M.items(), sigmas[1:], strict=True
        )
    }


# --------------------------------------------------------------------------------------------------
# Making a site for the demo's mine, with a year of the crews' files in its inbox.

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
    writers = {
        working.name: partial(_write_working, working=working, first_seed=number * len(dates))
        for number, working in enumerate(mine.WORKINGS)
    }
    for name, write in (writers | {pillar.NAME: partial(_write_pillar)}).items():
        inbox = site.inbox / name
        if not (_holds_files(inbox) or _holds_files(site.archive / name)):
            shutil.rmtree(draft, ignore_errors=True)
            draft.mkdir()
            write(draft, dates)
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
    days = pillar.EVERY_VISITS * mine.EVERY_DAYS
    closing = f'\n[lines.{pillar.NAME}]\nsurvey = "transmission"\nexpected_every_days = {days}\n'
    return opening + "".join(map(_line_settings, mine.WORKINGS)) + closing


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


def _write_pillar(folder: Path, dates: Sequence[datetime]) -> None:
    for survey, day in enumerate(dates[:: -pillar.EVERY_VISITS][::-1]):
        records = pillar.shoot(survey, day, seed=survey)
        write_records(folder / f"{iso(day)}.sgy", records, f"Simulated survey of {pillar.NAME}")


def _write_working(
    folder: Path, dates: Sequence[datetime], working: mine.Working, first_seed: int
) -> None:
    for visit, day in enumerate(dates):
        records = working.shoot(visit, day, first_seed + visit)
        write_records(folder / f"{iso(day)}.sgy", records, f"Simulated survey of {working.name}")
    _write_other_methods(folder, working, dates)


def _write_other_methods(folder: Path, working: mine.Working, dates: Sequence[datetime]) -> None:
    days, length_m = dates[::-ELECTRICAL_EVERY_VISITS][::-1], working.line.length_m
    if working is mine.WEAKENING:
        anomaly = (mine.ZONE_CENTRE_M, mine.ZONE_WIDTH_M, dates[FIRST_ANOMALOUS_VISIT])
        write_electrical(folder, days, length_m, anomaly, seed=0)
        write_boreholes(folder, working.line, seed=0)
    elif working is mine.QUIET:
        write_electrical(folder, days, length_m, None, seed=1)
