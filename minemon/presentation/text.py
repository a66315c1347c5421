"""Words that messages, pages and the report share."""

import re
from collections.abc import Sequence
from typing import Any

from minemon.errors import MinemonError
from minemon.model.dates import in_words
from minemon.model.findings import KINDS, ROCK_KINDS, AlertKind, Level
from minemon.model.results import Stretch
from minemon.model.wording import box_words, change_words, listed, open_end_words, span_words
from minemon.settings.checking import InvalidSettingsError
from minemon.settings.edit import dotted
from minemon.settings.schema import Settings
from minemon.store.tables import AlertRow, Found

# --------------------------------------------------------------------------------------------------
# What was found and what to do about it, the same in messages, pages and the report.


def place_words(row: Found | Stretch) -> str:
    """Return `220–260 m, interval H2`."""
    span = box_words(span_words(row.from_m, row.to_m), row.across)
    return f"{span}, interval {row.interval}" if row.interval else span


def finding_words(row: Found) -> dict[str, Any]:
    """Return all that the texts of a finding's kind may name in braces."""
    words: dict[str, Any] = row.figures | {
        "place": place_words(row),
        "signal": "first arrival" if row.across else "reflection",
        "since": in_words(row.first_seen),
        "seen_on": in_words(row.seen_on),
        "open_ends": open_end_words(row.from_m, row.to_m, row.figures.get("open_ends")),
    }
    if row.across:  # its cells are no round number of metres apart
        words["peak_m"] = round(row.peak_m, 1)
    if "change_pct" in words:
        words["change"] = change_words(words["change_pct"], words["change_sigma_pct"])
    if row.kind == AlertKind.LOW_VELOCITY:
        words |= _slow_words(row)
    return words


def _slow_words(row: Found) -> dict[str, str]:
    """Return what a slow stretch is set against, and whether it may be a thick bed instead."""
    figures = row.figures
    if "thicker_m" not in figures:
        return {"surroundings": "the rock around it", "cause": "", "other_beds": ""}
    signs = ["the delay grows with offset"] * figures["by_moveout"] + [
        f"waves that cross it lose {figures[name]:.0f} % of their {what}"
        for name, what in (("dimming_pct", "amplitude"), ("lowering_pct", "frequency"))
        if name in figures
    ]
    thick = f"a bed that is {figures['thicker_m']:.1f} m thicker"
    cause = f"It may be slow rock, or {thick}: the records do not show which."
    if signs:
        cause = f"It is more likely slow rock than {thick}: {', and '.join(signs)}."
    beds, others = figures["beds"], [b for b in figures["possible"] if b not in figures["beds"]]
    return {
        "surroundings": f"the rest of {listed(beds)}" if len(beds) > 1 else "the rest of its bed",
        "cause": cause,
        "other_beds": f"It may also lie in {' or '.join(others)}." if others else "",
    }


def headline(row: Found, more: str = "") -> str:
    """Return a finding as a sentence or two. `more` tells of others of its kind."""
    return ROCK_KINDS[row.kind].headline.format_map(finding_words(row) | {"more": more}).rstrip()


def what_to_do(settings: Settings, alert: AlertRow) -> str:
    """Return the site's action for a drop of the alert's level, or else general advice."""
    # A level's action text is for failing rock. It would be wrong for, say, a misnamed file.
    is_drop = alert.kind == AlertKind.VELOCITY_DROP
    planned = getattr(settings.alerts.actions, alert.level) if is_drop else None
    return planned or KINDS[alert.kind].advice


# --------------------------------------------------------------------------------------------------
# Settings under the names that the pages give them, in place of their keys in the file.

_NAMES = {
    **{f"{level}_pct": f"{level} threshold" for level in Level},
    **{f"wall_{level}_pct": f"wall's {level} threshold" for level in Level},
    "rise_pct": "threshold of a rise",
    "remind_every_hours": "hours between reminders",
    "expected_every_days": "days between surveys",
    "report_every_days": "days between reports",
    "after_minutes": "minutes without acknowledgement",
    "min_level": "lowest level",
    "velocity_range": "range of velocities",
    "band_hz": "range of frequencies",
    "noise_cone_m_s": "mute's velocity",
    "time_ms": "time",
    "to_m": "distance",
    "vp_m_s": "P velocity",
    "vs_m_s": "S velocity",
    "ends_xy_m": "place on the plan",
    "ends_at_m": "positions of the ends",
    "sample_interval_ms": "sample interval",
    "delay_ms": "time of the first sample",
    "peg_spacing_m": "peg spacing",
}
_ENTRIES = {"horizons": "horizon", "beds": "bed", "floor_beds": "floor bed"}
_ENTRIES |= {"recipients": "recipient"}
_SECTIONS = ("alerts", "lines", "intervals")


def setting_name(keys: Sequence[str | int]) -> str:
    """Return `horizon 2, name` for the keys `horizons`, 1, `name`."""
    parts: list[str] = []
    before = ""
    for key in keys:
        if isinstance(key, int):
            if before in _ENTRIES:
                parts[-1] = f"{_ENTRIES[before]} {key + 1}"
        elif before in ("lines", "intervals"):  # a user's own name
            parts.append(key)
        elif key not in _SECTIONS:
            parts.append(_NAMES.get(key, key.replace("_", " ")))
        before = str(key)
    return ", ".join(parts)


def in_page_words(error: MinemonError) -> str:
    """Return an error's message for someone who has filled in a form, and never saw the file."""
    text = str(error)
    if not isinstance(error, InvalidSettingsError):
        return text
    for keys in filter(None, error.places):
        text = text.replace(f"{dotted(keys)}:", f"{setting_name(keys)}:")
    text = re.sub(r"\[(?:alerts|lines\.(.+?))\]", lambda found: found[1] or "The site", text)
    text = text.replace(".intervals.", ", interval ")
    text = re.sub(r"\w+", lambda word: _NAMES.get(word[0], word[0]), text)
    return f"Not accepted: {text}"
