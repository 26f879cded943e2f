"""The stand seen along its axis, and the torque over one turn."""

import math

from detmash.calc import View
from detmash.figures.marks import centre_lines, dimension, force, ground, leader, turning_arrow
from detmash.figures.picture import Fill, Picture, arc
from detmash.figures.plot import Axis, Plot
from detmash.units.table import N_M

_AXIS, _CENTRE, _FLOOR = (52.0, 42.0), (82.0, 42.0), 92.0


def draw_scheme(stand: View) -> Picture:
    """In the worst position, with the centre of gravity level with the axis. Not to scale."""
    picture, (x, y) = Picture(140, 97), _AXIS
    ground(picture, (18, _FLOOR), (122, _FLOOR))
    picture.box((26, _FLOOR - 3), (112, _FLOOR))
    picture.shape([(x - 4, y), (x + 4, y), (x + 7, _FLOOR - 3), (x - 7, _FLOOR - 3)])
    picture.box((38, 22), (44, 62))
    unit = [(44, 26), (92, 26), (96, 30), (112, 30), (112, 54), (96, 54), (92, 58), (44, 58)]
    picture.shape(unit, Fill.GREY)
    picture.circle(_AXIS, 3.5, Fill.WHITE, 0.5)
    centre_lines(picture, _AXIS, 3.5)
    picture.circle(_CENTRE, 2.2, Fill.WHITE)
    for start in 0, 180:
        picture.shape([_CENTRE, *arc(_CENTRE, 2.2, start, start + 90)], Fill.BLACK, 0)

    force(picture, _CENTRE, -90, stand.equation("weight"), 28)
    dimension(picture, _AXIS, _CENTRE, stand.equation("offset"), 28)
    turning_arrow(picture, _AXIS, 22, 155, 205)
    picture.text((28, y + 1.3), stand.equation("torque"), "end")
    leader(picture, (104, 36), (116, 20), ["1"])
    leader(picture, (41, 25), (32, 16), ["2"])
    leader(picture, (x, 76), (36, 74), ["3"])
    leader(picture, (x + 1.5, y + 1.5), (62, 68), ["4"])
    leader(picture, _CENTRE, (96, 16), ["5"])
    return picture


def draw_torque(stand: View) -> Picture:
    peak = stand.value("torque")
    greatest = peak.to(N_M).value
    label = stand.axis_label("torque", N_M)
    reach = greatest or 1  # a balanced unit has no torque
    plot = Plot(Axis(stand.words("angle"), 0, 360), Axis(label, -reach, reach), stand.language)
    curve = [(angle, greatest * math.sin(math.radians(angle))) for angle in range(0, 361, 3)]
    plot.curve(curve, stand.words("sine"))
    plot.mark((90, greatest), stand.words("peak", torque=peak))
    return plot
