"""What the figures of gearing share: sizes go by symbol, and their values stand underneath."""

from collections.abc import Sequence
from math import ceil, dist

from detmash.calc import View
from detmash.figures.marks import dimension, direction, text_beside
from detmash.figures.picture import Picture, Point, label_width, polar

WIDTH = 165.0
_COLUMNS, _LINE = 4, 5.5


class GearFigure(Picture):
    def __init__(self, pair: View, height: float, keys: Sequence[str]) -> None:
        """`height` is that of the drawing, without the lines of values."""
        listed = [key for key in keys if key in pair]
        super().__init__(WIDTH, height + _LINE * ceil(len(listed) / _COLUMNS) + 2)
        self.pair = pair
        columns = min(len(listed), _COLUMNS)
        for index, key in enumerate(listed):
            row, column = divmod(index, columns)
            x = WIDTH / 2 + (column - columns / 2) * WIDTH / _COLUMNS + 5
            self.text((x, height + _LINE * (row + 1)), pair.equation(key), "start")

    def symbol(self, key: str) -> list[str]:
        return [self.pair.value(key).symbol_in(self.pair.language)]

    def size(self, key: str, start: Point, end: Point, offset: float) -> None:
        """A dimension. A symbol that has no room between the arrows goes past the last one."""
        label = self.symbol(key)
        has_room = dist(start, end) > label_width(label) + 0.5
        dimension(self, start, end, label if has_room else [], offset)
        if not has_room:
            along = direction(start, end)
            text_beside(self, polar(polar(end, offset, along + 90), 5, along), along, label)
