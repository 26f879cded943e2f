"""A bevel pair in the section through both axes, to scale, with the apex as the origin."""

from collections.abc import Callable
from math import cos, radians, sin

from detmash.calc import View
from detmash.figures.marks import Scale, text_beside
from detmash.figures.picture import Dash, Fill, Picture, Point, arc, polar
from detmash.methods.gears.figure import GearFigure

_MEMBERS = ("pinion", "wheel")
_SIZES = ("cone_angle", "pitch_diameter", "tip_diameter", "mean_diameter")
_KEYS = (
    *("module", "cone_distance", "face_width", "actual_ratio"),
    *(f"{member}_{size}" for member in _MEMBERS for size in _SIZES),
    *(f"{member}_{angle}" for member in _MEMBERS for angle in ("tip_angle", "root_angle")),
)
_WIDEST, _TALLEST = 122.0, 72.0
_TOP, _UNDER, _STEP = 18.0, 21.0, 8.0
_DEDENDUM, _BACK = 1.2, 3.0
"""In modules, from the pitch cone along the back cone."""


class _Cone:
    """Points of one member, as a distance along its own axis and a radius."""

    def __init__(self, pair: View, member: str) -> None:
        self.angle = radians(pair[f"{member}_cone_angle"])
        self.length, self.module = pair["cone_distance"], pair["module"]
        self.inner = 1 - pair["face_width"] / self.length

    def point(self, share: float, modules: float) -> Point:
        """At a share of the cone distance, and so many outer modules above the pitch cone."""
        along, height = share * self.length, share * modules * self.module
        axial = along * cos(self.angle) - height * sin(self.angle)
        return axial, along * sin(self.angle) + height * cos(self.angle)

    def tooth(self, tip: float) -> list[Point]:
        corners = (1, tip), (1, -_DEDENDUM), (self.inner, -_DEDENDUM), (self.inner, tip)
        return [self.point(*corner) for corner in corners]

    def body(self) -> list[Point]:
        """One side of the blank under the teeth."""
        corners = (self.inner, -_BACK * 0.6), (self.inner, -_DEDENDUM), (1, -_DEDENDUM), (1, -_BACK)
        return [(x, max(r, 0)) for x, r in (self.point(*corner) for corner in corners)]


def draw_bevel_pair(pair: View) -> Picture:
    pinion, wheel = (_Cone(pair, member) for member in _MEMBERS)
    right, top = pinion.point(1, -_BACK)[0], pinion.point(1, 1)[1]
    bottom, left = wheel.point(1, -_BACK)[0], wheel.point(1, 1)[1]
    height = min(_TALLEST, _WIDEST * (top + bottom) / (left + right))
    figure = GearFigure(pair, _TOP + height + _UNDER, _KEYS)
    to_paper = Scale([(-left, -bottom), (right, top)], (14, _TOP), (14 + _WIDEST, _TOP + height))

    def on_pinion(point: Point, side: int) -> Point:
        return to_paper(point[0], side * point[1])

    def on_wheel(point: Point, side: int) -> Point:
        return to_paper(-side * point[1], -point[0])

    apex = to_paper(0, 0)
    _draw_member(figure, wheel, on_wheel, Fill.RISING)
    _draw_member(figure, pinion, on_pinion, Fill.FALLING)
    figure.line(polar(apex, 4, 180), polar(to_paper(right, 0), 3, 0), dash=Dash.AXIS)
    figure.line(polar(apex, 17, 90), polar(to_paper(0, -bottom), 3, 270), dash=Dash.AXIS)

    for n, (size, modules) in enumerate((("pitch_diameter", 0), ("tip_diameter", 1)), 1):
        lower, upper = (on_pinion(pinion.point(1, modules), side) for side in (-1, 1))
        figure.size(
            f"pinion_{size}", lower, upper, lower[0] - to_paper(right, 0)[0] - n * _STEP - 1
        )
        start, end = (on_wheel(wheel.point(1, modules), side) for side in (1, -1))
        figure.size(f"wheel_{size}", start, end, start[1] - to_paper(0, -bottom)[1] - n * _STEP - 1)

    outer, inner = (on_wheel(wheel.point(share, 0), 1) for share in (1, wheel.inner))
    clear = pair["module"] * to_paper.ratio
    figure.size("face_width", outer, inner, clear + 4)
    figure.size("cone_distance", outer, apex, clear + 11)
    _mark_angles(figure, apex, pinion.inner * pinion.length * to_paper.ratio)
    return figure


def _draw_member(
    figure: GearFigure, cone: _Cone, place: Callable[[Point, int], Point], fill: Fill
) -> None:
    body = cone.body()
    figure.shape([place(p, 1) for p in body] + [place(p, -1) for p in reversed(body)], fill)
    for side in 1, -1:
        figure.shape(place(point, side) for point in cone.tooth(1))
        figure.line(place((0, 0), side), place(cone.point(1.02, 0), side), dash=Dash.AXIS)


def _mark_angles(figure: GearFigure, apex: Point, room: float) -> None:
    """The wheel's is marked opposite to it, between its axis and the same line of its cone."""
    delta_1, radius = figure.pair["pinion_cone_angle"], max(0.9 * room - 12, 3)
    figure.line(*arc(apex, radius, 0, delta_1))
    at = polar(apex, radius, delta_1 / 2)
    text_beside(figure, at, delta_1 / 2, figure.symbol("pinion_cone_angle"))
    figure.line(*arc(apex, 9, delta_1, 90))
    middle = (delta_1 + 90) / 2
    text_beside(figure, polar(apex, 9, middle), middle, figure.symbol("wheel_cone_angle"))
