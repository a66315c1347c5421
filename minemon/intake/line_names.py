"""Which line an inbox folder is for.

A mistyped folder must not start a new line: its survey would become a baseline, and hide a drop.
"""

import re
from collections.abc import Collection
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.errors import InputError
from minemon.intake.inbox import InboxEntry
from minemon.model.look_alikes import as_latin
from minemon.settings.site import Settings, line_key
from minemon.store.queries import find_line
from minemon.store.tables.alerts import AlertRow
from minemon.store.tables.surveys import LineRow

# Shorter words, such as the letters in `line-a` and `line-b`, differ on purpose.
SHORTEST_MISTYPED_WORD = 4


def line_name(entry: InboxEntry, known: Collection[str]) -> str:
    """Return the name of the line that a delivery is for, whether known or new."""
    name, folder = entry.delivery.name, entry.folder
    if not line_key(folder):
        lines = f" The lines are: {', '.join(sorted(known))}" if known else ""
        raise InputError(
            name,
            "it was dropped outside any line's folder, so its line is not known",
            f"Put it into inbox/<line>/, making that folder if the line is new.{lines}",
        )
    if same := next((line for line in known if line_key(line) == line_key(folder)), None):
        return same
    if near := next((line for line in known if nearly_same(line, folder)), None):
        raise InputError(
            name,
            f"its folder {folder} is no known line, but is named almost like the line {near}",
            f"Put it into inbox/{near}/. If {folder} really is a new line, first add "
            f'[lines."{folder}"] to minemon.toml',
        )
    return folder


def present_name(session: Session, settings: Settings, name: str) -> str:
    """Return what a line is called now. A former name leads to it until it is listed anew."""
    if find_line(session, name):
        return name
    listed = set(map(line_key, settings.lines))
    for present, formers in renamings(session).items():
        reused = {line_key(name), line_key(present)} <= listed
        if line_key(name) in map(line_key, formers) and not reused:
            return present
    return name


def give_name(session: Session, line: LineRow, new: str, by: str, now: datetime) -> None:
    """Rename a line and its alerts in the database. Its old name still leads to it."""
    old, record = line.name, {"name": line.name, "by": by, "at": now.isoformat()}
    line.name, line.key, line.fingerprint = new, line_key(new), None
    line.former_names = [*(line.former_names or ()), record]
    for alert in session.scalars(select(AlertRow)):
        if alert.line_id == line.id or line_key(alert.line) == line_key(old):
            alert.line = new
            if alert.summary.startswith(old) and not alert.ended_at:
                alert.summary = new + alert.summary.removeprefix(old)
    session.flush()


def renamings(session: Session) -> dict[str, list[str]]:
    """Return the former names of each line that has any, the latest first."""
    query = select(LineRow.name, LineRow.former_names).where(LineRow.former_names.is_not(None))
    rows = session.execute(query)
    return {name: [each["name"] for each in reversed(formers or ())] for name, formers in rows}


def nearly_same(one: str, other: str) -> bool:
    """Return whether two names differ only by separators, leading zeros or one slip of a key."""
    ours, theirs = _words(one), _words(other)
    if [word for word in ours if word.isdigit()] != [word for word in theirs if word.isdigit()]:
        return False
    if "".join(ours) == "".join(theirs):
        return True
    differing = [pair for pair in zip(ours, theirs, strict=False) if pair[0] != pair[1]]
    return len(ours) == len(theirs) and len(differing) == 1 and _one_slip(*differing[0])


def _words(name: str) -> list[str]:
    words = re.findall(r"\d+|[^\W\d_]+", as_latin(line_key(name)))
    return [word.lstrip("0") or "0" for word in words]


def _one_slip(one: str, other: str) -> bool:
    """Return whether a letter was left out, swapped with the next, or mistyped within the word."""
    short, long = sorted((one, other), key=len)
    if len(short) < SHORTEST_MISTYPED_WORD:
        return False
    if len(short) < len(long):
        return any(long[:k] + long[k + 1 :] == short for k in range(len(long)))
    at = [k for k in range(len(long)) if short[k] != long[k]]
    swapped = len(at) == 2 and at[1] == at[0] + 1 and sorted(short) == sorted(long)
    return swapped or (len(at) == 1 and 0 < at[0] < len(long) - 1)  # not `mainN` and `mainS`
