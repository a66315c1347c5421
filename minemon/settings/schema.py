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
    """Refuses unknown keys. A field's docstring is its meaning in the manual and the template."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        defer_build=True,  # a worker uses few of them
    )


# --------------------------------------------------------------------------------------------------
# The `[alerts]` section.


class Actions(Section):
    """The site's trigger action response plan. A velocity drop's message quotes its level's."""

    watch: str | None = None
    """What to do at the watch level."""
    warning: str | None = None
    """What to do at the warning level."""
    critical: str | None = None
    """What to do at the critical level."""


class Recipient(Section):
    """Someone to tell."""

    url: SecretStr
    """Any Apprise URL; `${NAME}` is taken from the environment. The Settings page writes
    `secret:NAME`, and keeps the URL in `secrets.toml`."""
    name: str | None = None
    """What `status` and the logs call this recipient. Its place in the list if absent."""
    min_level: Annotated[Level, any_spelling()] = Level.WATCH
    """The mildest level to tell of: watch, warning or critical."""
    kinds: tuple[AlertKind, ...] | None = Field(None, min_length=1)
    """The kinds of alert to tell of, such as `["velocity_drop", "signal_lost"]`. All if absent."""
    lines: tuple[str, ...] | None = Field(None, min_length=1)
    """The lines to tell of. All if absent."""
    after_minutes: float | None = Field(None, ge=0, le=1_000_000)
    """Hears only of alerts that no one has acknowledged after this long. At once if absent."""
    pictures: bool = True
    """Adds a picture of the zone and its history, where the service takes one."""
    weekly_summary: bool = False
    """Also gets the state of every line once a week, which shows that the route still works."""
    report_every_days: float | None = Field(None, ge=1, le=366)
    """Also gets the report on the last so many days, this often, as an attached file."""


class AlertSettings(Section):
    """When to raise an alert, and whom to tell."""

    watch_pct: Threshold = 1.5
    """The drop at which a zone is watched. A starting value, not a standard."""
    warning_pct: Threshold = 5
    """The drop at which a zone is a warning."""
    critical_pct: Threshold = 10
    """The drop at which a zone is critical."""
    wall_watch_pct: Threshold = 3
    """The drop at which a zone in the wall is watched. A wall loosens everywhere with age."""
    wall_warning_pct: Threshold = 7.5
    """The drop at which a zone in the wall is a warning."""
    wall_critical_pct: Threshold = 15
    """The drop at which a zone in the wall is critical."""
    rise_pct: Threshold | None = None
    """Also alert on rock that has become this much faster: watch, and a warning at twice this.
    Off if absent."""
    remind_every_hours: float = Field(24, ge=0.05)
    """Hours between reminders of an alert that no one has acknowledged. At least 0.05."""
    actions: Actions = Actions()
    recipients: tuple[Recipient, ...] = ()


# --------------------------------------------------------------------------------------------------
# The `[daemon]` section.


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
    """Sign-in through an OpenID Connect provider. Register `<url>/oauth2callback` with it."""

    issuer: WebAddress
    """The provider's address, under which it serves `/.well-known/openid-configuration`."""
    client_id: str = Field(min_length=1)
    """The name under which the dashboard is registered there."""
    client_secret: SecretStr
    """Its secret there; `${NAME}` is taken from the environment."""
    user_claim: str = "email"
    """The claim that names a person, in `engineers` and in the history."""


class DashboardSettings(Section):
    """Where the dashboard listens, and who may do what. Only `engineers` needs no restart."""

    port: int = Field(8501, ge=1, le=65535)
    """The port to listen on."""
    address: str = Field("127.0.0.1", min_length=1)
    """The address to listen on. One on a network needs `user_header`, `oidc` or `read_only`."""
    url: WebAddress | None = None
    """The address at which people open the dashboard. Messages link to it. An address
    other than its own needs sign-in or `read_only`."""
    read_only: bool = False
    """Nobody may acknowledge, shelve, exclude or upload."""
    engineers: tuple[str, ...] = ()
    """Who may acknowledge, shelve and exclude, by the names they sign in with."""
    user_header: str | None = Field(None, pattern=r"^[A-Za-z][A-Za-z0-9-]*$")
    """The header in which a reverse proxy names the person it has signed in."""
    proxy_secret: SecretStr | None = None
    """What that proxy sends as `X-Minemon-Proxy`; `${NAME}` is taken from the environment."""
    max_upload_mb: PositiveInt = 1000
    """The largest file that can be uploaded. An upload is held in memory."""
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
    """How electrical profiles are scored and set beside the velocities."""

    max_age_days: PositiveFloat = 90
    """An electrical survey corroborates a zone only within this many days of the seismic one."""
    window_stations: int = Field(5, ge=3, le=51)
    """The width of the sliding window, an odd number of stations."""
    statistics: tuple[Statistic, ...] = Field(("mean", "std"), min_length=1)
    """What is taken of each channel in the window: any of mean, std, gradient, skewness and
    kurtosis."""
    false_flag_pct: float = Field(2.5, ge=0.5, le=20)
    """The share of featureless lines that may get a flag by chance."""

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
    """The drawing to show beneath the lines: a DXF file, from the site's folder."""
    units: Annotated[DrawingUnit, any_spelling(metres="m", meters="m", feet="ft")] | None = None
    """The unit of its coordinates. As the drawing says if absent."""
    layers: tuple[str, ...] | None = Field(None, min_length=1)
    """The layers to show. All that are switched on in the drawing if absent."""
    epsg: PositiveInt | None = None
    """The EPSG code of the lines' coordinates, for GeoJSON. A local grid if absent."""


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
    """Where a SEG-Y or SU trace header keeps each four-byte number, counting from 1."""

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
    """The true sample interval, where the files give none or a wrong one."""
    delay_ms: float | None = Field(None, ge=-60_000, le=60_000)
    """The true time of the first sample after the shot; negative with a pre-trigger."""
    delay_sign: Annotated[Literal["standard", "reversed"], any_spelling()] | None = None
    """`reversed` for a recorder that writes a pre-trigger as a positive delay. Judged from the
    first breaks if absent."""
    units: Annotated[Units, _UNIT_SPELLINGS] | None = None
    """What the coordinates in headers and SPS files are in. `pegs` needs `peg_spacing_m`."""
    coordinate_scalar: int | None = Field(None, ge=-1_000_000, le=1_000_000)
    """The true SEG-Y coordinate scalar: -100 divides by 100, 1 leaves coordinates as they are."""
    sample_format: Annotated[SampleFormat, any_spelling()] | None = None
    """What SEG-Y samples really are, where the format code is wrong."""
    header_bytes: HeaderBytes = HeaderBytes()
    """Trace header positions that are not the standard ones: `{ source_x = 181 }`."""
    channels: tuple[PositiveInt, PositiveInt] | None = None
    """The first and last channel to use. All if absent."""
    channel_step: int = Field(1, ge=1, le=1000)
    """Use every n-th of those channels, as with unlabelled three-component receivers."""
    component: Annotated[Component, _COMPONENT_SPELLINGS] | None = None
    """The component to use: x (in-line or east), y (cross-line or north) or z (vertical). Where
    they have no labels, 1 is each receiver's first trace, 2 its second."""
    pilot_channel: PositiveInt | None = None
    """The channel that holds a vibrator's sweep, where the headers do not mark it as auxiliary."""
    correlated: bool | None = None
    """Whether a vibrator's records are correlated already. Judged from the traces if absent."""
    check_first_breaks: bool = True
    """Check the geometry and the delay against the first breaks."""
    date_order: Annotated[DateOrder, any_spelling()] | None = None
    """Whether 03/07/2024 is in July (dmy) or in March (mdy)."""
    peg_spacing_m: PositiveFloat | None = None
    """Metres from one peg to the next, for files that give peg or station numbers."""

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
    """A reflection to follow."""

    name: str = Field(min_length=1)
    """The horizon's name, which the interval that ends at it shares."""
    time_ms: PositiveFloat
    """Its approximate two-way time."""


class BedSetting(Section):
    """One bed of the geologist's column. Every figure is approximate."""

    name: str = Field(min_length=1)
    """The bed's name, which its interval and the horizon at its far side share."""
    to_m: PositiveFloat
    """The distance from the line to its far side."""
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
    """One interval's own thresholds, such as tighter ones for the bed that keeps water out."""

    watch_pct: Threshold | None = None
    """This interval's own threshold, in place of the line's."""
    warning_pct: Threshold | None = None
    """This interval's own threshold, in place of the line's."""
    critical_pct: Threshold | None = None
    """This interval's own threshold, in place of the line's."""


class LineSettings(Reading):
    """One line. A line that is not listed is processed with values from its first survey."""

    survey: Annotated[SurveyKind, any_spelling()] | None = None
    """What the line's surveys are. `reflection`; `transmission`, through a pillar, a panel or the
    rock between boreholes; or `refraction`, under a straight line. If absent, stations that do not
    lie along one working make it `transmission`."""
    geometry: Annotated[Geometry, any_spelling()] = "underground"
    """Chooses the velocity law: constant underground, never falling at the surface. If absent,
    a line with a soil's slow ground roll is taken for a surface line."""
    velocity_range: Range | None = None
    """The velocities to scan, in m/s, which also selects P or S waves. Estimated if absent."""
    horizons: tuple[HorizonSetting, ...] | None = Field(None, min_length=1)
    """The reflections to follow, each `{ name = "H1", time_ms = 16 }`. Found if absent."""
    beds: tuple[BedSetting, ...] | None = Field(None, min_length=1)
    """The geologist's column from the line outward, each `{ name = "Rock salt", to_m = 20,
    vp_m_s = 4400, vs_m_s = 2480 }`. Velocities are optional. It stands in for `horizons`."""
    floor_beds: tuple[BedSetting, ...] | None = Field(None, min_length=1)
    """The beds under the floor, from the working downward, written like `beds`. They are watched
    where the blows go into the roof and geophones stand on the floor."""
    band_hz: Range | None = None
    """The pass band. From the spectrum if absent."""
    noise_cone_m_s: PositiveFloat | None = None
    """Mute all that arrives slower than this. Estimated if absent, where there is ground roll."""
    accepted: tuple[Estimable, ...] | None = Field(None, min_length=1)
    """Written when a line is confirmed: those of its settings that were estimates."""
    baseline: datetime | None = None
    """The date of the survey that the others are measured against. The earliest if absent."""
    expected_every_days: float | None = Field(None, ge=0.01, le=36_500)
    """Days between surveys; a later one is overdue."""
    watch_pct: Threshold | None = None
    """This line's own threshold, in place of the one under `[alerts]`."""
    warning_pct: Threshold | None = None
    """This line's own threshold, in place of the one under `[alerts]`."""
    critical_pct: Threshold | None = None
    """This line's own threshold, in place of the one under `[alerts]`."""
    wall_watch_pct: Threshold | None = None
    """This line's own threshold for the wall, in place of the one under `[alerts]`."""
    wall_warning_pct: Threshold | None = None
    """This line's own threshold for the wall, in place of the one under `[alerts]`."""
    wall_critical_pct: Threshold | None = None
    """This line's own threshold for the wall, in place of the one under `[alerts]`."""
    wall_alerts: bool | None = None
    """Whether a drop in `wall` raises an alert. If absent, it does underground and not in soil."""
    ends_xy_m: tuple[tuple[float, float], ...] | None = Field(None, min_length=2)
    """Places the line on the plan: `[[x, y], [x, y]]` of its start and its end, with any bends
    between. From its files if absent."""
    ends_at_m: Annotated[tuple[float, float], AfterValidator(_rising)] | None = None
    """The positions along the line of that start and end. From its shots if absent."""
    ab_spacings_m: tuple[PositiveFloat, ...] | None = None
    """Current-electrode spacings to take from a multi-electrode survey. Chosen if absent."""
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
    """A site's settings. These keys stand before the first section."""

    name: str | None = None
    """The mine's name, for pages, reports and messages."""
    simulated: bool = False
    """Labels every page, report and message as showing simulated data."""
    database_url: SecretStr | None = None
    """A PostgreSQL URL; `${NAME}` is taken from the environment. SQLite in the site if absent."""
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
