"""The bearing on its shaft, with the puller's jaws behind its inner ring."""

from detmash.calc import View
from detmash.figures.marks import dimension, force, leader
from detmash.figures.picture import THICK, Dash, Fill, Picture

_AXIS, _LEFT, _ROOM = 50.0, 72.0, (26.0, 56.0)
_SHAFT_START, _JAW_END, _JAW = 30.0, 122.0, 3.0


def draw_scheme(bearing: View) -> Picture:
    """The bearing is to scale; the ring's equivalent thickness stands for both its rings."""
    picture = Picture(160, 92)
    ratio = min(_ROOM[0] / bearing["width"], _ROOM[1] / bearing["outer_diameter"])
    keys = "bore", "ring_diameter", "outer_diameter"
    bore, ring, rim = (ratio * bearing[key] / 2 for key in keys)
    right, race = _LEFT + ratio * bearing["width"], rim - (ring - bore)
    ball = min(0.6 * (race - ring), 0.4 * (right - _LEFT))
    for side in 1, -1:
        picture.box((_LEFT, _AXIS + side * bore), (right, _AXIS + side * rim))
        for start, end, fill in (bore, ring, Fill.FALLING), (race, rim, Fill.RISING):
            picture.box((_LEFT, _AXIS + side * start), (right, _AXIS + side * end), fill)
        centre = (_LEFT + right) / 2, _AXIS + side * (ring + race) / 2
        picture.circle(centre, ball, Fill.WHITE, THICK)
        hook = [(_LEFT - 2, ring), (_LEFT, ring), (_LEFT, (2 * bore + ring) / 3)]
        back = [(_LEFT - 2 - _JAW, hook[-1][1]), (_LEFT - 2 - _JAW, rim + 2 + _JAW)]
        arm = [(_JAW_END, rim + 2 + _JAW), (_JAW_END, rim + 2), (_LEFT - 2, rim + 2)]
        picture.shape([(x, _AXIS + side * r) for x, r in hook + back + arm], Fill.GREY)
        force(picture, (_JAW_END, _AXIS + side * (rim + 2 + _JAW / 2)), 0, [])
    end = right + 6
    picture.box((_SHAFT_START, _AXIS - bore), (end, _AXIS + bore))
    picture.line((_SHAFT_START - 3, _AXIS), (end, _AXIS), dash=Dash.AXIS)
    force(picture, (end, _AXIS), 180, bearing.equation("design_force"), 14, pushes=True)

    for key, x, radius, at in ("bore", _SHAFT_START, bore, 23), ("outer_diameter", _LEFT, rim, 12):
        dimension(picture, (x, _AXIS + radius), (x, _AXIS - radius), [], x - at)
        picture.text((at - 2.5, _AXIS), bearing.equation(key), angle=90)
    dimension(picture, (_LEFT, _AXIS - rim), (right, _AXIS - rim), [], 12)
    picture.text(((_LEFT + right) / 2, _AXIS - rim - 15), bearing.equation("width"))
    leader(picture, (48, _AXIS - bore / 2), (44, _AXIS - rim - 3), ["1"])
    leader(picture, (right - 0.5, _AXIS - (bore + ring) / 2), (right + 8, _AXIS - rim - 9), ["2"])
    leader(picture, (_JAW_END - 5, _AXIS - rim - 3.5), (_JAW_END, _AXIS - rim - 9), ["3"])
    return picture
