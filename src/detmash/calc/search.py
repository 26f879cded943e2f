"""Design loops: try candidates on scratch sheets, keep one, and record why the others fell."""

from collections.abc import Callable, Collection, Iterable
from enum import Enum, auto
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from detmash.calc.entries import Check, Label, Rejection, Trials, Value, is_pinned
from detmash.calc.sheet import Sheet
from detmash.errors import DetmashError, refusal

CandidateT = TypeVar("CandidateT")
OutcomeT = TypeVar("OutcomeT")
Judges: TypeAlias = Collection[str] | Callable[[str], bool] | None


class Fallback(Enum):
    """What a loop does when no candidate passes."""

    REFUSE = auto()
    FIRST = auto()
    LAST = auto()
    FEWEST = auto()
    """The first of those that fail the fewest checks."""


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
    judged_by: Judges = None,
    otherwise: Fallback = Fallback.REFUSE,
    wishes: Collection[str] = (),
    preferring: Callable[[OutcomeT], bool] | None = None,
    pin_ends: bool = True,
    skip_impossible: bool = False,
) -> OutcomeT:
    """Keeps the first of one or more candidates whose attempt passes its checks.

    The attempt records the choice `key`. If the user pinned that, the first attempt stands,
    unless the candidates vary other choices too (`pin_ends=False`) and heed the pins themselves.
    `judged_by` names the checks that count, where not all do, or tells them by their keys.
    `wishes` are checks that steer the loop but are no verdict on the design that it keeps.
    If none passes, `preferring` picks the first outcome that it likes, ahead of `otherwise`.
    With `skip_impossible`, a candidate that is refused is passed over, unless all are, or all
    but those that `preferring` dislikes.
    """
    trials: list[_Trial[OutcomeT]] = []
    first_refusal: DetmashError | None = None
    for candidate in candidates:
        scratch = sheet.scratch()
        try:
            outcome = attempt(scratch, candidate)
        except DetmashError as error:
            if not skip_impossible:
                raise
            first_refusal = first_refusal or error
            continue
        trials.append(_Trial(scratch, outcome, _failed_checks(scratch, judged_by)))
        if not trials[-1].failed or (pin_ends and sheet.pin(key)):
            kept = len(trials) - 1
            break
    else:
        if first_refusal and not trials:
            raise first_refusal
        liked = [n for n, trial in enumerate(trials) if preferring and preferring(trial.outcome)]
        if first_refusal and preferring and not liked:
            raise first_refusal
        kept = liked[0] if liked else _fallback(trials, key, otherwise)
    if wishes:
        entries = trials[kept].sheet.entries
        entries[:] = (e for e in entries if not (type(e) is Check and e.local_key in wishes))
    if kept:
        sheet.entries.append(Trials([_rejection(trial, key) for trial in trials[:kept]]))
    sheet.keep(trials[kept].sheet)
    return trials[kept].outcome


def _failed_checks(scratch: Sheet, judged_by: Judges) -> list[Check]:
    failed = scratch.failed_checks
    if judged_by is None:
        return failed
    counts = judged_by if callable(judged_by) else judged_by.__contains__
    return [check for check in failed if counts(check.key[len(scratch.scope.prefix) :])]


def _fallback(trials: list[_Trial[OutcomeT]], key: str, otherwise: Fallback) -> int:
    if otherwise in (Fallback.FIRST, Fallback.LAST):
        return 0 if otherwise is Fallback.FIRST else len(trials) - 1
    # A pinned size is kept and its check fails, even if no candidate can make up for it.
    if otherwise is Fallback.FEWEST or any(map(is_pinned, trials[-1].sheet.entries)):
        return min(range(len(trials)), key=lambda index: len(trials[index].failed))
    last, failed = _rejection(trials[-1], key)
    names, keys = [check.name for check in failed], [check.key for check in failed]
    raise refusal(last.key, "nothing_passes", last=last, names=names, keys=keys)


def _rejection(trial: _Trial[OutcomeT], key: str) -> Rejection:
    full_key = trial.sheet.scope.prefix + key
    results = (entry for entry in trial.sheet.entries if isinstance(entry, Value | Label))
    return Rejection(next(entry for entry in results if entry.key == full_key), trial.failed)
