"""What is still to be done before a site can be relied on."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy.orm import Session

from minemon.alerts.outbox.recipients import any_reached
from minemon.model.levels import Level
from minemon.settings.site import Settings

_THRESHOLDS = {f"{level}_pct" for level in Level}


@dataclass(frozen=True)
class Readiness:
    """The checklist of a site."""

    lines: Sequence[str]  # those that have a seismic survey
    unconfirmed: Sequence[str]
    without_cadence: Sequence[str]
    thresholds_reviewed: bool
    recipient_tested: bool

    @property
    def done(self) -> bool:
        """Return whether nothing is left."""
        lines_done = self.lines and not (self.unconfirmed or self.without_cadence)
        return bool(lines_done and self.thresholds_reviewed and self.recipient_tested)


def readiness(session: Session, settings: Settings, lines: Sequence[str]) -> Readiness:
    """Return the checklist. A threshold counts as reviewed once someone has written it down."""
    own = [settings.line(name) for name in lines]
    each_has_its_own = own and all(_THRESHOLDS & line.model_fields_set for line in own)
    return Readiness(
        lines,
        [name for name, line in zip(lines, own, strict=True) if not line.confirmed],
        [name for name, line in zip(lines, own, strict=True) if not line.expected_every_days],
        bool(_THRESHOLDS & settings.alerts.model_fields_set or each_has_its_own),
        any_reached(session, settings),
    )
