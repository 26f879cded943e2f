"""What the family's figures share: bars, tolerance fields about a zero line, and centres."""

from collections.abc import Sequence
from typing import NamedTuple

from detmash.calc import Value, View
from detmash.figures.picture import TEXT_SIZE, THIN, Fill, Picture, Point, label_width
from detmash.words import number_text

WIDTH = 160.0
BAR_ROW = 6.5
_ZONE_WIDTH = 22.0


class Bars(NamedTuple):
    """One column of a chart: its title, and for each row a length and what to print after it."""

    title: Sequence[str]
    bars: Sequence[tuple[float, str]]


class Zone(NamedTuple):
    """A tolerance field, in micrometres."""

    name: Sequence[str]
    upper: float
    lower: float
    fill: Fill


def bar_of(view: View, value: Value) -> tuple[float, str]:
    return value.amount.value, value.amount.text(view.language)


def bar_chart(names: Sequence[Sequence[str]], columns: Sequence[Bars]) -> Picture:
    picture = Picture(WIDTH, BAR_ROW * (len(names) + 1) + 3)
    left = max(map(label_width, names)) + 4
    room = (WIDTH - left) / len(columns)
    for row, name in enumerate(names, 1):
        picture.text((left - 3, BAR_ROW * row + 4.6), name, "end")
    for place, (title, bars) in enumerate(columns):
        x = left + place * room
        picture.text((x, TEXT_SIZE), title, "start")
        picture.line((x, BAR_ROW), (x, picture.height - 2))
        longest = room - max(label_width([text]) for _, text in bars) - 5
        scale = longest / (max(length for length, _ in bars) or 1)
        for row, (length, text) in enumerate(bars, 1):
            y, end = BAR_ROW * row, x + scale * max(length, 0)
            picture.box((x, y + 1.2), (end, y + 5.2), Fill.GREY, THIN)
            picture.text((end + 1.5, y + 4.6), [text], "start")
    return picture


class ZoneChart(Picture):
    """Fields to scale about the zero line. Deviations are written on their outer sides."""

    _TOP, _BOTTOM = 13.0, 62.0

    def __init__(self, view: View, zones: Sequence[Zone], nominal: Sequence[str]) -> None:
        super().__init__(WIDTH, self._BOTTOM + 15)
        self._view = view
        self._highest = max(0, *(zone.upper for zone in zones))
        span = self._highest - min(0, *(zone.lower for zone in zones))
        self._scale = (self._BOTTOM - self._TOP) / (span or 1)
        zero = self.level(0)
        self.line((8, zero), (WIDTH - 4, zero), weight=THIN * 1.5)
        for text, y in ("+", zero - 2.5), ("0", zero + 1.3), ("−", zero + 5):
            self.text((4, y), [text])
        self.arrow((14, self.height - 6), (14, zero))
        self.text((14 - min(label_width(nominal) / 2, 13), self.height - 1.5), nominal, "start")
        self.text((1, TEXT_SIZE), view.words("deviations_in_um"), "start")

    def level(self, deviation: float) -> float:
        return self._TOP + (self._highest - deviation) * self._scale

    def zone(self, left: float, zone: Zone) -> float:
        """Gives the place of its right side."""
        right, top, bottom = left + _ZONE_WIDTH, self.level(zone.upper), self.level(zone.lower)
        self.box((left, top), (right, bottom), zone.fill)
        self.text(((left + right) / 2, self.height - 1.5), zone.name)
        for deviation, y in (zone.upper, top - 1.3), (zone.lower, bottom + TEXT_SIZE):
            text = "+" * (deviation > 0) + number_text(deviation, self._view.language)
            zero = self.level(0)
            if y - TEXT_SIZE < zero < y + 1:
                y = zero - 1.3 if y < top else zero + TEXT_SIZE
            self.text(((left + right) / 2, y), [text])
        return right


def centre(picture: Picture, tip: Point, towards: float) -> None:
    """A lathe centre that points right (1) or left (−1)."""
    x, y = tip
    cone, back = x - 5 * towards, x - 10 * towards
    picture.shape([tip, (cone, y - 3), (back, y - 3), (back, y + 3), (cone, y + 3)], Fill.GREY)
