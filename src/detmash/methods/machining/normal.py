"""The normal law."""

import math
from statistics import NormalDist

from detmash.calc import DERIVED, Sheet, Value
from detmash.figures.picture import Point
from detmash.words import rounded

_TABLE_DIGITS, _CURVE_POINTS = 4, 120


def share_below(z: float) -> float:
    """Φ(z), which keeps its digits far into the tail."""
    return math.erfc(-z / math.sqrt(2)) / 2


def read_share(sheet: Sheet, key: str, symbol: str, z: float) -> Value:
    """Φ(z) as a printed table gives it."""
    tail = rounded(share_below(-abs(z)), _TABLE_DIGITS)
    return sheet.constant(key, symbol, tail if z < 0 else 1 - tail, basis=DERIVED)


def bell(law: NormalDist, start: float, end: float, scale: float = 1) -> list[Point]:
    xs = (start + (end - start) * n / _CURVE_POINTS for n in range(_CURVE_POINTS + 1))
    return [(x, scale * law.pdf(x)) for x in xs]


def area_under(law: NormalDist, start: float, end: float, scale: float = 1) -> list[list[Point]]:
    """One outline, or none if the range is empty."""
    return [[(start, 0), *bell(law, start, end, scale), (end, 0)]] if start < end else []
