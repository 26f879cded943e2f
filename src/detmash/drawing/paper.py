"""A patch of paper that knows what is on it, so that lettering can be put where nothing is."""

from collections.abc import Iterable
from itertools import pairwise

from detmash.drawing.geometry import (
    Box,
    Point,
    arc,
    clipped_segment,
    is_inside,
    segments_cross,
)
from detmash.drawing.lettering import Caption
from detmash.drawing.marks import Arrowhead, Circle, Dimension, Mark, Pen, Region, Stroke

_CLEARANCE = 0.2
_Segment = tuple[Box, Point, Point]


class Paper:
    def __init__(self) -> None:
        self.marks: list[Mark] = []
        self._segments: list[_Segment] = []
        self._reserved: list[_Segment] = []
        self._guides: list[_Segment] = []
        self._texts: list[Box] = []
        self._hatched: list[tuple[Box, list[Point]]] = []

    @property
    def box(self) -> Box:
        boxes = [box for box, _, _ in self._segments] + self._texts
        return Box.round(corner for box in boxes for corner in box.corners[::2])

    def add(self, marks: Iterable[Mark], text: Box | None = None) -> None:
        """`text` is the place of any lettering among the marks."""
        for mark in marks:
            self.marks.append(mark)
            for part in mark.marks if isinstance(mark, Dimension) else [mark]:
                self._register(part)
        if text:
            self._texts.append(text)

    def write(self, caption: Caption) -> None:
        self.add(caption.marks, caption.box)

    def reserve(self, *lines: tuple[Point, Point]) -> None:
        """Keeps lettering off lines that are yet to be drawn, until the next call."""
        self._reserved = [_segment(*line) for line in lines]

    def add_guide(self, start: Point, end: Point) -> None:
        """A dimension line or a leader, which others of their kind should not cross."""
        self._guides.append(_segment(start, end))

    def has_room(self, box: Box) -> bool:
        box = box.grown(_CLEARANCE)
        left, bottom, right, top = box
        if any(map(box.grown(0.5).overlaps, self._texts)):
            return False
        for segments in (self._reserved, self._segments):
            for (x1, y1, x2, y2), start, end in segments:
                is_near = x1 < right and left < x2 and y1 < top and bottom < y2
                if is_near and clipped_segment(start, end, box):
                    return False
        centre = box.centre
        return not any(b.holds(centre) and is_inside(centre, points) for b, points in self._hatched)

    def spares_text(self, start: Point, end: Point, margin: float = _CLEARANCE) -> bool:
        span = Box.round((start, end)).grown(margin + 1e-6)
        near = (text.grown(margin) for text in self._texts if span.overlaps(text))
        return not any(clipped_segment(start, end, text) for text in near)

    def guides_crossed(self, start: Point, end: Point) -> int:
        return _count_crossed(self._guides, start, end)

    def lines_crossed(self, start: Point, end: Point) -> int:
        return _count_crossed(self._segments, start, end)

    def _register(self, mark: Mark) -> None:
        match mark:
            case Stroke(points, pen):
                self._segments += [_segment(a, b, pen) for a, b in pairwise(points)]
            case Arrowhead(points):
                self._register(Stroke([*points, points[0]], Pen.DIMENSION))
            case Circle(centre, radius, pen):
                self._register(Stroke(arc(centre, centre + radius, 360)[::3], pen))
            case Region(points, hatching) if hatching:
                self._hatched.append((Box.round(points), points))


def _segment(start: Point, end: Point, pen: Pen = Pen.THIN) -> _Segment:
    return Box.round((start, end)).grown(pen.weight / 2), start, end


def _count_crossed(segments: list[_Segment], start: Point, end: Point) -> int:
    span = Box.round((start, end)).grown(1e-6)
    return sum(span.overlaps(box) and segments_cross(start, end, a, b) for box, a, b in segments)
