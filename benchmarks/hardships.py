"""For the fault run: receivers that refuse, hang and recover, and a disk that fills."""

import logging
import os
import re
import threading
import time
from collections import Counter
from contextlib import ExitStack, contextmanager, suppress

from minemon.store.database import open_store
from tests.alerts.receivers import Mailbox, Webhook

MAILBOXES = ("boss@example.org", "deputy@example.org", "office@example.org")
MOODS = {"well": 4, "busy": 1, "refusing": 1, "hanging": 2}
# The heartbeat and the receipts fit under this, as they do into their own blocks on a full disk.
LARGEST_FILE_BYTES = 70_000
_FULL_SERVER = """
CREATE OR REPLACE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS
$$ BEGIN RAISE 'No space left on device' USING ERRCODE = 'disk_full'; END $$;
CREATE TRIGGER full_disk BEFORE INSERT OR UPDATE ON outbox EXECUTE FUNCTION full_disk()
"""


class Receivers(ExitStack):
    """Three mailboxes behind one URL, and two webhooks, each in a mood of its own."""

    def __enter__(self):
        logging.getLogger("mail.log").setLevel(logging.ERROR)  # it warns at each sign-in
        self._mail = self.enter_context(Mailbox())
        self._hooks = {f"hook {n}": self.enter_context(Webhook()) for n in (1, 2)}
        self._moods, self._changed = {}, threading.Event()
        self.callback(self.recover)
        self._mail.answer = lambda to: self._answer(to, "250 OK", "450 Later", "550 Who?")
        for name, hook in self._hooks.items():
            hook.status = lambda post, name=name: self._answer(name, 200, 503, 403)
        return self

    @property
    def settings(self):
        mail = f"{self._mail.url('')}&to={MAILBOXES[0]};{MAILBOXES[1]}&cc={MAILBOXES[2]}"
        urls = [mail, *(hook.url for hook in self._hooks.values())]
        return "".join(f'[[alerts.recipients]]\nurl = "{url}"\n' for url in urls)

    def change_moods(self, chance):
        names = (*MAILBOXES, *self._hooks)
        self._set({name: chance.choices(list(MOODS), MOODS.values())[0] for name in names})

    def recover(self):
        self._set({})

    def sees_message(self, patience_s):
        deadline_s, before = time.monotonic() + patience_s, self._count()
        while self._count() == before and time.monotonic() < deadline_s:
            time.sleep(0.001)
        return self._count() > before

    def heard(self):
        """Return the address, the alert, the heading and the text of each piece of news."""
        messages = [(to, m["Subject"], m.get_body().get_content()) for to, m in self._mail.received]
        for name, hook in self._hooks.items():
            messages += [(name, post["title"], post["message"]) for post in hook.posts]
        found = []
        for address, title, body in messages:
            for part in f"{title}\n{body}".replace("\r", "").strip().split("\n\n"):
                heading, text = part.split("\n", 1)
                number = int(re.search(r"^Alert (\d+), as of", text, re.M)[1])
                found.append((address, number, heading.split(": ")[1], text))
        return found

    def repeats(self):
        return sum(count - 1 for count in Counter(self.heard()).values())

    def know(self, alerts):
        """Tell whether each address last heard a live alert's level, and an ended one's end."""
        last = {(address, number): heading for address, number, heading, _ in self.heard()}

        def knows(address, alert):
            if alert.state == "open":
                return last.get((address, alert.id), "").endswith(alert.level.upper())
            # A merged alert goes on as another. Not everyone is told of a recipient's fault.
            unheard = "CLEARED" if "cannot be delivered" in alert.message else None
            return alert.state == "merged" or last.get((address, alert.id), unheard) == "CLEARED"

        return all(knows(to, a) for to in (*MAILBOXES, *self._hooks) for a in alerts.itertuples())

    def _count(self):
        return len(self._mail.mails) + sum(len(hook.posts) for hook in self._hooks.values())

    def _set(self, moods):
        changed, self._changed, self._moods = self._changed, threading.Event(), moods
        changed.set()

    def _answer(self, name, well, busy, refusing):
        changed, mood = self._changed, self._moods.get(name, "well")
        if mood == "hanging":
            changed.wait()
        return {"well": well, "refusing": refusing}.get(mood, busy)


class Disk:
    """The site's disk and, on PostgreSQL, the server's too as far as the outbox goes."""

    def __init__(self, site, small_disk=None):
        self._site, self._filler = site, small_disk and small_disk / "filler"
        self.command_prefix = ()  # of a daemon that is started now

    @contextmanager
    def full(self):
        self._on_server(_FULL_SERVER)
        if self._filler:
            with self._filler.open("wb", buffering=0) as filler, suppress(OSError):
                while True:
                    filler.write(os.urandom(1 << 16))
        else:
            self.command_prefix = ("prlimit", f"--fsize={LARGEST_FILE_BYTES}")
        try:
            yield
        finally:
            self.command_prefix = ()
            if self._filler:
                self._filler.unlink()
            self._on_server("DROP TRIGGER full_disk ON outbox")

    def _on_server(self, command):
        with open_store(self._site) as store:
            if store.engine.dialect.name == "postgresql":
                with store.engine.begin() as connection:
                    connection.exec_driver_sql(command)
