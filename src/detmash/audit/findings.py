"""What an audit finds, and how it is told."""

from enum import StrEnum
from typing import NamedTuple

from detmash.calc.entries import Check, Notice, Result
from detmash.units.table import PERCENT
from detmash.units.unit import Amount
from detmash.words import Language, Message, capitalised, core


class Verdict(StrEnum):
    RIGHT = "right"
    CARRIED = "carried"
    """Not right, but it follows from the claims before it."""
    WRONG = "wrong"

    @property
    def word(self) -> Message:
        return core(f"verdicts.{self}")


class Cause(NamedTuple):
    id: str
    message: Message


class Finding(NamedTuple):
    claimed: Result
    correct: Result
    verdict: Verdict
    cause: Cause | None = None
    follows_from: tuple[Result, ...] = ()
    """The earlier slips that reach this value."""
    fails: tuple[Check, ...] = ()
    """The failed checks that this value leads to, or hides."""
    harmless: bool = False
    """Known to fail none. Where the author's values give no design, that is not known."""

    def told(self, language: Language, reference: Message | None = None) -> list[str]:
        """Both values and the remarks, as sentences."""
        name = self.correct.full_name
        parts = [core("audit.comment", name=name, claimed=self.claimed, correct=self.correct)]
        parts += [reference] if reference else []
        first, *rest = (piece for part in parts for piece in part.pieces(language))
        remarks = (piece for remark in self.remarks for piece in (" ", *remark.pieces(language)))
        return [capitalised(first), *rest, ".", *remarks]

    @property
    def remarks(self) -> list[Message]:
        remarks = [self.cause.message] if self.cause else []
        if self.verdict is Verdict.CARRIED:
            names = [entry.full_name for entry in self.follows_from]
            remarks.append(core("audit.follows_from" if names else "audit.follows", names=names))
        if self.fails:
            remarks.append(core("audit.unsafe", names=[check.full_name for check in self.fails]))
        elif self.harmless:
            remarks.append(core("audit.safe"))
        return remarks


class Audit(NamedTuple):
    findings: dict[str, Finding]
    tolerance: float
    """Per cent."""
    failed_checks: list[Check]
    """With the sizes that the author accepted, and the true loads."""
    obstacle: Message | None
    """Why the author's values give no design at all."""
    notices: list[Notice]
    has_checks: bool

    @property
    def slips(self) -> list[Finding]:
        """With any size that is within the tolerance, and yet fails a check."""
        return [f for f in self.findings.values() if f.verdict is not Verdict.RIGHT or f.fails]

    @property
    def passed(self) -> bool:
        return not (self.slips or self.failed_checks or self.obstacle)

    def number_of(self, verdict: Verdict) -> int:
        return sum(finding.verdict is verdict for finding in self.findings.values())

    @property
    def score(self) -> Message:
        counts = {verdict.value: self.number_of(verdict) for verdict in Verdict}
        tolerance = Amount(self.tolerance, PERCENT)
        return core("audit.score", total=len(self.findings), tolerance=tolerance, **counts)

    @property
    def outcome(self) -> Message:
        if self.failed_checks:
            return core("audit.fails", names=[check.full_name for check in self.failed_checks])
        if self.obstacle:
            return self.obstacle
        if not self.slips:
            return core("audit.all_right")
        return core("audit.harmless" if self.has_checks else "audit.no_checks")
