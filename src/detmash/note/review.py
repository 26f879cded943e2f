"""The review of a hand calculation: the section that a teacher hands back."""

from detmash.audit.findings import Audit, Finding, Verdict
from detmash.note import tables
from detmash.note.draft import Draft
from detmash.note.model import Face, Text
from detmash.words import core


def review(draft: Draft, audit: Audit) -> None:
    draft.heading(core("audit.title"))
    draft.paragraph(audit.score, " ", core("audit.legend"))
    if audit.findings:
        columns = (
            ("quantity", 0.34),
            ("symbol", 0.10),
            ("claimed", 0.19),
            ("correct", 0.19),
            ("verdict", 0.18),
        )
        draft.table("review", columns, [_row(draft, each) for each in audit.findings.values()])
    for number, finding in enumerate(audit.slips, 1):
        formula = draft.formula_numbers.get(finding.correct.key)
        reference = core("audit.by_formula", number=formula) if formula else None
        draft.paragraph(f"{number})\u00a0", *finding.told(draft.language, reference))
    for notice in audit.notices:
        draft.paragraph(notice.message)
    is_unsafe = audit.failed_checks or audit.obstacle
    draft.paragraph(audit.outcome, face=Face.BOLD if is_unsafe else Face.REGULAR)
    if audit.failed_checks:
        tables.checks_table(draft, audit.failed_checks, "review_checks")


def _row(draft: Draft, finding: Finding) -> list[Text]:
    face = Face.BOLD if finding.verdict is Verdict.WRONG else Face.REGULAR
    return [
        draft.sentence(finding.correct.full_name, face=face),
        tables.symbol(draft, finding.correct),
        draft.text(finding.claimed, face=face),
        draft.text(finding.correct, face=face),
        draft.text(finding.verdict.word, face=face),
    ]
