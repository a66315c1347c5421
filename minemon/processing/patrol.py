"""Holding the archive, the database and the arrays against each other.

What can be rebuilt is handed to the rest of the pass. What cannot becomes a `site_fault`.
"""

import time
import zipfile
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from pathlib import Path, PurePosixPath

from sqlalchemy import select, update
from sqlalchemy.orm import Session, defer, load_only

from minemon.alerts.journal import open_journal
from minemon.alerts.problems import report_losses, report_problems, written_off
from minemon.intake.archive import verification
from minemon.intake.archive.ledger import Ledger, alert_key, read_ledger, record_counts
from minemon.intake.archive.originals import holds_files
from minemon.intake.archive.recovery import Recovery, stray_records, unknown_folders
from minemon.intake.inbox import abandoned_copies
from minemon.intake.line_names import present_name
from minemon.intake.outcome import Tally
from minemon.intake.workers import Workers
from minemon.model.dates import moment_in_words
from minemon.model.problems import Problem, Topic
from minemon.model.wording import counted, listed
from minemon.processing.lines import stale_lines
from minemon.settings.site import line_key
from minemon.store.database import Store
from minemon.store.queries import find_line
from minemon.store.tables.alerts import AlertRow
from minemon.store.tables.boreholes import TieRow
from minemon.store.tables.surveys import (
    ARCHIVED,
    DeliveryRow,
    LineRow,
    SurveyRow,
)
from minemon.system.text import readable

# Every file is looked at in each round. It is hashed if it has been touched, and else this often,
# since a disk spoils files without touching them.
HASHED_EVERY = timedelta(days=30)
MOST_BYTES_A_ROUND = 512 * 2**20  # a few seconds, for which a new survey may have to wait
# An idle daemon gives its rounds this share of its time, however large the site.
IDLE_SHARE, LONGEST_REST_S = 0.02, 300

_REBUILT = (
    "It has been emptied, or an old one put back. Results are rebuilt, but decisions and alert "
    "history are not. Restore the newest backup or, having checked each line's baseline, held "
    "surveys and retired stretches, close this alert."
)


@dataclass
class Report:
    """What a round found, in sentences."""

    damaged: list[str] = field(default_factory=list)  # only a true copy mends these
    rebuildable: list[str] = field(default_factory=list)
    misplaced: list[str] = field(default_factory=list)  # for a person to move
    files: int = 0  # how many were hashed


class Patrol:
    """Makes rounds of a site. The caller holds the writer's lock, unless it only looks."""

    def __init__(self, thorough: bool = False) -> None:
        self._thorough, self._next_s = thorough, 0.0
        self.has_compared = False  # its last round held the database against the ledger

    def is_due(self) -> bool:
        """Return whether a pass that has nothing else to do should make a round."""
        return time.monotonic() >= self._next_s

    def look(self, store: Store) -> Report:
        """Hash every file, and say what is wrong. Nothing is changed."""
        report, rows = Report(), _archived_rows(store)
        with store.reading() as session:
            gone = written_off(session, Topic.LOST_FILES)
        for row in (row for row in rows if not (row.damage and _item(row) in gone)):
            report.damaged += [f"{fault}." for fault in verification.faults(store.site, row)]
            report.files += len(row.files) + len(row.defaults)
        with store.reading() as session:
            report.misplaced = [
                fault.summary for fault in _strays(session, store, stray_records(store))
            ]
        if unknown := unknown_folders(store):
            report.rebuildable.append(_unknown_words(store, unknown))
        if fewer := _forgotten(store, read_ledger(store.site)):
            report.rebuildable.append(f"The database has lost {fewer}.")
        if broken := _broken_arrays(store, lines=None):
            report.rebuildable.append(_arrays_words(broken))
        return report

    def run(self, store: Store, workers: Workers, tally: Tally, busy: Collection[str]) -> None:
        """Make a round, and start to mend what it finds. `busy` names lines with new files."""
        started_s, self.has_compared = time.monotonic(), False
        with tally.surviving():
            self._take_up_archive(store, workers, tally)
            self.has_compared = True
        with tally.surviving():
            self._verify(store, tally)
        with tally.surviving():
            self._remake_arrays(store, tally, busy)
        with tally.surviving():
            _report_abandoned(store, tally)
        now_s = time.monotonic()
        self._next_s = now_s + min((now_s - started_s) / IDLE_SHARE, LONGEST_REST_S)

    def _take_up_archive(self, store: Store, workers: Workers, tally: Tally) -> None:
        ledger, recovery = read_ledger(store.site), Recovery(store, workers, tally)
        fewer = _forgotten(store, ledger)
        recovery.run()
        lost = [f"has lost {fewer}"] if fewer else []
        if recovery.taken:
            taken = counted(len(recovery.taken), "delivery", "deliveries")
            lost.append(f"knew nothing of {taken} in the archive, now taken up again")
        lost += (f"did not know that {old} is now {new}" for old, new in recovery.renamed.items())
        strays = stray_records(store)
        with open_journal(store, datetime.now(UTC)) as journal:
            session = journal.session
            losses = list(_losses_of_lines(session, store, ledger))
            losses += (_unsure_baseline(session, store, name) for name in recovery.unsure_lines)
            if lost:
                losses.append(Problem("records", f"The database {', and '.join(lost)}. {_REBUILT}"))
            faults = [
                _of_line(session, store, PurePosixPath(path).parent.name, path, text)
                for path, text in recovery.unreadable.items()
            ]
            faults += _strays(session, store, strays)
            report_problems(journal, Topic.STRAYS, faults)
            report_losses(journal, losses)
        for fault in (*losses, *faults):
            tally.tell(tally.result.notes, fault.summary)

    def _verify(self, store: Store, tally: Tally) -> None:
        rows, now, spent = _archived_rows(store), datetime.now(UTC), 0
        glances = {row.id: verification.glance(store.site, row) for row in rows}
        touched = {row.id for row in rows if row.stamp != glances[row.id][0]}
        old = datetime.min.replace(tzinfo=UTC)
        for row in sorted(rows, key=lambda row: (row.id not in touched, row.verified_at or old)):
            due = row.id in touched or abs(now - (row.verified_at or old)) > HASHED_EVERY
            size, whole = glances[row.id][1:]
            if self._thorough or (due and (spent < MOST_BYTES_A_ROUND or not whole)):
                row.damage = verification.verify(store, row)
                spent += size
        if damaged := [row for row in rows if row.damage]:
            sound = (row for row in rows if not row.damage)
            files = (verification.files_of(store.site, row) for row in sound)
            copies = {sha256: path for each in files for path, sha256 in each.items()}
            for row in damaged:
                for name in verification.restore(store, row, copies):
                    tally.tell(tally.result.notes, f"Put back {name} from a copy in the archive.")

    def _remake_arrays(self, store: Store, tally: Tally, busy: Collection[str]) -> None:
        with store.reading() as session:
            named = LineRow.key.in_(list(map(line_key, busy)))
            in_work = set(session.scalars(select(LineRow.id).where(named)))
        in_work.update(stale_lines(store))
        if not (broken := _broken_arrays(store, None if self._thorough else in_work)):
            return
        with store.writing() as session:
            asked = [_ask_again(session, row) for row in broken]
        if any(asked):
            tally.tell(tally.result.notes, f"{_arrays_words(broken)} They are being made again.")


def ask_for_repair(store: Store) -> None:
    """Leave in the database what makes the next rounds as thorough as a check."""
    broken = _broken_arrays(store, lines=None)
    with store.writing() as session:
        session.execute(update(DeliveryRow).values(stamp=None))
        for row in broken:
            _ask_again(session, row)


def report_damage(store: Store) -> list[str]:
    """Keep a `site_fault` open for each line whose archive is damaged, and return their words."""
    with open_journal(store, datetime.now(UTC)) as journal:
        session = journal.session
        query = select(DeliveryRow).where(DeliveryRow.status.in_(ARCHIVED))
        by_line = defaultdict(list)
        for row in session.scalars(query.where(DeliveryRow.damage.is_not(None))):
            by_line[row.line].append(row)
        faults = [_damage(line, rows) for line, rows in by_line.items() if line]
        return [fault.summary for fault in report_problems(journal, Topic.LOST_FILES, faults)]


def report_restored(store: Store, made_at: datetime) -> None:
    """Keep a restored site from green until an engineer has seen to what came after its backup."""
    summary = (
        f"The site was restored from a backup of {moment_in_words(made_at)}. It knows nothing of "
        "the surveys, alerts and decisions since then. Send again all that was delivered after "
        "that time, then close this alert."
    )
    with open_journal(store, datetime.now(UTC)) as journal:
        if journal.session.scalar(select(LineRow.id).limit(1)):
            report_losses(journal, [Problem(f"restored {made_at.isoformat()}", summary)])


def _report_abandoned(store: Store, tally: Tally) -> None:
    by_folder = defaultdict(list)
    for path in abandoned_copies(store.site):
        *folders, _ = parts = path.relative_to(store.site.inbox).parts
        by_folder[folders[0] if folders else ""].append(readable("/".join(("inbox", *parts))))
    with open_journal(store, datetime.now(UTC)) as journal:
        problems = [
            _of_line(
                journal.session,
                store,
                folder,
                readable(folder),
                f"The copy of {listed(names)} stopped over a day ago, and it may be a survey. "
                "Copy it again, and delete the unfinished file.",
            )
            for folder, names in by_folder.items()
        ]
        for problem in report_problems(journal, Topic.UNFINISHED, problems):
            tally.tell(tally.result.notes, problem.summary)


def _damage(line: LineRow, rows: Sequence[DeliveryRow]) -> Problem:
    summary = (
        f"{line.name}: {listed(row.damage for row in rows)}. Drop the original into "
        f"inbox/{line.name}/ again, or copy it back from a backup. If no copy exists, exclude the "
        "survey and close this alert."
    )
    items = tuple(map(_item, rows))
    return Problem(f"line {line.id}", summary, line=line.name, line_id=line.id, items=items)


def _item(row: DeliveryRow) -> str:
    return f"{row.id} {row.sha256[:12]}"


def _losses_of_lines(session: Session, store: Store, ledger: Ledger) -> Iterator[Problem]:
    """Yield a fault for each line that has lost what its archive cannot give back."""
    known = {PurePosixPath(path).name for path in session.scalars(select(DeliveryRow.path))}
    lost = defaultdict(list)
    for path, entry in ledger.entries.items():
        if PurePosixPath(path).name not in known and not holds_files(store.site.root / path):
            lost[PurePosixPath(path).parent.name].append(f"the delivery {entry.name}")
    numbers = [int(key.split()[0]) for key in ledger.alerts]
    kept = set(map(alert_key, session.scalars(select(AlertRow).where(AlertRow.id.in_(numbers)))))
    for key, alert in ledger.alerts.items():
        if key not in kept and (alert.line in lost or not alert.rebuildable):
            lost[alert.line].append(f'the open alert "{alert.message}"')
    for name, things in lost.items():
        summary = (
            f"{name}: the site has lost {listed(things)}. Restore the newest backup. Without one, "
            "send again what is lost, judge the line afresh, and close this alert."
        )
        yield _of_line(session, store, name, f"line {name}", summary)


def _unsure_baseline(session: Session, store: Store, name: str) -> Problem:
    summary = (
        f"{name}: its earliest survey may have been held or excluded, and as the baseline it can "
        "hide a drop. The ledger that would tell is lost too. Restore the newest backup. Without "
        "one, check the baseline, exclude it if it is wrong, and close this alert."
    )
    return _of_line(session, store, name, f"baseline {name}", summary)


def _of_line(session: Session, store: Store, name: str, cause: str, summary: str) -> Problem:
    """Return a fault that keeps a line from being green, whatever it is called by now."""
    name = present_name(session, store.settings, readable(name))
    line = find_line(session, name)
    return Problem(cause, summary, line=name, line_id=line.id if line else None)


def _strays(session: Session, store: Store, paths: Sequence[Path]) -> Iterator[Problem]:
    """Yield a fault for each of the archive's top folders that holds such files."""
    by_folder = defaultdict(list)
    for path in paths:
        top = readable(path.relative_to(store.site.archive).parts[0])
        by_folder[top].append(readable(path.relative_to(store.site.root).as_posix()))
    for folder, names in by_folder.items():
        line = find_line(session, folder)
        summary = (
            f"{listed(names)} did not come by the inbox, and is not measured. Move it into its "
            "line's folder in the inbox, or out of the archive."
        )
        yield Problem(
            folder, summary, line=line.name if line else "", line_id=line.id if line else None
        )


def _archived_rows(store: Store) -> Sequence[DeliveryRow]:
    query = select(DeliveryRow).where(DeliveryRow.status.in_(ARCHIVED)).order_by(DeliveryRow.id)
    with store.reading() as session:
        return session.scalars(query.options(defer(DeliveryRow.summary))).all()


def _forgotten(store: Store, ledger: Ledger) -> str:
    """Name the records that the database had at the last pass, and has no more."""
    had = ledger.counts
    with store.reading() as session:
        has = record_counts(session)
    fewer = ((name, had.get(name, 0) - count) for name, count in has.items())
    return " and ".join(f"{count} of its {name}" for name, count in fewer if count > 0)


def _unknown_words(store: Store, folders: Sequence[Path]) -> str:
    names = listed(folder.relative_to(store.site.root).as_posix() for folder in folders)
    return f"The database knows nothing of {names}."


def _broken_arrays(store: Store, lines: set[int] | None) -> list[SurveyRow | TieRow]:
    """Return the rows whose file is lost or cut. References on `lines` are read through.

    With None for `lines`, every file is.
    """
    columns = SurveyRow.line_id, SurveyRow.arrays, SurveyRow.adds_m, SurveyRow.fingerprint
    with store.reading() as session:
        surveys = session.scalars(select(SurveyRow).options(load_only(*columns))).all()
        rows: list[SurveyRow | TieRow] = [*surveys, *session.scalars(select(TieRow))]

    def closely(row: SurveyRow | TieRow) -> bool:
        return lines is None or (
            row.line_id in lines and isinstance(row, SurveyRow) and bool(row.adds_m)
        )

    arrays = store.site.arrays
    return [row for row in rows if row.arrays and not _is_whole(arrays / row.arrays, closely(row))]


def _is_whole(path: Path, closely: bool) -> bool:
    try:
        if not closely:
            return zipfile.is_zipfile(path)
        with zipfile.ZipFile(path) as file:
            return file.testzip() is None
    except Exception:  # damage may lie anywhere in the format, and each place has its own error
        return False


def _arrays_words(broken: Sequence[object]) -> str:
    return f"{counted(len(broken), 'file')} in arrays/ cannot be read."


def _ask_again(session: Session, row: SurveyRow | TieRow) -> bool:
    """Make stale what a file belongs to. Return False if that has been asked already."""
    line = session.get_one(LineRow, row.line_id)
    if line.problem or row.fingerprint is None:
        return False
    if isinstance(row, TieRow):
        session.execute(update(TieRow).filter_by(line_id=line.id).values(fingerprint=None))
    elif row.adds_m:  # a reference from a newer version must not be mixed with older results
        line.rebuilds_asked += 1
    else:
        session.get_one(SurveyRow, row.id).fingerprint = None
    line.fingerprint = None
    return True
