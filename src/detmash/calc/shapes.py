"""Formulas of round sections that many methods share."""

from detmash.calc.expression import Expr, Term, pi, sqrt


def circle_area(diameter: Expr) -> Expr:
    return pi * diameter**2 / 4


def ring_stress(force: Expr, outer: Expr, inner: Expr) -> Expr:
    return 4 * force / (pi * (outer**2 - inner**2))


def ring_diameter(force: Expr, stress: Expr, inner: Expr) -> Expr:
    """The outer diameter at which a ring carries the force at that stress."""
    return sqrt(4 * force / (pi * stress) + inner**2)


def ring_friction_torque(force: Expr, friction: Term, outer: Expr, inner: Expr) -> Expr:
    """Of a flat ring under even pressure."""
    return force * friction * (outer**3 - inner**3) / (3 * (outer**2 - inner**2))


def frustum_volume(first: Expr, second: Expr, height: Expr) -> Expr:
    """Of a cone cut off between two diameters."""
    return pi * height * (first**2 + first * second + second**2) / 12
