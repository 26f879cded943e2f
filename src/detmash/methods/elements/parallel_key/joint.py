"""The keyed joint in cross-section, and the key from above in its keyway."""

import math

from detmash.calc import View
from detmash.figures.marks import centre_lines, dimension
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point, arc

_WIDTH, _HEIGHT = 160.0, 84.0
_CENTRE, _RADIUS = (45.0, 42.0), 17.0
_SIDE_CENTRE, _LONGEST = 123.0, 50.0


def draw_joint(key: View) -> Picture:
    picture = Picture(_WIDTH, _HEIGHT)
    _draw_cross_section(picture, key)
    _draw_side(picture, key)
    return picture


def _draw_cross_section(picture: Picture, key: View) -> None:
    scale, (x, y) = 2 * _RADIUS / key["shaft_diameter"], _CENTRE
    half, floor = scale * key["width"] / 2, _RADIUS - scale * key["keyway_depth"]
    top, roof = floor + scale * key["height"], _RADIUS + scale * key["hub_keyway_depth"]
    hub = max(1.6 * _RADIUS, roof + 4)
    picture.shape(arc(_CENTRE, hub, 0, 360), Fill.RISING)
    picture.shape(arc(_CENTRE, _RADIUS, 0, 360), Fill.FALLING)
    for side in (-1, 1)[: round(key["count"])]:
        picture.box((x - half, y + side * floor), (x + half, y + side * roof))
        picture.box((x - half, y + side * floor), (x + half, y + side * top), Fill.GREY)
    centre_lines(picture, _CENTRE, hub)

    dimension(picture, (x - half, y - roof), (x + half, y - roof), [], hub - roof + 5)
    picture.text((x, y - hub - 8), key.equation("width"))
    dimension(picture, (x - _RADIUS, y), (x + _RADIUS, y), key.equation("shaft_diameter"), -hub - 8)
    for name, side, low, high in (
        ("height", 1, floor, top),
        ("keyway_depth", -1, floor, _RADIUS),
        ("hub_keyway_depth", -1, _RADIUS, roof),
    ):
        reach = hub + (12 if name == "hub_keyway_depth" else 6)
        start, end = (x + side * half, y - low), (x + side * half, y - high)
        dimension(picture, start, end, [], -side * (reach - half))
        beside = (x + side * reach + 1.3, y - low + 6)
        picture.text(beside, key.equation(name), "end", angle=90)


def _draw_side(picture: Picture, key: View) -> None:
    d, length, y = key["shaft_diameter"], key["length"], _CENTRE[1]
    hub = max(length, key["hub_length"]) if "hub_length" in key else length
    scale = min(2 * _RADIUS / d, _LONGEST / hub)
    radius, half, end = scale * d / 2, scale * key["width"] / 2, scale * length / 2
    left, right = (_SIDE_CENTRE + side * (scale * hub / 2 + 6) for side in (-1, 1))
    for side in (-1, 1):
        picture.line((left, y + side * radius), (right, y + side * radius), weight=THICK)
    for x in left, right:
        picture.line(*_break(x, y, radius))
    if key.label("ends").value == "rounded":
        outline = arc((_SIDE_CENTRE + end - half, y), half, -90, 90)
        outline += arc((_SIDE_CENTRE - end + half, y), half, 90, 270)
        picture.shape(outline, Fill.GREY)
    else:
        picture.box((_SIDE_CENTRE - end, y - half), (_SIDE_CENTRE + end, y + half), Fill.GREY)
    picture.line((left - 3, y), (right + 3, y), dash=Dash.AXIS)
    dimension(picture, (_SIDE_CENTRE - end, y), (_SIDE_CENTRE + end, y), [], radius + 6)
    picture.text((_SIDE_CENTRE, y - radius - 9), key.equation("length"))


def _break(x: float, y: float, radius: float) -> list[Point]:
    return [(x + 0.8 * math.sin(n * math.pi / 8), y + radius * n / 8) for n in range(-8, 9)]
