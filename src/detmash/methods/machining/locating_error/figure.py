"""The scheme of locating: the greatest part, the least one over it, and the size that is held.

The difference between the two parts is drawn far larger than it is.
"""

import math
from typing import NamedTuple

from detmash.calc import View
from detmash.figures.marks import centre_lines, dimension, ground, leader, text_beside
from detmash.figures.picture import THICK, THIN, Dash, Fill, Picture, Point, polar
from detmash.methods.machining.locating_error.inputs import Direction, Scheme, Start
from detmash.methods.machining.sketches import WIDTH, centre
from detmash.words import Symbol

_AXIS: Point = (62, 42)
_GREATEST, _LEAST, _HOLE, _PLAY = 24.0, 20.5, 11.0, 2.5
_HELD = [Symbol("h")]


class Section(NamedTuple):
    """The end view of one part."""

    axis: Point
    radius: float
    hole: float = 0

    def level(self, start: Start) -> float:
        reach = {Start.TOP: -self.radius, Start.BOTTOM: self.radius, Start.HOLE_WALL: -self.hole}
        return self.axis[1] + reach.get(start, 0)


def draw_scheme(view: View) -> Picture:
    picture, scheme = Picture(WIDTH, 88), Scheme(str(view.label("scheme").value))
    if view.label("direction").value == Direction.AXIAL:
        _side_view(view, picture, scheme)
    elif scheme is Scheme.PLANE and "outer_size" not in view:
        _block(view, picture)
    else:
        _end_view(view, picture, scheme, Start(str(view.label("measured_from").value)))
    return picture


def _end_view(view: View, picture: Picture, scheme: Scheme, start: Start) -> None:
    greatest, least = _fixture(view, picture, scheme, start)
    picture.circle(greatest.axis, greatest.radius, Fill.NONE, THICK)
    picture.circle(least.axis, least.radius, Fill.NONE, THIN * 1.5, Dash.DASHED)
    if greatest.hole and least.hole != greatest.hole:
        picture.circle(least.axis, least.hole, Fill.NONE, THIN * 1.5, Dash.DASHED)
    centre_lines(picture, greatest.axis, greatest.radius)
    x, y = greatest.axis
    if start is Start.LATERAL:
        picture.line((x + 12, y - 20.8), (x + 12, y + 20.8), weight=THICK)
        dimension(picture, (x, y - 20.8), (x + 12, y - 20.8), _HELD, 10)
        text_beside(picture, (x + 32, y), 0, view.equation("locating_error"))
        return
    cut = y - (0.7 if greatest.hole else 0.4) * greatest.radius
    half = math.sqrt(greatest.radius**2 - (y - cut) ** 2)
    picture.line((x - half, cut), (x + half, cut), weight=THICK)
    leader(picture, (x - half / 2, cut), (x - 4, 9), view.words("machined"))
    _held(view, picture, (x + half, cut), x, greatest.level(start), least.level(start))


def _held(view: View, picture: Picture, cut: Point, x: float, first: float, second: float) -> None:
    """The size from the cut to its datum, and how far that datum wanders between parts."""
    near, far = 104.0, 116.0
    picture.line(cut, (near + 1.5, cut[1]))
    picture.line((x, first), ((far if first != second else near) + 1.5, first))
    dimension(picture, (near, first), (near, cut[1]), _HELD)
    if first != second:
        picture.line((x, second), (near - 8, second))
        picture.line((near + 3, second), (far + 1.5, second))
        dimension(picture, (far, first), (far, second), [])
    text_beside(picture, (far + 2, (first + second) / 2), 0, view.equation("locating_error"))


def _fixture(view: View, picture: Picture, scheme: Scheme, start: Start) -> tuple[Section, Section]:
    """Draws what holds the part, and gives the two parts as they come to lie in it."""
    x, y = _AXIS
    greatest = Section(_AXIS, _GREATEST)
    if scheme is Scheme.PLANE:
        ground(picture, (x - 32, y + _GREATEST), (x + 32, y + _GREATEST))
        _support(picture, (x, y + _GREATEST + 1.6), 270)
        return greatest, Section((x, y + _GREATEST - _LEAST), _LEAST)
    if scheme is Scheme.V_BLOCK:
        half = min(max(view["vee_angle"], 70), 150) / 2
        sine = math.sin(math.radians(half))
        apex = x, y + _GREATEST / sine
        reach = _GREATEST / math.tan(math.radians(half)) + 7
        left, right = polar(apex, reach, 90 + half), polar(apex, reach, 90 - half)
        ground(picture, left, apex)
        ground(picture, apex, right)
        for side in 1, -1:
            normal = 270 + side * (90 - half)
            _support(picture, polar(_AXIS, _GREATEST + 1.6, normal), normal)
        text_beside(picture, (left[0] - 4, left[1] + 14), 180, view.equation("vee_angle"))
        return greatest, Section((x, apex[1] - _LEAST / sine), _LEAST)
    if scheme is Scheme.CHUCK:
        for angle in 30, 150, 270:
            _support(picture, polar(_AXIS, _GREATEST, angle), angle)
    if scheme in (Scheme.CHUCK, Scheme.CENTRES):
        if scheme is Scheme.CENTRES:
            picture.circle(_AXIS, 3, Fill.GREY, THICK)
        return greatest, Section(_AXIS, _LEAST)
    picture.circle(_AXIS, _HOLE, Fill.RISING, THICK)
    drop = _PLAY if scheme is Scheme.MANDREL else 0
    hole = _HOLE + drop + (1.5 if start is Start.HOLE_WALL else 0)
    is_off_centre = start is Start.OUTER_AXIS and view["eccentricity"] > 0
    least = Section((x, y + drop + 2 * is_off_centre), _LEAST, _HOLE if is_off_centre else hole)
    return greatest._replace(hole=_HOLE), least


def _block(view: View, picture: Picture) -> None:
    """A prismatic part, whose held size starts at a face other than the one it lies on."""
    base, top, cut = 68.0, 24.0, 46.0
    outline = [(28, base), (28, top), (66, top), (66, cut), (92, cut), (92, base)]
    picture.shape(outline)
    is_apart = view["datum_tolerance"] > 0
    if is_apart:
        picture.line((28, top + 4), (66, top + 4), weight=THIN * 1.5, dash=Dash.DASHED)
    for x in 40, 80:
        _support(picture, (x, base), 270)
    leader(picture, (74, cut), (80, 14), view.words("machined"))
    levels = (top, top + 4) if is_apart else (base, base)
    _held(view, picture, (92, cut), 66, *levels)


def _side_view(view: View, picture: Picture, scheme: Scheme) -> None:
    picture.height = 66
    face, shoulder, end, y = 34.0, 92.0, 128.0, 32.0
    upper = [(face, y - 13), (shoulder, y - 13), (shoulder, y - 8), (end, y - 8)]
    picture.shape([*upper, *((x, 2 * y - level) for x, level in reversed(upper))])
    picture.line((shoulder, y - 8), (shoulder, y + 8), weight=THICK)
    on_centres = scheme is Scheme.CENTRES or "centre_hole" in view
    if on_centres:
        centre(picture, (face + 3, y), 1)
        centre(picture, (end - 3, y), -1)
    if not on_centres or view.label("floating_centre").value:
        _support(picture, (face, y + 8), 180)
    if not on_centres:
        for side in (1, -1) if scheme is Scheme.CHUCK else (1,):
            _support(picture, (face + 12, y + 13 * side), 270 if side == 1 else 90)
    picture.line((face - 14, y), (end + 14, y), dash=Dash.AXIS)
    leader(picture, (shoulder, y - 10), (shoulder + 8, y - 21), view.words("machined"))
    dimension(picture, (face, y + 13), (shoulder, y + 13), _HELD, -14)
    if view["locating_error"]:
        picture.line((face + 4, y - 13), (face + 4, y + 13), weight=THIN * 1.5, dash=Dash.DASHED)
        dimension(picture, (face, y - 13), (face + 4, y - 13), [], 7)
    text_beside(picture, (face + 2, y - 23), 90, view.equation("locating_error"))


def _support(picture: Picture, at: Point, outward: float) -> None:
    """The open wedge that marks a locating point."""
    picture.line(polar(at, 5, outward - 30), at, polar(at, 5, outward + 30), weight=THICK)
