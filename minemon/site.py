"""Where a site keeps its files."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Site:
    """One mine's folder."""

    root: Path

    def named_in(self, text: str, escape: Callable[[str], str] = str) -> str:
        """Return a text whose commands name this site in place of SITE, ready to be typed."""
        path = str(self.root.absolute())
        typed = str(escape(f'"{path}"' if " " in path else path))
        return re.sub(r"(\bminemon(?: [a-z]+){1,2} )SITE\b", lambda at: at[1] + typed, text)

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
    def heartbeat_file(self) -> Path:
        return self.root / "heartbeat.json"

    @property
    def ledger_file(self) -> Path:
        return self.root / "minemon.ledger.json"

    @property
    def sqlite_file(self) -> Path:
        return self.root / "minemon.db"
