"""Going down the sheet as the author did, with the author's numbers."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, cast

from detmash.calc import Calculation, Term
from detmash.calc.entries import Choice, Result, Value, is_pinnable
from detmash.calc.expression import Expr, evaluate
from detmash.errors import DetmashError


class Working(NamedTuple):
    """A formula with some set of numbers at its leaves, and what it then gives."""

    value: float
    formula: "Term | None"
    number_at: Callable[[Expr], float]

    @classmethod
    def of(cls, entry: Value) -> "Working":
        return cls(entry.value, entry.formula, lambda leaf: leaf.value)


def reworked(calculation: Calculation, claims: Mapping[str, Result]) -> dict[str, Working]:
    """Each step's own formula, worked again from the claims before it."""
    authors: dict[Value, float] = {}

    def number_at(leaf: Expr) -> float:
        used = cast(Value, leaf)
        source = used.original
        return source.unit.convert(authors.get(source, source.value), used.unit)

    workings = {}
    for entry in calculation.entries:
        if isinstance(entry, Value):
            authors[entry] = _worked_again(entry, number_at)
            workings[entry.key] = Working(authors[entry], entry.formula, number_at)
            if isinstance(claim := claims.get(entry.key), Value):
                authors[entry] = claim.value
    return workings


def _worked_again(entry: Value, number_at: Callable[[Expr], float]) -> float:
    if entry.formula is None or (isinstance(entry, Choice) and entry.pinned):
        return entry.value
    try:
        value = evaluate(entry.formula, number_at)
        if isinstance(entry, Choice):
            return entry.round_off(value) or value
    except (ArithmeticError, ValueError):
        return entry.value
    return value


class Trail:
    """The method run again after each slip, so that its loops and branches follow the slip too."""

    def __init__(self, calculation: Calculation, slips: Mapping[str, Result]) -> None:
        self.end = calculation
        self.sizes = dict(calculation.problem.pins)
        """Every choice as the author made it, or would have."""
        self.reached: dict[str, Result] = {}
        """Each result as it comes out of the slips before it."""
        self.moved_by: dict[str, list[str]] = {}
        self.obstacle: DetmashError | None = None
        ahead = list(calculation.results)
        while ahead:
            key = ahead.pop(0)
            self.reached[key] = entry = self.end.results[key]
            if is_pinnable(entry):
                # Once accepted, a size stands, whatever the author gets wrong below it.
                self.sizes[key] = entry.value
            if key in slips:
                self._follow(entry, slips[key])
                ahead = [key for key in self.end.results if key not in self.reached]

    def _follow(self, entry: Result, slip: Result) -> None:
        """A slip that stops the method is passed over, and remembered."""
        sizes, assumed = dict(self.sizes), dict(self.end.problem.assumed)
        if is_pinnable(entry):
            sizes[slip.key] = slip.value
        elif isinstance(slip, Value):
            assumed[slip.key] = slip.value
        try:
            after = self.end.rerun(sizes, assumed)
        except DetmashError as error:
            self.obstacle = self.obstacle or error
            return
        for key, result in after.results.items():
            before = self.end.results.get(key)
            if key not in self.reached and (before is None or before.value != result.value):
                self.moved_by.setdefault(key, []).append(slip.key)
        self.end, self.sizes = after, sizes
