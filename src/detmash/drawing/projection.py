"""One view of a drawing. It is told what to show in true size, and lays that out on paper."""

import math
from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from detmash.drawing import dimensions, leaders
from detmash.drawing.dimensions import Length
from detmash.drawing.geometry import DOWN, RIGHT, UP, Box, Point, along, crossings, unit
from detmash.drawing.lettering import LARGE, caption, figure, roughness_sign
from detmash.drawing.marks import (
    Circle,
    Mark,
    Pen,
    Region,
    Size,
    Stroke,
    arrowhead,
    clipped,
    placed,
)
from detmash.drawing.paper import Paper

_BREAK_GAP = 4.0
_AXIS_OVERSHOOT = 3.0


def scale_text(scale: float) -> str:
    return f"{figure(scale)}:1" if scale >= 1 else f"1:{figure(1 / scale)}"


class Break(NamedTuple):
    """A stretch of x that is left out of the view."""

    start: float
    end: float


class Projection:
    """Draw first, then ask for dimensions and notes in any order, then `finish`."""

    def __init__(
        self,
        scale: float,
        *,
        left_out: Break | None = None,
        title: str = "",
        of_sheet: float | None = None,
    ) -> None:
        """A title is followed by the view's scale, unless that is the scale `of_sheet`."""
        self._is_at_sheets_scale = scale == of_sheet
        self.scale = scale
        self.title = title
        self.paper = Paper()
        is_worth_it = left_out and (left_out.end - left_out.start) * scale > 3 * _BREAK_GAP
        self._break = left_out if is_worth_it else None
        self._outside: list[Length] = []
        self._across: list[Length] = []
        self._angles: list[Callable[[], None]] = []
        self._notes: list[Callable[[], None]] = []
        self._items: dict[int, Point] = {}

    def on_paper(self, point: Point) -> Point:
        is_past_break = self._break and point.real >= self._break.end
        return point * self.scale - (self._closing if is_past_break else 0)

    @property
    def _closing(self) -> float:
        return (self._break.end - self._break.start) * self.scale - _BREAK_GAP if self._break else 0

    def draw(self, marks: Iterable[Mark], window: Box | None = None) -> None:
        """Only what is inside the window, with a wavy line where that cuts the material."""
        marks = list(marks)
        if window:
            marks = self.cut_out(marks, window)
        if not self._break:
            self.paper.add(placed(marks, 0, self.scale))
            return
        self.paper.add(placed(self.cut_out(marks, Box(right=self._break.start)), 0, self.scale))
        beyond = self.cut_out(marks, Box(left=self._break.end))
        self.paper.add(placed(beyond, -self._closing, self.scale))

    def cut_out(self, marks: list[Mark], window: Box) -> list[Mark]:
        waves: list[Mark] = []
        for region in (mark for mark in marks if isinstance(mark, Region)):
            for normal, level in window.sides.items():
                ends = crossings(region.points, normal, level)
                for start, end in zip(ends[::2], ends[1::2], strict=True):
                    waves += clipped([Stroke([start, end])], window.grown(1e-6))
        return [
            *clipped(marks, window),
            *(self._wave(*w.points) for w in waves if isinstance(w, Stroke)),
        ]

    def axis(self, start: Point, end: Point) -> None:
        overshoot = unit(end - start) * _AXIS_OVERSHOOT
        self.paper.add(
            [Stroke([self.on_paper(start) - overshoot, self.on_paper(end) + overshoot], Pen.AXIS)]
        )

    def dimension(self, start: Point, end: Point, side: Point, size: Size) -> None:
        """With extension lines, on that side of the view."""
        self._outside.append(self._length(start, end, side, size, side * UP))

    def diameter(self, x: float, side: Point, size: Size, *, turned: Point = RIGHT) -> None:
        """Of the circle at `x` on an axis through zero that runs in the direction `turned`."""
        self.dimension(
            complex(x, -size.value / 2) * turned, complex(x, size.value / 2) * turned, side, size
        )

    def diameter_across(self, x: float, side: Point, size: Size, *, turned: Point = RIGHT) -> None:
        """The same, drawn in place; its figure prefers that side."""
        start, end = complex(x, -size.value / 2) * turned, complex(x, size.value / 2) * turned
        self._across.append(self._length(start, end, side, size, side))

    def dimension_near(self, start: Point, end: Point, shift: Point, size: Size) -> None:
        """Inside the view, so many millimetres of paper from its points."""
        side = unit(shift) * UP
        self._across.append(self._length(start, end, side, size, side)._replace(shift=shift))

    def half_diameter(self, at: Point, side: Point, size: Size, lowest: float) -> None:
        """A diameter in a detail: one arrow, and a line towards the axis, down to y = `lowest`."""
        start, end = self.on_paper(at), self.on_paper(complex(at.real, lowest))
        self._outside.append(Length(start, end, side, size, None, one_sided=True))

    def angle(self, vertex: Point, first: Point, second: Point, size: Size) -> None:
        ends = self.on_paper(first), self.on_paper(second)
        self._angles.append(
            partial(dimensions.place_angle, self.paper, self.on_paper(vertex), ends, size)
        )

    def note(self, target: Point, outward: Point, text: str) -> None:
        targets = [self.on_paper(target)]
        self._notes.append(partial(leaders.place_note, self.paper, targets, outward, caption(text)))

    def roughness(self, start: Point, end: Point, outward: Point, micrometres: float) -> None:
        if self._break and start.real < self._break.start < end.real:
            end = complex(self._break.start, end.imag)
        surface, sign = (self.on_paper(start), self.on_paper(end)), roughness_sign(micrometres)
        self._notes.append(partial(leaders.place_roughness, self.paper, surface, outward, sign))

    def mark_detail(self, centre: Point, radius: float, outward: Point, letter: str) -> None:
        """The circle round what a detail enlarges."""
        centre, radius = self.on_paper(centre), max(radius * self.scale, 4)
        self.paper.add([Circle(centre, radius, Pen.THIN)])
        targets = [centre + radius * outward * unit(turn) for turn in (1, 2 + 1j, 2 - 1j)]
        text = caption(letter, LARGE)
        self._notes.append(
            partial(leaders.place_note, self.paper, targets, outward, text, arrow=False)
        )

    def cutting_plane(self, x: float, diameter: float, letter: str) -> None:
        """Across the axis, looking to the right."""
        text = caption(letter, 5)
        for side in UP, DOWN:
            start = self.on_paper(x + side * diameter / 2) + 2 * side
            tip = start + 6 * side
            self.paper.add([Stroke([start, start + 8 * side]), arrowhead(tip, RIGHT)])
            self.paper.add([Stroke([tip - 9, tip], Pen.THIN)])
            self.paper.write(text.at(tip - 8.5 + (2j if side == UP else -7.5j)))

    def centre_lines(self, radius: float) -> None:
        for direction in RIGHT, UP:
            self.axis(-radius * direction, radius * direction)

    def item(self, number: int, target: Point) -> None:
        self._items[number] = self.on_paper(target)

    def finish(self) -> Paper:
        paper, outline = self.paper, self.paper.box
        if self._items:
            leaders.place_items(paper, self._items)
        dimensions.reserve_extensions(paper, self._outside, outline)
        for wish in self._across:
            dimensions.place_across(paper, wish)
        for place in self._angles:
            place()
        dimensions.place_outside(paper, self._outside, outline)
        for place in self._notes:
            place()
        if self.title:
            scale = "" if self._is_at_sheets_scale else f" ({scale_text(self.scale)})"
            heading = caption(self.title + scale, LARGE)
            paper.write(
                heading.at(complex(outline.centre.real - heading.box.width / 2, paper.box.top + 5))
            )
        return paper

    def _length(
        self, start: Point, end: Point, side: Point, size: Size, direction: Point
    ) -> Length:
        drawn = abs(along(end - start, direction))
        assert math.isclose(drawn, size.value, abs_tol=1e-6), f"{size} is drawn as {drawn}"
        start, end = self.on_paper(start), self.on_paper(end)
        is_whole = math.isclose(abs(along(end - start, direction)), drawn * self.scale)
        return Length(start, end, side, size, self.scale if is_whole else None)

    def _wave(self, start: Point, end: Point) -> Stroke:
        swing = unit(end - start) * UP * min(0.6 / self.scale, abs(end - start) / 12)
        turns = max(1, round(abs(end - start) * self.scale / 25))
        shares = [n / (12 * turns) for n in range(12 * turns + 1)]
        points = [
            start + (end - start) * s + swing * math.sin(2 * math.pi * turns * s) for s in shares
        ]
        return Stroke(points, Pen.BREAK)
