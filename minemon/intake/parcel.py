"""A delivery with the hashes of its files, which pin down the bytes that were examined."""

from dataclasses import dataclass

from minemon.formats.limits import MAX_FILE_BYTES, MAX_FILES, check_limit
from minemon.intake.fingerprints import delivery_sha256, file_sha256
from minemon.model.delivery import Delivery


@dataclass(frozen=True)
class Parcel:
    """A delivery as it was when it was taken up."""

    delivery: Delivery
    files: dict[str, str]  # each file's hash, by its name in the delivery
    defaults: dict[str, str]

    @classmethod
    def of(cls, delivery: Delivery) -> "Parcel":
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

    def laid_over(self, earlier: "Parcel") -> "Parcel":
        """Return both as one, with this one's file wherever two share a name."""
        paths = {**earlier.delivery.files, **self.delivery.files}
        delivery = Delivery(self.name, dict(sorted(paths.items())), self.delivery.defaults)
        return Parcel(delivery, earlier.files | self.files, self.defaults)
