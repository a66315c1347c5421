"""The files that browsers have begun to upload. Streamlit tells a page only of those that came."""

import re
import threading
from collections import defaultdict

from starlette.types import ASGIApp, Message, Receive, Scope, Send

_UPLOAD = re.compile(r"/_stcore/upload_file/([\w-]{1,64})/([\w-]{1,64})\Z")
# The oldest page's record goes first: a page that is closed never asks for its own.
_MOST_PAGES = 1000

_lock = threading.Lock()
_missing: defaultdict[str, set[str]] = defaultdict(set)


class Transfers:
    """ASGI middleware that counts a file as missing from its first byte until it is accepted."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        upload = _UPLOAD.search(scope.get("path", ""))
        if upload is None or scope.get("method") not in ("PUT", "DELETE"):
            await self._app(scope, receive, send)
            return
        session, file = upload.groups()

        async def send_and_note(message: Message) -> None:
            if message["type"] == "http.response.start" and message["status"] < 300:
                with _lock:
                    _missing[session].discard(file)
            await send(message)

        with _lock:
            _missing[session].add(file)
            if len(_missing) > _MOST_PAGES:
                del _missing[next(iter(_missing))]
        await self._app(scope, receive, send_and_note)


def take_missing(session: str) -> int:
    """Return how many of a page's files have failed or are under way, and forget them."""
    with _lock:
        return len(_missing.pop(session, ()))
