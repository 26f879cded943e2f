"""A route laid out on paper. Places are complex numbers; on paper, y runs down.

A route gives lengths and rises, but not which way a straight runs. The two strands are set one
over the other if that closes the loop; otherwise the route is unrolled into one line.
"""

import cmath
import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from detmash.calc.expression import value_of
from detmash.figures.marks import Scale
from detmash.figures.picture import TEXT_SIZE, Picture, Point, label_width
from detmash.methods.conveyors.segments import Segment, Straight, Strand, Turn

RADIUS = 3.0
"""Of a drum on paper. A strand is drawn this far to the left of its true line."""
WIDTH = 160.0
_CLOSING_SHARE = 0.01
_ARC_STEP = math.radians(10)
_SHARPEST_CORNER, _REVERSAL = math.radians(75), math.radians(130)


class Station(NamedTuple):
    """A point of the route on its true line, and the way to the outside of the loop."""

    at: complex
    outward: complex
    """One unit long, or longer at a corner, so that the strand stays parallel to the true line."""

    @property
    def is_in_pocket(self) -> bool:
        """At a sharp inward corner, such as that of a take-up's loop."""
        return abs(self.outward) > 1 / math.cos(_SHARPEST_CORNER / 2)

    def off(self, distance: float = 0) -> complex:
        """The place that far outside the strand."""
        return self.at + self.outward * (RADIUS + distance)


class Track:
    def __init__(
        self, segments: Sequence[Segment], margin: Point, tallest: float, *, unrolled: bool = False
    ) -> None:
        """`margin` is left free round the true line, which is at most `tallest` high."""
        steps, self.is_closed = _steps(segments, unrolled)
        true = [(p.real, p.imag) for p in accumulate(steps, initial=0j)]
        box = WIDTH - 2 * margin[0], tallest
        ratio = Scale(true, (0, 0), box).ratio
        self.spans = tuple(max(axis) - min(axis) for axis in zip(*true, strict=True))
        self.size = (
            round(ratio * self.spans[0] + 2 * margin[0], 1),
            round(ratio * self.spans[1] + 2 * margin[1], 1),
        )
        place = Scale(true, margin, (self.size[0] - margin[0], self.size[1] - margin[1]))
        outwards = _outwards(segments, steps) if self.is_closed else [-1j] * len(true)
        self.stations = [
            Station(complex(*place(*p)), n) for p, n in zip(true, outwards, strict=True)
        ]

    def ends(self, segment: int) -> tuple[Station, Station]:
        """Of a segment, by its place in the route."""
        return self.stations[segment], self.stations[segment + 1]

    def path(self) -> list[complex]:
        """The belt or chain from point 1 to the last one."""
        points = [self.stations[0].off()]
        for start, end in pairwise(self.stations):
            points += [each.off() for each in (fan(start, end) if start.at == end.at else [end])]
        return points


class Lettering:
    """Writes labels that keep clear of one another, and leaves out one that finds no room."""

    def __init__(self, picture: Picture) -> None:
        self.picture = picture
        self._taken: list[tuple[complex, complex]] = []

    def keep_clear(self, centre: complex, half: complex) -> None:
        self._taken.append((centre, half))

    def keep_clear_of_line(self, places: Sequence[complex]) -> None:
        for place in along(places):
            self.keep_clear(place, 0.2 + 0.2j)

    def write(self, label: Sequence[str], *places: tuple[complex, complex]) -> complex | None:
        """Beside the first place that is free; each comes with the side to write on."""
        half = complex(label_width(label) / 2 + 0.6, TEXT_SIZE / 2)
        for at, side in places:
            centre = at + side * (abs(side.real) * half.real + abs(side.imag) * half.imag)
            if self._is_free(centre, half):
                self.keep_clear(centre, half)
                self.picture.text((centre.real, centre.imag + TEXT_SIZE / 3), label)
                return at
        return None

    def _is_free(self, centre: complex, half: complex) -> bool:
        low, high = centre - half, centre + half
        if (
            min(low.real, low.imag, self.picture.width - high.real, self.picture.height - high.imag)
            < 0
        ):
            return False
        gaps = ((centre - other, half + reach) for other, reach in self._taken)
        return all(abs(gap.real) >= both.real or abs(gap.imag) >= both.imag for gap, both in gaps)


def numbered(first: int, last: int) -> list[str]:
    """The label of points that fall in one place."""
    return [str(first) if first == last else f"{first}{', ' if last == first + 1 else '–'}{last}"]


def xy(place: complex) -> Point:
    return place.real, place.imag


def along(places: Sequence[complex], gap: float = 1.6) -> list[complex]:
    """Places about a gap apart along a broken line, but for its end."""
    found = []
    for start, end in pairwise(places):
        count = max(1, round(abs(end - start) / gap))
        found += [start + (end - start) * n / count for n in range(count)]
    return found


def turned(start: complex, end: complex) -> float:
    """The clockwise angle between two outward vectors; a reversal goes round the outside."""
    angle = cmath.phase(end / start)
    return angle + math.tau if angle < -_REVERSAL else angle


def fan(start: Station, end: Station) -> list[Station]:
    """Stations round a drum."""
    angle = turned(start.outward, end.outward)
    count = max(1, math.ceil(abs(angle) / _ARC_STEP))
    turns = (cmath.rect(1, angle * n / count) for n in range(count + 1))
    return [Station(start.at, start.outward * turn) for turn in turns]


def _left_of(step: complex) -> complex:
    return -1j * step.conjugate() / abs(step)


def _steps(segments: Sequence[Segment], unrolled: bool) -> tuple[list[complex], bool]:
    """Each segment as a true vector, with y running up; and whether they close the loop."""
    tail = next(n for n, each in enumerate(segments) if isinstance(each, Turn) and each.take_up)
    straights = {n: each for n, each in enumerate(segments) if isinstance(each, Straight)}
    by_strand = {n: 1 if each.strand is Strand.CARRY else -1 for n, each in straights.items()}
    by_take_up = {n: 1 if n > tail else -1 for n in straights}
    length = sum(each.L.value for each in straights.values())

    def steps(senses: dict[int, int]) -> list[complex]:
        found = [0j] * len(segments)
        for n, each in straights.items():
            found[n] = complex(senses[n] * value_of(each.L_h), value_of(each.h or 0))
        return found

    for senses in () if unrolled else (by_strand, by_take_up):
        if abs(sum(steps(senses))) <= _CLOSING_SHARE * length:
            return steps(senses), True
    return steps(dict.fromkeys(straights, 1)), False


def _outwards(segments: Sequence[Segment], steps: list[complex]) -> list[complex]:
    """The points between two straights share a corner, unless the strand wraps a drum there."""
    straights = [n for n, each in enumerate(segments) if isinstance(each, Straight)]
    found = [_left_of(steps[straights[0]])] * (straights[0] + 1)
    for before, after in pairwise(straights):
        side, ahead = _left_of(steps[before]), _left_of(steps[after])
        if (angle := turned(side, ahead)) <= _SHARPEST_CORNER:
            side = ahead = side * cmath.rect(1 / math.cos(angle / 2), angle / 2)
        found.append(side)
        for segment in segments[before + 1 : after]:
            found.append(ahead if isinstance(segment, Turn) else found[-1])
    return found + [_left_of(steps[straights[-1]])] * (len(segments) - straights[-1])
