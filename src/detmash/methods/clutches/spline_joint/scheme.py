"""The joint across and along its axis, to one scale."""

import math

from detmash.calc import View
from detmash.figures.marks import centre_lines, dimension, text_beside
from detmash.figures.picture import Dash, Fill, Picture, Point, arc, polar

_WIDTH, _HEIGHT = 160.0, 86.0
_ACROSS, _ALONG_X = (38.0, 42.0), 118.0
_HUB_OVER_SPLINE = 1.4
_HUB_RADIUS, _LONGEST_HUB, _SHAFT_END = 28.0, 52.0, 5.0


def draw_joint(joint: View) -> Picture:
    picture = Picture(_WIDTH, _HEIGHT)
    scale = 2 * _HUB_RADIUS / (_HUB_OVER_SPLINE * joint["outer_diameter"])
    _draw_across(picture, joint, scale)
    _draw_along(picture, joint, scale)
    return picture


def _draw_across(picture: Picture, joint: View, scale: float) -> None:
    r, R = (scale * joint[key] / 2 for key in ("root_diameter", "outer_diameter"))
    half, teeth = scale * joint["tooth_width"] / 2, round(joint["teeth"])
    at_root, at_tip = (math.degrees(math.asin(half / radius)) for radius in (r, R))
    outline: list[Point] = []
    for middle in (90 + 360 * n / teeth for n in range(teeth)):
        outline += arc(_ACROSS, R, middle - at_tip, middle + at_tip)
        outline += arc(_ACROSS, r, middle + at_root, middle + 360 / teeth - at_root)
    picture.shape(arc(_ACROSS, _HUB_RADIUS, 0, 360), Fill.RISING)
    picture.shape(outline, Fill.FALLING)
    centre_lines(picture, _ACROSS, _HUB_RADIUS)

    left, right = (polar(_ACROSS, R, 90 + side * at_tip) for side in (1, -1))
    label = joint.equation("tooth_width")
    dimension(picture, left, right, [], _HUB_RADIUS - R + 6)
    text_beside(picture, (_ACROSS[0], _ACROSS[1] - _HUB_RADIUS - 7), 90, label)
    picture.text((_ACROSS[0], _ACROSS[1] + _HUB_RADIUS + 9), joint.equation("teeth"))


def _draw_along(picture: Picture, joint: View, scale: float) -> None:
    """A hub too long for the paper is drawn shorter; its dimension is true."""
    r, R = (scale * joint[key] / 2 for key in ("root_diameter", "outer_diameter"))
    half, y = min(scale * joint["length"], _LONGEST_HUB) / 2, _ACROSS[1]
    left, right = _ALONG_X - half, _ALONG_X + half
    start, end = left - _SHAFT_END, right + _SHAFT_END
    picture.box((left, y - _HUB_RADIUS), (right, y + _HUB_RADIUS), Fill.RISING)
    picture.box((start, y - R), (end, y + R))
    for side in (1, -1):
        picture.line((start, y + side * r), (end, y + side * r))
    picture.line((start - 2, y), (end + 2, y), dash=Dash.AXIS)

    dimension(picture, (start, y + r), (start, y - r), joint.equation("root_diameter"), 6)
    dimension(picture, (end, y + R), (end, y - R), joint.equation("outer_diameter"), -9)
    foot = y + _HUB_RADIUS
    dimension(picture, (left, foot), (right, foot), [], -5)
    picture.text((_ALONG_X, foot + 11), joint.equation("length"))
