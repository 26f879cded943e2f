"""The free spring: half of its section, and its plan with the fingers."""

import math

from detmash.calc import View
from detmash.figures.marks import centre_lines, dimension, leader
from detmash.figures.picture import Dash, Fill, Picture, Point, arc, polar

_WIDTH, _HEIGHT = 162.0, 84.0
_AXIS, _RADIUS, _RIM_LEVEL, _TALLEST = 3.0, 76.0, 40.0, 24.0
_PLAN_CENTRE, _PLAN_RADIUS = (131.0, 38.0), 28.0
_DIAMETERS = ("finger_diameter", "ring_diameter", "fulcrum_diameter", "outer_diameter")


def draw_spring(spring: View) -> Picture:
    picture = Picture(_WIDTH, _HEIGHT)
    _draw_section(picture, spring)
    _draw_plan(picture, spring)
    return picture


def _draw_section(picture: Picture, spring: View) -> None:
    """Heights are stretched, or the sheet would be a line."""
    D, tips = spring["outer_diameter"], spring["finger_diameter"]
    across = 2 * _RADIUS / D
    up = min(2 * across, _TALLEST / (spring["cone_slope"] * (D - tips) / 2 + spring["thickness"]))
    thickness = up * spring["thickness"]

    def under(diameter: float) -> Point:
        rise = spring["cone_slope"] * (D - diameter) / 2
        return _AXIS + across * diameter / 2, _RIM_LEVEL - up * rise

    tip, root, fulcrum, rim = (under(spring[key]) for key in _DIAMETERS)
    for (x1, y1), (x2, y2), fill in ((tip, root, Fill.WHITE), (root, rim, Fill.FALLING)):
        picture.shape([(x1, y1), (x2, y2), (x2, y2 - thickness), (x1, y1 - thickness)], fill)
    picture.circle((fulcrum[0], fulcrum[1] - thickness - 1.2), 1, Fill.WHITE)
    picture.line((_AXIS, 8), (_AXIS, _HEIGHT - 2), dash=Dash.AXIS)

    for row, (key, (x, y)) in enumerate(zip(_DIAMETERS, (tip, root, fulcrum, rim), strict=True)):
        level = _RIM_LEVEL + 11 + 9 * row
        picture.line((x, y), (x, level + 1.5))
        picture.arrow((_AXIS - 2, level), (x, level))
        picture.text((_AXIS + 2, level - 1.5), spring.equation(key), "start")
    picture.line(root, (rim[0], root[1]), dash=Dash.DASHED)
    dimension(picture, rim, (rim[0], root[1]), [], -6)
    picture.text((rim[0] + 12, _RIM_LEVEL - 2), spring.equation("cone_height"), angle=90)
    x, y = (tip[0] + root[0]) / 2, (tip[1] + root[1] - thickness) / 2
    leader(picture, (x, y), (x + 6, y - 12), spring.equation("thickness"))


def _draw_plan(picture: Picture, spring: View) -> None:
    scale = _PLAN_RADIUS / spring["outer_diameter"]
    tips, roots, fulcrum, _ = (scale * spring[key] for key in _DIAMETERS)
    count = round(spring["finger_count"])
    pitch = 360 / count
    slot = 0.25 * math.radians(pitch) * tips
    at_tip, at_root = (math.degrees(slot / 2 / radius) for radius in (tips, roots))
    opening: list[Point] = []
    for middle in (pitch * n for n in range(count)):
        opening += [polar(_PLAN_CENTRE, roots, middle + side * at_root) for side in (-1, 1)]
        opening += arc(_PLAN_CENTRE, tips, middle + at_tip, middle + pitch - at_tip)
    picture.shape(arc(_PLAN_CENTRE, _PLAN_RADIUS, 0, 360), Fill.GREY)
    picture.shape(opening, weight=0.3)
    picture.circle(_PLAN_CENTRE, fulcrum, Fill.NONE, dash=Dash.AXIS)
    centre_lines(picture, _PLAN_CENTRE, _PLAN_RADIUS)
    below = _PLAN_CENTRE[0], _PLAN_CENTRE[1] + _PLAN_RADIUS + 9
    picture.text(below, spring.equation("finger_count"))
