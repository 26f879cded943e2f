"""A scheme whose loads stand wherever the task puts them, so its labels find their own room."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from detmash.figures.marks import dimension, direction, force, midpoint
from detmash.figures.picture import (
    TEXT_SIZE,
    THICK,
    THIN,
    Dash,
    Fill,
    Picture,
    Point,
    label_width,
    polar,
)

_TURNS = (0, 45, -45, 90, -90, 135, -135, 180)
_DISTANCES = (1.2, 3, 6, 9, 13, 18, 24)
_LEADER_FROM = 5
"""A label farther than this from its point gets a line to it."""


class _Label(NamedTuple):
    at: Point
    side: float
    pieces: Sequence[str]


class Sketch(Picture):
    """Remembers the square millimetres that have ink. Call `finish` to set the labels."""

    def __init__(self, width: float, height: float) -> None:
        super().__init__(width, height)
        self._inked: set[tuple[int, int]] = set()
        self._labels: list[_Label] = []

    def line(
        self, *points: Point, weight: float = THIN, dash: Dash = Dash.SOLID, faint: bool = False
    ) -> None:
        super().line(*points, weight=weight, dash=dash, faint=faint)
        self._ink(points)

    def shape(
        self, points: Iterable[Point], fill: Fill = Fill.WHITE, weight: float = THICK
    ) -> None:
        corners = list(points)
        super().shape(corners, fill, weight)
        self._ink([*corners, corners[0]])
        if fill not in (Fill.WHITE, Fill.NONE):
            for (x1, y1), (x2, y2) in zip(corners, reversed(corners), strict=True):
                self._ink([(x1, y1), (x2, y2)])

    def label(self, at: Point, side: float, pieces: Sequence[str]) -> None:
        """On that side of the point if there is room, else as near as there is."""
        self._labels.append(_Label(at, side, pieces))

    def force(
        self,
        at: Point,
        angle: float,
        pieces: Sequence[str],
        length: float = 10,
        pushes: bool = False,
    ) -> None:
        """An arrow from the point, or to it if it pushes."""
        force(self, at, angle, [], length, pushes=pushes)
        outward = angle + 180 * pushes
        self.label(polar(at, length, outward), outward, pieces)

    def span(self, start: Point, end: Point, offset: float, pieces: Sequence[str]) -> None:
        """A dimension with a level label, which may be longer than it is."""
        dimension(self, start, end, [], offset)
        ends = [polar(point, offset, direction(start, end) + 90) for point in (start, end)]
        if abs(start[1] - end[1]) > abs(start[0] - end[0]):
            self.label(midpoint(*ends), 0, pieces)
        elif label_width(pieces) + 2 < math.dist(start, end):
            self.label(midpoint(*ends), 90, pieces)
        else:
            self.label(min(ends), 180, pieces)

    def finish(self) -> Picture:
        for at, side, pieces in self._labels:
            half = label_width(pieces) / 2, TEXT_SIZE / 2
            places = list(_places(at, side, half))
            free = (place for place in places if self._is_free(place[0], half))
            centre, edge = next(free, places[0])
            self.text((centre[0], centre[1] + TEXT_SIZE / 3), pieces)
            self._inked.update(_cells(centre, half))
            if math.dist(at, edge) > _LEADER_FROM:
                self.line(at, edge, faint=True)
        return self

    def _is_free(self, centre: Point, half: Point) -> bool:
        (x, y), (across, down) = centre, half
        is_inside = across < x < self.width - across and down < y < self.height - down
        return is_inside and self._inked.isdisjoint(_cells(centre, half))

    def _ink(self, points: Sequence[Point]) -> None:
        for (x1, y1), (x2, y2) in pairwise(points):
            count = 2 * math.ceil(math.dist((x1, y1), (x2, y2))) + 1
            for share in (n / count for n in range(count + 1)):
                self._inked.add((round(x1 + (x2 - x1) * share), round(y1 + (y2 - y1) * share)))


def _places(at: Point, side: float, half: Point) -> Iterator[tuple[Point, Point]]:
    """Centres for a label, the best first, each with the point of the label nearest to `at`."""
    for distance in _DISTANCES:
        for turn in _TURNS:
            across, down = (round(part) for part in polar((0, 0), 1, side + turn))
            edge = at[0] + across * distance, at[1] + down * distance
            yield (edge[0] + across * half[0], edge[1] + down * half[1]), edge


def _cells(centre: Point, half: Point) -> Iterator[tuple[int, int]]:
    xs, ys = (range(round(c - h), round(c + h) + 1) for c, h in zip(centre, half, strict=True))
    return ((x, y) for x in xs for y in ys)
