"""The `[daemon]` section."""

from pydantic import Field, NonNegativeFloat, PositiveFloat, PositiveInt, SecretStr

from minemon.settings.section import Section


class DaemonSettings(Section):
    """How the inbox is watched and worked."""

    scan_every_s: float = Field(10, ge=0.01, le=86_400)
    """Seconds between two looks at the inbox."""
    settle_s: NonNegativeFloat = Field(30, le=86_400)
    """A delivery must stay unchanged this long before it is taken."""
    unfinished_wait_s: NonNegativeFloat | None = None
    """The same for one that looks cut short or ends in zeros. 20 times `settle_s` if absent."""
    workers: PositiveInt | None = Field(None, le=256)
    """Processes that read and analyse surveys. One for each core if absent."""
    job_timeout_s: PositiveFloat = Field(1800, le=1_000_000)
    """A survey whose reading or analysis takes longer than this counts as hung."""
    job_tries: PositiveInt = 3
    """A survey that crashes or hangs this many times is set aside."""
    metrics_port: int | None = Field(None, ge=1, le=65535)
    """Serves Prometheus metrics on this port of 127.0.0.1. None are served if absent."""
    ping_url: SecretStr | None = None
    """An outside dead-man's switch, fetched while all is well; `${NAME}` is taken from the
    environment. Nothing is contacted if absent."""
    ping_every_s: PositiveFloat = 60
    """Seconds between two pings."""
