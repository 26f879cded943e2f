"""The coupling: its upper half cut through a pin, its lower half from outside."""

from detmash.calc import View
from detmash.figures.marks import dimension, leader
from detmash.figures.picture import Dash, Fill, Picture, Point
from detmash.methods.elements.diameters import mark_diameter

_WIDTH, _HEIGHT = 150.0, 90.0
_X, _AXIS, _RADIUS = 72.0, 50.0, 33.0
_USUAL = {"pin_circle": 0.75, "pin_diameter": 0.1, "bush_length": 0.2, "gap": 0.03}
"""As shares of the outer diameter, for a size whose pins the table lacks."""
_HUB_LENGTH, _FLANGE = 34.0, 9.0
_SHAFTS = {-1: "shaft_diameter", 1: "second_shaft_diameter"}


class _Coupling(Picture):
    """The lengths of the hubs are not in the table, and are not to scale."""

    def __init__(self, view: View) -> None:
        super().__init__(_WIDTH, _HEIGHT)
        self.view = view
        self.scale = 2 * _RADIUS / view["outer_diameter"]
        self.circle_radius = self.size("pin_circle") / 2
        self.pin, self.bush, self.gap = map(self.size, ("pin_diameter", "bush_length", "gap"))
        self.hub = self.circle_radius - self.pin - 1

    def size(self, key: str) -> float:
        """A pinned figure that is far from the usual would not fit the outline."""
        usual = 2 * _RADIUS * _USUAL[key]
        true = self.view[key] * self.scale if key in self.view else usual
        return min(max(true, 0.5 * usual), 1.1 * usual if key == "pin_circle" else 1.7 * usual)

    def at(self, side: int, along: float, radius: float) -> Point:
        """From the face of the left (-1) or the right half."""
        return _X + side * (self.gap / 2 + along), _AXIS - radius

    def bore(self, side: int) -> float:
        key = next(k for k in (_SHAFTS[side], _SHAFTS[-side], "max_bore") if k in self.view)
        return min(self.view[key] * self.scale / 2, self.hub - 2)


def draw_coupling(view: View) -> Picture:
    picture = _Coupling(view)
    at, hub, bush = picture.at, picture.hub, picture.bush
    for side, flange, fill in ((-1, _FLANGE, Fill.RISING), (1, bush, Fill.FALLING)):
        bore = picture.bore(side)
        picture.box(at(side, 0, bore), at(side, _HUB_LENGTH, -bore))
        picture.box(at(side, 0, 0), at(side, flange, -_RADIUS))
        picture.box(at(side, flange, 0), at(side, _HUB_LENGTH, -hub))
        cut = [(0, bore), (0, _RADIUS), (flange, _RADIUS), (flange, hub)]
        cut += [(_HUB_LENGTH, hub), (_HUB_LENGTH, bore)]
        picture.shape([at(side, *corner) for corner in cut], fill)
    _draw_pin(picture)
    picture.line(at(-1, _HUB_LENGTH + 3, 0), at(1, _HUB_LENGTH + 3, 0), dash=Dash.AXIS)
    _draw_dimensions(picture, view)
    return picture


def _draw_pin(picture: _Coupling) -> None:
    at, middle, half = picture.at, picture.circle_radius, picture.pin / 2
    sleeve = min(1.8 * half, _RADIUS - middle - 1)
    picture.box(at(1, 0, middle - sleeve), at(1, picture.bush, middle + sleeve), Fill.GREY)
    picture.box(at(-1, _FLANGE + 4, middle - half), at(1, picture.bush, middle + half))
    for side, start, length in ((-1, _FLANGE, 3), (1, picture.bush, 1.5)):
        head = 1.35 * half
        picture.box(at(side, start, middle - head), at(side, start + length, middle + head))
    picture.line(at(-1, _FLANGE + 6, middle), at(1, picture.bush + 4, middle), dash=Dash.AXIS)


def _draw_dimensions(picture: _Coupling, view: View) -> None:
    at, middle, bush = picture.at, picture.circle_radius, picture.bush

    def diameter(key: str, side: int, along: float, radius: float, reach: float) -> None:
        if key in view:
            x = at(side, _HUB_LENGTH + reach, 0)[0]
            mark_diameter(picture, at(side, along, 0), radius, x, view.equation(key))

    for side, key in _SHAFTS.items():
        diameter(key, side, _HUB_LENGTH, picture.bore(side), 6)
    diameter("outer_diameter", -1, _FLANGE, _RADIUS, 16)
    diameter("pin_circle", 1, bush, middle, 16)
    if "pin_diameter" in view:
        dimension(picture, at(1, 0, _RADIUS), at(1, bush, _RADIUS), [], 5)
        picture.text(at(1, 0, _RADIUS + 8), view.equation("bush_length"), "start")
        pin = at(-1, _FLANGE / 2, middle + picture.pin / 4)
        leader(picture, pin, at(-1, _FLANGE + 3, _RADIUS + 6), view.equation("pin_diameter"))
