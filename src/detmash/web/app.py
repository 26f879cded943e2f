"""The routes. The app keeps nothing between requests, and opens no file that one names."""

import json
from base64 import b64encode
from collections.abc import AsyncGenerator, AsyncIterator, Callable
from contextlib import aclosing, asynccontextmanager
from pathlib import Path
from typing import TypeVar, cast
from urllib.parse import urlsplit

from anyio import CapacityLimiter, to_thread
from starlette.applications import Starlette
from starlette.datastructures import FormData, UploadFile
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response, StreamingResponse
from starlette.routing import Route

from detmash.batch.work import Order
from detmash.errors import DetmashError, quoted, refusal
from detmash.job import Job, language_of
from detmash.methods import find_method
from detmash.output.formats import read_formats
from detmash.output.records import json_of
from detmash.task.task import Task, parse_task, task_of
from detmash.textfiles import decoded
from detmash.web import exports, limits, pages, variants
from detmash.web.address import Address, View
from detmash.web.assets import asset
from detmash.web.guard import Guard, language_asked, status_of
from detmash.words import Language

DoneT = TypeVar("DoneT")
_CALCULATING_AT_ONCE = 3
"""More threads would only share one core, and make every answer late."""
_EVENTS = "application/x-ndjson"


class App:
    def __init__(self, language: Language) -> None:
        """`language` is for a request that asks for none."""
        self.language = language
        self.workers = exports.Workers()
        self.batches = variants.Batches()
        self._threads = CapacityLimiter(_CALCULATING_AT_ONCE)

    def asgi(self) -> Starlette:
        @asynccontextmanager
        async def lifespan(_: Starlette) -> AsyncIterator[None]:
            yield
            self.workers.close()

        routes = [
            Route("/", self.catalogue),
            Route("/open", self.open_task, methods=["POST"]),
            Route("/m/{method}", self.method),
            Route("/m/{method}/download/{kind}", self.download),
            Route("/m/{method}/variants.csv", self.sample_table),
            Route("/m/{method}/batch", self.batch, methods=["POST"]),
            Route("/api/run", self.api_run, methods=["POST"]),
            Route("/static/{name}", asset),
        ]
        return Starlette(
            routes=routes,
            middleware=[Middleware(Guard, refuse=self.refused)],
            exception_handlers={DetmashError: self.refused, HTTPException: self.refused},
            lifespan=lifespan,
        )

    async def _in_thread(self, work: Callable[..., DoneT], *arguments: object) -> DoneT:
        return await to_thread.run_sync(work, *arguments, limiter=self._threads)

    def _language(self, request: Request) -> Language:
        return language_asked(request) or self.language

    async def _address(self, request: Request) -> Address:
        method = await self._in_thread(find_method, request.path_params["method"])
        return Address.read(method, request.query_params.multi_items(), self._language(request))

    def refused(self, request: Request, error: Exception) -> Response:
        status = status_of(error)
        if not isinstance(error, DetmashError):
            error = refusal(
                quoted(request.url.path), "no_page" if status in (404, 405) else "bad_request"
            )
        language = error.language or self._language(request)
        if request.url.path.startswith("/api/") or _EVENTS in request.headers.get("accept", ""):
            return _json({"error": _fields(error, language)}, status)
        return HTMLResponse(pages.error_page(error, language), status)

    async def catalogue(self, request: Request) -> Response:
        search = request.query_params.get("q", "")[:200]
        page = await self._in_thread(pages.catalogue_page, self._language(request), search)
        return HTMLResponse(page)

    async def method(self, request: Request) -> Response:
        address, query = await self._address(request), request.query_params
        if name := query.get("_add"):
            address = address.with_row_added(name)
            return RedirectResponse(f"{address.url()}#row-{name}.{address.rows(name)}", 303)
        if row := query.get("_drop"):
            name, _, number = row.rpartition(".")
            address = address.with_row_dropped(name, int(number) if number.isdecimal() else -1)
            return RedirectResponse(f"{address.url()}#list-{name}", 303)
        is_typing = "hx-request" in request.headers
        if "_sent" in query and not is_typing:
            return RedirectResponse(address.url(), 303)

        outcome, sheets = await self._in_thread(pages.worked, address), list[exports.Preview]()
        if address.view is View.DRAWINGS and address.method.has_drawings and not outcome.error:
            try:
                sheets = await self.workers.run(exports.previews, address.task, address.language)
            except DetmashError as error:
                outcome = outcome._replace(error=error)
        response = HTMLResponse(await self._in_thread(pages.method_page, address, outcome, sheets))
        here = urlsplit(request.headers.get("hx-current-url", ""))
        if is_typing and f"{here.path}?{here.query}" != address.url():
            response.headers["HX-Push-Url"] = address.url()
        return response

    async def download(self, request: Request) -> Response:
        address, name = await self._address(request), request.path_params["kind"]
        kind, task = exports.kind_named(name), address.task
        limits.check_lists(task)
        if name == "task":
            content = exports.task_text(task, address.language)
        else:
            content = await self.workers.run(exports.made, task, address.language, name)
        return _attachment(content, address.method.id + kind.ending, kind.media_type)

    async def sample_table(self, request: Request) -> Response:
        method = (await self._address(request)).method
        return _attachment(variants.sample_table(method), f"{method.id}.csv", "text/csv")

    async def open_task(self, request: Request) -> Response:
        async with request.form(max_files=1, max_fields=10) as form:
            name, content = await _uploaded(form, "task")

        def address_of() -> str:
            task = parse_task(decoded(content, Path(name)), name)
            limits.check_lists(task)
            is_named = "language" in task.document
            language = language_of(task, None) if is_named else self._language(request)
            return Address.of(find_method(task.method), task, language).url()

        url = await self._in_thread(address_of)
        if len(url) > limits.ADDRESS_LETTERS:
            raise limits.too_large(name, "long_address", limits.ADDRESS_LETTERS)
        return RedirectResponse(url, 303)

    async def batch(self, request: Request) -> Response:
        address = await self._address(request)
        async with request.form(max_files=1, max_fields=20) as form:
            name, content = await _uploaded(form, "table")
            formats = tuple(read_formats([str(each) for each in form.getlist("format")]))
            sheet = str(form.get("sheet") or "").strip() or None
        # Only the title block is shared: an input of the page must not fill a cell left blank.
        shared = Task.of(address.method.id, document=address.task.document)
        order = Order(shared, address.language, address.language, formats=formats)
        events = self.batches.run(variants.Upload(name, content, sheet, order))
        first, file = await anext(events), f"{address.method.id}-variants.zip"
        if _EVENTS in request.headers.get("accept", ""):
            return StreamingResponse(
                _lines(first, events, file, address.language), media_type=_EVENTS
            )
        async with aclosing(events):
            last = cast(variants.Finished, [event async for event in events][-1])
        return _attachment(last.archive, file, exports.ZIP)

    async def api_run(self, request: Request) -> Response:
        try:
            content = json.loads(await request.body())
        except (ValueError, RecursionError):
            content = None
        if not isinstance(content, dict):
            raise refusal("JSON", "not_a_task")

        def run() -> Response:
            task, query = task_of(content, "JSON"), request.query_params
            limits.check_lists(task)
            lang = query.get("lang") or (
                None if "language" in task.document else self._language(request)
            )
            job = Job.run(task, None, lang, query.get("tolerance"))
            return _json(json_of(job.calculation, job.language, job.audit))

        return await self._in_thread(run)


def _json(content: object, status: int = 200) -> Response:
    text = json.dumps(content, ensure_ascii=False)
    return Response(text.encode("utf-8", "replace"), status, media_type="application/json")


def _fields(error: DetmashError, language: Language) -> dict[str, str]:
    return {"key": error.key, "message": error.message.text(language)}


def _attachment(content: bytes, name: str, media_type: str) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, media_type=media_type, headers=headers)


async def _uploaded(form: FormData, field: str) -> tuple[str, bytes]:
    """The name is only for messages."""
    file = form.get(field)
    if not isinstance(file, UploadFile) or not file.filename:
        raise refusal(field, "no_upload")
    return quoted(file.filename), await file.read()


async def _lines(
    first: variants.Progress | variants.Finished,
    events: AsyncGenerator[variants.Progress | variants.Finished, None],
    file: str,
    language: Language,
) -> AsyncIterator[str]:
    """A line of JSON for each variant. The archive rides in the last, so nothing has to be kept."""

    def line(event: variants.Progress | variants.Finished) -> str:
        if isinstance(event, variants.Progress):
            return json.dumps(event._asdict()) + "\n"
        archive = b64encode(event.archive).decode()
        return json.dumps({"report": event.report, "file": file, "archive": archive}) + "\n"

    async with aclosing(events):
        yield line(first)
        try:
            async for event in events:
                yield line(event)
        except DetmashError as error:
            yield json.dumps({"error": _fields(error, language)}) + "\n"
