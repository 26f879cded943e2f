"""The marks that schemes share: dimensions, angles, forces, supports and hatched diagrams."""

import math
from collections.abc import Iterable, Sequence

from detmash.figures.picture import (
    TEXT_SIZE,
    THICK,
    THIN,
    Dash,
    Fill,
    Picture,
    Point,
    arc,
    label_width,
    polar,
)

_OVERRUN, _TEXT_GAP = 1.5, 1.3
_ROOM_FOR_ARROWS = 7.0
_SUPPORT_HEIGHT, _GROUND_DEPTH = 4.5, 1.6


class Scale:
    """Puts true points, with y running up, into the middle of a box on the paper."""

    def __init__(self, points: Iterable[Point], corner: Point, opposite: Point) -> None:
        xs, ys = zip(*points, strict=True)
        spans = max(xs) - min(xs), max(ys) - min(ys)
        rooms = abs(opposite[0] - corner[0]), abs(opposite[1] - corner[1])
        ratios = [room / span for room, span in zip(rooms, spans, strict=True) if span]
        self.ratio: float = min(ratios, default=1)
        self._x = (corner[0] + opposite[0] - self.ratio * (max(xs) + min(xs))) / 2
        self._y = (corner[1] + opposite[1] + self.ratio * (max(ys) + min(ys))) / 2

    def __call__(self, x: float, y: float) -> Point:
        return self._x + self.ratio * x, self._y - self.ratio * y


def direction(start: Point, end: Point) -> float:
    """The angle as `polar` takes it."""
    return math.degrees(math.atan2(start[1] - end[1], end[0] - start[0]))


def midpoint(first: Point, second: Point) -> Point:
    return (first[0] + second[0]) / 2, (first[1] + second[1]) / 2


def text_beside(picture: Picture, at: Point, side: float, label: Sequence[str]) -> None:
    """Level text that keeps clear of a point, on the side that the angle gives."""
    across, down = polar((0, 0), 1, side)
    x = at[0] + across * (label_width(label) / 2 + _TEXT_GAP)
    picture.text((x, at[1] + down * (TEXT_SIZE / 2 + _TEXT_GAP) + TEXT_SIZE / 3), label)


def dimension(
    picture: Picture, start: Point, end: Point, label: Sequence[str], offset: float = 0
) -> None:
    """`offset` moves the line to the left as one looks from `start` to `end`."""
    along = direction(start, end)
    first, second = (polar(point, offset, along + 90) for point in (start, end))
    if offset:
        for point in start, end:
            picture.line(point, polar(point, offset + math.copysign(_OVERRUN, offset), along + 90))
    middle = midpoint(first, second)
    if math.dist(first, second) >= _ROOM_FOR_ARROWS:
        picture.arrow(middle, first)
        picture.arrow(middle, second)
    else:
        picture.line(first, second)
        picture.arrow(polar(first, -5, along), first)
        picture.arrow(polar(second, 5, along), second)
    readable = along if -89.9 < along <= 90.1 else along - 180
    picture.text(polar(middle, _TEXT_GAP, readable + 90), label, angle=readable)


def angle_mark(
    picture: Picture, vertex: Point, radius: float, start: float, end: float, label: Sequence[str]
) -> None:
    picture.line(*arc(vertex, radius, start, end))
    middle = (start + end) / 2
    text_beside(picture, polar(vertex, radius, middle), middle, label)


def leader(picture: Picture, target: Point, shelf: Point, label: Sequence[str]) -> None:
    """A line from a dot on the target to a shelf, with the label on it."""
    width = math.copysign(label_width(label) + 2, shelf[0] - target[0])
    picture.line(target, shelf, (shelf[0] + width, shelf[1]))
    picture.circle(target, 0.4)
    picture.text((shelf[0] + width / 2, shelf[1] - _TEXT_GAP), label)


def force(
    picture: Picture,
    at: Point,
    angle: float,
    label: Sequence[str],
    length: float = 12,
    *,
    pushes: bool = False,
) -> None:
    """An arrow from the point, or to it if it pushes, with the label at its far end."""
    outward = angle + 180 if pushes else angle
    far = polar(at, length, outward)
    picture.arrow(*((far, at) if pushes else (at, far)), weight=THICK * 0.7)
    text_beside(picture, far, outward, label)


def turning_arrow(picture: Picture, centre: Point, radius: float, start: float, end: float) -> None:
    """A moment, or a sense of rotation."""
    head = math.copysign(min(math.degrees(3 / radius), abs(end - start)), end - start)
    picture.line(*arc(centre, radius, start, end - head))
    picture.arrow(polar(centre, radius, end - head), polar(centre, radius, end))


def centre_lines(picture: Picture, centre: Point, radius: float) -> None:
    for angle in 0, 90:
        ends = (polar(centre, side * (radius + 2), angle) for side in (1, -1))
        picture.line(*ends, dash=Dash.AXIS)


def ground(picture: Picture, start: Point, end: Point) -> None:
    """A fixed surface, hatched on the right as one looks from `start` to `end`."""
    inward = direction(start, end) - 90
    below = [polar(point, _GROUND_DEPTH, inward) for point in (end, start)]
    picture.shape([start, end, *below], Fill.FALLING, weight=0)
    picture.line(start, end, weight=THICK * 0.7)


def support(picture: Picture, at: Point, *, slides: bool = False) -> None:
    """A hinge under a beam."""
    x, base = at[0], at[1] + _SUPPORT_HEIGHT
    picture.shape([at, (x - 2.6, base), (x + 2.6, base)], weight=THIN * 1.5)
    level = base + (1 if slides else 0)
    ground(picture, (x - 4, level), (x + 4, level))
    picture.circle(at, 0.8, Fill.WHITE)


def diagram(picture: Picture, level: float, outline: Sequence[Point]) -> None:
    """A hatched diagram between a level base line and an outline, both in paper millimetres."""
    ends = (outline[-1][0], level), (outline[0][0], level)
    picture.shape([*outline, *ends], Fill.UPRIGHT, weight=THICK * 0.7)
