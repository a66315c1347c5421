"""A pass may be killed between any two of its writes, while a crew's copy goes on."""

import os
import shutil
from itertools import count

from benchmarks.faults import hashes
from minemon.pipeline.inbox import scan
from minemon.pipeline.intake import Intake
from minemon.pipeline.workers import RunReport
from minemon.store.database import open_store
from tests.slips.pit import Pit, between, day, line_settings, shot
from tests.surveys import LINE_NAME


def states_during_intake(pit, folder, monkeypatch):
    """Return a copy of the site from before and after each file or folder gets or loses a name."""
    states, numbers = [], count()

    def watched(change):
        def change_between_copies(*arguments, **options):
            states.append(pit.copy(folder / f"killed-{next(numbers)}"))
            change(*arguments, **options)
            states.append(pit.copy(folder / f"killed-{next(numbers)}"))

        return change_between_copies

    with open_store(pit.site) as store, monkeypatch.context() as patched:
        for name in ("rename", "replace", "unlink"):
            patched.setattr(os, name, watched(getattr(os, name)))
        Intake(store, pit.workers, RunReport(None)).take(scan(pit.site))
    return list({tuple(sorted(names_in(state))): state for state in states}.values())


def names_in(pit):
    return [path.relative_to(pit.site.root) for path in pit.site.root.rglob("*")]


def test_no_kill_loses_or_doubles_a_file_or_leaves_an_alarm(tmp_path, workers, monkeypatch):
    pit = Pit(tmp_path / "site", workers, line_settings())
    parts = [
        pit.write(between(shot(day(0)), from_m, from_m + 48), f"{day(0)}/{from_m}.sgy")
        for from_m in (0, 48, 96)
    ]
    originals, late = hashes(pit.site.inbox), shutil.move(parts[-1], tmp_path)
    states = states_during_intake(pit, tmp_path, monkeypatch)
    assert len(states) >= 6
    for killed in states:
        (folder := killed.site.inbox / LINE_NAME / day(0)).mkdir(exist_ok=True)
        shutil.copy(late, folder)
        killed.ingest()
        killed.ingest()  # only now is the inbox empty when the archive is checked
        assert hashes(killed.site.archive, killed.site.rejected) == originals
        assert (killed.surveys(), killed.alerts()) == ({day(0): "ok"}, [])
