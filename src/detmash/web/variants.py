"""An uploaded table of variants, worked in a process and a folder of its own."""

import asyncio
import csv
import io
import multiprocessing
import os
import tempfile
from collections.abc import AsyncGenerator, Iterator
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, NamedTuple

from detmash.batch.folders import folder_names
from detmash.batch.rows import Status
from detmash.batch.run import Batch
from detmash.batch.work import Order, start_worker
from detmash.calc import Method
from detmash.errors import DetmashError, refusal
from detmash.methods.outline import example_files
from detmash.output.writing import LEDGER
from detmash.web import limits
from detmash.web.address import Address, example_task
from detmash.web.exports import zipped
from detmash.words import Language, core

_MOST_ERRORS_LISTED = 20
_OUT = "out"


class Upload(NamedTuple):
    name: str
    content: bytes
    sheet: str | None
    order: Order


class Progress(NamedTuple):
    done: int
    total: int


class Finished(NamedTuple):
    report: list[str]
    archive: bytes


class Batches:
    def __init__(self) -> None:
        self._running = 0

    async def run(self, upload: Upload) -> AsyncGenerator[Progress | Finished, None]:
        """Raises before its first event if the table is refused. Closing it stops the work."""
        if self._running >= limits.BATCHES_AT_ONCE:
            raise limits.busy()
        context = multiprocessing.get_context("spawn")
        events, childs_end = context.Pipe(duplex=False)
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, events:
            process = context.Process(target=_work, args=(upload, folder, childs_end))
            self._running += 1
            try:
                await asyncio.to_thread(process.start)
                childs_end.close()
                while True:
                    event = await _next_event(events)
                    if isinstance(event, DetmashError):
                        raise event
                    yield event
                    if isinstance(event, Finished):
                        return
            finally:
                self._running -= 1
                if process.pid:
                    process.kill()
                    process.join()


def sample_table(method: Method[Any]) -> bytes:
    """The method's own table of variants, or else its example as one row."""
    shipped = [file for file in example_files(method).values() if file.suffix == ".csv"]
    if shipped:
        return shipped[0].read_text("utf-8").encode("utf-8-sig")
    typed = Address.of(method, example_task(method), Language.EN).typed
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows([["variant", *typed], ["1", *typed.values()]])
    return text.getvalue().encode("utf-8-sig")


async def _next_event(events: Connection) -> Progress | Finished | DetmashError:
    try:
        while not events.poll():
            await asyncio.sleep(0.03)
        event: Progress | Finished | DetmashError = await asyncio.to_thread(events.recv)
    except (EOFError, OSError):
        return refusal("detmash", "worker_lost")
    return event


def _work(upload: Upload, folder: str, events: Connection) -> None:
    start_worker()
    # Messages name the table by its path, which is then only its own name.
    os.chdir(folder)
    try:
        for event in _events(upload):
            events.send(event)
    except DetmashError as error:
        events.send(error)


def _events(upload: Upload) -> Iterator[Progress | Finished]:
    table, out, language = (
        Path(folder_names([upload.name], [_OUT])[0]),
        Path(_OUT),
        upload.order.language,
    )
    table.write_bytes(upload.content)
    batch = Batch(table, upload.sheet, upload.order, out)
    total = len(batch.names)
    most = limits.VARIANTS_WITH_FILES if upload.order.formats else limits.VARIANTS
    if total > most:
        raise limits.too_large(str(table), "many_variants", most)
    for key in batch.table.keys:
        limits.check_rows(key)
    yield Progress(0, total)

    errors = []
    for number, done in enumerate(batch.run(), 1):
        if done.error:
            errors.append(core("terminal.bad_variant", name=done.name, error=done.error))
        yield Progress(number, total)
    counts = {status.value: batch.statuses[status] for status in Status}
    report = [core("terminal.variants", total=total, **counts), *errors[:_MOST_ERRORS_LISTED]]
    files = (file for file in sorted(out.rglob("*")) if file.is_file() and file.name != LEDGER)
    archive = zipped({file.relative_to(out).as_posix(): file.read_bytes() for file in files})
    yield Finished([line.text(language) for line in report], archive)
