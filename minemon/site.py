"""Where a site keeps its files."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Site:
    """One mine's folder."""

    root: Path

    @property
    def settings_file(self) -> Path:
        return self.root / "minemon.toml"

    @property
    def last_good_file(self) -> Path:
        return self.root / ".last-good.toml"

    @property
    def secrets_file(self) -> Path:
        return self.root / "secrets.toml"

    @property
    def inbox(self) -> Path:
        return self.root / "inbox"

    @property
    def archive(self) -> Path:
        return self.root / "archive"

    @property
    def rejected(self) -> Path:
        return self.root / "rejected"

    @property
    def arrays(self) -> Path:
        return self.root / "arrays"

    @property
    def logs(self) -> Path:
        return self.root / "logs"

    @property
    def identity_file(self) -> Path:
        return self.root / "minemon.id"

    @property
    def sqlite_file(self) -> Path:
        return self.root / "minemon.db"
