"""A ratchet with its pawl, a roller in its wedge, and a friction cam."""

from math import acos, asin, degrees

from detmash.calc import View
from detmash.figures.marks import (
    centre_lines,
    dimension,
    force,
    leader,
    text_beside,
    turning_arrow,
)
from detmash.figures.picture import THICK, Dash, Fill, Picture, arc, polar
from detmash.methods.hoists.sketch import hanger, hinge

_MOST_TEETH = 120


def draw_ratchet(stop: View) -> Picture:
    picture, centre, R = Picture(150, 90), (62.0, 48.0), 30.0
    z = min(round(stop["teeth"]), _MOST_TEETH)
    root = R * (1 - 1.5 / z)
    outline = []
    for n in range(z):
        face = 90 + 360 * n / z
        outline += [
            polar(centre, root, face),
            polar(centre, R, face),
            polar(centre, R, face + 60 / z),
        ]
    picture.shape(outline)
    picture.circle(centre, 6, Fill.RISING, THICK)
    centre_lines(picture, centre, 8)
    tip, pivot = polar(centre, R, 90), (centre[0] + 30, centre[1] - R - 1)
    back = [(tip[0] + 8, tip[1] - 5), *arc(pivot, 4, 90, -90)]
    picture.shape(
        [polar(centre, root, 90), (tip[0], tip[1] - 1), *back, (tip[0] + 10, tip[1] - 0.5)],
        Fill.GREY,
    )
    hanger(picture, pivot, 8)
    hinge(picture, pivot)
    force(picture, (tip[0], tip[1] - 1), 0, [], pushes=True)
    text_beside(picture, (tip[0] - 12, tip[1] - 2), 170, stop.equation("tooth_force"))
    turning_arrow(picture, centre, 15, 150, 30)
    text_beside(picture, polar(centre, 15, 90), 90, stop.symbol("torque"))
    ends = polar(centre, R, 180), polar(centre, R, 0)
    dimension(picture, *ends, stop.equation("wheel_diameter"), -R - 8)
    for n, key in enumerate(("teeth", "module", "wheel_width")):
        picture.text((106, 46 + 6 * n), stop.equation(key), "start")
    return picture


def draw_roller(stop: View) -> Picture:
    """One roller, to scale, between the race and the flat of the star."""
    picture, centre, R = Picture(150, 86), (60.0, 44.0), 35.0
    scale, alpha = 2 * R / stop["race_diameter"], stop["wedge_angle"]
    r, a = scale * stop["roller_diameter"] / 2, scale * stop["flat_distance"]
    picture.circle(centre, R + 5, Fill.RISING, THICK)
    picture.circle(centre, R, Fill.WHITE, THICK)
    roller, flat = polar(centre, R - r, 90 - alpha), centre[1] - a
    star = R - 0.8
    wall = roller[0] - r - 3
    end = degrees(asin(min(a / star, 1)))
    start = degrees(acos(max((wall - centre[0]) / star, -1)))
    picture.shape([(wall, flat), *arc(centre, star, start, 360 + end)], Fill.WHITE)
    picture.circle(roller, r, Fill.GREY, THICK)
    centre_lines(picture, centre, 4)
    picture.line(centre, polar(centre, R + 7, 90 - alpha), dash=Dash.AXIS)
    picture.line(centre, (centre[0], flat), dash=Dash.AXIS)
    dimension(picture, centre, (centre[0], flat), stop.symbol("flat_distance"), 12)
    turning_arrow(picture, centre, R * 0.7, 230, 310)
    text_beside(picture, polar(centre, R * 0.7, 270), 90, stop.symbol("torque"))
    leader(picture, (roller[0] + r / 2, roller[1]), (102, 10), stop.equation("roller_diameter"))
    leader(picture, polar(centre, R, 15), (106, 28), stop.equation("race_diameter"))
    for n, key in enumerate(("wedge_angle", "rollers", "normal_force")):
        picture.text((108, 50 + 6 * n), stop.equation(key), "start")
    return picture


def draw_cam(stop: View) -> Picture:
    """The angle is drawn larger than it is."""
    picture, centre, R = Picture(150, 72), (48.0, 36.0), 26.0
    contact = polar(centre, R, 0)
    pivot = polar(contact, 34, -18)
    picture.circle(centre, R, Fill.WHITE, THICK)
    centre_lines(picture, centre, R)
    face = arc((contact[0] + 22, contact[1]), 22, 150, 205)
    picture.shape([*face, *arc(pivot, 4, 250, 420)], Fill.WHITE)
    picture.line(contact, polar(contact, 42, 0), dash=Dash.AXIS)
    picture.line(contact, pivot, dash=Dash.DASHED)
    picture.line(*arc(contact, 27, -18, 0))
    text_beside(picture, polar(contact, 27, 0), 60, stop.symbol("wedge_angle"))
    hinge(picture, pivot)
    picture.arrow(contact, polar(contact, 14, 180), THICK)
    picture.text((contact[0] - 9, contact[1] - 2.5), stop.symbol("normal_force"))
    turning_arrow(picture, centre, R + 4, 100, 40)
    text_beside(picture, polar(centre, R + 4, 55), 30, stop.symbol("torque"))
    picture.text((contact[0] + 6, 64), stop.equation("normal_force"), "start")
    return picture
