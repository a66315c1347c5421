"""Checking that the archive, the database and the arrays agree, and repairing what does not."""

import os
import time
import zipfile
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from pathlib import Path, PurePosixPath

from sqlalchemy import select, update
from sqlalchemy.orm import Session, defer, load_only

from minemon.alerts.lifecycle import open_journal
from minemon.alerts.problems import report_losses, report_problems, written_off
from minemon.errors import InputError
from minemon.formats.listing import deliveries_in, is_junk, is_named_as_records
from minemon.model.dates import moment_in_words
from minemon.model.delivery import Delivery, Kind
from minemon.model.findings import Problem, Topic
from minemon.model.holds import Code, Hold
from minemon.model.wording import counted, listed
from minemon.pipeline import archive, jobs
from minemon.pipeline.acceptance import contents_mark, enter
from minemon.pipeline.archive import (
    Entry,
    HashedDelivery,
    Ledger,
    alert_key,
    holds_files,
    read_ledger,
    record_counts,
)
from minemon.pipeline.exchange import DeliverySummary
from minemon.pipeline.inbox import abandoned_copies, give_name, present_name
from minemon.pipeline.lines import stale_lines
from minemon.pipeline.workers import CrashError, RunReport, Workers
from minemon.settings.schema import line_key
from minemon.store.database import Store
from minemon.store.queries import find_line
from minemon.store.tables import (
    ARCHIVED,
    AlertRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    TieRow,
)
from minemon.system.text import readable

# --------------------------------------------------------------------------------------------------
# Taking up what the archive holds and the database does not know, and keeping folders in place.


def unknown_folders(store: Store) -> list[Path]:
    """Return the deliveries' folders in the archive that no row names."""
    known = {store.site.root / path for path, _ in _recorded(store)}
    return [
        folder
        for line in _folders_in(store.site.archive)
        for folder in _folders_in(line)
        if folder not in known
        and archive.is_delivery_folder(folder.name)
        and archive.holds_files(folder)
    ]


def stray_records(store: Store) -> list[Path]:
    """Return the files that someone has put into the archive, where no pass would read them."""
    query = select(DeliveryRow.path, DeliveryRow.files)
    with store.reading() as session:
        rows = session.execute(query.where(DeliveryRow.status.in_(ARCHIVED))).all()
    # By the folder's name, which it keeps when its line is renamed.
    known: defaultdict[str, set[str]] = defaultdict(set)
    for path, files in rows:
        known[PurePosixPath(path).name].update(files)
    strays = []
    for folder, inner, names in os.walk(store.site.archive):
        inner[:] = sorted(name for name in inner if not is_junk(name))
        _, delivery, *within = (*Path(folder).relative_to(store.site.archive).parts, "", "")
        if archive.is_delivery_folder(delivery) and delivery not in known:
            continue  # it is taken up whole
        strays += [
            Path(folder, name)
            for name in sorted(filter(is_named_as_records, names))
            if not is_junk(name) and PurePosixPath(*within, name).as_posix() not in known[delivery]
        ]
    return strays


class Recovery:
    """One look for such folders."""

    def __init__(self, store: Store, workers: Workers, run_report: RunReport) -> None:
        self._store, self._workers, self._run_report = store, workers, run_report
        self.taken: list[Path] = []
        self.renamed: dict[str, str] = {}  # the present names that the database had lost
        self.unreadable: dict[str, str] = {}  # why, by folder
        self._unlisted: defaultdict[str, list[datetime]] = defaultdict(list)  # dates, by line

    @property
    def unsure_lines(self) -> list[str]:
        """Return the lines whose earliest survey, of which no ledger tells, came after another."""
        return [
            line for line, (first, *rest) in self._unlisted.items() if rest and min(rest) <= first
        ]

    def run(self) -> None:
        """Enter each unknown folder as it stood, in the order in which they came."""
        folders = unknown_folders(self._store)
        ledger = read_ledger(self._store.site) if folders else Ledger()
        folders = self._not_merely_moved(folders, ledger)
        entries = {folder: ledger.entry(self._path(folder)) for folder in folders}

        def order_taken(folder: Path) -> tuple[bool, float]:
            entry = entries[folder]
            return entry is None, entry.number if entry else folder.stat().st_mtime

        self._run_report.expect(len(folders))
        for folder in sorted(folders, key=order_taken):
            try:
                self._take_up(folder, entries[folder])
            except (InputError, CrashError) as error:
                why = f"{error.source}: {error.cause}" if isinstance(error, InputError) else error
                self.unreadable[self._path(folder)] = (
                    f"{self._path(folder)} is unknown to the database, and cannot be recovered: "
                    f"{str(why).rstrip('.')}. Copy it back from a backup, or move it out of the "
                    "archive and put its files into the inbox."
                )
            self._run_report.step(f"Took up {self._path(folder)}")
        self._follow_names()

    def _take_up(self, folder: Path, entry: Entry | None) -> None:
        store, delivery = self._store, _delivery_in(folder, entry)
        with store.reading() as session:
            line = present_name(session, store.settings, readable(folder.parent.name))
        if entry is None and (store.site.inbox / line / delivery.name).exists():
            return  # a pass was cut off before it recorded this, and the next will
        hashed = HashedDelivery.of(delivery)
        if not folder.name.endswith(contents_mark(hashed)):
            raise InputError(delivery.name, "its files are not those that were delivered", "")
        settings = store.settings.line(line).read_as(entry.reading if entry else None)
        found = self._workers.submit(jobs.examine, delivery, settings).result()
        with store.writing() as session:
            stood_as = DeliveryStatus(entry.status) if entry else None
            row = enter(session, store, line, folder, hashed, found, stood_as)
            hold = Hold.of(Code.RECORDED, reason=entry.hold) if entry and entry.hold else None
            if row.status == DeliveryStatus.HELD:
                row.set_holds([hold])
            if entry and found.kind == Kind.SEISMIC and entry.status != DeliveryStatus.WAITING:
                row.reading, row.shift = entry.reading, entry.shift
                row.set_holds([hold])
                row.summary = DeliverySummary.stored(row).with_(recovered=True)
                if entry.status == DeliveryStatus.REPLACED:
                    row.status = DeliveryStatus.REPLACED
        self.taken.append(folder)
        if entry is None and found.kind == Kind.SEISMIC:
            self._unlisted[line].append(found.dates[0])

    def _not_merely_moved(self, folders: list[Path], ledger: Ledger) -> list[Path]:
        """Point the rows of folders that have moved at their new place, and return the others."""
        root = self._store.site.root
        lines = dict(_recorded(self._store)) if folders else {}
        gone = {PurePosixPath(path).name: path for path in lines if not (root / path).exists()}
        listed = set(map(line_key, self._store.settings.lines))
        for folder in (folder for folder in folders if folder.name in gone):
            old, new = lines[gone[folder.name]], readable(folder.parent.name)
            by_settings = line_key(new) in listed and line_key(old) not in listed
            if by_settings or self._path(folder) in ledger.entries:
                self._rename_again(old, new)
            self._repoint(gone[folder.name], folder)
        return [folder for folder in folders if folder.name not in gone]

    def _rename_again(self, old: str, new: str) -> None:
        """Repeat a renaming that an old database does not know, or the line would split in two."""
        store = self._store
        with store.writing() as session:
            line, present = find_line(session, old), present_name(session, store.settings, new)
            if line and not find_line(session, present):
                give_name(session, line, new, "minemon", datetime.now(UTC))
                self.renamed[old] = new

    def _follow_names(self) -> None:
        """Move a renamed line's folders, so that the archive by itself still tells its history."""
        site = self._store.site
        for path, line in _recorded(self._store):
            folder = site.root / path
            target = site.archive / line / folder.name
            if PurePosixPath(path).parent.name != line and folder.is_dir() and not target.exists():
                target.parent.mkdir(exist_ok=True)
                folder.rename(target)
                self._repoint(path, target)
                with suppress(OSError):  # it holds more
                    folder.parent.rmdir()

    def _repoint(self, path: str, folder: Path) -> None:
        rows = update(DeliveryRow).filter_by(path=path).where(DeliveryRow.status.in_(ARCHIVED))
        with self._store.writing() as session:
            # The words for its damage name its place, so it is looked at again.
            session.execute(rows.where(DeliveryRow.damage.is_not(None)).values(stamp=None))
            session.execute(rows.values(path=self._path(folder)))

    def _path(self, folder: Path) -> str:
        return folder.relative_to(self._store.site.root).as_posix()


def _recorded(store: Store) -> list[tuple[str, str]]:
    query = select(DeliveryRow.path, LineRow.name).join(DeliveryRow.line).distinct()
    with store.reading() as session:
        rows = session.execute(query.where(DeliveryRow.status.in_(ARCHIVED)))
        return [(path, line) for path, line in rows]


def _folders_in(folder: Path) -> list[Path]:
    paths = folder.iterdir() if folder.is_dir() else ()
    return sorted(path for path in paths if not is_junk(path.name) and path.is_dir())


def _delivery_in(folder: Path, entry: Entry | None) -> Delivery:
    defaults = folder / archive.DEFAULTS_FOLDER
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
    files = {
        name: path
        for path in paths
        if defaults not in path.parents
        if not any(map(is_junk, (name := path.relative_to(folder).as_posix()).split("/")))
    }
    names = (each.name for each in deliveries_in(folder) if each.name != defaults.name)
    name = entry.name if entry else next(names, folder.name)
    kept = sorted(defaults.iterdir()) if defaults.is_dir() else []
    return Delivery(name, files, {path.name: path for path in kept if not is_junk(path.name)})


# --------------------------------------------------------------------------------------------------
# Checking that the archive, the database and the arrays agree.
#
# What can be rebuilt is handed to the rest of the pass. What cannot becomes a `site_fault`.

# Every file is looked at in each round. It is hashed if it has been touched, and else this often,
# since a disk spoils files without touching them.
HASHED_EVERY = timedelta(days=30)
MOST_BYTES_A_ROUND = 512 * 2**20  # a few seconds, for which a new survey may have to wait
# An idle daemon gives its rounds this share of its time, however large the site.
IDLE_SHARE, LONGEST_REST_S = 0.02, 300

_REBUILT = (
    "It has been emptied, or an old one put back. Results are rebuilt, but decisions and alert "
    "history are not. Restore the newest backup. If there is none, check each line's baseline, "
    "held surveys and retired stretches, then close this alert."
)


@dataclass
class Report:
    """What a round found, in sentences."""

    damaged: list[str] = field(default_factory=list)  # only a true copy fixes these
    rebuildable: list[str] = field(default_factory=list)
    misplaced: list[str] = field(default_factory=list)  # for a person to move
    files: int = 0  # how many were hashed


class IntegrityCheck:
    """Checks a site's stored data. The caller holds the writer's lock, unless it only looks."""

    def __init__(self, thorough: bool = False) -> None:
        self._thorough, self._next_s = thorough, 0.0
        self.has_compared = False  # its last round compared the database with the ledger

    def is_due(self) -> bool:
        """Return whether a pass that has nothing else to do should make a round."""
        return time.monotonic() >= self._next_s

    def look(self, store: Store) -> Report:
        """Hash every file, and say what is wrong. Nothing is changed."""
        report, rows = Report(), _archived_rows(store)
        with store.reading() as session:
            gone = written_off(session, Topic.LOST_FILES)
        for row in (row for row in rows if not (row.damage and _item(row) in gone)):
            report.damaged += [f"{fault}." for fault in archive.faults(store.site, row)]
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

    def run(
        self, store: Store, workers: Workers, run_report: RunReport, busy: Collection[str]
    ) -> None:
        """Make a round, and start to fix what it finds. `busy` names lines with new files."""
        started_s, self.has_compared = time.monotonic(), False
        with run_report.surviving():
            self._take_up_archive(store, workers, run_report)
            self.has_compared = True
        with run_report.surviving():
            self._verify(store, run_report)
        with run_report.surviving():
            self._remake_arrays(store, run_report, busy)
        with run_report.surviving():
            _report_abandoned(store, run_report)
        now_s = time.monotonic()
        self._next_s = now_s + min((now_s - started_s) / IDLE_SHARE, LONGEST_REST_S)

    def _take_up_archive(self, store: Store, workers: Workers, run_report: RunReport) -> None:
        ledger, recovery = read_ledger(store.site), Recovery(store, workers, run_report)
        fewer = _forgotten(store, ledger)
        recovery.run()
        lost = [f"has lost {fewer}"] if fewer else []
        if recovery.taken:
            taken = counted(len(recovery.taken), "delivery", "deliveries")
            lost.append(f"had no record of {taken} in the archive, now recorded again")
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
            run_report.note(run_report.result.notes, fault.summary)

    def _verify(self, store: Store, run_report: RunReport) -> None:
        rows, now, spent = _archived_rows(store), datetime.now(UTC), 0
        stats = {row.id: archive.stat_check(store.site, row) for row in rows}
        touched = {row.id for row in rows if row.stamp != stats[row.id][0]}
        old = datetime.min.replace(tzinfo=UTC)
        for row in sorted(rows, key=lambda row: (row.id not in touched, row.verified_at or old)):
            due = row.id in touched or abs(now - (row.verified_at or old)) > HASHED_EVERY
            size, whole = stats[row.id][1:]
            if self._thorough or (due and (spent < MOST_BYTES_A_ROUND or not whole)):
                row.damage = archive.verify(store, row)
                spent += size
        if damaged := [row for row in rows if row.damage]:
            sound = (row for row in rows if not row.damage)
            files = (archive.files_of(store.site, row) for row in sound)
            copies = {sha256: path for each in files for path, sha256 in each.items()}
            for row in damaged:
                for name in archive.restore(store, row, copies):
                    run_report.note(
                        run_report.result.notes, f"Put back {name} from a copy in the archive."
                    )

    def _remake_arrays(self, store: Store, run_report: RunReport, busy: Collection[str]) -> None:
        with store.reading() as session:
            named = LineRow.key.in_(list(map(line_key, busy)))
            in_work = set(session.scalars(select(LineRow.id).where(named)))
        in_work.update(stale_lines(store))
        if not (broken := _broken_arrays(store, None if self._thorough else in_work)):
            return
        with store.writing() as session:
            asked = [_ask_again(session, row) for row in broken]
        if any(asked):
            run_report.note(
                run_report.result.notes, f"{_arrays_words(broken)} They are being made again."
            )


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
        f"The site was restored from a backup of {moment_in_words(made_at)}. It has no record of "
        "the surveys, alerts and decisions since then. Send again all that was delivered after "
        "that time, then close this alert."
    )
    with open_journal(store, datetime.now(UTC)) as journal:
        if journal.session.scalar(select(LineRow.id).limit(1)):
            report_losses(journal, [Problem(f"restored {made_at.isoformat()}", summary)])


def _report_abandoned(store: Store, run_report: RunReport) -> None:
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
            run_report.note(run_report.result.notes, problem.summary)


def _damage(line: LineRow, rows: Sequence[DeliveryRow]) -> Problem:
    summary = (
        f"{line.name}: {listed(row.damage for row in rows)}. Put the original into "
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
            "send again what is lost, assess the line again, and close this alert."
        )
        yield _of_line(session, store, name, f"line {name}", summary)


def _unsure_baseline(session: Session, store: Store, name: str) -> Problem:
    summary = (
        f"{name}: its earliest survey may have been held or excluded, and as the baseline it can "
        "hide a drop. The ledger, which records that, is lost too. Restore the newest backup. "
        "Without one, check the baseline, exclude it if it is wrong, and close this alert."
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
            f"{listed(names)} did not come through the inbox, and is not measured. Move it into "
            "its line's folder in the inbox, or out of the archive."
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
    return f"The database has no record of {names}."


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
