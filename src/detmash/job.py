"""A task that has been run. The command line and the Python interface are shells over this."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from detmash.calc import Calculation
from detmash.calc.sheet import Problem
from detmash.errors import DetmashError
from detmash.eskd.document import Document
from detmash.methods import find_method
from detmash.methods.outline import calculate
from detmash.output import records
from detmash.output.formats import Outputs
from detmash.standards.tables import Tables
from detmash.task.task import Task, read_document, read_language, read_tolerance
from detmash.words import Language, core, system_language

if TYPE_CHECKING:
    from detmash.audit.findings import Audit


class Saved(NamedTuple):
    written: list[Path]
    stale: list[str]
    """Files in the folder that another task made, and this one did not replace."""
    left_out: list[str]

    def remarks(self, language: Language) -> list[str]:
        messages = [core("notices.not_written", error=why) for why in dict.fromkeys(self.left_out)]
        messages += [core("notices.stale", names=self.stale)] if self.stale else []
        return [message.text(language) for message in messages]


class Job(NamedTuple):
    calculation: Calculation
    document: Document
    language: Language
    audit: "Audit | None"

    @classmethod
    def run(
        cls, task: Task, tables: Tables | Path | None, lang: str | None, tolerance: object = None
    ) -> "Job":
        language = language_of(task, lang)
        with speaking(language):
            document = read_document(task.document)
            source = tables if isinstance(tables, Tables) else Tables(tables)
            method, inputs = find_method(task.method), task.inputs
            for key, field in method.samples.items():
                from detmash.task.columns import with_column_read

                inputs = with_column_read(inputs, key, field.unit, task.folder)
            calculation = calculate(method, Problem(inputs, task.accept, source))
            audit = _audit(calculation, task, read_tolerance(tolerance))
        return cls(calculation, document, language, audit)

    @property
    def passed(self) -> bool:
        """Every check and every claim."""
        return self.calculation.passed and (self.audit is None or self.audit.passed)

    @property
    def outputs(self) -> Outputs:
        return Outputs(self.calculation, self.document, self.language, self.audit)

    def save(self, folder: Path, formats: Iterable[str] | None, *, force: bool) -> Saved:
        from detmash.output.writing import fingerprint, write_files

        with speaking(self.language):
            outputs = self.outputs
            files = outputs.files(formats)
            figures = records.inputs_of(self.calculation), records.results_of(self.calculation)
            stale = write_files(folder, files, fingerprint(repr(figures).encode()), force=force)
        return Saved([folder / name for name in files], stale, outputs.left_out)


def _audit(calculation: Calculation, task: Task, tolerance: float) -> "Audit | None":
    """A line of the answer sheet that was left blank claims nothing."""
    claimed = {key: value for key, value in task.claimed.items() if str(value).strip()}
    if not claimed:
        return None
    from detmash.audit.judge import audit

    return audit(calculation, claimed, tolerance)


def language_of(task: Task | None, lang: str | None) -> Language:
    """The one asked for, else the task's, else the system's, else English."""
    if lang:
        return read_language("lang", lang)
    if task and "language" in task.document:
        return read_language("document.language", task.document["language"])
    return system_language()


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Errors raised inside are worded in this language, unless they already have one."""
    try:
        yield
    except DetmashError as error:
        error.language = error.language or language
        raise
