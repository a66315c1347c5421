"""Runs the migrations on the connection that `minemon.store.database` hands over."""

from typing import Any, Literal

from alembic import context
from sqlalchemy import TypeDecorator

from minemon.store.tables import Base


def _plain_types(kind: str, item: Any, _context: Any) -> str | Literal[False]:
    """Keep migrations free of our own types, which may change after they were written."""
    return f"sa.{item.impl!r}" if kind == "type" and isinstance(item, TypeDecorator) else False


context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=Base.metadata,
    render_as_batch=True,
    render_item=_plain_types,
)
context.run_migrations()
