"""The hashes of a delivery's files, which pin down the bytes that were examined."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from minemon.formats.limits import MAX_FILE_BYTES, MAX_FILES, check_limit
from minemon.model.delivery import Delivery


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


@dataclass(frozen=True)
class HashedDelivery:
    """A delivery as it was when it was taken up."""

    delivery: Delivery
    files: dict[str, str]  # each file's hash, by its name in the delivery
    defaults: dict[str, str]

    @classmethod
    def of(cls, delivery: Delivery) -> "HashedDelivery":
        """Hash a delivery's files, unless they are too many or too large."""
        check_limit(delivery.name, len(delivery.files), MAX_FILES, "files")
        for name, path in {**delivery.files, **delivery.defaults}.items():
            check_limit(name, path.lstat().st_size, MAX_FILE_BYTES, "bytes")
        return cls(
            delivery,
            {name: file_sha256(path) for name, path in delivery.files.items()},
            {name: file_sha256(path) for name, path in delivery.defaults.items()},
        )

    @property
    def name(self) -> str:
        return self.delivery.name

    @property
    def sha256(self) -> str:
        return delivery_sha256(self.name, self.files)

    @property
    def is_folder(self) -> bool:
        return self.name not in self.files

    def laid_over(self, earlier: "HashedDelivery") -> "HashedDelivery":
        """Return both as one, with this one's file wherever two share a name."""
        paths = {**earlier.delivery.files, **self.delivery.files}
        delivery = Delivery(self.name, dict(sorted(paths.items())), self.delivery.defaults)
        return HashedDelivery(delivery, earlier.files | self.files, self.defaults)
