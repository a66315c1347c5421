"""The one place that reaches past Apprise's public interface. pyproject.toml bounds its version.

Apprise says only whether a message went. The status, the redirects, `Retry-After` and a gateway's
refusal are in the answer, which its plugins keep to themselves. Each calls `requests.post` and the
like through a name in its own module, so that name is given a stand-in, which notes the answers.
The requests library itself, and every other user of it, is left as it is.
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import requests

_CALLS = ("request", "get", "post", "put", "patch", "delete")


@dataclass
class Exchange:
    """The web requests that a plugin made for one message. It holds secrets."""

    extra_fields: dict[str, str]  # for a posted form, where the plugin has no option for them
    outcomes: list[requests.Response | OSError] = field(default_factory=list)


_current: ContextVar[Exchange | None] = ContextVar("exchange", default=None)


@contextmanager
def recorded(extra_fields: dict[str, str]) -> Iterator[Exchange]:
    """Yield a record of the requests that the loaded plugins make in this thread."""
    for name, module in sys.modules.copy().items():
        if name.startswith("apprise.plugins.") and vars(module).get("requests") is requests:
            vars(module)["requests"] = _STAND_IN
    token = _current.set(exchange := Exchange(extra_fields))
    try:
        yield exchange
    finally:
        _current.reset(token)


class _Requests:
    def __getattr__(self, name: str) -> Any:
        real, exchange = getattr(requests, name), _current.get()
        return partial(_call, exchange, real) if exchange and name in _CALLS else real


_STAND_IN = _Requests()


def _call(
    exchange: Exchange, real: Callable[..., requests.Response], *arguments: Any, **options: Any
) -> requests.Response:
    if isinstance(options.get("data"), dict):
        options["data"] = options["data"] | exchange.extra_fields
    try:
        response = real(*arguments, **options)
        response.content  # noqa: B018 - a streamed answer can then be read twice
    except OSError as error:
        exchange.outcomes.append(error)
        raise
    exchange.outcomes += [*response.history, response]
    return response
