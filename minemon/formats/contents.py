"""What a delivery holds, told by its content, and reading it."""

import stat
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from minemon.errors import InputError, SettingsError
from minemon.formats.archives import Unpacker, has_zip_ending
from minemon.formats.faults import UnfinishedError
from minemon.formats.limits import MAX_FILE_BYTES, MAX_FILES, MAX_OVERRIDES_BYTES, check_limit
from minemon.formats.listing import is_overrides
from minemon.formats.seismic.records import Examination, examine, lacks_logged_shots
from minemon.formats.signatures import ZIP, Signature, Use, signature_of
from minemon.formats.sorting import kind_of, seismic_files
from minemon.model.delivery import Delivery, Kind
from minemon.model.survey import Records
from minemon.settings.load import load_file
from minemon.settings.reading import Reading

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
        has_records = any(signature.use == Use.RECORDS for signature in signatures.values())
        return has_records and lacks_logged_shots(seismic_files(delivery), Reading())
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
