"""The fault run: kill the daemon again and again while crews, receivers and the disk misbehave.

    python -m benchmarks.faults [--kills 200] [--surveys 18] [--seed 0] [--postgres] [--disk DIR]

It must end as one clean `minemon ingest` of the same files does, with every address up to date.
`--postgres` uses the server that MINEMON_TEST_POSTGRES names. `--disk` names a folder on a small
file system of its own, which is filled to the last byte now and then; without it, a limit on the
size of the daemon's files stands in.
"""

import argparse
import hashlib
import random
import shutil
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext, suppress
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

import numpy as np
from sqlalchemy import select

from benchmarks.hardships import Disk, Receivers
from minemon.alerts.lifecycle import Journal
from minemon.alerts.problems import report_problems
from minemon.formats.segy_writer import write_records
from minemon.model.findings import Level, Problem
from minemon.store.alerts import outbox_state
from minemon.store.database import open_store
from minemon.store.tables import SurveyRow, SurveyStatus
from tests.daemon.rig import Daemon, has_ended, wait_until
from tests.sites import exported, minemon, new_site, postgres_schema
from tests.surveys import LINE_NAME, LINE_SETTINGS, records, write_survey

SETTLE_S = 0.5
DAEMON_SETTINGS = f"[daemon]\nscan_every_s = 0.1\nsettle_s = {SETTLE_S}\nunfinished_wait_s = 15\n"
STALL_S = 4 * SETTLE_S
LAST_DROP_PCT = 12
FILES_IN_FOLDER = 4
PER_TRACE = ("traces", "source_xy_m", "receiver_xy_m", "shot", "channel", "live")
FULL_EVERY = 5  # kills
WRITING_PATIENCE_S, FULL_PATIENCE_S = 60, 5  # a busy machine is slow to start its workers
MOST_CHANGES = 6  # about two deliveries' worth, so that kills fall on every step of one
DRILLS = 3  # alerts that stand at one time, beside those of the surveys
REFUSED = "2024-12-01.sgy"


def write_deliveries(folder, count):
    """Write surveys of a deepening zone, every third as a folder, and one that is no survey."""
    for number, drop_pct in enumerate(np.linspace(0, LAST_DROP_PCT, count)):
        day = date(2025, 1, 15) + timedelta(days=14 * number)
        if number % 3 == 2:
            write_in_parts(folder / str(day), records(day, drop_pct))
        else:
            write_survey(folder, day, drop_pct)
    (folder / REFUSED).write_bytes(b"These are not seismic records.\n" * 200)


def write_in_parts(folder, whole):
    folder.mkdir(parents=True)
    for number, shots in enumerate(np.array_split(np.unique(whole.shot), FILES_IN_FOLDER)):
        kept = np.isin(whole.shot, shots)
        part = replace(whole, **{name: getattr(whole, name)[kept] for name in PER_TRACE})
        write_records(folder / f"part-{number}.sgy", part, "Simulated shots")


def copy_slowly(source, target, chance):
    """Copy as a crew's laptop might, stalling once for longer than the daemon's settling time."""
    if source.is_dir():
        stalls_after = chance.choice(sorted(source.iterdir()))
        for file in sorted(source.iterdir()):
            target.mkdir(exist_ok=True)
            shutil.copy2(file, target)
            time.sleep(STALL_S if file == stalls_after else SETTLE_S / 5)
    else:
        write_slowly(source.read_bytes(), target, preallocate=chance.random() < 0.5)


def write_slowly(content, target, preallocate, pieces=7):
    with target.open("wb", buffering=0) as file:
        if preallocate:
            file.truncate(len(content))
        for number, piece in enumerate(np.array_split(np.frombuffer(content, np.uint8), pieces)):
            file.write(piece.tobytes())
            stalls = number == pieces // 2 and target.name != REFUSED
            time.sleep(STALL_S if stalls else SETTLE_S / 10)


def kill_once(site, receivers, disk, full, chance):
    """Kill a new daemon as it starts, writes, sends or just runs. Return which, and orphans."""
    moment = chance.choices(["starting", "writing", "sending", "running"], [1, 3, 2, 3])[0]
    with Daemon(site, prefix=disk.command_prefix) as daemon:
        if moment != "starting":
            daemon.wait_until(daemon.is_up)
        if moment == "writing" and not sees_writing(site, chance, full):
            moment = "sending"
        if moment == "sending" and not receivers.sees_message(patience_s=1.5):
            moment = "running"
        time.sleep(chance.uniform(0, {"starting": 1.5, "running": 1}.get(moment, 0.01)))
        assert daemon.process.poll() is None, daemon.output
        children = daemon.kill()
    return moment, children


def has_work(site):
    with open_store(site) as store, store.reading() as session:
        waiting = session.scalar(select(SurveyRow.id).filter_by(status=SurveyStatus.WAITING))
    return waiting is not None or any(path.is_file() for path in site.inbox.rglob("*"))


def bring_news(site, drills, step, chance):
    """Raise, change or end an alert, so that every daemon has something to tell."""
    cause, level = str(chance.randrange(DRILLS)), chance.choice([None, *Level])
    drills[cause] = level and Problem(cause, f"Drill {cause}, step {step}.", level)
    with open_store(site) as store, store.writing() as session:
        journal = Journal(session, store.settings, datetime.now(UTC))
        report_problems(journal, "drills", filter(None, drills.values()))


def sees_writing(site, chance, full):
    """Wait until a survey's files have appeared or vanished a few times, while there is work.

    SQLite's journal is no sign of that: it comes with every record of messages, from the start.
    """
    deadline_s = time.monotonic() + (FULL_PATIENCE_S if full else WRITING_PATIENCE_S)
    awaited, seen, before = chance.randint(1, MOST_CHANGES), 0, written(site)
    while seen < awaited and time.monotonic() < deadline_s and has_work(site):
        look_again_s = time.monotonic() + 1
        while seen < awaited and time.monotonic() < look_again_s:
            time.sleep(0.002)
            if (now := written(site)) != before:
                seen, before = seen + 1, now
    return seen > 0


def written(site):
    found = set()
    for folder in (site.archive, site.rejected, site.arrays):
        with suppress(OSError):  # a folder was renamed under our feet
            found |= set(folder.rglob("*"))
    return found


def spread(count, batches):
    """Return the numbers below `count` in so many batches, with any empty ones evenly between."""
    return [range(k * count // batches, (k + 1) * count // batches) for k in range(batches)]


def maltreat(site, originals, receivers, disk, kills, chance):
    """Deliver the originals in random order between the kills. Return the moments and orphans."""
    deliveries = chance.sample(sorted(originals.iterdir()), k=len(list(originals.iterdir())))
    (site.inbox / LINE_NAME).mkdir()
    moments, children, copies, drills = Counter(), [], [], {}
    with ThreadPoolExecutor(2) as crews:
        for batch in spread(len(deliveries), 1 + kills // 3):
            for source in (deliveries[index] for index in batch):
                target, own = site.inbox / LINE_NAME / source.name, random.Random(chance.random())
                copies.append(crews.submit(copy_slowly, source, target, own))
            for _ in range(min(3, kills - moments.total())):
                receivers.change_moods(chance)
                bring_news(site, drills, moments.total(), chance)
                full = moments.total() % FULL_EVERY == 3
                with disk.full() if full else nullcontext():
                    moment, started = kill_once(site, receivers, disk, full, chance)
                moments[moment] += 1
                children += started
    for copy in copies:
        copy.result()
    return moments, children


def finish(site, receivers):
    receivers.recover()
    with Daemon(site) as daemon, open_store(site) as store:
        daemon.wait_until_idle()
        daemon.wait_until(lambda: is_settled(store))


def is_settled(store):
    with store.reading() as session:
        state = outbox_state(session)
        return not state.pending and not state.problems


def hashes(*folders):
    """Count files by content. A folder that late shots completed links to its first shots."""
    paths = (path for folder in folders for path in folder.rglob("*") if path.is_file())
    files = {path.stat().st_ino: path for path in paths}.values()
    return Counter(hashlib.sha256(path.read_bytes()).hexdigest() for path in files)


def same_rows(site, clean, table, columns=None):
    ours, theirs = (exported(each, table) for each in (site, clean))
    columns = columns or list(theirs)
    return len(theirs) > 0 and ours[columns].equals(theirs[columns])


def verdicts(site, clean, originals, receivers, children, kills):
    """Return each promise, and whether it was kept."""
    alerts, kept = exported(site, "alerts"), hashes(site.archive, site.rejected)
    repeats = receivers.repeats()
    standing = set(alerts.query("state == 'open'")[["kind", "level"]].itertuples(index=False))
    expected = set(exported(clean, "alerts")[["kind", "level"]].itertuples(index=False))
    with suppress(AssertionError):
        wait_until(lambda: all(map(has_ended, children)), patience_s=30)
    return {
        "the same velocities": same_rows(site, clean, "velocities"),
        "the same zones": same_rows(site, clean, "zones"),
        "the same surveys": same_rows(site, clean, "surveys", ["line", "date", "status"]),
        "every original kept once, byte for byte": all(kept[h] == 1 for h in hashes(originals)),
        "no half-copied file archived": set(hashes(site.archive)) <= set(hashes(originals)),
        "a clean ingest's alerts stand": expected <= standing,
        f"every address knows how each of {len(alerts)} alerts stands": receivers.know(alerts),
        f"no more repeats ({repeats} in {len(receivers.heard())}) than kills": repeats <= kills,
        "no process left behind": all(map(has_ended, children)),
    }


def fault_run(folder, kills, surveys, seed, database_setting="", small_disk=None):
    """Return the kills by their moment, and the verdicts."""
    originals = folder / "originals"
    write_deliveries(originals, surveys)
    clean = new_site(folder / "clean", LINE_SETTINGS)
    shutil.copytree(originals, clean.inbox / LINE_NAME)
    minemon("ingest", clean.root, status=1)
    with Receivers() as receivers:
        settings = database_setting + LINE_SETTINGS + DAEMON_SETTINGS + receivers.settings
        site = new_site((small_disk or folder) / "faulty", settings)
        if small_disk:  # crews write to a share, which does not fill with it
            site.inbox.rmdir()
            (folder / "share").mkdir()
            site.inbox.symlink_to(folder / "share")
        with Daemon(site) as daemon:
            daemon.wait_until(daemon.has_scanned)
        disk, chance = Disk(site, small_disk), random.Random(seed)
        moments, children = maltreat(site, originals, receivers, disk, kills, chance)
        taken = len(exported(site, "surveys"))
        finish(site, receivers)
    checks = verdicts(site, clean, originals, receivers, children, kills)
    if moments["writing"] >= MOST_CHANGES:
        checks[f"the kills fell among the work: {taken} of {surveys + 1} taken by the last"] = (
            taken > 0
        )
    return moments, checks


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--kills", type=int, default=200)
    parser.add_argument("--surveys", type=int, default=18)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--postgres", action="store_true")
    parser.add_argument("--disk", type=Path)
    options = parser.parse_args()
    folder = Path(tempfile.mkdtemp(prefix="minemon-faults-"))
    print(f"Working in {folder}, which is kept if a check fails.", flush=True)
    with postgres_schema() if options.postgres else nullcontext() as url:
        database = f'database_url = "{url}"\n' if url else ""
        run = options.kills, options.surveys, options.seed
        moments, checks = fault_run(folder, *run, database, options.disk)
    print(f"{moments.total()} kills: {dict(moments)}")
    for promise, kept in checks.items():
        print("ok    " if kept else "FAILED", promise)
    if not all(checks.values()):
        sys.exit(1)
    shutil.rmtree(folder)


if __name__ == "__main__":
    main()
