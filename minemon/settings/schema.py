"""Every setting of `minemon.toml`, defined once."""

import re
import socket
import unicodedata
from dataclasses import replace
from datetime import datetime
from ipaddress import ip_address
from itertools import pairwise
from typing import Annotated, Any, Literal, Self
from urllib.parse import urlsplit

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    NonNegativeFloat,
    PositiveFloat,
    PositiveInt,
    SecretStr,
    ValidationInfo,
    field_validator,
    model_validator,
)

from minemon.model.dates import in_words
from minemon.model.findings import AlertKind, Level, LineThresholds, Thresholds
from minemon.model.mesh import ROCK, SurveyKind
from minemon.model.parameters import FLOOR, WALL, Bed, Geometry, Hints, Horizon
from minemon.system.dates import DateOrder, possible_dates

# --------------------------------------------------------------------------------------------------
# What all sections of the settings have in common.

# No survey resolves a smaller drop, and rock that has slowed by more no longer gives a reflection.
LOWEST_THRESHOLD_PCT, HIGHEST_THRESHOLD_PCT = 0.1, 40


def _reachable(threshold_pct: float) -> float:
    if not LOWEST_THRESHOLD_PCT <= threshold_pct <= HIGHEST_THRESHOLD_PCT:
        raise ValueError(
            f"a threshold is a change in per cent, from {LOWEST_THRESHOLD_PCT} to "
            f"{HIGHEST_THRESHOLD_PCT}. For 1.5 %, write 1.5"
        )
    return threshold_pct


Threshold = Annotated[float, AfterValidator(_reachable)]


def any_spelling(**synonyms: str) -> BeforeValidator:
    """Return what lets a word be written in any letter case, or as one of its synonyms."""

    def plain(value: object) -> object:
        word = value.strip().lower() if isinstance(value, str) else None
        return value if word is None else synonyms.get(word, word)

    return BeforeValidator(plain)


class Section(BaseModel):
    """Refuses unknown keys. The manual shows the docstrings of a section and of its fields."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        defer_build=True,  # a worker uses few of them
    )


# --------------------------------------------------------------------------------------------------
# The `[alerts]` section.


class Actions(Section):
    """What to do at each level: the site's trigger action response plan (TARP).

    The message about a drop includes the text for its level.
    """

    watch: str | None = None
    """What to do at the watch level."""
    warning: str | None = None
    """What to do at the warning level."""
    critical: str | None = None
    """What to do at the critical level."""


class Recipient(Section):
    """A person or a service to notify. Write one such section for each."""

    url: SecretStr
    """The address, as an Apprise URL. `${NAME}` is replaced by that environment variable. If you
    add a recipient on the Settings page, this is `secret:NAME`, and the URL is kept in
    `secrets.toml`."""
    name: str | None = None
    """The name of this recipient in `status` and in the logs. If absent, its number in the list is
    used."""
    min_level: Annotated[Level, any_spelling()] = Level.WATCH
    """The lowest level of alert that this recipient gets."""
    kinds: tuple[AlertKind, ...] | None = Field(None, min_length=1)
    """The kinds of alert that this recipient gets, such as `["velocity_drop", "signal_lost"]`. If
    absent, it gets all kinds."""
    lines: tuple[str, ...] | None = Field(None, min_length=1)
    """The lines whose alerts this recipient gets. If absent, it gets those of all lines."""
    after_minutes: float | None = Field(None, ge=0, le=1_000_000)
    """Notify this recipient only if no one has acknowledged the alert after this many minutes. If
    absent, it is notified at once."""
    pictures: bool = True
    """Add a picture of the zone and its history, if the service accepts pictures."""
    weekly_summary: bool = False
    """Also send the state of every line once a week. This shows that messages still arrive."""
    report_every_days: float | None = Field(None, ge=1, le=366)
    """The days between two reports, which are sent as attached files. Each report covers that many
    days. If absent, this recipient gets no report."""


class AlertSettings(Section):
    """When to raise an alert.

    A threshold is a change in per cent, from 0.1 to 40. The defaults are starting values, and not a
    standard.
    """

    watch_pct: Threshold = 1.5
    """The drop at which the watch level starts."""
    warning_pct: Threshold = 5
    """The drop at which the warning level starts."""
    critical_pct: Threshold = 10
    """The drop at which the critical level starts."""
    wall_watch_pct: Threshold = 3
    """The drop in the wall at which the watch level starts."""
    wall_warning_pct: Threshold = 7.5
    """The drop in the wall at which the warning level starts."""
    wall_critical_pct: Threshold = 15
    """The drop in the wall at which the critical level starts."""
    rise_pct: Threshold | None = None
    """Raise a watch if rock becomes this much faster, and a warning at twice this. If absent,
    faster rock raises no alert."""
    remind_every_hours: float = Field(24, ge=0.05)
    """The hours between reminders of an alert that no one has acknowledged. It must be at least
    0.05."""
    actions: Actions = Actions()
    recipients: tuple[Recipient, ...] = ()


# --------------------------------------------------------------------------------------------------
# The `[daemon]` section.


class DaemonSettings(Section):
    """How the daemon watches the inbox and does its work."""

    scan_every_s: float = Field(10, ge=0.01, le=86_400)
    """The seconds between two looks at the inbox."""
    settle_s: NonNegativeFloat = Field(30, le=86_400)
    """A delivery is taken only after it has not changed for this many seconds."""
    unfinished_wait_s: NonNegativeFloat | None = None
    """The longer wait for a delivery that looks unfinished. If absent, it is 20 times
    `settle_s`."""
    workers: PositiveInt | None = Field(None, le=256)
    """The largest number of processes that read and analyse surveys at once. If absent, it is one
    for each core."""
    job_timeout_s: PositiveFloat = Field(1800, le=1_000_000)
    """If reading or analysing a survey takes longer than this many seconds, it is stopped."""
    job_tries: PositiveInt = 3
    """If the work on a survey crashes or is stopped this many times, the survey is `failed`."""
    metrics_port: int | None = Field(None, ge=1, le=65535)
    """The port of 127.0.0.1 on which Prometheus metrics are served. If absent, none are served."""
    ping_url: SecretStr | None = None
    """An address that minemon calls regularly while all is well, so that an outside service can
    notice when the calls stop. `${NAME}` is replaced by that environment variable. If absent,
    nothing is called."""
    ping_every_s: PositiveFloat = 60
    """The seconds between two calls of `ping_url`."""


# --------------------------------------------------------------------------------------------------
# The `[dashboard]` section.

_CONTAINER_ID = re.compile(r"[0-9a-f]{12}")


def is_loopback(host: str | None) -> bool:
    """Return whether a host name or address can only mean this computer."""
    try:
        return host == "localhost" or ip_address(host or "").is_loopback
    except ValueError:
        return False


def _web_address(url: str) -> str:
    parts = urlsplit(url.strip())
    if parts.scheme not in ("http", "https") or not parts.hostname or parts.query or parts.fragment:
        raise ValueError("write a whole address, such as https://minemon.example.org")
    return parts.geturl().rstrip("/")


WebAddress = Annotated[str, AfterValidator(_web_address)]


class OidcSettings(Section):
    """Sign-in through an OpenID Connect provider."""

    issuer: WebAddress
    """The provider's address. The provider must serve `/.well-known/openid-configuration` under
    it."""
    client_id: str = Field(min_length=1)
    """The name under which the dashboard is registered with the provider."""
    client_secret: SecretStr
    """The dashboard's secret at the provider. `${NAME}` is replaced by that environment
    variable."""
    user_claim: str = "email"
    """The claim that gives a person's name, as it appears in `engineers` and in the history."""


class DashboardSettings(Section):
    """Where the dashboard listens, and who may do what.

    Restart minemon after you change any of these, except `engineers`.
    """

    port: int = Field(8501, ge=1, le=65535)
    """The port to listen on."""
    address: str = Field("127.0.0.1", min_length=1)
    """The address to listen on. An address that other computers can reach needs `user_header`,
    `[dashboard.oidc]` or `read_only`."""
    url: WebAddress | None = None
    """The address at which people open the dashboard. Messages link to it. If it is not the
    dashboard's own address on this computer, sign-in or `read_only` is needed."""
    read_only: bool = False
    """If true, no one can upload or change anything."""
    engineers: tuple[str, ...] = ()
    """The people who may respond to alerts, decide on surveys and change settings, by the names
    with which they sign in."""
    user_header: str | None = Field(None, pattern=r"^[A-Za-z][A-Za-z0-9-]*$")
    """The header in which a reverse proxy gives the name of the person who has signed in."""
    proxy_secret: SecretStr | None = None
    """The secret that the proxy sends in the header `X-Minemon-Proxy`. It needs at least 16
    characters. `${NAME}` is replaced by that environment variable."""
    max_upload_mb: PositiveInt = 1000
    """The size of the largest file that can be uploaded, in MB. The server holds each upload in
    memory."""
    oidc: OidcSettings | None = None

    @property
    def signs_in(self) -> bool:
        """Return whether visitors must show who they are."""
        return bool(self.user_header or self.oidc)

    @property
    def proxied(self) -> bool:
        """Return whether `url` says that people come by another way than its own loopback port."""
        public = urlsplit(self.url or "")
        direct = is_loopback(public.hostname) and public.netloc.endswith(f":{self.port}")
        return bool(self.url) and not direct

    @model_validator(mode="after")
    def _guarded(self) -> Self:
        if self.user_header and self.oidc:
            raise ValueError("user_header and [dashboard.oidc] are two ways to sign in; keep one")
        if bool(self.user_header) != bool(self.proxy_secret):
            raise ValueError(
                "set user_header and proxy_secret together: without the secret, "
                "anyone who reaches the port could send that header"
            )
        if self.oidc and not self.url:
            raise ValueError("[dashboard.oidc] needs url, to which the provider sends people back")
        if not (is_loopback(self.address) or self.signs_in or self.read_only):
            raise ValueError(
                "address opens the dashboard to the network, so it needs sign-in "
                "(user_header or [dashboard.oidc]) or read_only = true"
            )
        return self


def own_address(settings: DashboardSettings, port: int | None = None) -> str:
    """Return the address at which the dashboard itself listens."""
    host = settings.address
    if host in ("0.0.0.0", "::"):
        host = socket.gethostname()
        if _CONTAINER_ID.fullmatch(host):  # no one outside the container knows that name
            host = "localhost"
    elif ":" in host:
        host = f"[{host}]"
    return f"http://{host}:{port or settings.port}"


# --------------------------------------------------------------------------------------------------
# The `[electrical]` section.

Statistic = Literal["mean", "std", "gradient", "skewness", "kurtosis"]


class ElectricalSettings(Section):
    """How electrical profiles are scored, and compared with the zones."""

    max_age_days: PositiveFloat = 90
    """An electrical anomaly supports a zone only if the two surveys are at most this many days
    apart."""
    window_stations: int = Field(5, ge=3, le=51)
    """The number of stations in the window that slides along the profile. It must be odd."""
    statistics: tuple[Statistic, ...] = Field(("mean", "std"), min_length=1)
    """The statistics that are taken of each channel in that window. `std` is the standard
    deviation."""
    false_flag_pct: float = Field(2.5, ge=0.5, le=20)
    """The share of profiles without any anomaly, in per cent, on which one may be found by
    chance."""

    @field_validator("window_stations")
    @classmethod
    def _centred(cls, value: int) -> int:
        if value % 2 == 0:
            raise ValueError("give an odd number, so that the window is centred on its station")
        return value


# --------------------------------------------------------------------------------------------------
# The `[plan]` section.

DrawingUnit = Literal["m", "dm", "cm", "mm", "km", "ft", "us-ft", "in", "yd"]


class PlanSettings(Section):
    """The mine's own drawing, and its grid."""

    dxf: str | None = Field(None, min_length=1)
    """The DXF file to show under the lines on the plan. Give its path from the site's folder."""
    units: Annotated[DrawingUnit, any_spelling(metres="m", meters="m", feet="ft")] | None = None
    """The unit of the drawing's coordinates. If absent, the unit that the drawing states is
    used."""
    layers: tuple[str, ...] | None = Field(None, min_length=1)
    """The layers to show. If absent, all the layers that are switched on in the drawing are
    shown."""
    epsg: PositiveInt | None = None
    """The EPSG code of the lines' coordinates, which is written into GeoJSON. If absent, the grid
    is taken to be a local one."""


# --------------------------------------------------------------------------------------------------
# Overrides for what a file says wrongly or not at all, for a line or for one delivery.

Units = Literal["metres", "centimetres", "feet", "inches", "pegs"]
Component = Literal["x", "y", "z", "1", "2", "3", "4"]
SampleFormat = Literal["ibm", "ieee", "int16", "int32"]
HeaderByte = Annotated[int, Field(ge=1, le=237)]

_SLOWEST_M_S = 20  # slower than any wave in the ground, and faster than any in km/s
_UNIT_SPELLINGS = any_spelling(
    m="metres",
    meters="metres",
    cm="centimetres",
    centimeters="centimetres",
    ft="feet",
    stations="pegs",
)
_COMPONENT_SPELLINGS = any_spelling(
    inline="x", crossline="y", vertical="z", e="x", east="x", n="y", north="y"
)


class HeaderBytes(Section):
    """The byte of a SEG-Y or SU trace header at which each number starts.

    Bytes are counted from 1, and each number has four bytes.
    """

    record: HeaderByte = 9
    """The field record number."""
    channel: HeaderByte = 13
    """The trace's number within its record."""
    offset: HeaderByte = 37
    """The distance from source to receiver."""
    source_x: HeaderByte = 73
    """The source's x coordinate."""
    source_y: HeaderByte = 77
    """The source's y coordinate."""
    receiver_x: HeaderByte = 81
    """The receiver's x coordinate."""
    receiver_y: HeaderByte = 85
    """The receiver's y coordinate."""


class Reading(Section):
    """How to read a line's files."""

    sample_interval_ms: float | None = Field(None, ge=0.0001, le=1000)
    """The true sample interval. Set it if the files give none, or a wrong one."""
    delay_ms: float | None = Field(None, ge=-60_000, le=60_000)
    """The true time of the first sample after the shot. It is negative if recording starts before
    the shot."""
    delay_sign: Annotated[Literal["standard", "reversed"], any_spelling()] | None = None
    """Set it to `reversed` if the recorder writes a pre-trigger time as a positive delay. If
    absent, it is judged from the first breaks."""
    units: Annotated[Units, _UNIT_SPELLINGS] | None = None
    """The unit of the coordinates in the headers and in SPS files. `pegs` also needs
    `peg_spacing_m`."""
    coordinate_scalar: int | None = Field(None, ge=-1_000_000, le=1_000_000)
    """The true SEG-Y coordinate scalar. For example, -100 divides the coordinates by 100, and 1
    leaves them as they are."""
    sample_format: Annotated[SampleFormat, any_spelling()] | None = None
    """The true format of SEG-Y samples. Set it if the format code in the file is wrong."""
    header_bytes: HeaderBytes = HeaderBytes()
    """Where the trace headers keep their numbers, if not in the standard bytes. For example, `{
    source_x = 181 }`."""
    channels: tuple[PositiveInt, PositiveInt] | None = None
    """The first and the last channel to use. If absent, all are used."""
    channel_step: int = Field(1, ge=1, le=1000)
    """The step between the channels that are used. For example, 3 takes one component from
    three-component geophones."""
    component: Annotated[Component, _COMPONENT_SPELLINGS] | None = None
    """The component to use: x (in-line or east), y (cross-line or north) or z (vertical). If the
    components have no labels, 1 is the first trace of each geophone, 2 the second, and so on."""
    pilot_channel: PositiveInt | None = None
    """The channel that holds a vibrator's sweep. Set it if the headers do not mark that channel as
    auxiliary."""
    correlated: bool | None = None
    """Whether a vibrator's records are correlated already. If absent, it is judged from the
    traces."""
    check_first_breaks: bool = True
    """Whether to check the positions and the delay against the first breaks."""
    date_order: Annotated[DateOrder, any_spelling()] | None = None
    """Whether a date such as 03/07/2024 is in July (`dmy`) or in March (`mdy`)."""
    peg_spacing_m: PositiveFloat | None = None
    """The distance from one peg to the next, for files that give the numbers of pegs or stations in
    place of metres."""

    def reading_values(self) -> dict[str, Any]:
        """Return those of its settings that say how to read a file, as JSON has them."""
        return self.model_dump(
            mode="json", include=set(Reading.model_fields), exclude_defaults=True
        )

    def read_as(self, values: dict[str, Any] | None) -> Self:
        """Return it with a delivery's `reading_values` in place of its own, if there are any."""
        return self if values is None else self.model_copy(update=dict(Reading(**values)))

    @field_validator("component", mode="before")
    @classmethod
    def _number_as_text(cls, value: object) -> object:
        return str(value) if isinstance(value, int) else value

    # The next two are a line's settings. They are here as the way in which a value is written.
    @field_validator("baseline", mode="before", check_fields=False)
    @classmethod
    def _in_any_spelling(cls, value: Any, info: ValidationInfo) -> Any:
        if not isinstance(value, str) or re.match(r"\d{4}-\d\d-\d\d", value):
            return value
        dates = possible_dates(value, info.data.get("date_order"))
        if len(dates) > 1:
            either = " or ".join(map(in_words, dates))
            raise ValueError(f"it may be {either}; write it as 2025-01-15, or set date_order")
        if not dates:
            raise ValueError("it is not a date; write it as 2025-01-15")
        return dates[0]

    @field_validator("velocity_range", check_fields=False)
    @classmethod
    def _in_metres_a_second(cls, value: tuple[float, float] | None) -> tuple[float, float] | None:
        if value and value[1] < _SLOWEST_M_S:
            raise ValueError("no rock is this slow. Was km/s meant? Give it in m/s: [1900, 2900]")
        return value

    @field_validator("channels")
    @classmethod
    def _lower_first(cls, value: tuple[int, int] | None) -> tuple[int, int] | None:
        if value and value[0] > value[1]:
            raise ValueError("give the lower channel first")
        return value


# --------------------------------------------------------------------------------------------------
# A `[lines.<name>]` section.


def _rising(pair: tuple[float, float]) -> tuple[float, float]:
    if pair[0] >= pair[1]:
        raise ValueError("give the lower value first, then a higher one")
    return pair


Range = Annotated[tuple[PositiveFloat, PositiveFloat], AfterValidator(_rising)]
Estimable = Literal["geometry", "velocity_range", "band_hz", "noise_cone_m_s", "horizons"]
SLOWEST_BED_M_S = 20  # less is in km/s


class HorizonSetting(Section):
    """One horizon to follow."""

    name: str = Field(min_length=1)
    """The horizon's name. The interval that ends at this horizon gets the same name."""
    time_ms: PositiveFloat
    """Its approximate two-way time."""


class BedSetting(Section):
    """One bed of the geologist's column. The figures need only be approximate."""

    name: str = Field(min_length=1)
    """The bed's name. Its interval, and the horizon at its far side, get the same name."""
    to_m: PositiveFloat
    """The distance from the line to the far side of the bed. This is not the bed's thickness."""
    vp_m_s: PositiveFloat | None = None
    """Its P velocity."""
    vs_m_s: PositiveFloat | None = None
    """Its S velocity."""

    @model_validator(mode="after")
    def _p_is_faster(self) -> Self:
        if self.vp_m_s and self.vs_m_s and self.vp_m_s <= self.vs_m_s:
            raise ValueError(f"{self.name} has a vp_m_s no higher than its vs_m_s; exchange them")
        for speed_m_s in (self.vp_m_s, self.vs_m_s):
            if speed_m_s and speed_m_s < SLOWEST_BED_M_S:
                raise ValueError(f"{self.name} has a velocity of {speed_m_s:g}; give it in m/s")
        return self


class IntervalSettings(Section):
    """One interval's own thresholds, such as lower ones for the bed that keeps water out."""

    watch_pct: Threshold | None = None
    """The watch threshold of this interval. If absent, the line's is used."""
    warning_pct: Threshold | None = None
    """The warning threshold of this interval. If absent, the line's is used."""
    critical_pct: Threshold | None = None
    """The critical threshold of this interval. If absent, the line's is used."""


class LineSettings(Reading):
    """The settings of one line. A line works without this section too."""

    survey: Annotated[SurveyKind, any_spelling()] | None = None
    """The type of the line's surveys. `reflection` looks into the beds from a line. `transmission`
    looks through a pillar, a panel or the rock between boreholes. `refraction` looks at the ground
    under a straight line. If absent, it is judged from the stations of the baseline."""
    geometry: Annotated[Geometry, any_spelling()] = "underground"
    """Where the line is. This chooses the velocity law: underground one average velocity serves for
    the whole record, and at the surface the velocity never falls with depth. If absent, a line
    whose records show a slow soil is taken to be at the surface."""
    velocity_range: Range | None = None
    """The lowest and the highest velocity to try, in m/s. This also chooses between P and S waves.
    If absent, it is estimated."""
    horizons: tuple[HorizonSetting, ...] | None = Field(None, min_length=1)
    """The horizons to follow, each written like `{ name = "H1", time_ms = 16 }`. If absent, minemon
    finds them."""
    beds: tuple[BedSetting, ...] | None = Field(None, min_length=1)
    """The geologist's column, from the line outward. Write each bed like `{ name = "Rock salt",
    to_m = 20, vp_m_s = 4400, vs_m_s = 2480 }`. The velocities are optional. With `beds`, you do not
    need `horizons`."""
    floor_beds: tuple[BedSetting, ...] | None = Field(None, min_length=1)
    """The beds under the floor, from the working downward, written like `beds`. They are watched if
    the shots are on the roof and geophones stand on the floor."""
    band_hz: Range | None = None
    """The lowest and the highest frequency to use. If absent, they are estimated from the
    records."""
    noise_cone_m_s: PositiveFloat | None = None
    """All waves that travel along the line more slowly than this are left out. If absent, it is
    estimated on a line that has ground roll."""
    accepted: tuple[Estimable, ...] | None = Field(None, min_length=1)
    """minemon writes this when you confirm a line, and you need not edit it. It lists the settings
    whose values minemon estimated and you accepted."""
    baseline: datetime | None = None
    """The date of the survey that the others are compared with. If absent, it is the earliest
    survey."""
    expected_every_days: float | None = Field(None, ge=0.01, le=36_500)
    """The days between two surveys. A survey that comes later is overdue. If absent, minemon allows
    about 1.5 times the line's usual time between surveys."""
    watch_pct: Threshold | None = None
    """The watch threshold of this line. If absent, the one under `[alerts]` is used."""
    warning_pct: Threshold | None = None
    """The warning threshold of this line. If absent, the one under `[alerts]` is used."""
    critical_pct: Threshold | None = None
    """The critical threshold of this line. If absent, the one under `[alerts]` is used."""
    wall_watch_pct: Threshold | None = None
    """The watch threshold of this line's wall. If absent, the one under `[alerts]` is used."""
    wall_warning_pct: Threshold | None = None
    """The warning threshold of this line's wall. If absent, the one under `[alerts]` is used."""
    wall_critical_pct: Threshold | None = None
    """The critical threshold of this line's wall. If absent, the one under `[alerts]` is used."""
    wall_alerts: bool | None = None
    """Whether a drop in the wall raises an alert. If absent, it does underground, and does not at
    the surface."""
    ends_xy_m: tuple[tuple[float, float], ...] | None = Field(None, min_length=2)
    """The line's place on the plan, as `[[x, y], [x, y]]` for its start and its end. Put any bends
    between the two. If absent, the coordinates in its files are used."""
    ends_at_m: Annotated[tuple[float, float], AfterValidator(_rising)] | None = None
    """The positions along the line of that start and that end. If absent, they are taken from its
    shots."""
    ab_spacings_m: tuple[PositiveFloat, ...] | None = None
    """The spacings of the current electrodes at which profiles are taken from a multi-electrode
    survey. If absent, minemon chooses three."""
    intervals: dict[str, IntervalSettings] = Field(default_factory=dict)

    @field_validator("baseline", mode="before")
    @classmethod
    def _written_as_a_date(cls, value: Any) -> Any:
        if isinstance(value, int | float):
            raise ValueError("write the date as 2025-01-15")
        return value

    @field_validator("baseline")
    @classmethod
    def _in_local_time(cls, value: datetime | None) -> datetime | None:
        return value and value.replace(tzinfo=None)

    @field_validator("ends_xy_m")
    @classmethod
    def _apart(cls, points: tuple[tuple[float, float], ...] | None) -> Any:
        if any(one == other for one, other in pairwise(points or ())):
            raise ValueError("two points in a row are the same; give the start, then the end")
        return points

    @model_validator(mode="after")
    def _horizons_differ(self) -> Self:
        horizons = self.horizons or ()
        for values in ([h.name for h in horizons], [h.time_ms for h in horizons]):
            if len(set(values)) < len(values):
                raise ValueError("two horizons share a name or a time; give each its own")
        return self

    @model_validator(mode="after")
    def _beds_follow_each_other(self) -> Self:
        roof, floor = self.beds or (), self.floor_beds or ()
        beds, names = roof + floor, {horizon.name for horizon in self.horizons or ()}
        if len({bed.name for bed in beds}) < len(beds) or names & {bed.name for bed in floor}:
            raise ValueError('two beds share a name; number them, as in "Rock salt 2"')
        if any(bed.name == WALL for bed in beds):
            raise ValueError(f'"{WALL}" is the rock beside the line; give the bed another name')
        for nearer, bed in (*pairwise(roof), *pairwise(floor)):
            if bed.to_m <= nearer.to_m:
                raise ValueError(
                    f"{bed.name} ends no farther than {nearer.name}; to_m is the distance from "
                    "the line to a bed's far side, not its thickness"
                )
        return self

    @model_validator(mode="after")
    def _intervals_exist(self) -> Self:
        """A threshold under a wrong name would be lost without a word."""
        names = [h.name for h in self.horizons or ()] + [bed.name for bed in self.beds or ()]
        floor = [bed.name for bed in self.floor_beds or ()] or [FLOOR]
        for name in self.intervals:
            known = name.casefold() in (
                each.casefold() for each in (*names, *floor, WALL, *[ROCK] * (not names))
            )
            if not (known if names else known or re.fullmatch(r"[Hh]\d+", name)):
                choice = (
                    ", ".join([*names, WALL]) if names else f"H1, H2 and so on, {ROCK}, or {WALL}"
                )
                raise ValueError(f"intervals names {name}, which is not one of: {choice}")
        return self

    @property
    def is_imaged(self) -> bool:
        """Return whether the line is said to be imaged by its first arrivals."""
        return self.survey in ("transmission", "refraction")

    @property
    def confirmed(self) -> bool:
        """Return whether a person has said, or agreed, what the line is to watch."""
        return bool(self.horizons or self.beds or self.accepted or self.is_imaged)

    def hints(self) -> Hints:
        """Return what the velocity analysis is told, in SI units."""
        ordered = sorted(self.horizons or (), key=lambda horizon: horizon.time_ms)
        return Hints(
            self.geometry if "geometry" in self.model_fields_set else None,
            self.velocity_range,
            self.band_hz,
            self.noise_cone_m_s,
            tuple(Horizon(h.name, h.time_ms / 1000) for h in ordered) or None,
            tuple(Bed(**bed.model_dump()) for bed in self.beds or ()) or None,
            tuple(Bed(**bed.model_dump()) for bed in self.floor_beds or ()) or None,
        )


# --------------------------------------------------------------------------------------------------
# The whole of `minemon.toml`.

_UNLISTED = LineSettings()


def line_key(name: str) -> str:
    """Return what two spellings of one line's name have in common."""
    return " ".join(unicodedata.normalize("NFC", name).casefold().split())


class Settings(Section):
    """The settings of the whole site. Write these at the top of the file."""

    name: str | None = None
    """The mine's name, which is shown on the pages and in reports and messages."""
    simulated: bool = False
    """If true, every page, report and message says that its data is simulated."""
    database_url: SecretStr | None = None
    """The URL of a PostgreSQL database. `${NAME}` is replaced by that environment variable. If
    absent, an SQLite file in the site is used."""
    lines: dict[str, LineSettings] = Field(default_factory=dict)
    daemon: DaemonSettings = DaemonSettings()
    alerts: AlertSettings = AlertSettings()
    electrical: ElectricalSettings = ElectricalSettings()
    plan: PlanSettings = PlanSettings()
    dashboard: DashboardSettings = DashboardSettings()

    def line(self, name: str) -> LineSettings:
        """Return a line's settings, which are the defaults if it is not listed."""
        if name in self.lines:
            return self.lines[name]
        listed = {line_key(key): line for key, line in self.lines.items()}
        return listed.get(line_key(name), _UNLISTED)

    def thresholds(self, name: str) -> LineThresholds:
        """Return a line's thresholds: its own where it has them, else the site's."""
        line, site = self.line(name), self.alerts
        rock, wall = (
            [getattr(line, key) or getattr(site, key) for key in _threshold_keys(prefix)]
            for prefix in ("", "wall_")
        )
        usual = LineThresholds(rock[0], rock[1], rock[2], Thresholds(*wall), site.rise_pct)
        intervals = tuple(
            (key, replace(usual.for_interval(key.casefold()), **own.model_dump(exclude_none=True)))
            for key, own in line.intervals.items()
        )
        return replace(usual, intervals=intervals)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if len({line_key(name) for name in self.lines}) < len(self.lines):
            raise ValueError("two [lines] sections differ only in letter case; keep one")
        for name in ("", *self.lines):
            where, limits = f"lines.{name}" if name else "alerts", self.thresholds(name)
            _require_rising(limits, where, "")
            _require_rising(limits.wall, where, "wall_")
            for interval, own in limits.intervals:
                _require_rising(own, f"{where}.intervals.{interval}", "")
        return self


def _require_rising(limits: Thresholds, section: str, prefix: str) -> None:
    if not limits.watch_pct < limits.warning_pct < limits.critical_pct:
        raise ValueError(
            f"[{section}] needs {' < '.join(_threshold_keys(prefix))}, but they are "
            f"{limits.watch_pct:g}, {limits.warning_pct:g} and {limits.critical_pct:g}"
        )


def _threshold_keys(prefix: str) -> list[str]:
    return [f"{prefix}{level}_pct" for level in Level]
