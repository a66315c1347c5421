"""The daemon's heartbeat. It is a file, so that it can say that the database is down."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from pydantic import AwareDatetime, BaseModel, ValidationError

from minemon.model.dates import in_words
from minemon.site import Site

# Padded to this, a heartbeat fits into the previous one's blocks when the disk is full.
PADDED_BYTES = 16_384


class Heartbeat(BaseModel, frozen=True):
    """What the daemon last said of itself."""

    at: AwareDatetime
    stale_after_s: float
    started: AwareDatetime
    stopped: bool = False
    pid: int
    host: str
    version: str
    last_scan: AwareDatetime | None = None  # the last that ended without a problem
    activity: str | None = None
    problems: tuple[str, ...] = ()  # they keep surveys or messages from getting through
    warnings: tuple[str, ...] = ()  # monitoring goes on in spite of them
    waiting: tuple[str, ...] = ()  # deliveries in the inbox, each with why it is not yet taken


class DaemonState(StrEnum):
    """Whether anything is watching the inbox."""

    NEVER_RUN = "never run"
    RUNNING = "running"
    STOPPED = "stopped"  # in good order
    STALE = "stale"  # killed, frozen, or unable to write


@dataclass(frozen=True)
class Health:
    """The daemon's state, as seen from outside."""

    state: DaemonState
    beat: Heartbeat | None = None

    @property
    def healthy(self) -> bool:
        """Return whether a survey dropped now would be processed and its alerts sent."""
        return self.state is DaemonState.RUNNING and not self.problems

    @property
    def problems(self) -> tuple[str, ...]:
        return self.beat.problems if self.beat and not self.beat.stopped else ()

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.beat.warnings if self.beat and not self.beat.stopped else ()

    @property
    def waiting(self) -> tuple[str, ...]:
        return self.beat.waiting if self.beat and self.state is DaemonState.RUNNING else ()

    @property
    def summary(self) -> str:
        """Return the state as a sentence, with times in this machine's zone."""
        if self.state is DaemonState.NEVER_RUN:
            return "The daemon has not been run, so nothing watches the inbox."
        if self.beat is None:
            return "The daemon's heartbeat cannot be read, so it may not be watching the inbox."
        when = in_words(self.beat.at.astimezone())
        if self.state is DaemonState.STOPPED:
            return f"The daemon was stopped on {when}, so nothing watches the inbox."
        if self.state is DaemonState.STALE:
            return f"The daemon has written no heartbeat since {when}."
        trouble = ", but it has a problem" if self.problems else ""
        return f"The daemon is running (process {self.beat.pid} on {self.beat.host}){trouble}."


def read_health(site: Site, now: datetime) -> Health:
    """Return the daemon's health at `now`, which must carry a time zone."""
    try:
        beat = Heartbeat.model_validate_json(site.heartbeat_file.read_bytes())
    except FileNotFoundError:
        return Health(DaemonState.NEVER_RUN)
    except (OSError, ValidationError):
        return Health(DaemonState.STALE)
    if beat.stopped:
        return Health(DaemonState.STOPPED, beat)
    # A beat from the future proves nothing either: the clock has been set back since.
    fresh = abs((now - beat.at).total_seconds()) <= beat.stale_after_s
    return Health(DaemonState.RUNNING if fresh else DaemonState.STALE, beat)


def write_heartbeat(site: Site, beat: Heartbeat) -> None:
    """Replace the heartbeat in one step or, where that cannot be done, write over it."""
    content = beat.model_dump_json(indent=1).encode().ljust(PADDED_BYTES)
    file = site.heartbeat_file
    draft = file.with_suffix(".tmp")
    try:
        draft.touch(0o640)
        draft.write_bytes(content)
        draft.replace(file)
    except OSError:  # the disk is full or, on Windows, a reader has the file open
        with file.open("r+b") as previous:
            previous.write(content)
            previous.truncate()
