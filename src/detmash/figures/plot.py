"""A plot with a grid, round ticks and a legend under it."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from detmash.figures.picture import THICK, THIN, Dash, Fill, Picture, Point, label_width
from detmash.words import Language, number_text

_WIDTH, _AREA_HEIGHT = 140.0, 55.0
_LEFT, _RIGHT, _TOP, _BELOW = 20.0, 6.0, 6.0, 14.0
_LEGEND_ROW = 5.5
_MOST_INTERVALS, _TICK_DIGITS = 8, 7
_MARKER_RADIUS, _MOST_MARKERS = 0.9, 60


class Marker(NamedTuple):
    corners: int
    """Zero for a circle."""
    fill: Fill
    dash: Dash


MARKERS = tuple(
    Marker(corners, fill, dash)
    for fill, dash in ((Fill.BLACK, Dash.SOLID), (Fill.WHITE, Dash.DASHED))
    for corners in (0, 3, 4)
)


class Axis(NamedTuple):
    label: Sequence[str]
    low: float
    high: float
    names: Sequence[str] = ()
    """Of the ticks 1, 2, 3 and so on, where they stand for things and not for numbers."""
    logarithmic: bool = False

    def ticks(self) -> list[float]:
        """From under `low` to over `high`."""
        if self.names:
            return list(range(len(self.names) + 2))
        if self.logarithmic:
            powers = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
            marks = [n * 10.0**power for power in powers for n in (1, 2, 5)]
            return marks[bisect_right(marks, self.low) - 1 : bisect_left(marks, self.high) + 1]
        is_level = math.isclose(self.low, self.high, rel_tol=1e-6)
        span = (abs(self.high) or 1) if is_level else self.high - self.low
        step = round_step(span / _MOST_INTERVALS)
        first = math.floor(self.low / step + 1e-9)
        last = max(math.ceil(self.high / step - 1e-9), first + 1)
        return [n * step for n in range(first, last + 1)]

    def share(self, value: float, ticks: Sequence[float]) -> float:
        """How far along the axis the value lies."""
        first, at, last = map(math.log if self.logarithmic else float, (ticks[0], value, ticks[-1]))
        return (at - first) / (last - first)

    def tick_text(self, tick: float, language: Language) -> str:
        if not self.names:
            return number_text(tick, language, _TICK_DIGITS)
        widest = max(label_width([name]) for name in self.names) + 2
        every = math.ceil(widest * (len(self.names) + 1) / (_WIDTH - _LEFT - _RIGHT))
        return dict(list(enumerate(self.names, 1))[::every]).get(round(tick), "")


def round_step(at_least: float) -> float:
    """1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(at_least))
    return next(power * n for n in (1, 2, 5, 10) if power * n >= at_least * (1 - 1e-9))


class Plot(Picture):
    def __init__(self, x: Axis, y: Axis, language: Language) -> None:
        super().__init__(_WIDTH, _TOP + _AREA_HEIGHT + _BELOW)
        self.x, self.y = x, y
        self.x_ticks, self.y_ticks = x.ticks(), y.ticks()
        left, right, bottom = _LEFT, _WIDTH - _RIGHT, _TOP + _AREA_HEIGHT
        for tick in self.x_ticks:
            at = self.place((tick, self.y_ticks[0]))[0]
            self.line((at, _TOP), (at, bottom), faint=True)
            self.text((at, bottom + 4.5), [x.tick_text(tick, language)])
        for tick in self.y_ticks:
            at = self.place((self.x_ticks[0], tick))[1]
            self.line((left, at), (right, at), faint=True)
            self.text((left - 1.5, at + 1.3), [y.tick_text(tick, language)], "end")
        self.line((left, _TOP), (left, bottom), (right, bottom), weight=THIN * 1.5)
        self.text(((left + right) / 2, bottom + 10), x.label)
        if label_width(y.label) < _AREA_HEIGHT:
            self.text((6, _TOP + _AREA_HEIGHT / 2), y.label, angle=90)
        else:
            self.text((_LEFT, _TOP - 2), y.label, "start")

    def place(self, point: Point) -> Point:
        across, up = self.x.share(point[0], self.x_ticks), self.y.share(point[1], self.y_ticks)
        return _LEFT + across * (_WIDTH - _LEFT - _RIGHT), _TOP + (1 - up) * _AREA_HEIGHT

    def curve(self, points: Iterable[Point], label: Sequence[str], dash: Dash = Dash.SOLID) -> None:
        self.line(*map(self.place, points), weight=THICK, dash=dash)
        y = self._legend_row(label)
        self.line((_LEFT, y), (_LEFT + 10, y), weight=THICK, dash=dash)

    def areas(self, outlines: Iterable[Iterable[Point]], label: Sequence[str], fill: Fill) -> None:
        """Bars or shaded regions, under one line of the legend."""
        for outline in outlines:
            self.shape(map(self.place, outline), fill, THIN)
        y = self._legend_row(label)
        self.box((_LEFT, y - 1.6), (_LEFT + 10, y + 1.6), fill, THIN)

    def mark(self, point: Point, label: Sequence[str]) -> None:
        self.circle(self.place(point), 1.1)
        self.circle((_LEFT + 5, self._legend_row(label)), 1.1)

    def series(
        self, points: Sequence[Point | None], label: Sequence[str], marker: Marker, *, joined: bool
    ) -> None:
        """None leaves a gap."""
        every = math.ceil(len(points) / _MOST_MARKERS)
        for _, run in groupby(points, bool):
            places = [self.place(point) for point in run if point]
            if joined and len(places) > 1:
                self.line(*places, weight=THIN * 1.5, dash=marker.dash)
            for place in places[::every]:
                self._marker(place, marker)
        y = self._legend_row(label)
        if joined:
            self.line((_LEFT, y), (_LEFT + 10, y), weight=THIN * 1.5, dash=marker.dash)
        self._marker((_LEFT + 5, y), marker)

    def ring(self, point: Point, label: Sequence[str]) -> None:
        for centre in self.place(point), (_LEFT + 5, self._legend_row(label)):
            self.circle(centre, 2.1, Fill.NONE)

    def _marker(self, at: Point, marker: Marker) -> None:
        if not marker.corners:
            self.circle(at, _MARKER_RADIUS, marker.fill)
            return
        turns = (math.tau * n / marker.corners for n in range(marker.corners))
        reach = 1.35 * _MARKER_RADIUS
        corners = [(at[0] + reach * math.sin(t), at[1] - reach * math.cos(t)) for t in turns]
        self.shape(corners, marker.fill, THIN)

    def _legend_row(self, label: Sequence[str]) -> float:
        """Adds a line to the legend, and gives the height at which its sample goes."""
        self.height += _LEGEND_ROW
        self.text((_LEFT + 13, self.height - 2), label, "start")
        return self.height - 3.2
