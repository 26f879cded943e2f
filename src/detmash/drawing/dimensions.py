"""Dimensions by the rules of GOST 2.307: short ones nearest, and no line through a figure."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import count, pairwise
from typing import NamedTuple

from detmash.drawing.geometry import RIGHT, UP, Box, Point, along, arc, unit
from detmash.drawing.lettering import Caption, size_caption
from detmash.drawing.marks import ARROW, Dimension, Mark, Pen, Size, Stroke, arrowhead
from detmash.drawing.paper import Paper
from detmash.errors import DetmashError, refusal

_FIRST_ROW, _NEXT_ROW = 10.0, 8.0
_OVERSHOOT = 2.0
_TEXT_GAP = 1.7
_TAIL = ARROW + 2.5
_MOST_ROWS = 14


class Length(NamedTuple):
    """A wish for a dimension between two points of the paper."""

    start: Point
    end: Point
    side: Point
    """Where its extension lines run; for one drawn in place, the end that its figure prefers."""
    size: Size
    scale: float | None
    one_sided: bool = False
    """A diameter whose other end is outside the view."""
    shift: Point = 0
    """For one drawn in place: from its points to its line."""


class _Row(NamedTuple):
    level: int
    low: float
    high: float
    reach: tuple[float, float]
    """With its outside arrows and its figure."""


def no_room() -> DetmashError:
    return refusal("drawings", "no_room")


def place_across(paper: Paper, wish: Length) -> None:
    """A dimension line drawn in place, from outline to outline or close by."""
    direction = RIGHT if abs(wish.side.real) else UP
    line = _Line(wish, direction, wish.start + wish.shift, wish.end + wish.shift)
    reach = wish.shift + unit(wish.shift) * _OVERSHOOT if wish.shift else 0
    extensions = [
        Stroke([point, point + reach], Pen.DIMENSION) for point in _anchors(wish) if reach
    ]
    for offset in line.text_offsets(120, prefer_high=along(wish.side, direction) > 0):
        if line.fits(paper, offset):
            line.draw(paper, offset, extensions)
            return
    raise no_room()


def reserve_extensions(paper: Paper, wishes: Sequence[Length], outline: Box) -> None:
    reach = outline.width + outline.height + 100
    paper.reserve(*((p, p + wish.side * reach) for wish in wishes for p in _anchors(wish)))


def place_outside(paper: Paper, wishes: Sequence[Length], outline: Box) -> None:
    """In rows round the outline."""
    rows: dict[Point, list[_Row]] = {}
    waiting = sorted(wishes, key=lambda wish: abs(along(wish.end - wish.start, wish.side * UP)))
    while waiting:
        reserve_extensions(paper, waiting, outline)
        wish = waiting.pop(0)
        taken = rows.setdefault(wish.side, [])
        taken.append(_place_in_a_row(paper, wish, outline, taken))
    paper.reserve()


def place_angle(paper: Paper, vertex: Point, ends: tuple[Point, Point], size: Size) -> None:
    """Between two rays from a vertex, anticlockwise. Each is drawn on from its given point."""
    first, second = (unit(end - vertex) for end in ends)
    sweep, text = math.degrees(cmath.phase(second / first)), size_caption(size)
    for radius in (max(abs(end - vertex) for end in ends) + 10 + 3 * n for n in range(25)):
        tips = vertex + first * radius, vertex + second * radius
        is_narrow = abs(tips[1] - tips[0]) < 2 * ARROW + 1
        tail = math.degrees(_TAIL / radius) if is_narrow else 0
        curve = arc(
            vertex,
            vertex + (tips[0] - vertex) * cmath.rect(1, -math.radians(tail)),
            sweep + 2 * tail,
        )
        middle = curve[len(curve) // 2]
        spots = [_beyond(text, middle, unit(middle - vertex))]
        beside = [_beyond(text, curve[-1], second * UP), _beyond(text, curve[0], -first * UP)]
        # An angle from the upright leaves the other side free for its twin.
        spots += beside if second.real < -first.real else beside[::-1]
        spots = spots[1:] + spots[:1] if is_narrow else spots
        rays = [
            (end, tip + unit(tip - vertex) * _OVERSHOOT)
            for end, tip in zip(ends, tips, strict=True)
        ]
        for origin in spots:
            lettered = text.at(origin)
            own = Paper()
            own.add([Stroke(curve), *(Stroke(list(ray)) for ray in rays)])
            is_clear = all(paper.spares_text(*line) for line in (*rays, *pairwise(curve)))
            if is_clear and paper.has_room(lettered.box) and own.has_room(lettered.box):
                turn = UP if is_narrow else -UP
                marks: list[Mark] = [Stroke(list(line), Pen.DIMENSION) for line in (curve, *rays)]
                marks += [arrowhead(tips[0], first * turn), arrowhead(tips[1], -second * turn)]
                points = [*ends, middle, lettered.box.centre, vertex]
                paper.add([Dimension(points, None, size, 1, marks + lettered.marks)], lettered.box)
                return
    raise no_room()


def _beyond(text: Caption, point: Point, direction: Point) -> Point:
    """Where level text starts so as to stand just clear of a point."""
    reach = max(along(corner - text.box.centre, direction) for corner in text.box.corners)
    return point + direction * (reach + 0.8) - text.box.centre


def _anchors(wish: Length) -> list[Point]:
    return [wish.start] if wish.one_sided else [wish.start, wish.end]


def _place_in_a_row(paper: Paper, wish: Length, outline: Box, taken: list[_Row]) -> _Row:
    side = wish.side
    direction = UP if abs(side.real) else RIGHT
    edge = max(along(corner, side) for corner in outline.corners)
    low, high = sorted(along(point, direction) for point in (wish.start, wish.end))
    enclosed = [row.level for row in taken if low - 0.01 <= row.low and row.high <= high + 0.01]
    first = max(enclosed, default=-1) + 1
    # A figure far out on its line is worse than one more row, but better than many.
    for rows, farthest in ((2, 6), (3, 25), (_MOST_ROWS, 120)):
        for level in range(first, first + rows):
            distance = edge + _FIRST_ROW + _NEXT_ROW * level
            start, end = (p + side * (distance - along(p, side)) for p in (wish.start, wish.end))
            line = _Line(wish, direction, start, end)
            for offset in line.text_offsets(
                farthest, prefer_high=low + high > 2 * along(outline.centre, direction)
            ):
                reach = line.reach(offset)
                if any(row.level == level and _clash(reach, row.reach) for row in taken):
                    continue
                if line.fits(paper, offset):
                    feet = zip(_anchors(wish), (start, end), strict=False)
                    extensions = [
                        Stroke([p, q + side * _OVERSHOOT], Pen.DIMENSION) for p, q in feet
                    ]
                    line.draw(paper, offset, extensions)
                    return _Row(level, low, high, reach)
    raise no_room()


def _clash(first: tuple[float, float], second: tuple[float, float]) -> bool:
    return first[0] < second[1] - 0.01 and second[0] < first[1] - 0.01


class _Line:
    """A dimension line. Places on it are measured along its direction."""

    def __init__(self, wish: Length, direction: Point, start: Point, end: Point) -> None:
        self.wish, self.direction, self.start = wish, direction, start
        self.low, self.high = sorted(along(point, direction) for point in (start, end))
        self.text: Caption = size_caption(wish.size)
        self.is_narrow = self.high - self.low < 2 * ARROW + 1 and not wish.one_sided

    def at(self, place: float) -> Point:
        return self.start + self.direction * (place - along(self.start, self.direction))

    def text_offsets(self, farthest: float, *, prefer_high: bool) -> Iterator[float]:
        """Where the figure may start: in the middle, then off it, then past either end."""
        width, sign = self.text.box.width, 1 if prefer_high else -1
        middle, spare = (self.low + self.high - width) / 2, (self.high - self.low - width) / 2 - 1
        for shift in count(0, 1.5):
            if shift > min(spare, 60):
                break
            yield from {middle + sign * shift: 0, middle - sign * shift: 0}
        gap = ARROW + 0.5 if self.is_narrow else 1.5
        for shift in range(0, int(farthest), 2):
            yield from (self.high + gap + shift, self.low - gap - shift - width)[::sign]

    def reach(self, offset: float) -> tuple[float, float]:
        tail = _TAIL if self.is_narrow else 0
        return min(self.low - tail, offset), max(self.high + tail, offset + self.text.box.width)

    def fits(self, paper: Paper, offset: float) -> bool:
        if not paper.has_room(self.text.box_at(self._text_origin(offset), self.direction)):
            return False
        start, end = map(self.at, self.reach(offset))
        return paper.spares_text(start, end, margin=0.8)

    def draw(self, paper: Paper, offset: float, extensions: list[Stroke]) -> None:
        wish, lettered = self.wish, self.text.at(self._text_origin(offset), self.direction)
        ends = [self.at(place) for place in self.reach(offset)]
        outward = -self.direction if self.is_narrow else self.direction
        heads = [arrowhead(self.at(self.low), -outward), arrowhead(self.at(self.high), outward)]
        if wish.one_sided:
            heads = [min(heads, key=lambda head: abs(head.points[0] - self.start))]
        marks: list[Mark] = [Stroke(ends, Pen.DIMENSION), *extensions, *heads, *lettered.marks]
        points = [wish.start, wish.end, self.start, lettered.box.centre]
        paper.add([Dimension(points, self.direction, wish.size, wish.scale, marks)], lettered.box)
        paper.add_guide(*ends)

    def _text_origin(self, offset: float) -> Point:
        return self.at(offset) + self.direction * UP * _TEXT_GAP
