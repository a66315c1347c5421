"""Stand-ins that do each piece of work once in a test run, and then give its result from memory.

Tests of policy send the same few surveys to many sites. They still go through the real readers and
the one measuring function, but each different case is computed only once, and in this process.
The daemon's tests and those of `Workers` use real worker processes.
"""

import hashlib
import io
import os
import pickle
import sqlite3
import threading
from concurrent.futures import Future
from contextlib import closing, suppress
from pathlib import Path
from types import SimpleNamespace

from sqlalchemy import create_engine

from minemon.errors import MinemonError
from minemon.pipeline.exchange import Reference
from minemon.store import database


class RememberingWorkers:
    """Answers are kept in a folder, which the processes of a parallel test run share."""

    count = 2

    def __init__(self, folder):
        folder.mkdir(exist_ok=True)
        self._folder, self._one_at_a_time = folder, threading.RLock()

    def __enter__(self):
        return self

    def __exit__(self, *fault):
        pass

    def check_running(self):
        pass

    def stop(self):
        pass

    def submit(self, job, *arguments):
        future = Future()
        try:
            error, result = self._answer(job, arguments)
        except OSError as fault:  # it says nothing of the input, so it is not remembered
            error, result = fault, None
        future.set_exception(error) if error else future.set_result(result)
        return future

    def remembered(self, function):
        """Return a pure function that is worked out only once for any arguments."""
        return lambda *arguments: self.submit(function, *arguments).result()

    def _answer(self, job, arguments):
        key = _key(job, arguments)
        with suppress(FileNotFoundError):
            return pickle.loads((self._folder / str(key)).read_bytes())
        with self._one_at_a_time:  # a job may count on having its process to itself
            try:
                answer = pickle.dumps((None, job(*arguments)))
            except MinemonError as error:
                answer = pickle.dumps((error, None))
            if key:
                (draft := self._folder / str(os.getpid())).write_bytes(answer)
                draft.replace(self._folder / key)
        return pickle.loads(answer)


class _ByContent(pickle.Pickler):
    """Leaves out what differs from site to site: paths, and the fingerprints of references."""

    def persistent_id(self, value):
        if isinstance(value, Path):
            return hashlib.sha256(value.read_bytes()).hexdigest()
        if isinstance(value, Reference):
            return [field for name, field in vars(value).items() if name != "fingerprint"]
        return None


def _key(*call):
    pickler = _ByContent(written := io.BytesIO())
    pickler.fast = True  # equal values then give equal bytes, shared or not
    try:
        pickler.dump(call)
    except OSError:
        return None
    return hashlib.sha256(written.getvalue()).hexdigest()


def remember_science(patch, workers):
    """Let the same traces be analysed once, whatever files and whatever site they come in."""
    from minemon.pipeline import reflections

    for name in ("analyse", "estimate_parameters"):
        patch.setattr(reflections, name, workers.remembered(getattr(reflections, name)))
    steps = SimpleNamespace(**vars(reflections.comparison))
    steps.compare = workers.remembered(steps.compare)
    patch.setattr(reflections, "comparison", steps)


def remember_sqlite(patch):
    """Migrate one empty database for all new sites, and compile each statement once for all."""
    migrate, head, template = database._migrate, database.HEAD, []

    def from_template(engine):
        with engine.connect() as connection:
            is_new = engine.dialect.name == "sqlite" and database.revision(connection) is None
        if not (is_new and head == database.HEAD and template):
            migrate(engine)
        if is_new and head == database.HEAD:
            with closing(sqlite3.connect(engine.url.database)) as file:
                if template:
                    template[0].backup(file)
                else:
                    file.backup(kept := sqlite3.connect(":memory:", check_same_thread=False))
                    template.append(kept)

    # SQLAlchemy keeps compiled statements by the instance of the dialect.
    first, statements = create_engine("sqlite://"), {}
    first.connect().close()

    def with_shared_statements(url, **options):
        engine = create_engine(url, execution_options={"compiled_cache": statements}, **options)
        engine.dialect = first.dialect
        return engine

    patch.setattr(database, "_migrate", from_template)
    patch.setattr(database, "create_engine", with_shared_statements)
