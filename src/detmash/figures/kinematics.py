"""A kinematic scheme in the symbols of GOST 2.770, drawn along the flow of power.

Shafts run right or down, and each stage steps down or right, so a scheme never meets itself.
Points are complex numbers, with y running down.
"""

from collections.abc import Callable, Iterable, Sequence
from enum import Enum, auto
from functools import partial

from detmash.figures.marks import text_beside
from detmash.figures.picture import THICK, THIN, Dash, Fill, Picture, Point, label_width

Label = Sequence[str]
_WIDEST, _TALLEST, _LARGEST_SCALE, _MARGIN = 160.0, 120.0, 1.15, 2.0
_SHAFT = 0.6
_SMALL, _LARGE = 3.5, 8.5
"""Radii of a driving and a driven member."""


class Link(Enum):
    """What runs between two pulleys or sprockets."""

    V_BELT = auto()
    FLAT_BELT = auto()
    CHAIN = auto()


class Train:
    """Each call adds an element where the last one ended. Its label stands on a leader.

    In the local points of an element, the real part runs along the shaft, and the imaginary part
    towards the next shaft.
    """

    def __init__(self) -> None:
        self._at, self._along = 0j, 1 + 0j
        self._points: list[complex] = []
        self._strokes: list[Callable[[Picture, Callable[[complex], Point]], None]] = []
        self._labels: list[tuple[complex, float, Label]] = []

    # Things on one shaft

    def motor(self, label: Label = ()) -> None:
        self._box(-8j, 20 + 8j)
        self._line(6 + 3j, 6 - 3j, 10 + 1.5j, 14 - 3j, 14 + 3j, weight=THIN * 2)
        self._leader(10 - 8j, label)
        self._advance(20)

    def shaft(self, label: Label = (), length: float = 7) -> None:
        """A bare stretch, with the shaft's number beside it."""
        self._line(0, length, weight=_SHAFT)
        if label:
            self._write(length / 2 + 0.3j, 1j, label)
        self._advance(length)

    def bearing(self) -> None:
        self._line(0, 6, weight=_SHAFT)
        self._bearing(3)
        self._advance(6)

    def coupling(self, label: Label = (), *, flexible: bool = True) -> None:
        for ends in (0, 2), (6, 8):
            self._line(*ends, weight=_SHAFT)
        for x in 2, 6:
            self._line(x - 4.5j, x + 4.5j)
        for y in 3j, -3j:
            zigzag = (2.7 + 1j, 4 - 1j, 5.3 + 1j) if flexible else ()
            self._line(*(point + y for point in (2, *zigzag, 6)), weight=THIN * 1.5)
        self._leader(6 - 4.5j, label)
        self._advance(8)

    def brake(self, label: Label = ()) -> None:
        """A wheel between two shoes."""
        self._line(0, 9, weight=_SHAFT)
        self._wheel(4.5, 5.5, 2.5)
        for side in 1j, -1j:
            self._box(2.5 + 6.3 * side, 6.5 + 7.6 * side, Fill.BLACK)
        self._leader(6.5 - 7.6j, label)
        self._advance(9)

    def crank(self, label: Label = ()) -> None:
        """A handle that is turned by hand."""
        self._line(-9j, 8 - 9j, 8, 12, weight=_SHAFT)
        self._box(-10.2j, 5 - 7.8j)
        self._leader(8 - 9j, label)
        self._advance(12)

    def drum(self, label: Label = (), *, rope: bool = False, twin: bool = False) -> None:
        """Between its two bearings; it carries a rope, or else a belt."""
        self.bearing()
        self._line(0, 28, weight=_SHAFT)
        self._box(2 - 7j, 26 + 7j)
        if rope and twin:
            for x in range(4, 11, 2):
                self._line(x - 7j, x + 1 + 7j, weight=THIN)
                self._line(28 - x - 7j, 27 - x + 7j, weight=THIN)
            for x in 11, 17:
                self._line(x + 7j, x + 15j, weight=THIN * 1.5)
        elif rope:
            for x in range(6, 22, 2):
                self._line(x - 7j, x + 1 + 7j, weight=THIN)
            self._line(21 + 7j, 21 + 15j, weight=THIN * 1.5)
        else:
            for x in 5, 23:
                self._line(x - 7j, x + 15j, weight=THIN * 1.5)
            self._line(5 + 15j, 11 + 16j, 17 + 14j, 23 + 15j, weight=THIN)
            self._cross(14)
        self._leader(25 - 7j, label)
        self._advance(28)
        self.bearing()

    def wheel(self, label: Label = (), *, flanged: bool = False) -> None:
        """A running wheel between its two bearings; unflanged, any working member."""
        self.bearing()
        self._line(0, 10, weight=_SHAFT)
        self._wheel(5, _LARGE, 2.5)
        for x in (2.5, 7.5) if flanged else ():
            self._line(x - (_LARGE + 2) * 1j, x + (_LARGE + 2) * 1j)
        self._leader(7.5 - _LARGE * 1j, label)
        self._advance(10)
        self.bearing()

    # Stages

    def gears(
        self, label: Label = (), *, enclosed: bool = True, stages: int = 1, helical: bool = False
    ) -> None:
        """Cylindrical pairs on parallel shafts."""
        step, length = (_SMALL + _LARGE) * 1j, 13 + 7 * stages
        if enclosed:
            self._housing(3 - 7j, length - 3 + stages * step + (_LARGE + 2) * 1j)
        for shaft in range(stages + 1):
            self._line(shaft * step, length + shaft * step, weight=_SHAFT)
            for x in 3, length - 3:
                self._bearing(x + shaft * step)
        for stage in range(stages):
            pinion = 10 + 7 * stage + stage * step
            self._wheel(pinion, _SMALL)
            self._wheel(pinion + step, _LARGE)
            for y in (4j, 5.2j, 6.4j) if helical else ():
                self._line(pinion + step + y - 2, pinion + step + y + 2 + 1j, weight=THIN)
        self._leader(length - 5 - 7j if enclosed else 11 - _SMALL * 1j, label)
        self._advance(length + stages * step)

    def bevel_gears(self, label: Label = (), *, enclosed: bool = True) -> None:
        apex = 21
        if enclosed:
            self._housing(3 - 12j, 33 + 11j)
        self._line(0, 11, weight=_SHAFT)
        self._line(apex - 15j, apex + 14j, weight=_SHAFT)
        self._bearing(3)
        for y in -12j, 11j:
            self._bearing(apex + y, 1j)
        self._shape(11 - 5j, 15 - 3j, 15 + 3j, 11 + 5j)
        self._shape(11 + 5j, 15 + 3j, 27 + 3j, 31 + 5j)
        self._cross(13)
        self._leader(30 - 12j if enclosed else 12 - 4.5j, label)
        self._turn(apex + 14j)

    def worm_gear(self, label: Label = ()) -> None:
        """From above: the worm lies over its wheel."""
        middle = 18
        self._housing(3 - 9j, 33 + 9j)
        self._line(middle - 12j, middle + 12j, weight=_SHAFT)
        self._box(7 - 4j, 29 + 4j)
        self._line(0, 36, weight=_SHAFT)
        self._box(12 - 2.3j, 24 + 2.3j)
        for x in 15.5, 17.5, 19.5:
            self._line(x + 2.3j, x + 1.2 - 2.3j, weight=THIN)
        for x in 3, 33:
            self._bearing(x)
        for y in -9j, 9j:
            self._bearing(middle + y, 1j)
        self._leader(30 - 9j, label)
        self._turn(middle + 12j)

    def linked(self, link: Link, label: Label = (), *, enclosed: bool = False) -> None:
        """A belt or a chain, seen along the plane of its wheels."""
        first, second = 5, 5 + 26j
        if enclosed:
            self._housing(1 - 6j, 9 + 37j)
        self._line(0, first, weight=_SHAFT)
        self._line(second, second + 5, weight=_SHAFT)
        if link is Link.CHAIN:
            self._line(first, second, weight=THIN * 1.5, dash=Dash.AXIS)
            for centre, radius in (first, _SMALL * 1j), (second, _LARGE * 1j):
                side = [centre - radius + 1.2, centre + radius + 1.2]
                tips = centre + radius + 2j, centre - radius - 2j
                self._shape(*side, tips[0], side[1] - 2.4, side[0] - 2.4, tips[1])
                self._cross(centre)
        else:
            for x in -1.2, 1.2:
                self._line(first + x, second + x, weight=THIN * 1.5)
            if link is Link.V_BELT:
                self._shape(3 + 9j, 7 + 9j, 6 + 12j, 4 + 12j, weight=THIN * 1.5)
            self._wheel(first, _SMALL)
            self._wheel(second, _LARGE)
        self._leader(6 - _SMALL * 1j, label)
        self._advance(second + 5)

    def picture(self) -> Picture:
        xs, ys = [p.real for p in self._points], [p.imag for p in self._points]
        spans = max(xs) - min(xs), max(ys) - min(ys)
        room = _WIDEST - max((label_width(label) for _, _, label in self._labels), default=0) - 8
        scale = min(_LARGEST_SCALE, room / spans[0], _TALLEST / spans[1])
        corners = [point * scale for point in self._points]
        for at, _, label in self._labels:
            reach = complex(label_width(label) + 2, 7)
            corners += [at * scale - reach, at * scale + reach]
        xs, ys = [p.real for p in corners], [p.imag for p in corners]
        left, top = min(xs) - _MARGIN, min(ys) - _MARGIN
        picture = Picture(round(max(xs) + _MARGIN - left, 1), round(max(ys) + _MARGIN - top, 1))

        def place(point: complex) -> Point:
            return point.real * scale - left, point.imag * scale - top

        for stroke in self._strokes:
            stroke(picture, place)
        for at, side, label in self._labels:
            text_beside(picture, place(at), side, label)
        return picture

    # Strokes, in local points

    def _world(self, points: Iterable[complex]) -> list[complex]:
        across = 1j * self._along.conjugate()
        found = [self._at + p.real * self._along + p.imag * across for p in points]
        self._points += found
        return found

    def _advance(self, to: complex) -> None:
        (self._at,) = self._world([to])

    def _turn(self, at: complex) -> None:
        self._advance(at)
        self._along = 1j * self._along.conjugate()

    def _line(self, *points: complex, weight: float = THICK, dash: Dash = Dash.SOLID) -> None:
        self._strokes.append(partial(_draw_line, self._world(points), weight, dash))

    def _shape(self, *points: complex, fill: Fill = Fill.WHITE, weight: float = THICK) -> None:
        self._strokes.append(partial(_draw_shape, self._world(points), fill, weight))

    def _box(self, a: complex, b: complex, fill: Fill = Fill.WHITE, weight: float = THICK) -> None:
        corners = a, complex(b.real, a.imag), b, complex(a.real, b.imag)
        self._shape(*corners, fill=fill, weight=weight)

    def _housing(self, corner: complex, opposite: complex) -> None:
        self._box(corner, opposite, Fill.NONE, THIN)

    def _wheel(self, centre: complex, radius: float, half_width: float = 2) -> None:
        reach = complex(half_width, radius)
        self._box(centre - reach, centre + reach)
        self._cross(centre)

    def _cross(self, at: complex) -> None:
        """The member is fixed on its shaft."""
        for reach in 1 + 1j, 1 - 1j:
            self._line(at - reach, at + reach, weight=THIN * 1.5)

    def _bearing(self, at: complex, along: complex = 1) -> None:
        self._box(at - (1.8 + 1.5j) * along, at + (1.8 + 1.5j) * along, weight=0)
        self._line(at - 2 * along, at + 2 * along, weight=_SHAFT)
        for side in 1.5j, -1.5j:
            self._line(at + (side - 1.8) * along, at + (side + 1.8) * along)

    def _leader(self, target: complex, label: Label) -> None:
        if label:
            end = target + 1.5 - 5j
            self._line(target, end, weight=THIN)
            self._write(end, -1j, label)

    def _write(self, at: complex, side: complex, label: Label) -> None:
        """Beside the point: towards the next shaft if `side` is 1j, away from it if -1j."""
        (place,) = self._world([at])
        away = 90 if self._along == 1 else 180
        self._labels.append((place, away if side == -1j else away + 180, label))


def _draw_line(
    points: list[complex],
    weight: float,
    dash: Dash,
    picture: Picture,
    place: Callable[[complex], Point],
) -> None:
    picture.line(*map(place, points), weight=weight, dash=dash)


def _draw_shape(
    points: list[complex],
    fill: Fill,
    weight: float,
    picture: Picture,
    place: Callable[[complex], Point],
) -> None:
    picture.shape(map(place, points), fill, weight)
