"""Unpacking zip and gzip files. No name from an archive is ever used as a path on disk."""

import errno
import gzip
import lzma
import re
import struct
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from stat import S_ISLNK
from typing import IO

from minemon.errors import InputError
from minemon.formats.limits import (
    ANY_RATIO_BELOW_BYTES,
    MAX_FILES,
    MAX_PACKING_RATIO,
    MAX_UNPACKED_BYTES,
    check_limit,
    cut_short,
    damaged,
)
from minemon.formats.listing import GZIP, ZIP, is_junk, signature_of
from minemon.system.text import decode

_DEEPEST = 3  # archives inside archives
_BLOCK_BYTES = 2**20
_ENCRYPTED, _UTF8_NAMES = 0x1, 0x800
_END_BYTES = 2**16 + 100  # the record that ends a zip, and the longest comment after it
_DIRECTORY_BYTES_A_FILE = 500
_SUFFIX = re.compile(r"\.[A-Za-z0-9]{1,8}")


class Unpacker:
    """Opens one delivery's archives into a folder, within one budget."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.files = self.bytes = self.packed_bytes = 0

    def unpack(self, files: Mapping[str, Path], depth: int = 0) -> dict[str, Path]:
        """Return the files, each archive replaced by what it holds: `a.zip/shot.sg2`."""
        result = {}
        for name, path in files.items():
            signature = signature_of(path)
            if signature not in (ZIP, GZIP):
                result[name] = path
                continue
            if depth == _DEEPEST:
                raise InputError(
                    name, "it is an archive inside too many other archives", "Send one plain zip"
                )
            self.packed_bytes += 0 if depth else path.stat().st_size
            with _refusing_damage(name):
                held = self._zip(name, path) if signature == ZIP else self._gzip(name, path)
            result |= self.unpack(held, depth + 1)
        return result

    def _gzip(self, name: str, path: Path) -> dict[str, Path]:
        inner = f"{name}/{PurePosixPath(name).stem}"
        with gzip.open(path) as stream:
            return {inner: self._store(stream, inner, name)}

    def _zip(self, name: str, path: Path) -> dict[str, Path]:
        _check_directory(path, name)
        held: dict[str, Path] = {}
        with zipfile.ZipFile(path) as archive:
            entries = archive.infolist()
            check_limit(name, self.files + len(entries), MAX_FILES, "files")
            self._check_size(name, self.bytes + sum(entry.file_size for entry in entries))
            for entry in sorted(entries, key=lambda entry: entry.filename):
                if (inner := _inner_name(entry, name)) is None:
                    continue
                if inner in held:
                    raise InputError(inner, "the zip holds it twice", "Make the zip again")
                with archive.open(entry) as stream:
                    held[inner] = self._store(stream, inner, name)
        return held

    def _store(self, stream: IO[bytes] | gzip.GzipFile, inner: str, archive: str) -> Path:
        self.files += 1
        suffix = PurePosixPath(inner).suffix
        path = self.folder / f"{self.files}{suffix if _SUFFIX.fullmatch(suffix) else ''}"
        with path.open("xb") as out:
            while block := stream.read(_BLOCK_BYTES):
                self.bytes += len(block)
                self._check_size(archive, self.bytes)
                out.write(block)
        return path

    def _check_size(self, archive: str, size: int) -> None:
        by_ratio = max(ANY_RATIO_BELOW_BYTES, MAX_PACKING_RATIO * self.packed_bytes)
        check_limit(archive, size, min(MAX_UNPACKED_BYTES, by_ratio), "bytes when unpacked")


def has_zip_ending(path: Path) -> bool:
    """Tell whether a zip has the directory that is written last."""
    return _zip_ending(path) is not None


def _zip_ending(path: Path) -> tuple[int, int] | None:
    """Return the number of entries and the size of the directory."""
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - _END_BYTES))
        tail = file.read()
    for mark, layout in ((b"PK\6\6", "<32xQQ"), (b"PK\5\6", "<10xHI6x")):
        at = tail.rfind(mark)
        is_wide_end = tail[at + 56 : at + 60] == b"PK\6\7"
        if 0 <= at <= len(tail) - struct.calcsize(layout) and (is_wide_end or mark == b"PK\5\6"):
            entries, size = struct.unpack_from(layout, tail, at)
            return entries, size
    return None


def _check_directory(path: Path, name: str) -> None:
    """Check the limits before zipfile reads the whole directory into memory."""
    ending = _zip_ending(path)
    if ending is None:
        raise cut_short(name, "the zip has no directory at its end")
    check_limit(name, ending[0], MAX_FILES, "files")
    check_limit(name, ending[1], MAX_FILES * _DIRECTORY_BYTES_A_FILE, "bytes of file names")


def _inner_name(entry: zipfile.ZipInfo, archive: str) -> str | None:
    """Return an entry's name in the delivery, or None for a folder or a system's own file."""
    # Without the flag, zipfile assumes the American code page, and Windows writes the local one.
    is_unicode = entry.flag_bits & _UTF8_NAMES
    text = entry.filename if is_unicode else decode(entry.filename.encode("cp437", "replace"))
    text = text.replace("\\", "/")
    path = PurePosixPath(text)
    is_link = S_ISLNK(entry.external_attr >> 16)
    if is_link or path.is_absolute() or ".." in path.parts or re.match("[A-Za-z]:", text):
        cause = f"its entry {text[:80]!r} is a link or a path that leads outside it"
        raise InputError(archive, cause, "Make the zip again from the folder of shots")
    if text.endswith("/") or not path.parts or any(map(is_junk, path.parts)):
        return None
    if entry.flag_bits & _ENCRYPTED:
        raise InputError(archive, "it is encrypted", "Make the zip again without a password")
    return f"{archive}/{path}"


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    try:
        yield
    except EOFError:
        raise cut_short(name, "the archive ends too soon") from None
    except NotImplementedError:
        cause = "it is packed by a method that minemon does not read"
        raise InputError(name, cause, "Send the folder, or a zip made with Deflate") from None
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, ValueError, OverflowError):
        raise damaged(name, "the archive fails its own checks") from None
    except OSError as error:
        # gzip and bz2 report bad data as OSError, and so does a seek to a damaged offset.
        if error.errno not in (None, errno.EINVAL):
            raise
        raise damaged(name, "the archive fails its own checks") from None
