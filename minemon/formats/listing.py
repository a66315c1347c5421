"""Which files make up each delivery, told from names alone."""

import os
import re
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from minemon.errors import InputError
from minemon.formats.seismic.known import RECORD_SUFFIXES
from minemon.model.delivery import Delivery
from minemon.system.links import is_link

_JUNK = re.compile(
    r"[.~].*|.*~|thumbs\.db|ehthumbs\.db|desktop\.ini|__macosx|@eadir|\$recycle\.bin|lost\+found"
    r"|system volume information|.*:zone\.identifier|.*\.reason\.txt"
    r"|[#@$]?recycle[rd]?(?:[ ._]?bin)?|[#@](?:snapshots?|recently-snapshot|tmp|sharebin|transcode)"
    r"|@(?:__thumb|gmt-[\d.-]+|syno\w+)|_snapshots?|dfsrprivate|found\.\d{3}|temporary items"
    r"|network trash folder|thevolumesettingsfolder|icon\r"
    r"|.*\.(?:part|partial|filepart|tmp|temp|(?:cr|op|fdm)?download|aria2|!sync|!ut|!qb|bc!|swp"
    r"|lftp-pget-status)",
    re.IGNORECASE | re.DOTALL,
)
_LOG = r"(?:(?:observer['’]?s?|obs|field|shot)[-_ ]?)?log|журнал|рапорт"
_TABLE = r"(?:\.(?:csv|tsv|txt|xlsx|xlsm|xls))+"
_LINE_LOG = re.compile(rf"(?:{_LOG}){_TABLE}", re.IGNORECASE)
_OWN_LOG = re.compile(rf"(.+?)[-_. ]+(?:{_LOG}){_TABLE}", re.IGNORECASE)
_OVERRIDES = re.compile(r"(.+?)\.toml(?:\.txt)?", re.IGNORECASE)  # Notepad adds the .txt
_SPS = re.compile(r"(.+)\.(?:[srx]ps|[srx]\d\d|[srx])", re.IGNORECASE)
_MAYBE_RECORDS = (".sgd", ".segd", ".sg-d", ".seg-d", ".dat", ".zip", ".7z", ".rar", ".gz")


def is_named_as_records(name: str) -> bool:
    """Tell whether a file's name is one that seismic records, or a pack of them, may have."""
    return name.lower().endswith((*RECORD_SUFFIXES, *_MAYBE_RECORDS))


def is_junk(name: str) -> bool:
    """Tell whether a file or folder is a system's own, or a copy under a temporary name."""
    return bool(_JUNK.fullmatch(name))


def is_being_downloaded(path: Path) -> bool:
    """Tell whether a downloader that writes under the final name has its notes beside it."""
    return any(os.path.lexists(f"{path}.{notes}") for notes in ("aria2", "lftp-pget-status"))


def is_log(name: str) -> bool:
    """Tell whether a file is named as an observer's log: `log.csv`, `2025-03-07 log.xlsx`."""
    base = PurePosixPath(name).name
    return bool(_LINE_LOG.fullmatch(base) or _OWN_LOG.fullmatch(base))


def is_overrides(name: str) -> bool:
    """Tell whether a file is named as a delivery's overrides."""
    return bool(_OVERRIDES.fullmatch(name))


def is_sps(name: str) -> bool:
    """Tell whether a file is named as an SPS source, receiver or relation file."""
    return bool(_SPS.fullmatch(name))


def deliveries_in(folder: Path) -> list[Delivery]:
    """Return the deliveries in a line's folder, by name. An empty folder is not yet one."""
    entries = _entries(folder)
    owners = _owners(entries)
    defaults = _defaults(entries, owners)
    deliveries = [
        _delivery(path, owners, defaults)
        for path in entries
        if path not in owners and path.name not in defaults
    ]
    return [delivery for delivery in deliveries if delivery.files]


def delivery_at(path: Path) -> Delivery:
    """Return the file, folder or zip that a person named, with the files that go with it."""
    if not path.exists():
        raise InputError(str(path), "there is no such file or folder", "Check the path")
    path = Path(os.path.abspath(path))  # noqa: PTH100 (resolve() would rename a link)
    entries = _entries(path.parent) if os.access(path.parent, os.R_OK) else []
    owners = _owners(entries)
    defaults = _defaults(entries, owners) if path.parent.parent.name == "inbox" else {}
    files = dict(_files(path.resolve(), path.name)) | _sidecars(path, owners)
    return Delivery(path.name, files, defaults)


def _entries(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if not is_junk(path.name))


def _owners(entries: list[Path]) -> dict[Path, Path]:
    """Return the entry that each sidecar is named after: `a.sgy` for `a.toml` or `a.sgy.toml`."""
    stems = {path: stem for path in entries if (stem := _sidecar_stem(path.name))}
    data = [path for path in entries if path not in stems]
    # Where a table shares the stem, the records are meant, so they are entered last.
    data.sort(key=lambda path: not re.fullmatch(_TABLE, path.suffix, re.IGNORECASE))
    named = {path.stem.casefold(): path for path in data}
    named |= {path.name.casefold(): path for path in data}
    return {path: named[stem] for path, stem in stems.items() if stem in named}


def _sidecar_stem(name: str) -> str | None:
    match = _OVERRIDES.fullmatch(name) or _OWN_LOG.fullmatch(name) or _SPS.fullmatch(name)
    return match[1].casefold() if match else None


def _sidecars(path: Path, owners: dict[Path, Path]) -> dict[str, Path]:
    return {sidecar.name: sidecar for sidecar, owner in owners.items() if owner == path}


def _defaults(entries: list[Path], owners: dict[Path, Path]) -> dict[str, Path]:
    return {
        path.name: path
        for path in entries
        if (_LINE_LOG.fullmatch(path.name) or is_sps(path.name))
        and path not in owners
        and not path.is_dir()
    }


def _delivery(path: Path, owners: dict[Path, Path], defaults: dict[str, Path]) -> Delivery:
    files = dict(_files(path, path.name))
    return Delivery(path.name, files and files | _sidecars(path, owners), defaults)


def _files(top: Path, top_name: str) -> Iterator[tuple[str, Path]]:
    """Yield all that lies under a path. A link is listed as a file, and not followed."""
    waiting = [(top_name, top)]
    while waiting:
        name, path = waiting.pop()
        if is_link(path) or not path.is_dir():
            yield name, path
        else:
            waiting += [(f"{name}/{inner.name}", inner) for inner in reversed(_entries(path))]
