"""A picture that grows downward in strips on one x scale, and keeps its labels apart."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from detmash.figures.marks import diagram
from detmash.figures.picture import TEXT_SIZE, THICK, Fill, Picture, Point, label_width
from detmash.words import Language, number_text

_WIDTH, _LEFT, _RIGHT = 165.0, 32.0, 153.0
_ORDINATE, _LABEL_ROOM = 11.0, 5.5


class Strips(Picture):
    def __init__(self, places: Sequence[float], language: Language) -> None:
        super().__init__(_WIDTH, 0)
        self.places = places
        self.language = language
        self._taken: list[tuple[float, float, float]] = []

    def x(self, place: float) -> float:
        first, last = self.places[0], self.places[-1]
        return _LEFT + (_RIGHT - _LEFT) * (place - first) / (last - first)

    def add(self, above: float, below: float, title: Sequence[str] = ()) -> float:
        """Makes room for a strip, and gives the level of its base line."""
        top, level = self.height, self.height + above
        self.height = round(level + below, 1)
        if title:
            for place in self.places:
                self.line((self.x(place), top), (self.x(place), self.height), faint=True)
            self.text((1, level + TEXT_SIZE / 3), title, "start")
        return level

    def label(self, at: Point, pieces: Sequence[str], shifts: Iterable[float] = (0, 1, -1)) -> None:
        """Centred on the point, or moved aside by its own width; left out if there is no room."""
        width = label_width(pieces)
        for shift in shifts:
            x, y = at[0] + shift * (width + 1), at[1]
            if all(
                abs(x - other_x) > (width + other) / 2 or abs(y - other_y) > TEXT_SIZE
                for other_x, other_y, other in self._taken
            ):
                self._taken.append((x, y, width))
                self.box((x - width / 2, y - 1.9), (x + width / 2, y + 1.9), Fill.WHITE, 0)
                self.text((x, y + TEXT_SIZE / 3), pieces)
                return

    def hatched(self, title: Sequence[str], curve: list[Point], ordinates: list[Point]) -> None:
        """Both lists hold places with their true values. A jump has two ordinates at one place."""
        high, low = max(0, *(v for _, v in curve)), min(0, *(v for _, v in curve))
        scale = _ORDINATE / (high - low)
        level = self.add(
            scale * high + (_LABEL_ROOM if high else 3),
            (_LABEL_ROOM if low else 3) - scale * low,
            title,
        )
        outline = [(self.x(place), level - scale * value) for place, value in curve]
        diagram(self, level, outline)
        self.line((_LEFT, level), (_RIGHT, level), weight=THICK)
        for index, (place, value) in sorted(enumerate(ordinates), key=lambda o: -abs(o[1][1])):
            text = [number_text(value, self.language)]
            half = label_width(text) / 2 + 0.5
            others = [n for n, (other, _) in enumerate(ordinates) if other == place and n != index]
            x = self.x(place) + sum(half if index > n else -half for n in others)
            near = [level - scale * value, *_heights(outline, x - half, x + half)]
            self.label((x, min(near) - 2.6 if value > 0 else max(near) + 2.6), text, (0,))


def _heights(outline: list[Point], start: float, end: float) -> Iterable[float]:
    """Enough of the outline between two places to tell its highest and lowest point."""
    yield from (y for x, y in outline if start + 0.1 < x < end - 0.1)
    for (x1, y1), (x2, y2) in pairwise(outline):
        yield from (
            y1 + (y2 - y1) * (x - x1) / (x2 - x1) for x in (start, end) if x1 + 0.1 < x < x2 - 0.1
        )
