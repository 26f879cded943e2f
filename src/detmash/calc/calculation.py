"""Running a method, and the record that it leaves."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple, cast

from detmash.calc.basis import Basis
from detmash.calc.entries import (
    Check,
    Choice,
    Entry,
    Given,
    Label,
    Notice,
    NoticeKind,
    Result,
    Scope,
    Value,
    is_input,
    is_pinned,
)
from detmash.calc.expression import leaves
from detmash.calc.method import Method
from detmash.calc.sheet import Problem, Sheet
from detmash.errors import refusal
from detmash.words import core


class Doubt(NamedTuple):
    """An unconfirmed figure or formula, and the results and checks that use it directly."""

    entry: Result
    basis: Basis
    users: list[Value | Check]


class Calculation:
    """Everything that one run of a method wrote on its sheet."""

    def __init__(self, method: Method[Any], problem: Problem) -> None:
        self.method = method
        self.problem = problem
        self.entries: list[Entry] = []
        try:
            self.outcome = Sheet(method, problem, Scope(method.catalogue), self.entries).run(method)
        except (ArithmeticError, ValueError) as error:
            # A root of a negative number or a division by zero: never go on with a made-up value.
            done = [entry.key for entry in self.entries if isinstance(entry, Value)]
            keys = list(problem.inputs) + list(problem.pins)
            raise refusal(done[-1] if done else method.id, "no_arithmetic", keys=keys) from error
        self.inputs: dict[str, Result] = {}
        self.results: dict[str, Result] = {}
        self.checks: dict[str, Check] = {}
        for entry in self.entries:
            if isinstance(entry, Value):
                (self.inputs if type(entry) is Given else self.results)[entry.key] = entry
            elif type(entry) is Check:
                self.checks[entry.key] = entry
            elif type(entry) is Label:
                (self.inputs if is_input(entry) else self.results)[entry.key] = entry

    def rerun(
        self, pins: Mapping[str, object], assumed: Mapping[str, float] | None = None
    ) -> "Calculation":
        """The same inputs with other pins."""
        return Calculation(self.method, self.problem._replace(pins=pins, assumed=assumed or {}))

    @property
    def failed_checks(self) -> list[Check]:
        return [check for check in self.checks.values() if not check.passed]

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks.values())

    @cached_property
    def values(self) -> dict[str, Result]:
        """Inputs and results together."""
        return self.inputs | self.results

    @property
    def main_results(self) -> list[Result]:
        return [self.values[key] for key in self.method.main_results if key in self.values]

    @cached_property
    def warnings(self) -> list[Notice]:
        """The sheet's own, then advice on failed checks, then unused keys."""
        notices = [entry for entry in self.entries if isinstance(entry, Notice)]
        for check in self.failed_checks:
            # An enclosing method may know a better remedy than its part does.
            own = self.method.catalogue.message(f"advice.{check.key}")
            if advice := own if own.key in own.catalogue else check.advice:
                notices.append(Notice(check.key, NoticeKind.ADVICE, advice))
        for key in self.unused_keys():
            notices.append(Notice(key, NoticeKind.UNUSED, core("notices.unused", key=key)))
        return notices

    @property
    def unconfirmed_keys(self) -> list[str]:
        recorded = (entry for entry in self.entries if isinstance(entry, Value | Label))
        return [entry.key for entry in recorded if unconfirmed_basis(entry)]

    @cached_property
    def notices(self) -> list[Notice]:
        """The warnings, and one more for each unconfirmed figure."""
        notices = list(self.warnings)
        for entry, _, users in self.doubts:
            reason = "notices.unconfirmed_for" if users else "notices.unconfirmed"
            message = core(reason, name=entry.full_name, value=entry, keys=[u.key for u in users])
            notices.append(Notice(entry.key, NoticeKind.UNCONFIRMED, message))
        return notices

    def unused_keys(self) -> list[str]:
        """Inputs and pins that belong to a variant which this design did not take."""
        read = self.inputs.keys() | {key.rpartition(".")[0] for key in self.inputs}
        pinned = {key for key, entry in self.results.items() if is_pinned(entry)}
        unread = [key for key in self.problem.inputs if key not in read]
        return unread + [key for key in self.problem.pins if key not in pinned]

    @cached_property
    def doubts(self) -> list[Doubt]:
        doubts: dict[Result, Doubt] = {}
        for entry in self.entries:
            if isinstance(entry, Value | Check):
                for used in filter(doubts.__contains__, operands(entry)):
                    doubts[used].users.append(entry)
            if isinstance(entry, Value | Label) and (basis := unconfirmed_basis(entry)):
                doubts[entry] = Doubt(entry, basis, [])
        return list(doubts.values())

    @cached_property
    def rests_on(self) -> dict[Result, list[str]]:
        """For each value, the keys of the unconfirmed figures behind it, however far back."""
        behind: dict[Result, list[str]] = {}
        for entry in self.entries:
            if isinstance(entry, Value | Label):
                keys = [key for used in operands(entry) for key in behind.get(used, ())]
                if unconfirmed_basis(entry):
                    keys.append(entry.key)
                behind[entry] = list(dict.fromkeys(keys))
        return behind


def operands(entry: Result | Check) -> list[Value]:
    """The entries that a value's own formula or a check uses, each once."""
    if isinstance(entry, Check):
        terms = [side for each in entry.conditions for side in (each.left, each.right)]
    else:
        terms = [] if isinstance(entry, Label) or entry.formula is None else [entry.formula]
    used = (cast(Value, leaf).original for term in terms for leaf in leaves(term))
    return list(dict.fromkeys(used))


def unconfirmed_basis(entry: Result) -> Basis | None:
    basis = entry.basis
    if isinstance(entry, Choice) and not entry.pinned and not (basis and basis.unconfirmed):
        basis = entry.rounding.basis_of(entry.value)
    return basis if basis and basis.unconfirmed else None
