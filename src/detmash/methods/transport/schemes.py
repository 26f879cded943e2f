"""What the family's figures share."""

import math
from collections.abc import Sequence

from detmash.calc import View
from detmash.figures.marks import dimension
from detmash.figures.picture import Fill, Picture, Point, arc, label_width, polar

WIDTH = 160.0
_LONGEST, _TALLEST = 120.0, 60.0
_FACTS_ROW = 12.0


class SideView(Picture):
    """A straight machine at its true incline. Places are paper millimetres along and above it."""

    def __init__(self, view: View, incline: float, above: float, below: float) -> None:
        self.view, self.incline, self._below = view, incline, below
        sine, cosine = math.sin(math.radians(incline)), math.cos(math.radians(incline))
        self.run = min(_LONGEST, _TALLEST / abs(sine)) if sine else _LONGEST
        margin = 14 * abs(sine)
        top = above * cosine + margin
        bottom = top + self.run * abs(sine)
        super().__init__(WIDTH, round(bottom + below * cosine + margin + _FACTS_ROW))
        self._start = (WIDTH - self.run * cosine) / 2, bottom if incline > 0 else top

    def at(self, along: float, above: float) -> Point:
        return polar(polar(self._start, along, self.incline), above, self.incline + 90)

    def block(self, along: Point, above: Point, fill: Fill = Fill.WHITE) -> None:
        """A rectangle between two places along the machine and two above it."""
        (start, end), (low, high) = along, above
        corners = (start, low), (end, low), (end, high), (start, high)
        self.shape([self.at(*corner) for corner in corners], fill)

    def span(self, key: str, along: Point, above: float, offset: float) -> None:
        start, end = (self.at(place, above) for place in along)
        dimension(self, start, end, label_within(self.view, key, along[1] - along[0]), offset)

    def mark_incline(self, key: str) -> None:
        """At the low end of the line that runs `below` the machine."""
        if not self.incline:
            return
        is_uphill = self.incline > 0
        vertex = self.at(0 if is_uphill else self.run, -self._below)
        level, radius = 0 if is_uphill else 180, 0.35 * self.run
        for side in level, level + self.incline:
            self.line(vertex, polar(vertex, radius + 4, side))
        self.line(*arc(vertex, radius, level, level + self.incline))
        x, y = polar(vertex, radius, level)
        self.text((x, y + 4.5), [self.view.equation(key)[0]])


def label_within(view: View, key: str, room: float) -> Sequence[str]:
    """`l = 2.5 m`, or the symbol alone where that does not fit."""
    label = view.equation(key)
    return label if label_width(label) + 2 <= room else label[:1]


def facts_under(picture: Picture, view: View, *keys: str) -> None:
    """A row of values along the foot of the picture."""
    pieces = [piece for key in keys for piece in (";  ", *view.equation(key))]
    picture.text((picture.width / 2, picture.height - 1.5), pieces[1:])
