"""A search over several choices at once, each starting from the value that its rule gives.

The combinations run as nested loops, the last choice fastest. The design is the first trial that
passes every check, or else the first with the fewest failed checks.
"""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import product
from math import inf
from typing import Generic, NamedTuple, TypeVar

from detmash.calc.entries import Check
from detmash.calc.sheet import Sheet
from detmash.errors import DetmashError

OutcomeT = TypeVar("OutcomeT")
ValueT = TypeVar("ValueT")


class _DeadEnd(Exception):
    """No trial that begins with the same picks can be the design."""


class Trial:
    """One combination. `Trial()` leaves every choice to its rule."""

    def __init__(
        self,
        places: Mapping[str, int] | None = None,
        is_hopeless: Callable[[], bool] = lambda: False,
    ) -> None:
        self.places = places or {}
        self.picked: list[str] = []
        self._is_hopeless = is_hopeless

    def pick(self, key: str, values: Sequence[ValueT]) -> ValueT:
        """`values` begin with the rule's own. A pinned or given choice offers one value only."""
        if self._is_hopeless():
            raise _DeadEnd
        if key not in self.places:
            return values[0]
        self.picked.append(key)
        if self.places[key] >= len(values):
            raise _DeadEnd
        return values[self.places[key]]


class _Tried(NamedTuple, Generic[OutcomeT]):
    trial: Trial
    sheet: Sheet
    outcome: OutcomeT
    failed: list[Check]


def search(
    sheet: Sheet, varied: Mapping[str, int], attempt: Callable[[Sheet, Trial], OutcomeT]
) -> OutcomeT:
    """`varied` gives the most values to try of each choice, under the key of its result.

    The attempt asks its trial for each choice where it comes to it, in any order, and leaves out
    one that is pinned or given. A trial that is refused, or runs past a list's end, is skipped.
    """
    kept: list[_Tried[OutcomeT]] = []
    refusals: list[DetmashError] = []
    settled: dict[tuple[str, ...], set[tuple[int, ...]]] = defaultdict(set)
    for combination in product(*map(range, varied.values())):
        places = dict(zip(varied, combination, strict=True))
        if any(tuple(places[key] for key in keys) in seen for keys, seen in settled.items()):
            continue
        scratch, fewest = sheet.scratch(), len(kept[-1].failed) if kept else inf
        trial = Trial(places, _fails_at_least(scratch, fewest))
        try:
            outcome = attempt(scratch, trial)
        except _DeadEnd:
            pass
        except DetmashError as error:
            refusals.append(error)
        else:
            if len(failed := scratch.failed_checks) < fewest:
                kept.append(_Tried(trial, scratch, outcome, failed))
            if not failed:
                break
        # Whatever became of this trial becomes of any other with the picks that it got to make.
        settled[tuple(trial.picked)].add(tuple(places[key] for key in trial.picked))
    if not kept:
        raise refusals[0]
    if len(kept) > 1:
        _tell_changes(sheet, kept[0], kept[-1])
    sheet.keep(kept[-1].sheet)
    return kept[-1].outcome


def _fails_at_least(scratch: Sheet, count: float) -> Callable[[], bool]:
    return lambda: len(scratch.failed_checks) >= count


def _tell_changes(sheet: Sheet, first: _Tried[OutcomeT], last: _Tried[OutcomeT]) -> None:
    facts = [sheet.words("failed_check", name=c.name, fact=c.governing) for c in first.failed]
    sheet.say("first_trial", facts=facts)
    sheet.say("fewest_failures" if last.failed else "first_passing")
    for key, place in last.trial.places.items():
        if place:
            before, after = first.sheet.find(key), last.sheet.find(key)
            assert after, f"the attempt records no result under {key}"
            sheet.say("left_rule", name=after.name, before=before, after=after)
