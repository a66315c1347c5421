"""A site whose settings may be edited, and whose database may be down, while the daemon runs."""

import logging
import threading
import time
from dataclasses import replace

from minemon.daemon.health import DaemonHealth, Secrets
from minemon.model.findings import Topic
from minemon.pipeline.passes import settings_problem
from minemon.settings.load import SAVING_S, Usable, usable_settings
from minemon.settings.schema import Settings
from minemon.site import Site
from minemon.store.database import Store, database_url, open_store, upgrade
from minemon.store.postgres import WriterClaim

log = logging.getLogger(__name__)


class LiveSite:
    """Holds the last good settings, and the store that goes with them."""

    def __init__(
        self,
        site: Site,
        settings: Settings,
        health: DaemonHealth,
        secrets: Secrets,
        port: int | None = None,
    ) -> None:
        self.site, self.settings, self._port = site, settings, port
        self._health, self._secrets = health, secrets
        self._lock = threading.Lock()
        self._store: Store | None = None
        self._claim: WriterClaim | None = None
        self._opened_file: int | None = None
        self._suspect = False
        self._fault: str | None = None

    def current_store(self) -> Store:
        """Return the store with the settings as they are now, opened and claimed if need be."""
        with self._lock:
            self._reload()
            if self._store and self._store.settings.database_url != self.settings.database_url:
                self.close()
            if self._store and self._database_file() != self._opened_file:
                self.close()  # its connections would go on reading the file that was replaced
            if self._store is None:
                self._store = open_store(self.site, self.settings)
                self._opened_file = self._database_file()
            elif self._suspect:  # an emptied database, or an older one, may have been put there
                upgrade(self._store.engine)
            self._suspect = False
            self._claim = self._claim or WriterClaim(self._store.engine, self.site)
            self._claim.hold()
            return replace(self._store, settings=self._as_served())

    def reconnect(self) -> None:
        """Drop the idle connections: SQLite's stay broken after a share has come back."""
        if store := self._store:
            store.engine.dispose()
            self._suspect = True

    def close(self) -> None:
        """Close the database."""
        store, claim, self._store, self._claim = self._store, self._claim, None, None
        if claim:
            claim.release()
        if store:
            store.close()

    def _as_served(self) -> Settings:
        """Return the settings with the port that was asked for, to which messages must link."""
        if self._port is None:
            return self.settings
        dashboard = self.settings.dashboard.model_copy(update={"port": self._port})
        return self.settings.model_copy(update={"dashboard": dashboard})

    def _database_file(self) -> int | None:
        try:
            return self.site.sqlite_file.stat().st_ino
        except OSError:
            return None

    def _reload(self) -> None:
        usable = self._read()
        if (usable.settings, usable.fault) != (self.settings, self._fault):
            time.sleep(SAVING_S)
            if self._read() != usable:  # an editor is still writing
                return
            if usable.settings != self.settings and not usable.fault:
                self.settings = usable.settings
                log.info("The edited settings are now in use.")
            self._fault = usable.fault
        self._health.note(Topic.SETTINGS, [settings_problem(usable)] if usable.fault else [])

    def _read(self) -> Usable:
        def check(site: Site, settings: Settings) -> None:
            self._secrets.learn(settings)
            database_url(site, settings)  # refuses one that could never work

        usable = usable_settings(self.site, self.settings, check)
        return Usable(self.settings, usable.fault) if usable.fault else usable
