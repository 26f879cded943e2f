"""Ways to round a calculated size: to a standard series, to a multiple, or not at all."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence

from detmash.calc.basis import Basis
from detmash.calc.expression import SLACK, Expr, Term


class Rounding:
    """Takes a size as it is. Subclasses give None past the end of their series."""

    def up(self, size: float) -> float | None:
        return size

    def down(self, size: float) -> float | None:
        return size

    def basis_of(self, size: float) -> Basis | None:
        """What to cite for this size; None where there is nothing to cite."""
        return None


EXACT = Rounding()


class Multiples(Rounding):
    def __init__(self, step: float = 1) -> None:
        self.step = step

    def up(self, size: float) -> float:
        return float(math.ceil((size - SLACK * abs(size)) / self.step) * self.step)

    def down(self, size: float) -> float:
        return float(math.floor((size + SLACK * abs(size)) / self.step) * self.step)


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


def interpolate(x: Expr, points: Sequence[tuple[float, float]]) -> Term:
    """The straight line between the two nearest points of a table, held level past its ends."""
    index = bisect_left(points, x.value, key=lambda point: point[0])
    if index in (0, len(points)):
        return points[min(index, len(points) - 1)][1]
    (x1, y1), (x2, y2) = points[index - 1], points[index]
    share = (x - x1) / (x2 - x1)
    return y1 + (y2 - y1) * share if y2 >= y1 else y1 - (y1 - y2) * share
