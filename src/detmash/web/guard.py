"""What holds for every request: limits on its size, and headers on its answer."""

from collections.abc import Callable
from contextlib import suppress

from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from detmash.errors import DetmashError
from detmash.task.task import read_language
from detmash.textfiles import MEGABYTE
from detmash.web import limits
from detmash.words import Language

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}


class Guard:
    def __init__(self, app: ASGIApp, refuse: Callable[[Request, Exception], Response]) -> None:
        self.app = app
        self.refuse = refuse

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        request, received = Request(scope), 0

        async def counted() -> Message:
            """A body need not tell its length beforehand."""
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            _check_body(received)
            return message

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(HEADERS)
            await send(message)

        try:
            if len(scope["query_string"]) > limits.ADDRESS_LETTERS:
                raise limits.too_large("URL", "long_address", limits.ADDRESS_LETTERS)
            _check_body(int(request.headers.get("content-length", 0)))
        except DetmashError as error:
            return await self.refuse(request, error)(scope, receive, with_headers)
        return await self.app(scope, counted, with_headers)


def status_of(error: Exception) -> int:
    if isinstance(error, HTTPException):
        return error.status_code
    if isinstance(error, limits.TooLarge | limits.Busy):
        return 413 if isinstance(error, limits.TooLarge) else 503
    return 400


def language_asked(request: Request) -> Language | None:
    """By the address, or else by the browser."""
    query, accepted = request.query_params, request.headers.get("accept-language", "").split(",")
    for name in (query.get("lang"), query.get("document.language"), *accepted[:10]):
        with suppress(DetmashError):
            return read_language("lang", (name or "").partition(";")[0])
    return None


def _check_body(size: int) -> None:
    if size > limits.BODY_MEGABYTES * MEGABYTE:
        raise limits.too_large("HTTP", "large_body", limits.BODY_MEGABYTES)
