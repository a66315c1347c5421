"""A backup is a zip of a site's files, its database as SQLite, and a manifest of both."""

import hashlib
import json
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import IO
from urllib.parse import quote

MANIFEST_NAME = "minemon-backup.json"
_CHUNK_BYTES = 1 << 20


@dataclass(frozen=True)
class Manifest:
    """What a backup holds. Names are from the site's root."""

    version: str  # of the program
    made_at: datetime
    folders: list[str]
    files: dict[str, str]  # SHA-256 by name
    rows: dict[str, int]  # count by table

    @property
    def extent(self) -> str:
        """Return its size in words."""
        return f"{len(self.files)} files and {sum(self.rows.values())} rows"

    def to_json(self) -> str:
        return json.dumps(asdict(self) | {"made_at": self.made_at.isoformat()}, indent=1)


def member_name(name: str) -> str:
    """Return a file's name within the zip, which cannot hold bytes that are not UTF-8."""
    try:
        name.encode()
    except UnicodeEncodeError:
        return quote(name, errors="surrogateescape")
    return name


def copy_hashed(source: IO[bytes], target: IO[bytes]) -> str:
    """Copy a stream, and return its SHA-256."""
    digest = hashlib.sha256()
    while chunk := source.read(_CHUNK_BYTES):
        digest.update(chunk)
        target.write(chunk)
    return digest.hexdigest()
