"""Plane geometry. A point is a complex number, so that to turn it is to multiply."""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

Point: TypeAlias = complex
RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j
FAR = 1e7


class Box(NamedTuple):
    left: float = -FAR
    bottom: float = -FAR
    right: float = FAR
    top: float = FAR

    @classmethod
    def round(cls, points: Iterable[Point]) -> "Box":
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> list[Point]:
        left, bottom, right, top = self
        return [
            complex(left, bottom),
            complex(right, bottom),
            complex(right, top),
            complex(left, top),
        ]

    @property
    def sides(self) -> dict[Point, float]:
        """Each outward direction, and how far the box reaches in it."""
        return {LEFT: -self.left, DOWN: -self.bottom, RIGHT: self.right, UP: self.top}

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def moved(self, shift: Point) -> "Box":
        x, y = shift.real, shift.imag
        return Box(self.left + x, self.bottom + y, self.right + x, self.top + y)

    def overlaps(self, other: "Box") -> bool:
        return (
            self[0] < other[2] and other[0] < self[2] and self[1] < other[3] and other[1] < self[3]
        )

    def holds(self, point: Point) -> bool:
        return self.left <= point.real <= self.right and self.bottom <= point.imag <= self.top

    def surroundings(self) -> list["Box"]:
        """The rest of the plane, in four pieces."""
        return [
            Box(right=self.left),
            Box(left=self.right),
            Box(self.left, -FAR, self.right, self.bottom),
            Box(self.left, self.top, self.right, FAR),
        ]


EVERYWHERE = Box()


def along(point: Point, direction: Point) -> float:
    """How far a point lies in a direction of unit length."""
    return (point * direction.conjugate()).real


def heading(degrees: float) -> Point:
    return cmath.rect(1, math.radians(degrees))


def unit(vector: Point) -> Point:
    return vector / abs(vector)


def clipped_segment(start: Point, end: Point, box: Box) -> tuple[Point, Point] | None:
    first, last, step = 0.0, 1.0, end - start
    for begin, run, low, high in (
        (start.real, step.real, box.left, box.right),
        (start.imag, step.imag, box.bottom, box.top),
    ):
        if run:
            enters, leaves = sorted(((low - begin) / run, (high - begin) / run))
            first, last = max(first, enters), min(last, leaves)
        elif not low <= begin <= high:
            return None
    return (start + first * step, start + last * step) if first < last else None


def clipped_polygon(points: Sequence[Point], box: Box) -> list[Point]:
    kept = list(points)
    for outward, limit in box.sides.items():
        ring, kept = kept + kept[:1], []
        for start, end in pairwise(ring):
            before, after = along(start, outward) - limit, along(end, outward) - limit
            if before <= 0:
                kept.append(start)
            if before * after < 0:
                kept.append(start + (end - start) * before / (before - after))
    return kept if area(kept) > 1e-9 else []


def area(points: Sequence[Point]) -> float:
    return abs(sum((a.conjugate() * b).imag for a, b in pairwise([*points, *points[:1]]))) / 2


def crossings(polygon: Sequence[Point], normal: Point, level: float) -> list[Point]:
    """Where a straight line goes in and out of a polygon, in order."""
    found = []
    for start, end in pairwise([*polygon, polygon[0]]):
        before, after = along(start, normal) - level, along(end, normal) - level
        if (before <= 0) != (after <= 0):
            found.append(start + (end - start) * before / (before - after))
    return sorted(found, key=lambda point: along(point, normal * UP))


def is_inside(point: Point, polygon: Sequence[Point]) -> bool:
    return sum(hit.real < point.real for hit in crossings(polygon, UP, point.imag)) % 2 == 1


def segments_cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    """To touch at an end is not to cross."""

    def straddles(start: Point, end: Point, p: Point, q: Point) -> bool:
        direction = (end - start).conjugate()
        return (direction * (p - start)).imag * (direction * (q - start)).imag < -1e-6

    return straddles(a, b, c, d) and straddles(c, d, a, b)


def arc(centre: Point, start: Point, sweep: float, step: float = 12) -> list[Point]:
    """Points of an arc of `sweep` degrees, anticlockwise."""
    steps = max(2, math.ceil(abs(sweep) / step))
    return [centre + (start - centre) * heading(sweep * n / steps) for n in range(steps + 1)]


def fillet(before: Point, corner: Point, after: Point, radius: float) -> list[Point]:
    """The arc that takes a corner's place."""
    incoming = unit(corner - before)
    turn = cmath.phase(unit(after - corner) / incoming)
    start = corner - incoming * radius * math.tan(abs(turn) / 2)
    return arc(start + incoming * UP * math.copysign(radius, turn), start, math.degrees(turn))
