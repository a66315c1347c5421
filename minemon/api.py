"""Sites and seismic files as pandas tables, for notebooks. docs/api.md describes them."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import pandas as pd

from minemon.errors import DataError, InputError
from minemon.formats import contents
from minemon.formats.listing import delivery_at
from minemon.model.survey import Records
from minemon.seismic.pipeline import analyse
from minemon.seismic.preprocessing.placement import fit_axis, place
from minemon.seismic.quality_control import require_usable
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.settings.checking import from_keywords
from minemon.settings.line import LineSettings
from minemon.site import Site
from minemon.store import exports
from minemon.store.database import open_store
from minemon.store.rows import pick_rows, velocity_rows
from minemon.timelapse.comparison import compare, prepare
from minemon.timelapse.coverage import covered
from minemon.timelapse.stitching import Piece, stitch


def read_table(site: str | Path, table: str, line: str | None = None) -> pd.DataFrame:
    """Return one of a site's tables, as `minemon export` gives it."""
    with open_store(Site(Path(site))) as store, store.reading() as session:
        return exports.export_frame(session, table, line)


def read_records(path: str | Path, **settings: Any) -> Records:
    """Return the traces of a file, folder or zip. The keywords are those of `[lines.<name>]`."""
    return contents.read_records(delivery_at(Path(path)), from_keywords(LineSettings, settings))


def analyse_survey(path: str | Path, **settings: Any) -> pd.DataFrame:
    """Return one survey's `picks` table. The keywords are those of `[lines.<name>]`."""
    records = read_records(path, **settings)
    with _blaming(path):
        survey = place(records, fit_axis(records))
        parameters = estimate_parameters(survey, from_keywords(LineSettings, settings).hints())
        rows = pick_rows(analyse(survey, parameters).layers)
    return _table(rows, exports.PICK_COLUMNS, records)


def measure_change(baseline: str | Path, repeat: str | Path, **settings: Any) -> pd.DataFrame:
    """Return a repeat survey's `velocities` table. The keywords are those of `[lines.<name>]`.

    A survey that a site would hold for a person raises InputError.
    """
    first, later = read_records(baseline, **settings), read_records(repeat, **settings)
    with _blaming(baseline):
        survey = place(first, axis := fit_axis(first))
        parameters = estimate_parameters(survey, from_keywords(LineSettings, settings).hints())
        layers = analyse(survey, parameters).layers
        reference = prepare(survey, layers, parameters)
    with _blaming(repeat):
        require_usable(repeated := place(later, axis), parameters.band_hz, parameters.merged())
        comparison = compare(reference, repeated)
    if comparison.qc_failure:
        raise InputError(str(repeat), "it may not repeat the baseline", comparison.qc_failure)
    velocities = stitch(
        [Piece(covered(survey, parameters), layers, comparison.change)], parameters.step_m
    )
    return _table(exports.with_quality(velocity_rows(velocities)), exports.VELOCITY_COLUMNS, later)


def _table(rows: exports.Rows, columns: tuple[str, ...], records: Records) -> pd.DataFrame:
    frame = exports.as_frame([{"date": records.date} | row for row in rows], columns[1:])
    frame.attrs["notes"] = list(records.warnings)
    return frame


@contextmanager
def _blaming(path: str | Path) -> Iterator[None]:
    try:
        yield
    except DataError as error:
        raise error.of(str(path)) from None
