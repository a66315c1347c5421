"""What can be wrong with a site itself: one row for each topic.

Each standing problem is a `site_fault` alert. `status`, the metrics and the lines' states read
those alerts, so they cannot disagree with what people are told.
"""

from dataclasses import dataclass
from enum import StrEnum

from minemon.model.levels import Level


class Topic(StrEnum):
    """Whatever looks for problems reports all that it now finds under one topic."""

    INBOX = "inbox"  # its share is gone, or belongs to another site
    STUCK = "pass"  # a step of the pass fails
    UNREAD = "unread"  # files in the inbox cannot be read, or never stop changing
    UNFINISHED = "unfinished"  # a copy was given up under a temporary name
    SETTINGS = "settings"  # the file is broken, and the last good one is in use
    RECIPIENTS = "recipients"
    STRAYS = "strays"  # files in the archive that did not come by the inbox
    LOST_FILES = "archive"
    LOST_RECORDS = "database"


@dataclass(frozen=True)
class TopicRow:
    """All that is fixed about a topic."""

    level: Level = Level.WARNING  # critical where no critical drop could be raised
    hides_drops: bool = False  # no line is green while a problem of the whole site stands
    may_be_final: bool = False  # it may be past repair, so an engineer can close it


TOPICS: dict[str, TopicRow] = {
    Topic.INBOX: TopicRow(Level.CRITICAL, hides_drops=True),
    Topic.STUCK: TopicRow(Level.CRITICAL, hides_drops=True),
    Topic.UNREAD: TopicRow(),
    Topic.UNFINISHED: TopicRow(),
    Topic.SETTINGS: TopicRow(),
    Topic.RECIPIENTS: TopicRow(),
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
