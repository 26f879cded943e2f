"""Sums of decimal sizes."""

from collections.abc import Sequence
from typing import TypeVar

from detmash.calc import Expr, Value, total

ExprT = TypeVar("ExprT", bound=Expr)
_PLACES = 9


def noiseless(formula: ExprT) -> ExprT:
    """0.3 − 0.1 − 0.2 must come out as zero, to be printed and compared as such."""
    formula.value = round(formula.value, _PLACES) + 0.0
    return formula


def weighted_sum(terms: Sequence[tuple[Value, Value]]) -> Expr:
    """Σ ξ·x, in which a ratio of ±1 is written as a sign alone."""
    added = [x if ratio.value == 1 else ratio * x for ratio, x in terms if ratio.value != -1]
    taken = [x for ratio, x in terms if ratio.value == -1]
    result = total(added) if added else -taken.pop(0)
    for x in taken:
        result = result - x
    return result
