"""Runs the migrations on the connection that `minemon.store.schema` hands over."""

from typing import Any, Literal

from alembic import context

from minemon.store.tables import Base
from minemon.store.tables.base import Instant


def _plain_types(kind: str, item: Any, _context: Any) -> str | Literal[False]:
    """Keep migrations free of our own types, which may change after they were written."""
    return "sa.DateTime()" if kind == "type" and isinstance(item, Instant) else False


context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=Base.metadata,
    render_as_batch=True,
    render_item=_plain_types,
)
context.run_migrations()
