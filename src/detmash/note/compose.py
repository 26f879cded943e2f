"""The order of a note: task, calculation, checks, conclusion, sources."""

from itertools import takewhile
from typing import TYPE_CHECKING

from detmash.calc import Calculation
from detmash.calc.entries import Entry, Label, Notice, Value, is_input
from detmash.eskd.document import Document
from detmash.note import tables
from detmash.note.draft import Draft
from detmash.note.model import Face, Note
from detmash.note.steps import Steps
from detmash.words import Language, Message, core

if TYPE_CHECKING:
    from detmash.audit.findings import Audit


def compose(
    calculation: Calculation, document: Document, language: Language, audit: "Audit | None" = None
) -> Note:
    draft = Draft(language, document.frame)
    steps = Steps(draft, calculation)
    given = list(takewhile(_is_given, calculation.entries))

    draft.heading(core("note.task"))
    draft.paragraph(_own_text(calculation, "task"))
    steps.write(given)

    draft.heading(core("note.calculation"))
    steps.write(calculation.entries[len(given) :])

    _checks(draft, calculation)
    if audit:
        from detmash.note.review import review

        review(draft, audit)
    _conclusion(draft, calculation, audit)

    if draft.sources:
        draft.heading(core("note.sources"), numbered=False)
        for number, source in enumerate(draft.sources.values(), 1):
            draft.paragraph(f"{number}\u00a0", source)

    title = document.title or calculation.method.title.text(language)
    return Note(language, document, title, draft.blocks)


def _is_given(entry: Entry) -> bool:
    return isinstance(entry, Notice) or (isinstance(entry, Value | Label) and is_input(entry))


def _own_text(calculation: Calculation, key: str) -> Message:
    """The method's own sentence, which may quote any input or result by its key."""
    return Message(calculation.method.catalogue, f"texts.{key}", calculation.values)


def _checks(draft: Draft, calculation: Calculation) -> None:
    warnings = calculation.warnings
    if calculation.checks or warnings or calculation.doubts:
        draft.heading(core("note.checks"))
    if calculation.checks:
        tables.checks_table(draft, list(calculation.checks.values()))
    if warnings:
        draft.paragraph(core("note.warnings"), leads=True)
        for number, warning in enumerate(warnings, 1):
            draft.paragraph(f"{number})\u00a0", warning.message)
    if calculation.doubts:
        tables.doubts_table(draft, calculation.doubts)


def _conclusion(draft: Draft, calculation: Calculation, audit: "Audit | None") -> None:
    draft.heading(core("note.conclusion"), numbered=False)
    draft.paragraph(_own_text(calculation, "conclusion"))
    if failed := [check.full_name for check in calculation.failed_checks]:
        draft.paragraph(core("note.failed", names=failed), face=Face.BOLD)
    elif calculation.checks:
        draft.paragraph(core("note.passed"))
    if audit and not audit.passed:
        draft.paragraph(core("audit.conclusion"), face=Face.BOLD)
    tables.main_results_table(draft, calculation.main_results)
