"""A turned part, described once. Its drawing, its place in an assembly and its solid follow.

The axis is x. A contour is a list of stations from left to right; marks come in true size.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from detmash.drawing.geometry import Box, Point, fillet
from detmash.drawing.marks import Circle, Hatching, Mark, Pen, Region, Stroke, clipped, outline
from detmash.standards.threads import MetricThread

_LEAST_THREAD_GAP = 0.8
"""Between a thread's thick and thin lines, on paper."""


class Station(NamedTuple):
    x: float
    diameter: float
    is_edge: bool = True
    """False on a fillet, where no circle shows."""

    @property
    def point(self) -> Point:
        return complex(self.x, self.diameter / 2)


class Threaded(NamedTuple):
    """A threaded stretch. The contour has its crests."""

    start: float
    end: float
    crest: float
    pitch_diameter: float
    root: float

    @property
    def is_inner(self) -> bool:
        return self.root > self.crest


class CrossHole(NamedTuple):
    """Square to the axis: right through, or tapped through the wall on one side."""

    x: float
    diameter: float
    tapped: MetricThread | None = None


class Keyway(NamedTuple):
    """In a shaft it has round ends; in a bore it runs right through."""

    start: float
    end: float
    diameter: float
    width: float
    depth: float
    is_inner: bool = False
    is_opposite: bool = False
    """The second of two."""

    @property
    def floor(self) -> float:
        """From the axis."""
        return self.diameter / 2 + (self.depth if self.is_inner else -self.depth)

    @property
    def lip(self) -> float:
        """Where its sides meet the cylinder, from the axis."""
        return math.sqrt(self.diameter**2 - self.width**2) / 2


class WebHoles(NamedTuple):
    """Along the axis, evenly round a circle."""

    circle: float
    diameter: float
    number: int


class Turned(NamedTuple):
    outer: list[Station]
    inner: list[Station]
    """Diameter zero where the part is solid."""
    threads: tuple[Threaded, ...] = ()
    holes: tuple[CrossHole, ...] = ()
    faces: tuple[list[Station], ...] = ()
    """Of a wheel, from the rim to the bore: the left one and the right one."""
    keyways: tuple[Keyway, ...] = ()
    web_holes: WebHoles | None = None

    @property
    def polygon(self) -> list[Point]:
        """Half of the section."""
        left, right = self.faces or ([], [])
        points = [s.point for s in (*self.outer, *right, *reversed(self.inner), *reversed(left))]
        return [point for point, following in pairwise([*points, points[0]]) if point != following]

    @property
    def is_possible(self) -> bool:
        """Both contours run one way, and the wall nowhere vanishes."""
        if any(a.x > b.x + 1e-9 for each in (self.outer, self.inner) for a, b in pairwise(each)):
            return False
        xs = sorted({station.x for station in self.outer + self.inner})
        if self.faces:
            start, end = (
                max(self.outer[0].x, self.inner[0].x),
                min(self.outer[-1].x, self.inner[-1].x),
            )
            xs = [x for x in xs if start <= x <= end]
        probes = [x for a, b in pairwise(xs) if b - a > 1e-6 for x in (a + 1e-7, b - 1e-7)]
        return all(0 <= diameter_at(self.inner, x) < diameter_at(self.outer, x) for x in probes)

    @property
    def volume(self) -> float:
        """Of the body of revolution, before any cross hole."""
        edges = pairwise([*self.polygon, self.polygon[0]])
        frustums = ((b - a).real * (a.imag**2 + a.imag * b.imag + b.imag**2) for a, b in edges)
        return math.pi / 3 * sum(frustums)

    def as_solid(self) -> "Turned":
        """With each thread a plain cylinder of its pitch diameter, which weighs the same."""
        outer, inner = self.outer, self.inner
        for zone in self.threads:
            if zone.is_inner:
                inner = levelled(inner, zone, zone.pitch_diameter)
            else:
                outer = levelled(outer, zone, zone.pitch_diameter)
        return self._replace(outer=outer, inner=inner, threads=())

    def with_rod_in(self) -> "Turned":
        """In a section of a joint, the rod hides the hole's thread."""
        inner = self.inner
        for zone in self.threads:
            inner = levelled(inner, zone, zone.root) if zone.is_inner else inner
        return Turned(self.outer, inner, tuple(z for z in self.threads if not z.is_inner))


def upper(x: float, diameter: float) -> Point:
    return complex(x, diameter / 2)


def lower(x: float, diameter: float) -> Point:
    return complex(x, -diameter / 2)


def contour(*stations: tuple[float, float] | Iterable[Station]) -> list[Station]:
    """From pairs of place and diameter, and runs of stations such as a fillet."""
    found: list[Station] = []
    for each in stations:
        found += [Station(*each)] if isinstance(each, tuple) else each
    return found


def ring(length: float, outer: float, inner: float = 0) -> Turned:
    return Turned(contour((0, outer), (length, outer)), contour((0, inner), (length, inner)))


def rounded(before: Station, corner: Station, after: Station, radius: float) -> list[Station]:
    points = fillet(before.point, corner.point, after.point, radius)
    return [Station(round(p.real, 9), round(2 * p.imag, 9), is_edge=False) for p in points]


def tapped_hole(
    thread: MetricThread, depth: float, drilled: float
) -> tuple[list[Station], Threaded]:
    """A blind hole from x = 0, with its chamfer and the drill's cone."""
    minor, major = thread.minor_diameter, thread.diameter
    bore = contour(
        (0, major), ((major - minor) / 2, minor), (drilled, minor), (drilled + 0.3 * minor, 0)
    )
    return bore, Threaded(0, depth, minor, thread.pitch_diameter, major)


def diameter_at(stations: list[Station], x: float) -> float:
    for a, b in pairwise(stations):
        if a.x <= x <= b.x and a.x < b.x:
            return a.diameter + (b.diameter - a.diameter) * (x - a.x) / (b.x - a.x)
    return 0


def levelled(stations: list[Station], zone: Threaded, level: float) -> list[Station]:
    """The contour with a thread's crests cut back to a diameter."""
    cut = max if zone.is_inner else min
    found: list[Station] = []
    for a, b in pairwise(stations):
        if a.x == b.x:
            continue
        xs = {a.x, b.x, zone.start, zone.end}
        if a.diameter != b.diameter:
            xs.add(a.x + (b.x - a.x) * (level - a.diameter) / (b.diameter - a.diameter))
        for ends in pairwise(sorted(x for x in xs if a.x <= x <= b.x)):
            is_threaded = zone.start < sum(ends) / 2 < zone.end
            for x in ends:
                diameter = round(diameter_at([a, b], x), 9)
                station = Station(x, cut(diameter, level) if is_threaded else diameter, a.is_edge)
                if not found or abs(found[-1].point - station.point) > 1e-7:
                    found.append(station)
    return found


def both_sides(points: list[Point]) -> list[list[Point]]:
    return [points, [point.conjugate() for point in points]]


def outside(part: Turned, scale: float) -> list[Mark]:
    """Seen from outside, looking along any hole that goes right through."""
    top = [station.point for station in part.outer]
    marks: list[Mark] = [
        Region(top + both_sides(top)[1][::-1], None),
        *map(Stroke, both_sides(top)),
    ]
    marks += _circles([s for s in part.outer if s.is_edge])
    marks += _thread_lines(part, scale, inner=False)
    for hole in part.holes:
        reach = 1j * (hole.diameter / 2 + 2 / scale)
        marks.append(Circle(complex(hole.x), hole.diameter / 2))
        marks.append(Stroke([hole.x - reach, hole.x + reach], Pen.AXIS))
    return marks


def section(part: Turned, hatching: Hatching, scale: float, *, empty: bool = True) -> list[Mark]:
    """Cut along the axis. If it is not `empty`, what fills its bore hides the circles there."""
    marks: list[Mark] = []
    for side in both_sides(part.polygon):
        marks.append(Region(side, hatching))
        edges = pairwise([*side, side[0]])
        marks += [Stroke([a, b]) for a, b in edges if abs(a.imag) + abs(b.imag) > 1e-9]
    if empty:
        marks += _circles([s for s in part.inner if s.is_edge])
    for hole in part.holes:
        if hole.tapped:
            marks = _with_tapped_hole(marks, part, hole.x, hole.tapped, scale)
    return (
        marks
        + list(_thread_lines(part, scale, inner=True))
        + list(_thread_lines(part, scale, inner=False))
    )


def _circles(stations: list[Station]) -> list[Mark]:
    spans: dict[float, float] = {}
    for x, diameter, _ in stations:
        spans[x] = max(spans.get(x, 0), diameter)
    return [Stroke([complex(x, -d / 2), complex(x, d / 2)]) for x, d in spans.items() if d]


def _thread_lines(part: Turned, scale: float, *, inner: bool) -> Iterator[Mark]:
    """Thin at the root, from where it runs into the chamfer; thick where the thread ends."""
    stations = part.inner if inner else part.outer
    for zone in (zone for zone in part.threads if zone.is_inner == inner):
        depth = max(abs(zone.root - zone.crest), 2 * _LEAST_THREAD_GAP / scale)
        level = zone.crest + depth if inner else max(zone.crest - depth, zone.crest / 2)
        cut = levelled(stations, zone, level)
        xs = [s.x for s in cut if abs(s.diameter - level) < 1e-6 and zone.start <= s.x <= zone.end]
        for line in both_sides([complex(min(xs), level / 2), complex(max(xs), level / 2)]):
            yield Stroke(line, Pen.THIN)
        reach = 0.5j * (level if inner else zone.crest)
        for x in (zone.start, zone.end):
            if all(x != station.x for station in stations):
                yield Stroke([x - reach, x + reach])


def _with_tapped_hole(
    marks: list[Mark], part: Turned, x: float, thread: MetricThread, scale: float
) -> list[Mark]:
    low, high = diameter_at(part.inner, x) / 2, diameter_at(part.outer, x) / 2
    hole = Box(
        x - thread.minor_diameter / 2, low - 1e-6, x + thread.minor_diameter / 2, high + 1e-6
    )
    root = max(thread.diameter / 2, hole.width / 2 + _LEAST_THREAD_GAP / scale)
    marks = [*clipped(marks, *hole.surroundings()), outline(hole.corners)]
    marks += [
        Stroke([complex(at, low), complex(at, high)], Pen.THIN) for at in (x - root, x + root)
    ]
    return [*marks, Stroke([complex(x, low - 2 / scale), complex(x, high + 2 / scale)], Pen.AXIS)]
