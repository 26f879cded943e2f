"""A worked variant as a row of a summary."""

from collections.abc import Iterator
from enum import IntEnum, StrEnum, auto
from typing import NamedTuple

from detmash.audit.findings import Verdict
from detmash.calc.entries import Check, Label, Result, is_default, option_name
from detmash.job import Job
from detmash.output.records import shown
from detmash.words import Language, capitalised, core


class Status(StrEnum):
    PASSED = auto()
    FAILED = auto()
    """A check or a claim."""
    ERROR = auto()


class Group(IntEnum):
    """In the order of a summary."""

    LEAD = auto()
    DOCUMENT = auto()
    INPUT = auto()
    SCORE = auto()
    CLAIM = auto()
    MAIN = auto()
    RESULT = auto()
    CHECK = auto()
    REMARK = auto()


class Column(NamedTuple):
    group: Group
    key: str
    unit: str
    title: str
    """For people: the name and the unit, in their language."""
    words: tuple[tuple[str, str], ...] = ()
    """Each option that it may hold, with its name."""

    @property
    def header(self) -> str:
        return f"{self.key} [{self.unit}]" if self.unit else self.key


Cells = dict[Column, object]


class RowMaker:
    """Makes each column once, because wording a name costs more than working a step."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self._columns: dict[tuple[object, ...], Column] = {}

    def own(self, group: Group, key: str) -> Column:
        """A column that is the same for every method."""
        if (group, key) not in self._columns:
            title = core(f"summary.{key}").text(self.language)
            self._columns[group, key] = Column(group, key, "", title)
        return self._columns[group, key]

    def cells(self, job: Job) -> Cells:
        return dict(self._design(job)) | dict(self._audit(job))

    def _column(self, group: Group, entry: Result | Check, table: str = "") -> Column:
        key = f"{table}.{entry.key}" if table else entry.key
        place = group, key, entry.scope.catalogue  # one key may be two things in two methods
        if place not in self._columns:
            title, unit = capitalised(entry.full_name.text(self.language)), ""
            if not isinstance(entry, Check) and entry.shown.name and table != "verdict":
                title, unit = f"{title}, {entry.shown.label(self.language)}", entry.shown.name
            if table:
                title = core(f"summary.of_{table}", name=title).text(self.language)
            options = entry.options if isinstance(entry, Label) else ()
            words = ((o, option_name(entry.scope, entry.local_key, o)) for o in options)
            worded = tuple((option, name.text(self.language)) for option, name in words)
            self._columns[place] = Column(group, key, unit, title, worded)
        return self._columns[place]

    def _design(self, job: Job) -> Iterator[tuple[Column, object]]:
        calculation, language = job.calculation, self.language
        yield self.own(Group.LEAD, "failed_checks"), _keys(calculation.failed_checks)
        for name in ("title", "designation", "author"):
            if text := getattr(job.document, name):
                yield self.own(Group.DOCUMENT, f"document.{name}"), text
        for entry in calculation.inputs.values():
            if not is_default(entry) and getattr(entry, "formula", None) is None:
                yield self._column(Group.INPUT, entry), _value(entry)
        main = calculation.method.main_results
        for key, entry in calculation.results.items():
            yield self._column(Group.MAIN if key in main else Group.RESULT, entry), _value(entry)
        for check in calculation.checks.values():
            yield self._column(Group.CHECK, check, "utilisation"), check.governing.utilisation

        notices = calculation.warnings + (job.audit.notices if job.audit else [])
        yield (
            self.own(Group.REMARK, "warnings"),
            " ".join(n.message.text(language) for n in notices),
        )
        yield self.own(Group.REMARK, "unconfirmed"), " ".join(calculation.unconfirmed_keys)

    def _audit(self, job: Job) -> Iterator[tuple[Column, object]]:
        if not (audit := job.audit):
            return
        for verdict in Verdict:
            yield self.own(Group.SCORE, verdict.value), audit.number_of(verdict)
        yield self.own(Group.SCORE, "unsafe_checks"), _keys(audit.failed_checks)
        comments = ["".join(slip.told(self.language)) for slip in audit.slips]
        review = " ".join([*comments, audit.outcome.text(self.language)])
        yield self.own(Group.SCORE, "review"), review
        for finding in audit.findings.values():
            yield self._column(Group.CLAIM, finding.correct, "claimed"), _value(finding.claimed)
            yield self._column(Group.CLAIM, finding.correct, "verdict"), finding.verdict.value


def _value(entry: Result) -> object:
    value = shown(entry)[0]
    if isinstance(value, bool):
        return str(value).lower()
    return "; ".join(value) if isinstance(value, list) else value


def _keys(checks: list[Check]) -> str:
    return " ".join(check.key for check in checks)
