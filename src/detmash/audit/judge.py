"""The verdict on each claim, and the checks that fail with the sizes that the author accepted."""

from collections.abc import Mapping
from contextlib import suppress

from detmash.audit.causes import cause_of
from detmash.audit.claims import Claim, agrees, read_claims
from detmash.audit.findings import Audit, Cause, Finding, Verdict
from detmash.audit.retrace import Trail, Working, reworked
from detmash.calc import Calculation
from detmash.calc.entries import Check, Notice, NoticeKind, Result, Value, is_pinnable
from detmash.calc.sheet import CLAIM_TABLE
from detmash.errors import DetmashError
from detmash.words import core


def audit(calculation: Calculation, typed: Mapping[str, object], tolerance: float) -> Audit:
    return _Examiner(calculation, read_claims(calculation, typed), tolerance).audit()


class _Examiner:
    def __init__(self, correct: Calculation, claims: dict[str, Result], tolerance: float) -> None:
        self.correct = correct
        self.claims = claims
        self.tolerance = tolerance
        self.workings = reworked(correct, claims)
        self.slips = {key: claim for key, claim in claims.items() if self._departs(claim)}
        self.trail = Trail(correct, self.slips)
        self.obstacle = self.trail.obstacle
        self.built = correct
        """The author's sizes under the true loads."""
        try:
            if self.slips:
                self.built = correct.rerun(self.trail.sizes)
        except DetmashError as error:
            self.obstacle = error
        self.findings: dict[str, Finding] = {}

    def audit(self) -> Audit:
        # A result of a variant that only the author took is judged within that variant.
        results = self.built.results | self.correct.results
        for key, correct in results.items():
            if key in self.claims:
                self.findings[key] = self._finding(self.claims[key], correct)
        unused = [CLAIM_TABLE + key for key in self.claims if key not in results]
        return Audit(
            self.findings,
            self.tolerance,
            self.built.failed_checks,
            core("audit.no_design", error=self.obstacle) if self.obstacle else None,
            [Notice(key, NoticeKind.UNUSED, core("audit.unused", key=key)) for key in unused],
            bool(self.built.checks),
        )

    def _departs(self, claim: Result) -> bool:
        """A size counts as it is: 570 for 580 is near enough to be right, yet may fail a check."""
        correct = self.correct.results.get(claim.key)
        if correct is None:
            return True
        return not agrees(claim.value, correct.value, 0 if is_pinnable(correct) else self.tolerance)

    def _finding(self, claim: Result, correct: Result) -> Finding:
        key, reached = claim.key, self.trail.reached.get(claim.key, correct)
        harm = self._harm(claim) if key in self.slips else []
        finding = Finding(claim, correct, Verdict.RIGHT, fails=tuple(harm or ()))
        if agrees(claim.value, correct.value, self.tolerance):
            return finding
        harmless = harm == [] and not self.obstacle
        finding = finding._replace(harmless=harmless and bool(self.built.checks))

        workings = [self.workings[key]] if key in self.workings else []
        workings += [Working.of(e) for e in (reached, correct) if isinstance(e, Value)]
        follows = [reached.value, *(working.value for working in workings)]
        if any(agrees(claim.value, value, self.tolerance) for value in follows):
            return finding._replace(verdict=Verdict.CARRIED, follows_from=self._origins(key))

        cause = None
        if isinstance(claim, Claim):
            cause = next(filter(None, (cause_of(claim, working) for working in workings)), None)
        if cause is None and is_pinnable(correct) and harmless:
            cause = Cause("own-choice", core("causes.own_choice", key=key))
        return finding._replace(verdict=Verdict.WRONG, cause=cause)

    def _origins(self, key: str) -> tuple[Result, ...]:
        earlier = filter(None, map(self.findings.get, self.trail.moved_by.get(key, ())))
        return tuple(each.correct for each in earlier if each.verdict is Verdict.WRONG)

    def _harm(self, slip: Result) -> list[Check] | None:
        """The failed checks that this slip alone brings about or hides; None if it stops all."""
        failed, alone = self.built.failed_checks, {slip.key: slip}
        if not failed:
            return []
        try:
            sound = self._sound_design(slip.key)
            brought = _failing(sound.rerun(Trail(sound, alone).sizes)) - _failing(sound)
        except DetmashError:
            return None
        if not is_pinnable(self.built.results.get(slip.key, slip)):
            brought |= _failing(self.built) - _failing(Trail(self.built, alone).end)
        return [check for check in failed if check.key in brought]

    def _sound_design(self, key: str) -> Calculation:
        """One to try a slip on. A pin that fails may itself come of the slip, so it is dropped."""
        correct = self.correct
        if correct.passed or key not in correct.results:
            return correct
        with suppress(DetmashError):
            free = correct.rerun({})
            if key in free.results and free.results[key].value == correct.results[key].value:
                return free
        too_small = {notice.key for notice in correct.warnings if notice.kind is NoticeKind.PIN}
        return correct.rerun(
            {k: pin for k, pin in correct.problem.pins.items() if k not in too_small}
        )


def _failing(calculation: Calculation) -> set[str]:
    return {check.key for check in calculation.failed_checks}
