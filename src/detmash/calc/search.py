"""Design loops: try candidates on scratch sheets, keep one, and record why the others fell."""

from collections.abc import Callable, Collection, Iterable
from enum import Enum, auto
from typing import Generic, NamedTuple, TypeVar

from detmash.calc.entries import Check, Label, Rejection, Trials, Value, is_pinned
from detmash.calc.sheet import Sheet
from detmash.errors import refusal

CandidateT = TypeVar("CandidateT")
OutcomeT = TypeVar("OutcomeT")


class Fallback(Enum):
    """What a loop does when no candidate passes."""

    REFUSE = auto()
    FIRST = auto()
    LAST = auto()


class _Trial(NamedTuple, Generic[OutcomeT]):
    sheet: Sheet
    outcome: OutcomeT
    failed: list[Check]


def first_passing(
    sheet: Sheet,
    key: str,
    candidates: Iterable[CandidateT],
    attempt: Callable[[Sheet, CandidateT], OutcomeT],
    *,
    judged_by: Collection[str] | None = None,
    otherwise: Fallback = Fallback.REFUSE,
) -> OutcomeT:
    """Keeps the first of one or more candidates whose attempt passes its checks.

    The attempt records the choice `key`. If the user pinned that, the first attempt stands.
    `judged_by` names the checks that count, where not all do.
    """
    trials: list[_Trial[OutcomeT]] = []
    for candidate in candidates:
        scratch = sheet.scratch()
        outcome = attempt(scratch, candidate)
        trials.append(_Trial(scratch, outcome, _failed_checks(scratch, judged_by)))
        if not trials[-1].failed or sheet.pin(key):
            kept = len(trials) - 1
            break
    else:
        kept = _fallback(trials, key, otherwise)
    if kept:
        sheet.entries.append(Trials([_rejection(trial, key) for trial in trials[:kept]]))
    sheet.keep(trials[kept].sheet)
    return trials[kept].outcome


def _failed_checks(scratch: Sheet, judged_by: Collection[str] | None) -> list[Check]:
    failed = [entry for entry in scratch.entries if type(entry) is Check and not entry.passed]
    start = len(scratch.scope.prefix)
    return failed if judged_by is None else [c for c in failed if c.key[start:] in judged_by]


def _fallback(trials: list[_Trial[OutcomeT]], key: str, otherwise: Fallback) -> int:
    if otherwise is not Fallback.REFUSE:
        return 0 if otherwise is Fallback.FIRST else len(trials) - 1
    if any(map(is_pinned, trials[-1].sheet.entries)):
        # A pinned size is kept and its check fails, even if no candidate can make up for it.
        return min(range(len(trials)), key=lambda index: len(trials[index].failed))
    last, failed = _rejection(trials[-1], key)
    names, keys = [check.name for check in failed], [check.key for check in failed]
    raise refusal(last.key, "nothing_passes", last=last, names=names, keys=keys)


def _rejection(trial: _Trial[OutcomeT], key: str) -> Rejection:
    full_key = trial.sheet.scope.prefix + key
    results = (entry for entry in trial.sheet.entries if isinstance(entry, Value | Label))
    return Rejection(next(entry for entry in results if entry.key == full_key), trial.failed)
