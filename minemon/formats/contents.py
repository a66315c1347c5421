"""What a delivery holds, and reading it."""

import stat
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import TypeVar

from minemon.errors import InputError, SettingsError
from minemon.formats.archives import Unpacker, has_zip_ending
from minemon.formats.limits import (
    MAX_FILE_BYTES,
    MAX_FILES,
    MAX_OVERRIDES_BYTES,
    UnfinishedError,
    check_limit,
    cut_short,
)
from minemon.formats.listing import (
    FORMATS_IN_WORDS,
    RECORD_SUFFIXES,
    ZIP,
    Signature,
    Use,
    is_log,
    is_overrides,
    is_pegs,
    signature_of,
    unread_data,
)
from minemon.formats.observer_log import looks_like_log
from minemon.formats.pegs import looks_like_pegs
from minemon.formats.picks import holds_picks, names_paths, read_rows
from minemon.formats.seismic.placing import GeometryFiles
from minemon.formats.seismic.records import Examination, SeismicFiles, examine, lacks_logged_shots
from minemon.formats.sps import looks_like_sps
from minemon.model.delivery import Delivery, Kind
from minemon.model.survey import Picks, Records
from minemon.model.wording import listed
from minemon.settings.load import load_file
from minemon.settings.schema import Reading

# --------------------------------------------------------------------------------------------------
# Sorting a delivery's files into data, what goes with the data, and attachments.

# What a table of each kind holds.
_DATA = {Kind.SEISMIC: "first-arrival", Kind.ELECTRICAL: "electrical", Kind.BOREHOLES: "borehole"}


def kind_of(delivery: Delivery) -> Kind:
    """Return what an unpacked delivery holds. Records decide it, whatever lies beside them."""
    signatures = _signatures(delivery.files)
    if any(signature.use == Use.RECORDS for signature in signatures.values()):
        return Kind.SEISMIC
    kinds = {name: _table_kind(delivery.files[name]) for name in _tables(signatures)}
    examples = {kind: name for name, kind in kinds.items() if kind}
    if len(examples) > 1:
        mixed = " and ".join(_DATA[kind] for kind in Kind if kind in examples)
        cause = f"it mixes {mixed} data: {listed(examples.values())}"
        raise InputError(delivery.name, cause, "Send each kind as a delivery of its own")
    if not examples:
        raise _no_data(delivery, signatures)
    return next(iter(examples))


def seismic_files(delivery: Delivery) -> SeismicFiles:
    """Return the parts of an unpacked seismic delivery, with a warning for data left unread."""
    signatures = _signatures(delivery.files)
    records = {
        name: (delivery.files[name], signature.name)
        for name, signature in signatures.items()
        if signature.use == Use.RECORDS
    }
    if not records:
        cause = f"it holds {_DATA[kind_of(delivery)]} data, and no seismic records"
        raise InputError(
            delivery.name, cause, f"Give a {FORMATS_IN_WORDS} file, or a folder of them"
        )
    for name, signature in signatures.items():
        is_geometry = is_pegs(name) or (is_log(name) and not name.lower().endswith(".txt"))
        if signature.use == Use.BLANK and is_geometry:
            raise cut_short(name, f"it is {signature.name}")
    own = _geometry_files({name: delivery.files[name] for name in _tables(signatures)})
    defaults = {name: path for name, path in delivery.defaults.items() if not path.is_symlink()}
    read = {*records, *own.logs, *own.sps, *own.pegs}
    others = {name: signature for name, signature in signatures.items() if name not in read}
    warnings = _unread(delivery, others, {PurePosixPath(name).suffix.lower() for name in records})
    return SeismicFiles(delivery.name, records, own, _geometry_files(defaults), warnings)


def _signatures(files: Mapping[str, Path]) -> dict[str, Signature]:
    return {name: signature_of(path) for name, path in files.items() if not is_overrides(name)}


def _tables(signatures: Mapping[str, Signature]) -> list[str]:
    return [name for name, signature in signatures.items() if signature.use == Use.TABLE]


def _table_kind(path: Path) -> Kind | None:
    # Imported here, so that reading plain records loads neither.
    from minemon.formats import borehole_files as boreholes
    from minemon.formats.resistivity import files as electrical

    if _is_picks(path):
        return Kind.SEISMIC
    if electrical.recognises(path):
        return Kind.ELECTRICAL
    return Kind.BOREHOLES if boreholes.recognises(path) else None


def _is_picks(path: Path) -> bool:
    return holds_picks(path) and not looks_like_log(path)


def _geometry_files(tables: Mapping[str, Path]) -> GeometryFiles:
    sps = {name: path for name, path in tables.items() if looks_like_sps(path)}
    others = {name: path for name, path in tables.items() if name not in sps}
    logs = {name: path for name, path in others.items() if looks_like_log(path)}
    # A table that is named as a log must be one, or its mistake would go unseen. A `.txt` of that
    # name is often the recorder's own diary.
    named = {n: path for n, path in others.items() if is_log(n) and not n.lower().endswith(".txt")}
    pegs = {name: path for name, path in others.items() if is_pegs(name)} or {
        name: path
        for name, path in others.items()
        if name not in logs | named and looks_like_pegs(path) and not _table_kind(path)
    }
    return GeometryFiles(logs or named, sps, pegs)


def _unread(
    delivery: Delivery, others: Mapping[str, Signature], suffixes: set[str]
) -> tuple[str, ...]:
    """Warn of files that may be data. Notes and photos are kept without a word."""
    warnings = []
    for name, signature in others.items():
        if signature.use == Use.TABLE and (kind := _table_kind(delivery.files[name])):
            unread = f"Not read: {name} holds {kind} data. Send it as a delivery of its own."
            warnings += _unreadable(delivery.files[name]) if kind == Kind.SEISMIC else [unread]
        elif PurePosixPath(name).suffix.lower() in (*suffixes, *RECORD_SUFFIXES):
            warnings.append(f"Not read: {name} is {signature.name}.")
        elif not (is_log(name) and name.lower().endswith(".txt")):  # the recorder's own diary
            warnings += unread_data({name: delivery.files[name]})
    return tuple(warnings)


def _unreadable(picks: Path) -> list[str]:
    """A fault in the picks that come with records must not keep those from being measured."""
    try:
        read_rows(picks)
    except InputError as fault:
        return [f"Not read: {fault}"]
    return []


def _no_data(delivery: Delivery, signatures: Mapping[str, Signature]) -> InputError:
    """Name the file that is most likely meant as the data."""
    if not signatures:
        cause = "it holds no data" + (", only overrides" if delivery.files else "")
        return InputError(delivery.name, cause, "Send the data too, under the same name")
    likeliest = [Use.FOREIGN, Use.UNKNOWN, Use.BLANK, Use.TABLE, Use.ATTACHMENT]
    name = min(signatures, key=lambda name: likeliest.index(signatures[name].use))
    signature = signatures[name]
    if signature.use != Use.TABLE:
        return InputError(name, f"it is {signature.name}", signature.remedy)
    if looks_like_sps(delivery.files[name]):
        cause = "it is an SPS file without its records"
        return InputError(name, cause, "Put it in one folder with the shots")
    if looks_like_log(delivery.files[name]):
        cause = "it is an observer's log without its records"
        return InputError(name, cause, "Put it in the folder of shots, or name it log.csv")
    if names_paths(delivery.files[name]):
        return InputError(
            name,
            "it lists sources and receivers, but has no column time_ms",
            "Name the column of picks time_ms",
        )
    if is_pegs(name) or looks_like_pegs(delivery.files[name]):
        cause = "it is a table of pegs without records"
        return InputError(name, cause, "Put it in the folder of shots, or name it pegs.csv")
    from minemon.formats.resistivity.files import lacking_column

    return InputError(
        name,
        f"it is {signature.name}, but no electrical or borehole table that minemon knows: "
        f"it has no column {lacking_column(delivery.files[name], name)}, "
        "and none that names a borehole",
        "An electrical table needs the column position_m, and one such as sp_mv or rho_100. A "
        "borehole table needs the column well. Export an instrument's readings as Res2DInv",
    )


# --------------------------------------------------------------------------------------------------
# What a delivery holds, told by its content, and reading it.

R = TypeVar("R", bound=Reading)


@contextmanager
def unpacked(delivery: Delivery) -> Iterator[Delivery]:
    """Yield the delivery with its archives opened. Refuse links, and what is over the limits."""
    check_files(delivery)
    if all(signature_of(path).use != Use.ARCHIVE for path in delivery.files.values()):
        yield delivery
        return
    with tempfile.TemporaryDirectory(prefix="minemon-") as folder:
        yield replace(delivery, files=Unpacker(Path(folder)).unpack(delivery.files))


def identify(delivery: Delivery) -> Kind:
    """Return what a delivery holds, or refuse it by naming what it is."""
    with unpacked(delivery) as opened:
        return kind_of(opened)


def reading_for(delivery: Delivery, line_reading: R) -> R:
    """Return the line's settings with the delivery's overrides. One beside a zip wins."""
    reading = line_reading
    with unpacked(delivery) as opened:
        names = sorted(filter(is_overrides, opened.files), key=lambda name: -name.count("/"))
        for name in names:
            overrides = _overrides(opened.files[name], name)
            given = {key: getattr(overrides, key) for key in overrides.model_fields_set}
            reading = reading.model_copy(update=given)
    return reading


def read_records(delivery: Delivery, reading: Reading) -> Records:
    """Return the records of a seismic delivery, read with the line's settings and its own."""
    return examine_records(delivery, reading, for_site=False).records()


def has_records(delivery: Delivery) -> bool:
    """Tell whether an unpacked delivery holds traces. A seismic one may be picks alone."""
    return any(each.use == Use.RECORDS for each in _signatures(delivery.files).values())


def given_picks(delivery: Delivery) -> list[Picks]:
    """Return the rows of each file of picks in an unpacked delivery, wave by wave."""
    tables = (delivery.files[name] for name in _tables(_signatures(delivery.files)))
    files = list(filter(_is_picks, tables))
    if files and has_records(delivery):
        files = [path for path in files if not _unreadable(path)]
    return [rows for path in files for rows in read_rows(path).values()]


def examine_records(delivery: Delivery, reading: Reading, *, for_site: bool = True) -> Examination:
    """Return what a seismic delivery holds, even if it is stacked or has no geometry."""
    with unpacked(delivery) as opened:
        return examine(seismic_files(opened), reading_for(opened, reading), for_site=for_site)


def looks_unfinished(delivery: Delivery) -> bool:
    """Tell whether a copy may have stalled: a file is blank or cut, or logged shots are missing."""
    try:
        check_files(delivery)
        signatures = {path: signature_of(path) for path in delivery.files.values()}
        if any(_is_stalled(path, signature) for path, signature in signatures.items()):
            return True
        return has_records(delivery) and lacks_logged_shots(seismic_files(delivery), Reading())
    except InputError as fault:
        return isinstance(fault, UnfinishedError)


def _is_stalled(path: Path, signature: Signature) -> bool:
    return signature.use == Use.BLANK or (signature == ZIP and not has_zip_ending(path))


def check_files(delivery: Delivery) -> None:
    """Refuse links, and files that are too many or too large."""
    check_limit(delivery.name, len(delivery.files), MAX_FILES, "files")
    for name, path in delivery.files.items():
        status = path.lstat()
        if not stat.S_ISREG(status.st_mode):
            cause = "it is a link or a device, and minemon reads only what is in the delivery"
            raise InputError(name, cause, "Copy the file itself in")
        check_limit(name, status.st_size, MAX_FILE_BYTES, "bytes")


def _overrides(path: Path, name: str) -> Reading:
    check_limit(name, path.stat().st_size, MAX_OVERRIDES_BYTES, "bytes")
    try:
        return load_file(path, Reading)
    except SettingsError as fault:
        cause = str(fault).removeprefix(str(path)).lstrip(": ")
        raise InputError(name, cause, "Correct these overrides") from None
