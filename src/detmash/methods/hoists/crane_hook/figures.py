"""The hook with its dangerous section and the stresses across it; the forces on an eye."""

from math import cos, radians, sin, tan

from detmash.calc import View
from detmash.figures.marks import (
    Scale,
    angle_mark,
    diagram,
    dimension,
    force,
    leader,
    midpoint,
    text_beside,
)
from detmash.figures.picture import THICK, Dash, Fill, Picture, Point
from detmash.methods.hoists.sketch import BAR, hinge

_POINTS = 40


def draw_hook(hook: View) -> Picture:
    picture = Picture(160, 100)
    _draw_outline(picture, hook)
    _draw_section(picture, hook)
    return picture


def _draw_outline(picture: Picture, hook: View) -> None:
    """Only the mouth and the dangerous section are true sizes."""
    r, h = hook["inner_radius"], hook["section_height"]

    def around(angle: float, radius: float) -> Point:
        return radius * cos(radians(angle)), radius * sin(radians(angle))

    def thickness(angle: float) -> float:
        return h * (1 - 0.78 * (max(angle - 180, 0) / 200) ** 2)

    neck, shank = 1.5 * r + 0.9 * h, 0.3 * h
    inside = [around(angle, r) for angle in range(140, 381, 5)]
    outside = [around(angle, r + thickness(angle)) for angle in range(380, 144, -5)]
    top = [(-shank, neck + 0.2 * h), (-shank, neck + h), (shank, neck + h), (shank, neck - 0.3 * h)]
    outline = [*inside, *outside, *top]
    at = Scale(outline, (12, 3), (76, 86))
    picture.shape([at(*point) for point in outline])
    picture.line(at(0, r), at(0, neck + 1.05 * h), dash=Dash.AXIS)
    dimension(picture, at(-r, 0), at(r, 0), hook.symbol("mouth_diameter"))
    picture.line(at(-r - h, 0), at(-r, 0), weight=THICK * 1.6)
    text_beside(picture, at(-r - h, 0), 180, ["2"])
    text_beside(picture, at(-r, 0), 135, ["1"])
    force(picture, at(0, -r), 270, hook.equation("weight"), h * at.ratio + 5)


def _draw_section(picture: Picture, hook: View) -> None:
    h, b_1, b_2 = hook["section_height"], hook["inner_width"], hook["outer_width"]
    corners = [(0, b_2 / 2), (h, b_1 / 2), (h, -b_1 / 2), (0, -b_2 / 2)]
    at = Scale(corners, (100, 12), (140, 42))
    places = [at(*corner) for corner in corners]
    picture.shape(places, Fill.RISING)
    widest = max(b_1, b_2) / 2
    dimension(picture, at(0, widest), at(h, widest), hook.equation("section_height"), 5)
    dimension(picture, places[3], places[0], hook.symbol("outer_width"), 5)
    dimension(picture, places[2], places[1], hook.symbol("inner_width"), -8)

    r_1, r_0, level = hook["inner_radius"], hook["neutral_radius"], 78.0
    direct = hook["weight"] / hook["section_area"]
    bending = (hook["inner_stress"] - direct) * r_1 / (r_0 - r_1)
    per_stress = 22 / max(hook["inner_stress"], -2 * hook["outer_stress"])
    outline = []
    for n in range(_POINTS + 1):
        radius = r_1 + h * (1 - n / _POINTS)
        stress = direct + bending * (r_0 - radius) / radius
        outline.append((at(h * n / _POINTS, 0)[0], level - per_stress * stress))
    for corner, end in (places[3], outline[0]), (places[2], outline[-1]):
        picture.line(corner, (end[0], min(end[1], level)), dash=Dash.DASHED, faint=True)
    diagram(picture, level, outline)
    text_beside(
        picture, (outline[0][0], max(outline[0][1], level)), 270, hook.equation("outer_stress")
    )
    picture.text((outline[-1][0] + 2.5, level - 12), hook.equation("inner_stress"), angle=-90)


def draw_eye(eye: View) -> Picture:
    picture, half = Picture(150, 92), eye["eye_angle"] / 2
    at = Scale([(-1, 0), (1, 1 / tan(radians(half)))], (40, 16), (110, 62))
    left, right, top = at(-1, 0), at(1, 0), at(0, 1 / tan(radians(half)))
    picture.line(left, top, right, weight=BAR * 0.7)
    picture.box((left[0], left[1] - 2), (right[0], right[1] + 2), Fill.GREY)
    for point in left, top, right:
        hinge(picture, point)
    force(picture, top, 90, eye.symbol("weight"), 10)
    force(picture, (top[0], left[1] + 2), 270, eye.equation("weight"), 10)
    angle_mark(
        picture,
        top,
        min(18, (left[1] - top[1]) / 2),
        270 - half,
        270 + half,
        eye.symbol("eye_angle"),
    )
    middle = midpoint(top, right)
    leader(picture, middle, (middle[0] + 8, middle[1] - 7), eye.equation("side_force"))
    force(picture, left, 0, eye.symbol("bar_thrust"), pushes=True)
    force(picture, right, 180, eye.symbol("bar_thrust"), pushes=True)
    below = [(x, left[1] + 27) for x in (left[0], right[0])]
    for end in left, right:
        picture.line(
            (end[0], end[1] + 2), (end[0], end[1] + (28.5 if right[0] - left[0] > 30 else 4))
        )
    dimension(picture, below[0], below[1], eye.equation("bar_span"))
    return picture
