"""Draws a scheme element by element, and fits it to the page when it is done.

Points are complex numbers, with y running down.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from detmash.figures.marks import text_beside
from detmash.figures.picture import THICK, THIN, Dash, Fill, Picture, Point, label_width

Label = Sequence[str]
_WIDEST, _TALLEST, _LARGEST_SCALE, _MARGIN = 160.0, 120.0, 1.15, 2.0


class Pen:
    """Local points start where the last element ended.

    Their real part runs along the shaft, and the imaginary part towards the next shaft.
    """

    def __init__(self) -> None:
        self._at, self._along = 0j, 1 + 0j
        self._points: list[complex] = []
        self._strokes: list[Callable[[Picture, Callable[[complex], Point]], None]] = []
        self._labels: list[tuple[complex, float, Label]] = []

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
