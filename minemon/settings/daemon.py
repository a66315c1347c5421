"""The `[daemon]` section."""

from pydantic import NonNegativeFloat, PositiveFloat, PositiveInt

from minemon.settings.section import Section


class DaemonSettings(Section):
    """How the inbox is watched and worked."""

    scan_every_s: PositiveFloat = 10
    """Seconds between two looks at the inbox."""
    settle_s: NonNegativeFloat = 30
    """A delivery must stay unchanged this long before it is taken."""
    workers: PositiveInt | None = None
    """Processes that read and analyse surveys. One for each core if absent."""
    job_timeout_s: PositiveFloat = 1800
    """A survey whose reading or analysis takes longer than this counts as hung."""
    job_tries: PositiveInt = 3
    """A survey that crashes or hangs this many times is set aside."""
