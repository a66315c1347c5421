"""Hashes that tell whether something has changed."""

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path


def fingerprint(*parts: object) -> str:
    """Return a hash of values that JSON can hold; dates count as their text."""
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()


def file_sha256(path: Path) -> str:
    """Return the hash of a file's bytes. A link is not followed: it counts as what it names."""
    if path.is_symlink() or (path.exists() and not path.is_file()):
        return fingerprint(path.readlink() if path.is_symlink() else "special file")
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def delivery_sha256(name: str, hashes: Mapping[str, str]) -> str:
    """Return the hash of a delivery, whatever it is called. For one file it is the file's own."""
    if len(hashes) == 1:
        return next(iter(hashes.values()))
    inside = f"{name}/"
    return fingerprint(
        sorted(
            (key[len(inside) :] if key.startswith(inside) else "", hashes[key]) for key in hashes
        )
    )
