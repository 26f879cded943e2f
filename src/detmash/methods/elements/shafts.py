"""What every turned seat shares: its standard diameters, its least diameter and its edges."""

from math import inf
from typing import NamedTuple

from detmash.calc import RECALLED, Expr, Series, Term, Value, band, cbrt, pi
from detmash.units.table import N_MM

# fmt: off
SHAFT_DIAMETERS = Series.of((
    10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 38, 40, 42, 45, 48, 50, 55, 60, 63, 65,
    70, 75, 80, 85, 90, 95, 100, 110, 120, 125, 140, 160,
), RECALLED)
# fmt: on


class Edges(NamedTuple):
    """In millimetres. The chamfer is at 45°."""

    chamfer: float
    fillet: float


_EDGES = {30.0: Edges(1, 0.6), 45: Edges(1.6, 1), 70: Edges(2, 1.6), inf: Edges(2.5, 2)}


def diameter_by_torsion(torque: Value, allowable_stress: Value) -> Expr:
    """In millimetres."""
    return cbrt(16 * torque.to(N_MM) / (pi * allowable_stress))


def edges(diameter: Term) -> Edges:
    return band(diameter, _EDGES)
