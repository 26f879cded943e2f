"""The statics of a beam on two supports, one plane at a time."""

from collections.abc import Sequence
from math import hypot, isclose
from typing import NamedTuple

from detmash.calc import Expr, Term, Value, total
from detmash.calc.expression import SLACK, value_of


class Action(NamedTuple):
    """A load or a reaction in one plane."""

    x: Term
    force: Value | None
    couple: Expr | None = None


class Moments(NamedTuple):
    """At one place. None is an exact zero."""

    vertical: Expr | None
    horizontal: Expr | None
    unknown: list[Expr]
    """One for each force of unknown direction that bends the shaft there."""

    @property
    def resultant(self) -> float:
        known = hypot(*(each.value for each in (self.vertical, self.horizontal) if each))
        return known + sum(abs(each.value) for each in self.unknown)


class Beam(NamedTuple):
    vertical: list[Action]
    horizontal: list[Action]
    unknown: list[list[Action]]
    """Each force of unknown direction is solved in a plane of its own."""

    def moments(self, x: Term, *, past: bool) -> Moments:
        """Just before `x`, or just past it."""
        unknown = (moment(plane, x, past=past) for plane in self.unknown)
        return Moments(
            moment(self.vertical, x, past=past),
            moment(self.horizontal, x, past=past),
            [each for each in unknown if each],
        )

    def worst_moments(self, x: Term) -> Moments:
        """At a couple the moment jumps: the side with the larger resultant counts."""
        before = self.moments(x, past=False)
        if not any(each.couple and is_at(each.x, x) for each in self.vertical + self.horizontal):
            return before
        return max(before, self.moments(x, past=True), key=lambda side: side.resultant)


def is_at(first: Term, second: Term) -> bool:
    return isclose(value_of(first), value_of(second), abs_tol=SLACK)


def balance(added: Sequence[Expr], subtracted: Sequence[Expr] = ()) -> Expr | None:
    """None where the terms cancel, so that binary noise is never taken for a load."""
    terms = [*added, *subtracted]
    if not terms:
        return None
    found = total(added) if added else -subtracted[0]
    for term in subtracted if added else subtracted[1:]:
        found = found - term
    return found if abs(found.value) > SLACK * sum(abs(term.value) for term in terms) else None


def moment(plane: Sequence[Action], x: Term, *, past: bool) -> Expr | None:
    """From the end that needs fewer terms; equilibrium makes both ends agree."""
    left: list[Expr] = []
    right: list[Expr] = []
    right_couples: list[Expr] = []
    for place, force, couple in plane:
        is_here = is_at(place, x)
        is_left = past if is_here else value_of(place) < value_of(x)
        if force and not is_here:
            arm = _distance(place, x) if is_left else _distance(x, place)
            (left if is_left else right).append(force * arm)
        if couple:
            (left if is_left else right_couples).append(couple)
    if len(left) <= len(right) + len(right_couples):
        return balance(left)
    return balance(right, right_couples)


def _distance(start: Term, end: Term) -> Term:
    """Support A stands at a plain zero, which no formula should print."""
    if not start:
        return end
    return end - start if end else -start
