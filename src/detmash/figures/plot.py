"""A plot with a grid, round ticks and a legend under it."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from detmash.figures.picture import THICK, THIN, Dash, Picture, Point
from detmash.words import Language, number_text

_WIDTH, _AREA_HEIGHT = 140.0, 55.0
_LEFT, _RIGHT, _TOP, _BELOW = 20.0, 6.0, 3.0, 14.0
_LEGEND_ROW = 5.5
_MOST_INTERVALS = 8


class Axis(NamedTuple):
    label: Sequence[str]
    low: float
    high: float

    def ticks(self) -> list[float]:
        """Steps of 1, 2 or 5 times a power of ten, from under `low` to over `high`."""
        rough = (self.high - self.low or 1) / _MOST_INTERVALS
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
        first = math.floor(self.low / step)
        return [n * step for n in range(first, max(math.ceil(self.high / step), first + 1) + 1)]


class Plot(Picture):
    def __init__(self, x: Axis, y: Axis, language: Language) -> None:
        super().__init__(_WIDTH, _TOP + _AREA_HEIGHT + _BELOW)
        self.x_ticks, self.y_ticks = x.ticks(), y.ticks()
        left, right, bottom = _LEFT, _WIDTH - _RIGHT, _TOP + _AREA_HEIGHT
        for tick in self.x_ticks:
            at = self.place((tick, 0))[0]
            self.line((at, _TOP), (at, bottom), faint=True)
            self.text((at, bottom + 4.5), [number_text(tick, language)])
        for tick in self.y_ticks:
            at = self.place((0, tick))[1]
            self.line((left, at), (right, at), faint=True)
            self.text((left - 1.5, at + 1.3), [number_text(tick, language)], "end")
        self.line((left, _TOP), (left, bottom), (right, bottom), weight=THIN * 1.5)
        self.text(((left + right) / 2, bottom + 10), x.label)
        self.text((6, _TOP + _AREA_HEIGHT / 2), y.label, upright=False)

    def place(self, point: Point) -> Point:
        across = (point[0] - self.x_ticks[0]) / (self.x_ticks[-1] - self.x_ticks[0])
        up = (point[1] - self.y_ticks[0]) / (self.y_ticks[-1] - self.y_ticks[0])
        return _LEFT + across * (_WIDTH - _LEFT - _RIGHT), _TOP + (1 - up) * _AREA_HEIGHT

    def curve(self, points: Iterable[Point], label: Sequence[str], dash: Dash = Dash.SOLID) -> None:
        self.line(*map(self.place, points), weight=THICK, dash=dash)
        y = self._legend_row(label)
        self.line((_LEFT, y), (_LEFT + 10, y), weight=THICK, dash=dash)

    def mark(self, point: Point, label: Sequence[str]) -> None:
        self.circle(self.place(point), 1.1)
        self.circle((_LEFT + 5, self._legend_row(label)), 1.1)

    def _legend_row(self, label: Sequence[str]) -> float:
        """Adds a line to the legend, and gives the height at which its sample goes."""
        self.height += _LEGEND_ROW
        self.text((_LEFT + 13, self.height - 2), label, "start")
        return self.height - 3.2
