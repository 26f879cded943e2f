"""Files and drawings. They are made in other processes, so that pages go on answering."""

import asyncio
import io
import multiprocessing
from collections.abc import Callable, Mapping
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from importlib.util import find_spec
from typing import Any, NamedTuple, TypeVar
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from detmash.batch.work import start_worker
from detmash.calc import Method
from detmash.errors import refusal, unknown
from detmash.job import Job
from detmash.task.task import Task
from detmash.task.template import task_file
from detmash.web import limits
from detmash.words import Language, core

MadeT = TypeVar("MadeT")
_WORKERS = 2
ZIP = "application/zip"
_DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"


class Kind(NamedTuple):
    ending: str
    media_type: str


KINDS = {
    "docx": Kind(".docx", _DOCX),
    "pdf": Kind(".pdf", "application/pdf"),
    "drawings": Kind("-drawings.zip", ZIP),
    "step": Kind(".step", "model/step"),
    "task": Kind(".toml", "application/toml"),
    "all": Kind(".zip", ZIP),
}


class Preview(NamedTuple):
    file: str
    title: str
    svg: str


class Workers:
    """Started when first needed."""

    def __init__(self) -> None:
        self._pool: ProcessPoolExecutor | None = None
        self._waiting = 0

    async def run(self, make: Callable[..., MadeT], *arguments: object) -> MadeT:
        if self._waiting >= limits.EXPORTS_WAITING:
            raise limits.busy()
        if self._pool is None:
            context = multiprocessing.get_context("spawn")
            self._pool = ProcessPoolExecutor(_WORKERS, context, start_worker)
        self._waiting += 1
        try:
            return await asyncio.wrap_future(self._pool.submit(make, *arguments))
        except BrokenProcessPool:
            self._pool = None
            raise refusal("detmash", "worker_lost") from None
        finally:
            self._waiting -= 1

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)


def kinds_of(method: Method[Any]) -> list[str]:
    lacking = set() if method.has_drawings else {"drawings", "step"}
    lacking |= set() if find_spec("OCP") else {"step"}
    return [kind for kind in KINDS if kind not in lacking]


def kind_named(name: str) -> Kind:
    if name not in KINDS:
        raise unknown("format", "unknown_option", name, KINDS)
    return KINDS[name]


def task_text(task: Task, language: Language) -> bytes:
    task = task.amended([("document.language", language.value)])
    lines = task_file(task, core("web.saved_task").text(language), with_claims=True)
    return "".join(f"{line}\n" for line in lines).encode()


def made(task: Task, language: Language, kind: str) -> bytes:
    outputs = Job.run(task, None, language).outputs
    if kind == "all":
        files = outputs.files(None) | {"task.toml": task_text(task, language)}
        if outputs.left_out:
            files["not-written.txt"] = "\n".join(dict.fromkeys(outputs.left_out)).encode()
        return zipped(files)
    files = outputs.files([kind])
    return zipped(files) if kind == "drawings" else next(iter(files.values()))


def previews(task: Task, language: Language) -> list[Preview]:
    from detmash.drawing.pdf import svg_of

    sheets = Job.run(task, None, language).outputs.sheets
    return [Preview(sheet.file, sheet.title, svg_of(sheet)) for sheet in sheets]


def zipped(files: Mapping[str, bytes]) -> bytes:
    """With no dates, so that one task always gives the same bytes."""
    archive = io.BytesIO()
    with ZipFile(archive, "w") as writer:
        for name, content in files.items():
            entry = ZipInfo(name)
            entry.external_attr = 0o644 << 16
            writer.writestr(entry, content, ZIP_DEFLATED)
    return archive.getvalue()
