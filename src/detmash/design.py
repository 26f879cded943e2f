"""The Python interface: run a task, read the design, save its documents."""

import gc
from collections.abc import Iterable, Mapping
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any
from warnings import warn

from detmash.job import Job, language_of, speaking
from detmash.output import records
from detmash.task.task import Task, read_task

FilePath = str | PathLike[str]


class Design:
    """A finished calculation. `run` and `run_file` make one."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._calculation = job.calculation

    @property
    def method(self) -> str:
        return self._calculation.method.id

    @property
    def passed(self) -> bool:
        return self._calculation.passed

    @cached_property
    def inputs(self) -> Mapping[str, records.Input]:
        return records.inputs_of(self._calculation)

    @cached_property
    def results(self) -> Mapping[str, records.Result]:
        return records.results_of(self._calculation)

    @cached_property
    def checks(self) -> Mapping[str, records.Check]:
        return records.checks_of(self._calculation.checks.values())

    @cached_property
    def warnings(self) -> list[records.Warning]:
        return records.warnings_of(self._calculation, self._job.language, self._job.audit)

    @cached_property
    def audit(self) -> Mapping[str, records.Finding]:
        return records.findings_of(self._job.audit, self._job.language)

    def to_dict(self) -> dict[str, Any]:
        """What `detmash run --json` prints."""
        return records.json_of(self._calculation, self._job.language, self._job.audit)

    def save(
        self,
        folder: FilePath,
        formats: Iterable[str] | None = None,
        *,
        lang: str | None = None,
        force: bool = False,
    ) -> list[Path]:
        """Writes all the files or none, and gives their paths.

        A file that detmash did not write, or that has changed since, is replaced only with `force`.
        """
        job = self._job._replace(language=language_of(None, lang)) if lang else self._job
        saved = job.save(Path(folder), formats, force=force)
        for remark in saved.remarks(job.language):
            warn(remark, stacklevel=2)
        return saved.written

    def _repr_html_(self) -> str:
        from detmash.note.html import fragment_of

        return fragment_of(self._job.outputs.note)

    def __repr__(self) -> str:
        return f"<Design of {self.method}: {'passed' if self.passed else 'failed'}>"


def run(
    method: str,
    inputs: Mapping[str, Any] | None = None,
    *,
    accept: Mapping[str, Any] | None = None,
    claimed: Mapping[str, Any] | None = None,
    document: Mapping[str, Any] | None = None,
    tables: FilePath | None = None,
    lang: str | None = None,
    tolerance: float | str | None = None,
) -> Design:
    """Designs by a method. The mappings are the tables of a task file.

    `tables` is a folder of CSV files that replace packaged tables, and `tolerance` the per cent
    within which a claim is right. Raises `DetmashError` for bad input, or where no design exists;
    a design whose check fails is returned.
    """
    task = Task.of(method, Path(), inputs=inputs, accept=accept, claimed=claimed, document=document)
    return _design(task, tables, lang, tolerance)


def run_file(
    path: FilePath,
    *,
    tables: FilePath | None = None,
    lang: str | None = None,
    tolerance: float | str | None = None,
) -> Design:
    """Designs by a task file."""
    with speaking(language_of(None, lang)):
        task = read_task(Path(path))
    return _design(task, tables, lang, tolerance)


def _design(task: Task, tables: FilePath | None, lang: str | None, tolerance: object) -> Design:
    # A design is a thousand small objects with no cycles; to collect among them wastes a sixth
    # of its time.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return Design(Job.run(task, None if tables is None else Path(tables), lang, tolerance))
    finally:
        if was_collecting:
            gc.enable()
