"""The result that a search makes least or greatest."""

from typing import Any, NamedTuple

from detmash.calc import Method
from detmash.calc.entries import Value, key_pattern
from detmash.calc.inputs import Quantity
from detmash.errors import quoted, refusal, unknown
from detmash.methods.outline import outline
from detmash.task.task import tidy_key
from detmash.units.unit import Amount, Unit
from detmash.words import Message, core


class Candidate(NamedTuple):
    values: tuple[Any, ...]
    """One of each sweep."""
    measure: float


class Objective(NamedTuple):
    key: str
    name: Message
    unit: Unit
    is_least: bool

    def rank(self, candidate: Candidate) -> float:
        """Designs that differ only by binary noise keep their order."""
        return float(f"{candidate.measure:.12g}") * (1 if self.is_least else -1)

    def reached(self, best: Candidate) -> Message:
        wording = "explore.least" if self.is_least else "explore.greatest"
        return core(wording, name=self.name, value=Amount(best.measure, self.unit))


def read_objective(method: Method[Any], least: str | None, greatest: str | None) -> Objective:
    """A result, or an input that is varied: the greatest load that a given screw carries."""
    if (least is None) == (greatest is None):
        raise refusal("--minimize", "one_objective")
    key, entries = tidy_key(least or greatest), outline(method).entries
    numbers = {k: (e.full_name, e.shown) for k, e in entries.items() if isinstance(e, Value)}
    for name, declared in method.declared.items():
        if isinstance(declared.field, Quantity):
            numbers.setdefault(name, (declared.name, declared.field.unit))
    if key_pattern(key) in numbers:
        return Objective(key, *numbers[key_pattern(key)], is_least=least is not None)
    if key_pattern(key) in entries:
        raise refusal(key, "not_measurable")
    raise unknown(quoted(key), "unknown_result", key, numbers)
