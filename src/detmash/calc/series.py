"""Ways to round a calculated size: to a standard series, to a multiple, or not at all."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence

from detmash.calc.basis import Basis
from detmash.calc.expression import SLACK, Expr, Factor, Term
from detmash.units.table import ONE
from detmash.units.unit import Unit


class Rounding:
    """Takes a size as it is. Subclasses give None past the end of their series."""

    def up(self, size: float) -> float | None:
        return size

    def down(self, size: float) -> float | None:
        return size

    def nearest(self, size: float) -> float | None:
        """A tie goes to the larger."""
        above, below = self.up(size), self.down(size)
        if above is None or below is None:
            return below if above is None else above
        return above if above - size <= size - below + SLACK * abs(size) else below

    def toward(self, relation: str, bound: float) -> float | None:
        """The size that stands in that relation to the bound."""
        if relation == "≥":
            return self.up(bound)
        return self.down(bound) if relation == "≤" else self.nearest(bound)

    def basis_of(self, size: float) -> Basis | None:
        """What to cite for this size; None where there is nothing to cite."""
        return None


EXACT = Rounding()


class Multiples(Rounding):
    def __init__(self, step: float = 1) -> None:
        self.step = step

    def up(self, size: float) -> float:
        return self._times(math.ceil((size - SLACK * abs(size)) / self.step))

    def down(self, size: float) -> float:
        return self._times(math.floor((size + SLACK * abs(size)) / self.step))

    def _times(self, count: int) -> float:
        """Twelve steps of 0.1 are 1.2, with no binary noise."""
        return float(count * self.step if self.step >= 1 else round(count * self.step, 12))


class Series(Rounding):
    def __init__(self, bases: Mapping[float, Basis]) -> None:
        self._bases = bases
        self.sizes = sorted(map(float, bases))

    @classmethod
    def of(cls, sizes: Iterable[float], basis: Basis) -> "Series":
        return cls(dict.fromkeys(sizes, basis))

    def up(self, size: float) -> float | None:
        index = bisect_left(self.sizes, size - SLACK * abs(size))
        return self.sizes[index] if index < len(self.sizes) else None

    def down(self, size: float) -> float | None:
        index = bisect_right(self.sizes, size + SLACK * abs(size))
        return self.sizes[index - 1] if index else None

    def basis_of(self, size: float) -> Basis | None:
        return self._bases.get(size)

    def starting_at(self, size: float) -> list[float]:
        """The candidates of a loop that goes up the series."""
        return self.sizes[bisect_left(self.sizes, size - SLACK * abs(size)) :]


class CappedSeries(Series):
    """Past its end the last size is kept, for a check to fail."""

    def up(self, size: float) -> float:
        return super().up(size) or self.sizes[-1]


def interpolate(x: Expr, points: Sequence[tuple[float, float]], unit: Unit = ONE) -> Term:
    """The straight line between the two nearest points of a table, held level past its ends."""
    index = bisect_left(points, x.value, key=lambda point: point[0])
    if index in (0, len(points)):
        return points[min(index, len(points) - 1)][1]
    (x1, y1), (x2, y2) = points[index - 1], points[index]
    if y1 == y2 or x.value == x2:
        return y2
    share = (x - x1) / _difference(x2, x1, getattr(x, "unit", ONE))
    if y2 > y1:
        return y1 + _difference(y2, y1, unit) * share
    return y1 - _difference(y1, y2, unit) * share


def _difference(first: float, second: float, unit: Unit) -> Factor:
    """Without binary noise, which a note would print."""
    return Factor.of(float(f"{first - second:.12g}"), unit.name)
