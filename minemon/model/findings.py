"""What can be wrong: the levels of a drop, the kinds of alert, and the problems of a site."""

from dataclasses import dataclass
from enum import StrEnum

from minemon.model.parameters import WALL

# --------------------------------------------------------------------------------------------------
# How bad a drop is.

NEVER_PCT = 1e9  # a threshold that nothing reaches. JSON has no infinity


class Level(StrEnum):
    """The levels of a zone or an alert, mildest first. Compare them by `rank`."""

    WATCH = "watch"
    WARNING = "warning"
    CRITICAL = "critical"

    @property
    def rank(self) -> int:
        """Return 1 for watch, up to 3 for critical."""
        return list(Level).index(self) + 1


@dataclass(frozen=True)
class Thresholds:
    """The drop, as a positive percentage, at which each level starts."""

    watch_pct: float
    warning_pct: float
    critical_pct: float

    def of(self, level: Level) -> float:
        """Return the drop at which a level starts."""
        return (self.watch_pct, self.warning_pct, self.critical_pct)[level.rank - 1]

    def level(self, change_pct: float) -> Level | None:
        """Return the highest level that a change reaches; a drop is negative."""
        return next((level for level in reversed(Level) if -change_pct >= self.of(level)), None)

    def for_interval(self, interval: str) -> "Thresholds":
        """Return the thresholds of one interval."""
        return self


@dataclass(frozen=True)
class LineThresholds(Thresholds):
    """The rock's thresholds, with the wall's own: it loosens everywhere with age."""

    wall: Thresholds
    rise_pct: float | None = None
    intervals: tuple[tuple[str, Thresholds], ...] = ()  # those that have their own, by name

    @property
    def rise(self) -> Thresholds | None:
        """Return the thresholds of a rise, if rises are watched. None is critical: it is a sign of
        load, not yet of damage."""
        return Thresholds(self.rise_pct, 2 * self.rise_pct, NEVER_PCT) if self.rise_pct else None

    def for_interval(self, interval: str) -> Thresholds:
        rock = Thresholds(self.watch_pct, self.warning_pct, self.critical_pct)
        own = (each for name, each in self.intervals if name.casefold() == interval.casefold())
        return next(own, self.wall if interval == WALL else rock)


# --------------------------------------------------------------------------------------------------
# What an alert can be about: one row for each kind.


class Subject(StrEnum):
    """What a kind of alert is about, which decides how it ends."""

    ROCK = "rock"  # from the warning level up it latches: only an engineer ends it
    DELIVERY = "delivery"  # of surveys. It clears by itself, and sets no state of its own
    SITE = "site"  # see `TOPICS`


@dataclass(frozen=True)
class KindRow:
    """All that is fixed about a kind of alert."""

    subject: Subject
    advice: str
    cleared: str = ""  # what is said when its cause has gone
    state: str | None = None  # that it gives its line, in place of its level


class ClearCondition(StrEnum):
    """What a later survey must show of a stretch for its finding to count as gone."""

    CHANGE = "change"  # a change in velocity that is clearly under the thresholds
    MEASUREMENT = "measurement"  # most of the stretch measured, without the finding
    RECORDS = "records"  # records like the baseline's, by the time-strain check
    # None can: it is in the baseline itself. An engineer closes its alert, and it is then known.
    NONE = "none"


@dataclass(frozen=True, kw_only=True)
class RockKind(KindRow):
    """A kind of finding about a stretch of rock: its words, and how its alert ends.

    The texts may name any of a finding's figures in braces, and also what
    `presentation.text.finding_words` and `alerts.rules.rock_findings` add to them.
    `cleared` may name `{date}` and `{change}`, of the survey that shows the recovery.
    """

    subject: Subject = Subject.ROCK
    cleared: str = "The survey of {date} measured this stretch again."
    headline: str  # on pages and in the report
    summary: str  # of its alert, after the place
    details: tuple[str, ...] = ()  # of its alert. One that names a missing figure is left out
    clear_condition: ClearCondition = ClearCondition.MEASUREMENT
    surveys_to_end: int = 1  # that must all meet that condition
    rising: bool = False  # the faster, the worse: it is judged as a mirrored drop
    # These name kinds that come earlier in `KINDS`.
    part_of: tuple[str, ...] = ()  # whose alert on the same rock says all that its own would
    explained_by: tuple[str, ...] = ()  # whose alert takes over, if its rays cross that rock


class AlertKind(StrEnum):
    """The kinds, each described in `KINDS`."""

    VELOCITY_DROP = "velocity_drop"
    VELOCITY_RISE = "velocity_rise"
    STEADY_DECLINE = "steady_decline"
    SIGNAL_LOST = "signal_lost"
    RECORDS_CHANGED = "records_changed"
    LOW_VELOCITY = "low_velocity"
    SURVEY_OVERDUE = "survey_overdue"
    NOT_MEASURED = "not_measured"
    SURVEY_HELD = "survey_held"
    DELIVERY_REFUSED = "delivery_refused"
    SITE_FAULT = "site_fault"

    @property
    def words(self) -> str:
        """Return the kind as a person says it."""
        return self.replace("_", " ")


KINDS: dict[str, KindRow] = {
    AlertKind.VELOCITY_DROP: RockKind(
        advice="Have the geotechnical engineer assess this stretch.",
        cleared="On {date} it measured {change} than the baseline.",
        headline="{change} than the baseline at {place}{more}. {open_ends}",
        summary="{change} than on {baseline}. {open_ends}",
        clear_condition=ClearCondition.CHANGE,
    ),
    AlertKind.VELOCITY_RISE: RockKind(
        advice="Have the geotechnical engineer assess this stretch: rock gets faster as it takes "
        "load.",
        cleared="On {date} it measured {change} than the baseline.",
        state="rising",
        headline="{change} than the baseline at {place}{more}. {open_ends}",
        summary="{change} than on {baseline}. {open_ends}",
        details=(
            "The rise is largest at {peak_m:g} m along the line.",
            "{sightings}",
            "{significance}",
        ),
        clear_condition=ClearCondition.CHANGE,
        rising=True,
    ),
    AlertKind.STEADY_DECLINE: RockKind(
        advice="Consider surveying this line more often.",
        cleared="The surveys up to {date} show no steady fall any more.",
        state="declining",
        headline="Slowing steadily at {place}{more}: so far {change}.",
        summary="slowing steadily, and now {change} than on {baseline}.",
        details=("Measured on {seen_on}; deepest at {peak_m:g} m.", "{trend}"),
        surveys_to_end=2,  # a slope near its limit of significance comes and goes
        part_of=(AlertKind.VELOCITY_DROP,),
    ),
    AlertKind.SIGNAL_LOST: RockKind(
        advice="Check the receivers there and shoot the line again. Broken rock can also end a "
        "reflection, so do not assume that this stretch is sound.",
        state="signal lost",
        headline="The {signal} at {place} has been gone since {since}{more}. The rock there is "
        "not measured.",
        summary="the {signal} has been missing since {since}, so the velocity there is not "
        "measured.",
        explained_by=(AlertKind.VELOCITY_DROP,),
    ),
    AlertKind.RECORDS_CHANGED: RockKind(
        advice="Have the geotechnical engineer look at this stretch, and at the Survey page.",
        cleared="On {date} the records of this stretch were like the baseline's again.",
        state="records changed",
        headline="The records at {place}{more} show {signs}, and no zone explains it.",
        summary="the records have changed since {baseline}, and no drop zone explains it.",
        details=(
            "The survey of {seen_on} shows {signs}.",
            "The reflections there come up to {delay_ms:.2g} ms later. They have lost up to "
            "{dimming_pct:.0f} % of their amplitude and {lowering_pct:.0f} % of their frequency.",
            "Slower rock causes such changes. It may lie beyond the last horizon, or to the side.",
        ),
        clear_condition=ClearCondition.RECORDS,
        explained_by=(AlertKind.VELOCITY_DROP, AlertKind.SIGNAL_LOST),
    ),
    AlertKind.LOW_VELOCITY: RockKind(
        advice="Have the geologist and the geotechnical engineer look at this stretch. If it is "
        "known geology, close the alert with a note, and it will not be raised again.",
        headline="{change} than {surroundings} at {place}{more}, in the baseline itself. {cause}",
        summary="{change} than {surroundings}, in the baseline of {since} itself. {cause}",
        details=(
            "{other_beds}",
            "A further drop there is measured, and raises an alert, as anywhere else.",
        ),
        clear_condition=ClearCondition.NONE,
    ),
    AlertKind.SURVEY_OVERDUE: KindRow(
        Subject.DELIVERY,
        "Shoot the line, or find out why its files have not arrived.",
        "No survey of this line is overdue now.",
    ),
    AlertKind.NOT_MEASURED: KindRow(
        Subject.DELIVERY,
        "Do not assume that the rock is sound. Correct the cause, or shoot the line again.",
        "The line's results are up to date, and cover most of it.",
    ),
    AlertKind.SURVEY_HELD: KindRow(
        Subject.DELIVERY,
        "Look at the survey now: it may show a real drop.",
        "No survey of this line is held now.",
    ),
    AlertKind.DELIVERY_REFUSED: KindRow(
        Subject.DELIVERY,
        "Correct the files and send them again.",
        "What was refused has been delivered again and accepted.",
    ),
    AlertKind.SITE_FAULT: KindRow(
        Subject.SITE,
        "Tell whoever runs minemon. Until it is repaired, a drop may be missed.",
        "The fault has gone.",
        state="not measured",
    ),
}

ROCK_KINDS = {kind: row for kind, row in KINDS.items() if isinstance(row, RockKind)}
DELIVERY_KINDS = frozenset(kind for kind, row in KINDS.items() if row.subject == Subject.DELIVERY)


# --------------------------------------------------------------------------------------------------
# What can be wrong with a site itself: one row for each topic.
#
# Each standing problem is a `site_fault` alert. `status`, the metrics and the lines' states read
# those alerts, so they cannot disagree with what people are told. The daemon's heartbeat has its
# problems by the same topics, as it must show them even while the database is down.


class Topic(StrEnum):
    """Whatever looks for problems reports all that it now finds under one topic."""

    INBOX = "inbox"  # its share is gone, or belongs to another site
    STUCK = "pass"  # a step of the pass fails
    HUNG = "hung"  # a job of the daemon makes no progress
    JOBS = "jobs"  # a job of the daemon failed at its last run
    UNREAD = "unread"  # files in the inbox cannot be read, or never stop changing
    UNFINISHED = "unfinished"  # a copy was given up under a temporary name
    SETTINGS = "settings"  # the file is broken, and the last good one is in use
    RECIPIENTS = "recipients"
    ROUTES = "routes"  # some alerts would reach nobody
    SERVERS = "servers"  # the dashboard, the metrics or the ping
    STRAYS = "strays"  # files in the archive that did not come by the inbox
    LOST_FILES = "archive"
    LOST_RECORDS = "database"


@dataclass(frozen=True)
class TopicRow:
    """All that is fixed about a topic."""

    level: Level = Level.WARNING  # critical where no critical drop could be raised
    hides_drops: bool = False  # no line is green while a problem of the whole site stands
    may_be_final: bool = False  # it may be past repair, so an engineer can close it
    unhealthy: bool = False  # surveys or messages do not get through, so the daemon's ping stops
    patience_s: float = 0  # for which the daemon keeps trying before it raises the alert
    opening: str = ""  # of its alert's summary


_RESTART_S = 60  # a share or a database that restarts is back by then

TOPICS: dict[str, TopicRow] = {
    Topic.INBOX: TopicRow(Level.CRITICAL, hides_drops=True, unhealthy=True),
    Topic.STUCK: TopicRow(
        Level.CRITICAL,
        hides_drops=True,
        unhealthy=True,
        patience_s=_RESTART_S,
        opening="Deliveries or results are stuck.",
    ),
    Topic.HUNG: TopicRow(Level.CRITICAL, hides_drops=True, unhealthy=True),
    Topic.UNREAD: TopicRow(
        unhealthy=True, patience_s=_RESTART_S, opening="Deliveries are stuck in the inbox."
    ),
    Topic.UNFINISHED: TopicRow(),
    Topic.SETTINGS: TopicRow(),
    Topic.RECIPIENTS: TopicRow(unhealthy=True),
    # These three are in the heartbeat and the log alone. They raise no alert.
    Topic.JOBS: TopicRow(unhealthy=True),
    Topic.ROUTES: TopicRow(),
    Topic.SERVERS: TopicRow(),
    Topic.STRAYS: TopicRow(),
    Topic.LOST_FILES: TopicRow(may_be_final=True),
    Topic.LOST_RECORDS: TopicRow(hides_drops=True, may_be_final=True),
}


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong with the site."""

    cause: str  # names it within its topic, for as long as it stands
    summary: str  # what is wrong, and how to repair it
    level: Level | None = None  # in place of its topic's
    line: str = ""  # empty if it concerns the whole site
    line_id: int | None = None
    unreachable: str | None = None  # the key of a recipient whom it is no use telling
    items: tuple[str, ...] = ()  # what is lost. A new one is news, and an engineer can write it off
