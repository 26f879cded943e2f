"""Arithmetic that computes at once and remembers how.

One tree gives the number, the formula in symbols, the substituted numbers and the dimension test.
Angles are in degrees, as on a pocket calculator.
"""

import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import reduce
from typing import TypeAlias

Term: TypeAlias = "Expr | float"

SLACK = 1e-9
"""Relative. Twelve turns pass a limit of twelve, whatever the binary noise."""
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "abs": abs,
    "pi": lambda: math.pi,
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "acos": lambda ratio: math.degrees(math.acos(ratio)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "max": max,
    "min": min,
}
IN_RADIANS = _FUNCTIONS | {
    name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")
}
"""A calculator that was left in the wrong mode."""


def _comparing(relation: str) -> Callable[["Expr", Term], "Condition"]:
    def compared(left: "Expr", right: Term) -> "Condition":
        found = Condition()
        found.left, found.relation, found.right = left, relation, right
        found.holds = compare(left.value, relation, right.real)
        return found

    return compared


class Expr:
    """A number that knows the formula it came from.

    A design makes hundreds of nodes, so each operator fills its own and calls no constructor.
    """

    __slots__ = ("value",)
    value: float
    real: float
    """The value under the name that plain numbers have for theirs, so any term is read alike."""

    def __add__(self, other: Term) -> "Operation":
        node = _Sum()
        node.left, node.right = self, other
        node.value = self.value + other.real
        return node

    def __radd__(self, other: float) -> "Operation":
        node = _Sum()
        node.left, node.right = other, self
        node.value = other + self.value
        return node

    def __sub__(self, other: Term) -> "Operation":
        node = _Difference()
        node.left, node.right = self, other
        node.value = self.value - other.real
        return node

    def __rsub__(self, other: float) -> "Operation":
        node = _Difference()
        node.left, node.right = other, self
        node.value = other - self.value
        return node

    def __mul__(self, other: Term) -> "Operation":
        node = _Product()
        node.left, node.right = self, other
        node.value = self.value * other.real
        return node

    def __rmul__(self, other: float) -> "Operation":
        node = _Product()
        node.left, node.right = other, self
        node.value = other * self.value
        return node

    def __truediv__(self, other: Term) -> "Operation":
        node = _Quotient()
        node.left, node.right = self, other
        node.value = self.value / other.real
        return node

    def __rtruediv__(self, other: float) -> "Operation":
        node = _Quotient()
        node.left, node.right = other, self
        node.value = other / self.value
        return node

    def __pow__(self, other: Term) -> "Operation":
        node = _Power()
        node.left, node.right = self, other
        node.value = math.pow(self.value, other.real)
        return node

    def __rpow__(self, other: float) -> "Operation":
        node = _Power()
        node.left, node.right = other, self
        node.value = math.pow(other, self.value)
        return node

    def __neg__(self) -> "Operation":
        return applied("neg", (self,), -self.value)

    def __abs__(self) -> "Operation":
        return applied("abs", (self,), abs(self.value))

    __le__, __lt__, __ge__, __gt__ = map(_comparing, "≤<≥>")


Expr.real = vars(Expr)["value"]


class Factor(float):
    """A number that is printed bare but has a unit, which the dimension test reads."""

    __slots__ = ("unit_name",)
    unit_name: str

    @classmethod
    def of(cls, number: float, unit_name: str) -> "Factor":
        factor = cls(number)
        factor.unit_name = unit_name
        return factor


class Operation(Expr):
    __slots__ = ()
    name: str

    @property
    def operands(self) -> tuple[Term, ...]:
        raise NotImplementedError


class _Binary(Operation):
    __slots__ = ("left", "right")
    left: Term
    right: Term

    @property
    def operands(self) -> tuple[Term, ...]:
        return self.left, self.right


class _Sum(_Binary):
    __slots__ = ()
    name = "+"


class _Difference(_Binary):
    __slots__ = ()
    name = "-"


class _Product(_Binary):
    __slots__ = ()
    name = "*"


class _Quotient(_Binary):
    __slots__ = ()
    name = "/"


class _Power(_Binary):
    __slots__ = ()
    name = "^"


class Function(Operation):
    __slots__ = ("arguments", "name")
    arguments: tuple[Term, ...]

    @property
    def operands(self) -> tuple[Term, ...]:
        return self.arguments


def applied(name: str, arguments: tuple[Term, ...], value: float) -> Operation:
    node = Function()
    node.name, node.arguments, node.value = name, arguments, value
    return node


_OPPOSITES = {"≤": ">", "<": "≥", "≥": "<", ">": "≤"}


class Condition:
    """A comparison that keeps both sides. It is true or false in an `if`."""

    __slots__ = ("holds", "left", "relation", "right")
    left: Expr
    relation: str
    right: Term
    holds: bool

    def __bool__(self) -> bool:
        return self.holds

    @property
    def actual_relation(self) -> str:
        return self.relation if self.holds else _OPPOSITES[self.relation]

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity: above 1 the condition fails. None where a ratio means nothing."""
        demand, capacity = self.left.value, self.right.real
        if self.relation in "≥>":
            demand, capacity = capacity, demand
        return demand / capacity if capacity > 0 and demand >= 0 else None


def compare(left: float, relation: str, right: float) -> bool:
    if abs(left - right) <= SLACK * abs(right):
        return relation in "≤≥"
    return left < right if relation in "≤<" else left > right


value_of: Callable[[Term], float] = operator.attrgetter("real")


def _of_one(name: str) -> Callable[[Term], Operation]:
    function = _FUNCTIONS[name]
    return lambda term: applied(name, (term,), function(term.real))


pi = applied("pi", (), math.pi)
sqrt, cbrt, exp, ln, lg = map(_of_one, ("sqrt", "cbrt", "exp", "ln", "lg"))
sin, cos, tan, asin, acos, atan = map(_of_one, ("sin", "cos", "tan", "asin", "acos", "atan"))


def largest(*terms: Term) -> Operation:
    return applied("max", terms, max(map(value_of, terms)))


def least(*terms: Term) -> Operation:
    return applied("min", terms, min(map(value_of, terms)))


def total(terms: Sequence[Expr]) -> Expr:
    """The sum of one or more terms."""
    if len(terms) <= 8:
        return sum(terms[1:], terms[0])
    half = len(terms) // 2  # a tree a thousand deep could not be printed
    return total(terms[:half]) + total(terms[half:])


def product(factors: Sequence[Expr]) -> Expr:
    """Of one or more factors."""
    return reduce(operator.mul, factors)


def root(term: Expr, degree: int) -> Expr:
    return sqrt(term) if degree == 2 else cbrt(term) if degree == 3 else term ** ratio(1, degree)


def ratio(top: float, bottom: float) -> Operation:
    """A fraction that is printed as one, such as the exponent 10/3."""
    return applied("/", (top, bottom), top / bottom)


def evaluate(
    term: Term,
    leaf_value: Callable[[Expr], float],
    functions: Mapping[str, Callable[..., float]] = _FUNCTIONS,
) -> float:
    """The same formula with other numbers at its leaves."""
    if isinstance(term, Operation):
        return functions[term.name](*(evaluate(t, leaf_value, functions) for t in term.operands))
    return leaf_value(term) if isinstance(term, Expr) else term


def leaves(term: Term) -> Iterator[Expr]:
    """The named values of a formula, from left to right."""
    if isinstance(term, Operation):
        for part in term.operands:
            yield from leaves(part)
    elif isinstance(term, Expr):
        yield term
