"""The nut runner's kinematic scheme, and the section of its flywheel."""

from detmash.calc import View
from detmash.figures.kinematics import Link, Train
from detmash.figures.marks import dimension
from detmash.figures.picture import Dash, Fill, Picture

_AXIS, _MIDDLE, _ROOM = 47.0, 60.0, (40.0, 66.0)


def draw_direct_drive(runner: View) -> Picture:
    train = Train()
    train.motor(["1"])
    train.coupling(["2"])
    train.gears(["3"], stages=2)
    train.socket(["4"])
    return train.picture()


def draw_impact_drive(runner: View) -> Picture:
    train = Train()
    train.motor(["1"])
    train.shaft()
    train.linked(Link.V_BELT, ["2"])
    train.flywheel(["3"])
    train.dog_clutch(["4"])
    train.socket(["5"])
    return train.picture()


def draw_flywheel(runner: View) -> Picture:
    """To scale. A rim's web and hub are not calculated, and are only hinted at."""
    picture, is_rim = Picture(120, 86), "rim_width" in runner
    width_key = "rim_width" if is_rim else "disc_width"
    ratio = min(_ROOM[0] / runner[width_key], _ROOM[1] / runner["flywheel_outer_diameter"])
    keys = width_key, "flywheel_diameter", "flywheel_outer_diameter"
    half, mean, outer = (ratio * runner[key] / 2 for key in keys)
    left, right, top = _MIDDLE - half, _MIDDLE + half, _AXIS - outer

    def upright(x: float, start: float, end: float, key: str, offset: float) -> None:
        dimension(picture, (x, start), (x, end), [], offset)
        beside = x - offset + (-2.5 if offset > 0 else 5.5)
        picture.text((beside, (start + end) / 2), runner.equation(key), angle=90)

    if is_rim:
        inner = ratio * runner["flywheel_inner_diameter"] / 2
        picture.box((left, _AXIS - inner), (right, _AXIS + inner), weight=0.2)
        picture.box((_MIDDLE - half / 3, top), (_MIDDLE + half / 3, _AXIS + outer), weight=0.2)
        for side in 1, -1:
            picture.box((left, _AXIS + side * inner), (right, _AXIS + side * outer), Fill.RISING)
            level = _AXIS + side * mean
            picture.line((left - 2, level), (right + 2, level), dash=Dash.AXIS)
        upright(left, _AXIS + outer, top, "flywheel_outer_diameter", 21)
        dimension(picture, (right, _AXIS - inner), (right, top), [], -9)
        picture.text((right + 12, _AXIS - mean + 1.3), runner.equation("rim_thickness"), "start")
    else:
        picture.box((left, top), (right, _AXIS + outer), Fill.RISING)
    picture.line((left - 4, _AXIS), (right + 4, _AXIS), dash=Dash.AXIS)
    upright(left, _AXIS + mean, _AXIS - mean, "flywheel_diameter", 10)
    dimension(picture, (left, top), (right, top), [], 6)
    picture.text((_MIDDLE, top - 9), runner.equation(width_key))
    return picture
