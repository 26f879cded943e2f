"""Starting the app on a port."""

import socket
from collections.abc import Callable

import uvicorn

from detmash.errors import quoted, refusal
from detmash.web import limits
from detmash.web.app import App
from detmash.words import Language

_SECONDS_TO_FINISH = 2


def serve(host: str, port: int, language: Language, on_ready: Callable[[str], None]) -> None:
    """Until Ctrl-C. `on_ready` gets the address once it can be opened; port 0 takes a free one."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError, UnicodeError) as error:
        reason = quoted(getattr(error, "strerror", None) or error).partition(" (")[0]
        raise refusal(f"{quoted(host)}:{port}", "cannot_listen", reason=reason) from None
    config = uvicorn.Config(
        App(language).asgi(),
        http="h11",
        log_level="warning",
        # Past our own limit, so that a long address gets our message.
        h11_max_incomplete_event_size=4 * limits.ADDRESS_LETTERS,
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
    )
    name = "127.0.0.1" if host in ("", "0.0.0.0") else f"[{host}]" if ":" in host else host
    with listener:
        on_ready(f"http://{name}:{listener.getsockname()[1]}/")
        uvicorn.Server(config).run([listener])
