"""The tables. Only the migrations in alembic/ create them. NULL is a value not measured."""

from minemon.store.tables import (
    alerts,
    boreholes,
    electrical,
    events,
    outbox,
    results,
    settings,
    surveys,
)
from minemon.store.tables.base import Base

__all__ = [
    "Base",
    "alerts",
    "boreholes",
    "electrical",
    "events",
    "outbox",
    "results",
    "settings",
    "surveys",
]
