"""Sites and seismic files as pandas tables, for notebooks. docs/api.md describes them."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

import pandas as pd

from minemon.errors import DataError, InputError
from minemon.formats import contents
from minemon.formats.listing import delivery_at
from minemon.model.holds import HeldError
from minemon.model.survey import Records
from minemon.pipeline.exchange import ArchivedSurvey, Measurement
from minemon.pipeline.measure import measure_baseline, measure_repeat
from minemon.settings.checking import from_keywords
from minemon.settings.schema import LineSettings
from minemon.site import Site
from minemon.store import exports
from minemon.store.database import open_store
from minemon.store.rows import PICK_COLUMNS, pick_rows, velocity_rows


def read_table(site: str | Path, table: str, line: str | None = None) -> pd.DataFrame:
    """Return one of a site's tables, as `minemon export` gives it."""
    with open_store(Site(Path(site))) as store, store.reading() as session:
        return exports.export_frame(session, table, line, store.settings)


def read_records(path: str | Path, **settings: Any) -> Records:
    """Return the traces of a file, folder or zip. The keywords are those of `[lines.<name>]`."""
    return contents.read_records(delivery_at(Path(path)), from_keywords(LineSettings, settings))


def analyse_survey(path: str | Path, **settings: Any) -> pd.DataFrame:
    """Return one survey's `picks` table. The keywords are those of `[lines.<name>]`."""
    own = from_keywords(LineSettings, settings)
    with _blaming(path):
        found = _reflection_baseline(_survey_at(path), own)
    return _table(pick_rows(found.analysis.layers), PICK_COLUMNS, found)


def measure_change(baseline: str | Path, repeat: str | Path, **settings: Any) -> pd.DataFrame:
    """Return a repeat survey's `velocities` table. The keywords are those of `[lines.<name>]`.

    A survey that a site would hold for a person raises InputError.
    """
    own, first, later = from_keywords(LineSettings, settings), *map(_survey_at, (baseline, repeat))
    with _blaming(baseline):
        base = _reflection_baseline(first, own)
    reference = base.as_reference(None, first)
    with _blaming(repeat):
        found = measure_repeat(later, [reference], base.frame, own)
    rows = exports.described(velocity_rows(found.velocities), found.frame.parameters)
    return _table(rows, exports.VELOCITY_COLUMNS, found)


def _reflection_baseline(files: ArchivedSurvey, settings: LineSettings) -> Measurement:
    found = measure_baseline(files, None, settings)
    if mesh := found.frame.parameters.mesh:
        raise DataError(
            f"it is a {mesh.survey} survey, not a reflection line",
            "Measure it with `make_tomogram`, or with `minemon tomo`",
        )
    return found


def _survey_at(path: str | Path) -> ArchivedSurvey:
    """Away from a site, surveys have no order, and so need no date."""
    return ArchivedSurvey(datetime.min, (delivery_at(Path(path)),), released=False)


def _table(rows: exports.Rows, columns: tuple[str, ...], found: Measurement) -> pd.DataFrame:
    frame = exports.as_frame([{"date": found.recorded_on} | row for row in rows], columns[1:])
    frame.attrs["notes"] = list(found.warnings)
    return frame


@contextmanager
def _blaming(path: str | Path) -> Iterator[None]:
    try:
        yield
    except DataError as error:
        raise error.of(str(path)) from None
    except HeldError as error:
        raise InputError(str(path), "it may not repeat the baseline", str(error)) from None
