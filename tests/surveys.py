"""A small simulated line, and dropping its surveys into a site's inbox."""

import zlib
from dataclasses import replace
from datetime import datetime

from minemon.demo.simulator import Crew, Layer, Line, WeakZone, simulate
from minemon.formats.segy_writer import write_records
from minemon.model.survey import joined

LINE_NAME = "drift-7"
LINE = Line(
    layers=(
        Layer("H1", thickness_m=20, velocity_m_s=2450),
        Layer("H2", thickness_m=18, velocity_m_s=2400, reflection=-0.9),
        Layer("H3", thickness_m=18, velocity_m_s=2350, reflection=0.8),
    ),
    length_m=160,
    receiver_step_m=4,
    shot_step_m=4,
    spread_m=40,
)
LINE_SETTINGS = f"""
[lines.{LINE_NAME}]
velocity_range = [1900, 2900]
horizons = [
    {{ name = "H1", time_ms = 16 }},
    {{ name = "H2", time_ms = 31 }},
    {{ name = "H3", time_ms = 47 }},
]
"""
ZONE_INTERVAL, ZONE_FROM_M, ZONE_TO_M = "H2", 60, 100
CREW = Crew(noise=0.05, trigger_jitter_s=2e-5, direct_wave=1.0)


def records(date, drop_pct=0.0, *, line=LINE, **changes):
    """Return the line's records of an ISO date, with H2 slower by `drop_pct` from 60 to 100 m.

    Each date has noise of its own. `changes` are further arguments of `simulate`.
    """
    date = datetime.fromisoformat(str(date))
    zone = WeakZone(ZONE_INTERVAL, ZONE_FROM_M, ZONE_TO_M, drop_pct)
    usual = {"zones": (zone,), "crew": CREW, "seed": zlib.crc32(date.isoformat().encode())}
    return simulate(line, date, **usual | changes)


def write_survey(folder, date, drop_pct=0.0, **changes):
    """Write `records(...)` as `folder/<date>.sgy`, and return the path."""
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{str(date).replace(':', '-')}.sgy"
    write_records(path, records(date, drop_pct, **changes), "Simulated test line")
    return path


def drop_survey(site, date, drop_pct=0.0, *, line_name=LINE_NAME, **changes):
    """Write a survey into the site's inbox, and return its path."""
    return write_survey(site.inbox / line_name, date, drop_pct, **changes)


def drop_two_stretches(site, date, drop_pct, gap_m):
    """Write a survey of the sound line and, `gap_m` beyond its end, of the line with its zone."""
    beyond, ahead_m = records(f"{date} 12:00", drop_pct), [LINE.length_m + gap_m, 0]
    moved = replace(
        beyond,
        source_xy_m=beyond.source_xy_m + ahead_m,
        receiver_xy_m=beyond.receiver_xy_m + ahead_m,
    )
    (folder := site.inbox / LINE_NAME).mkdir(exist_ok=True)
    write_records(folder / f"{date}.sgy", joined([records(date), moved]), "Simulated test line")
