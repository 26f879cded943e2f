"""The girder's cross-section with its sizes. Thin walls are drawn thick enough to be seen."""

from detmash.calc import View
from detmash.calc.table import Row
from detmash.figures.picture import Dash, Fill, Picture
from detmash.figures.sketch import Sketch
from detmash.units.table import MM
from detmash.units.unit import Amount
from detmash.words import Symbol

_WIDTH, _HEIGHT, _CENTRE = 130.0, 80.0, (62.0, 39.0)
_LARGEST, _THINNEST = 54.0, 1.0


class _CrossSection(Sketch):
    def __init__(self, h: float, B: float, t_w: float, t_f: float, webs: list[float]) -> None:
        """`webs` are the places of their centre lines."""
        super().__init__(_WIDTH, _HEIGHT)
        (x, y), scale = _CENTRE, _LARGEST / max(h, B)
        self.left, self.right = x - scale * B / 2, x + scale * B / 2
        self.top, self.foot = y - scale * h / 2, y + scale * h / 2
        self.web, self.flange = (max(scale * t, _THINNEST) for t in (t_w, t_f))
        self.webs = [x + scale * place for place in webs]
        for middle in self.webs:
            half = self.web / 2
            self.box((middle - half, self.top), (middle + half, self.foot), Fill.GREY, 0.35)
        for level in (self.top, self.foot - self.flange):
            self.box((self.left, level), (self.right, level + self.flange), Fill.GREY, 0.35)
        self.line((self.left - 3, y), (self.right + 3, y), dash=Dash.AXIS)
        self.line((x, self.top - 2), (x, self.foot + 2), dash=Dash.AXIS)

    def sized(self, h: list[str], B: list[str], t_w: list[str], t_f: list[str]) -> Picture:
        self.span((self.right, self.foot), (self.right, self.top), -8, h)
        self.span((self.left, self.top), (self.right, self.top), 6, B)
        for target, label in (
            ((self.webs[0], _CENTRE[1] + 10), t_w),
            ((self.left + 0.5, self.top + self.flange / 2), t_f),
        ):
            shelf = self.left - 8, target[1] + 5
            self.line(target, shelf)
            self.circle(target, 0.4)
            self.label(shelf, 180, label)
        return self.finish()


def draw_box(girder: View) -> Picture:
    keys = ("girder_height", "girder_width", "web_thickness", "flange_thickness")
    h, B, t_w, t_f = (girder[key] for key in keys)
    half = girder["web_spacing"] / 2
    section = _CrossSection(h, B, t_w, t_f, [-half, half])
    first, second = ((x, section.foot) for x in section.webs)
    section.span(first, second, -9, girder.equation("web_spacing"))
    return section.sized(*map(girder.equation, keys))


def draw_beam(row: Row, girder: View) -> Picture:
    h, B, t_w, t_f = (row.numbers[column] for column in ("h_mm", "b_mm", "web_mm", "flange_mm"))
    labels = (
        [Symbol(symbol), f" = {Amount(size, MM).text(girder.language)}"]
        for symbol, size in (("h", h), ("B", B), ("s", t_w), ("t", t_f))
    )
    return _CrossSection(h, B, t_w, t_f, [0]).sized(*labels)
