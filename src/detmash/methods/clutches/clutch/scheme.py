"""The engaged clutch in section, and its lining."""

from detmash.calc import View
from detmash.figures.marks import centre_lines, dimension, leader
from detmash.figures.picture import Dash, Fill, Picture, Point, arc

_WIDTH, _HEIGHT = 160.0, 108.0
_AXIS, _RADIUS = 58.0, 38.0
_CRANK, _FACE = 4.0, 22.0
_LINING, _DISC, _MIDDLE_PLATE, _PRESSURE_PLATE, _CONE = 1.6, 0.6, 5.0, 6.0, 6.0
_LINING_CENTRE, _LINING_RADIUS = (128.0, 50.0), 27.0


class _Section(Picture):
    """Diameters are true to one scale; lengths along the axis are spread out to be seen."""

    def __init__(self, clutch: View) -> None:
        super().__init__(_WIDTH, _HEIGHT)
        self.clutch = clutch
        widest = max(clutch["lining_outer_diameter"], clutch["spring_outer_diameter"])
        self.scale = _RADIUS / max(widest, 3 * clutch["spline_outer_diameter"])
        self.shaft = self.radius("spline_outer_diameter")
        self.inner = self.radius("lining_inner_diameter")
        self.outer = self.radius("lining_outer_diameter")

    def radius(self, diameter_key: str) -> float:
        return self.scale * self.clutch[diameter_key]

    def turned(self, fill: Fill, *profile: Point, weight: float = 0.35) -> None:
        """A part in section on both sides of the axis; the profile is radii along it."""
        for side in (1, -1):
            self.shape([(x, _AXIS + side * radius) for x, radius in profile], fill, weight)

    def ring(self, fill: Fill, x: float, length: float, inner: float, outer: float) -> None:
        self.turned(fill, (x, inner), (x + length, inner), (x + length, outer), (x, outer))

    def item(self, number: int, x: float, radius: float, shelf: Point) -> None:
        leader(self, (x, _AXIS - radius), shelf, [str(number)])


def draw_clutch(clutch: View) -> Picture:
    section = _Section(clutch)
    discs = round(clutch["driven_discs"])
    back = _FACE + discs * (2 * _LINING + _DISC) + (discs - 1) * _MIDDLE_PLATE
    spring = back + _PRESSURE_PLATE + 2
    _draw_flywheel_and_shaft(section, end=spring + 26)
    _draw_discs(section, discs)
    _draw_pressure_unit(section, back, spring)
    section.line((_CRANK - 3, _AXIS), (spring + 29, _AXIS), dash=Dash.AXIS)
    _draw_lining(section, clutch)
    return section


def _draw_flywheel_and_shaft(section: _Section, end: float) -> None:
    rim, boss = _RADIUS + 8, section.shaft + 3
    section.box((_CRANK, _AXIS - boss), (_FACE - 9, _AXIS + boss))
    recess = max(section.inner - 1, boss + 1)
    face = [(_FACE, rim), (_FACE, recess), (_FACE - 6, recess), (_FACE - 6, boss)]
    section.turned(Fill.RISING, (_FACE - 9, boss), (_FACE - 9, rim), *face)
    section.box((_FACE - 9, _AXIS - section.shaft), (end, _AXIS + section.shaft))
    section.item(1, _FACE - 5, rim - 3, (_FACE - 9, 6))


def _draw_discs(section: _Section, count: int) -> None:
    inner, outer, shaft = section.inner, section.outer, section.shaft
    for n in range(count):
        x = _FACE + n * (2 * _LINING + _DISC + _MIDDLE_PLATE)
        if n:
            section.ring(Fill.FALLING, x - _MIDDLE_PLATE, _MIDDLE_PLATE, inner, outer + 1)
        section.ring(Fill.BLACK, x + _LINING, _DISC, shaft + 2, outer)
        for start in (x, x + _LINING + _DISC):
            section.ring(Fill.GREY, start, _LINING, inner, outer)
        section.ring(Fill.FALLING, x - 2, 2 * _LINING + _DISC + 4, shaft, shaft + 2.5)
    section.item(2, _FACE + _LINING / 2, outer - 2, (_FACE + 2, 6))


def _draw_pressure_unit(section: _Section, back: float, x: float) -> None:
    """`back` is the face of the last lining, and `x` is where the spring's rim stands."""
    inner, outer, shaft = section.inner, section.outer, section.shaft
    rim, fulcrum, tips = (
        section.radius(f"spring_{name}_diameter") for name in ("outer", "fulcrum", "finger")
    )
    top = max(outer, rim) + 1
    lug = [(x - 2, min(rim - 2, top)), (x, rim - 0.5), (x, top)]
    section.turned(Fill.FALLING, (back, top), (back, inner), (x - 2, inner), *lug)

    tips = max(tips, shaft + 2)
    section.turned(Fill.BLACK, (x, rim), (x + 0.6, rim), (x + _CONE + 0.6, tips), (x + _CONE, tips))
    pivot = x + 0.3 + _CONE * (rim - fulcrum) / max(rim - tips, rim - fulcrum)
    for side in (1, -1):
        for shift in (-1.3, 1.3):
            section.circle((pivot + shift, _AXIS + side * fulcrum), 0.8, Fill.WHITE)
    wall, shell = pivot + 2.1, _RADIUS + 3
    outside = [(_FACE, shell + 4), (_FACE + 1.5, shell + 4), (_FACE + 1.5, shell + 1.5)]
    outside += [(wall + 1.5, shell + 1.5), (wall + 1.5, fulcrum - 1.5)]
    section.turned(Fill.WHITE, *outside, (wall, fulcrum - 1.5), (wall, shell), (_FACE, shell))

    bearing = x + _CONE + 0.9
    section.ring(Fill.WHITE, bearing, 6, shaft + 0.6, tips + 2)
    for side in (1, -1):
        ball = min(1.8, (tips + 1.4 - shaft) / 3)
        section.circle((bearing + 3, _AXIS + side * (tips + 2 + shaft + 0.6) / 2), ball, Fill.WHITE)

    shelf = x + 22
    section.item(3, back + 3, outer - 3, (back + 12, 6))
    section.item(4, wall + 0.75, shell - 2, (shelf, 14))
    section.item(5, x + 0.3 + 0.7 * _CONE, rim - 0.7 * (rim - tips), (shelf, 28))
    section.item(6, bearing + 5, tips + 1.2, (shelf, 41))
    section.item(7, back + 1, -shaft - 1.3, (shelf, 84))


def _draw_lining(picture: Picture, clutch: View) -> None:
    (x, y), R = _LINING_CENTRE, _LINING_RADIUS
    r = R * clutch["lining_inner_diameter"] / clutch["lining_outer_diameter"]
    picture.shape(arc(_LINING_CENTRE, R, 0, 360), Fill.GREY)
    picture.shape(arc(_LINING_CENTRE, r, 0, 360))
    centre_lines(picture, _LINING_CENTRE, R)
    dimension(picture, (x - r, y), (x + r, y), clutch.equation("lining_inner_diameter"), -R - 9)
    dimension(picture, (x - R, y), (x + R, y), clutch.equation("lining_outer_diameter"), -R - 18)
