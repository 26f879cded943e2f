"""Working variants one by one, or on every core. One that fails never stops the others."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from detmash.batch.rows import Cells, RowMaker, Status
from detmash.errors import DetmashError, quoted, refusal
from detmash.job import Job
from detmash.methods import find_method
from detmash.methods.outline import refuse_unknown_inputs
from detmash.output.formats import check_formats
from detmash.standards.tables import Tables
from detmash.task.task import Task, read_document, read_tolerance
from detmash.words import Language

_WORTH_A_POOL = 1000
"""Variants without files; fewer are done before other processes would start."""
_CHUNK = 100
_MOST_PROCESSES = 60
"""Windows cannot wait for more."""


class Order(NamedTuple):
    """What all the variants share."""

    task: Task
    language: Language
    lang: str | None = None
    """As it was asked for; without it a variant's note may have a language of its own."""
    tables: Path | None = None
    tolerance: str | None = None
    formats: tuple[str, ...] = ()
    force: bool = False

    def check(self) -> None:
        """What would spoil every variant alike is refused once."""
        method = find_method(self.task.method)
        refuse_unknown_inputs(method, self.task.inputs)
        read_document(self.task.document)
        read_tolerance(self.tolerance)
        check_formats(method, self.formats)
        tables_in.cache_clear()
        tables_in(self.tables)


class Variant(NamedTuple):
    values: Sequence[tuple[str, object]]
    folder: Path | None = None
    unreadable: str = ""
    """Why its row gave no values, with the cell's place."""


class Outcome(NamedTuple):
    status: Status
    cells: Cells
    error_key: str = ""
    error: str = ""


def worked(order: Order, variants: Iterable[Variant], count: int) -> Generator[Outcome, None, None]:
    """In the order given. Close the iterator to stop: files being written are finished first."""
    processes = min(_cores(), count, _MOST_PROCESSES)
    if processes < 2 or not (order.formats or count > _WORTH_A_POOL):
        yield from (_work(order, variant) for variant in variants)
        return
    # Started afresh on every system, as Windows must: to fork a process with threads can hang.
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), start_worker)
    waiting: deque[Future[list[Outcome]]] = deque()
    remaining, size = iter(variants), 1 if order.formats else _CHUNK

    def submit() -> None:
        if chunk := list(islice(remaining, size)):
            waiting.append(pool.submit(_work_all, order, chunk))

    try:
        with _ignoring_ctrl_c():
            for _ in range(2 * processes):
                submit()
        while waiting:
            outcomes = waiting.popleft().result()
            submit()
            yield from outcomes
    except BrokenProcessPool:
        raise refusal("detmash", "worker_lost") from None
    finally:
        with _ignoring_ctrl_c():
            pool.shutdown(cancel_futures=True)


def _work_all(order: Order, variants: list[Variant]) -> list[Outcome]:
    return [_work(order, variant) for variant in variants]


def _work(order: Order, variant: Variant) -> Outcome:
    cells: Cells = {}
    if variant.unreadable:
        return Outcome(Status.ERROR, cells, error=variant.unreadable)
    try:
        task = order.task.amended(variant.values)
        job = Job.run(task, tables_in(order.tables), order.lang, order.tolerance)
        cells = row_maker(order.language).cells(job)
        if variant.folder:
            job.save(variant.folder, order.formats, force=order.force)
    except DetmashError as error:
        return Outcome(Status.ERROR, cells, error.key, error.message.text(order.language))
    except Exception as error:
        failure = refusal("detmash", "own_fault", reason=quoted(repr(error)))
        return Outcome(Status.ERROR, {}, failure.key, failure.message.text(order.language))
    return Outcome(Status.PASSED if job.passed else Status.FAILED, cells)


tables_in = cache(Tables)
row_maker = cache(RowMaker)


def _cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


@contextmanager
def _ignoring_ctrl_c() -> Iterator[None]:
    """Workers inherit this, so Ctrl-C reaches only the process that can stop them in order."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


def start_worker() -> None:
    """It leaves Ctrl-C to its parent, and ends with it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker whose parent was killed would otherwise wait for work for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
