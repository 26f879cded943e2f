"""The crane's outline with its weights and reactions, and the scheme of its drive."""

from detmash.calc import View
from detmash.figures.kinematics import Train
from detmash.figures.marks import dimension, force, ground
from detmash.figures.picture import THICK, Dash, Fill, Picture
from detmash.methods.hoists.sketch import BAR
from detmash.methods.hoists.train import motor_and_brake

_AXIS, _TIP, _TAIL = 56.0, 146.0, 14.0
_JIB, _FOOT = 26.0, 70.0


def draw_crane(crane: View) -> Picture:
    """Not to scale."""
    picture = Picture(160, 98)
    has_tail = crane["counterweight_radius"] > 0
    picture.line((_AXIS, 3), (_AXIS, _FOOT + 4), dash=Dash.AXIS)
    picture.line((_TAIL if has_tail else _AXIS, _JIB), (_TIP, _JIB), weight=BAR)
    picture.line((_AXIS, _JIB - 5), (_AXIS, _FOOT), weight=BAR * 1.4)
    picture.line((_AXIS, _JIB + 14), (_AXIS + 24, _JIB), weight=THICK)
    dimension(picture, (_AXIS, _JIB), (_TIP, _JIB), crane.equation("outreach"), 18)
    force(picture, (_TIP, _JIB), 270, crane.equation("capacity"))
    centre = _AXIS + (40 if crane["mass_radius"] >= 0 else -22)
    if crane["mass_radius"]:
        ends = sorted([(_AXIS, _JIB), (centre, _JIB)])
        dimension(picture, ends[0], ends[1], crane.symbol("mass_radius"), 9)
        force(picture, (centre, _JIB), 270, crane.equation("slewing_mass"), 8)
    if has_tail:
        dimension(picture, (_TAIL, _JIB), (_AXIS, _JIB), crane.equation("counterweight_radius"), 18)
        picture.box((_TAIL - 5, _JIB - 3), (_TAIL + 5, _JIB + 6), Fill.GREY)
        force(picture, (_TAIL, _JIB + 6), 270, crane.equation("counterweight_mass"), 9)
    (_draw_ring if "ring_diameter" in crane else _draw_column)(picture, crane)
    return picture


def _draw_column(picture: Picture, crane: View) -> None:
    upper, lower = _JIB + 22, _FOOT - 2
    for level in upper, lower:
        ground(picture, (_AXIS - 2, level - 2), (_AXIS - 2, level + 2))
        ground(picture, (_AXIS + 2, level + 2), (_AXIS + 2, level - 2))
    ground(picture, (_AXIS - 4, _FOOT + 1), (_AXIS + 4, _FOOT + 1))
    leaning, opposing = (upper, lower) if crane["tilting_moment"] >= 0 else (lower, upper)
    force(picture, (_AXIS + 4, leaning), 180, crane.equation("horizontal_reaction"), pushes=True)
    force(picture, (_AXIS - 4, opposing), 0, crane.symbol("horizontal_reaction"), pushes=True)
    force(picture, (_AXIS, _FOOT + 3), 90, crane.equation("vertical_load"), pushes=True)
    dimension(picture, (_AXIS + 52, lower), (_AXIS + 52, upper), crane.symbol("bearing_spacing"))
    for level in upper, lower:
        picture.line((_AXIS + 49, level), (_AXIS + 54, level))


def _draw_ring(picture: Picture, crane: View) -> None:
    picture.box((_AXIS - 24, _FOOT - 3), (_AXIS + 24, _FOOT), Fill.GREY)
    ground(picture, (_AXIS - 28, _FOOT + 4), (_AXIS + 28, _FOOT + 4))
    for key, x in ("rear_reaction", _AXIS - 20), ("front_reaction", _AXIS + 20):
        picture.circle((x, _FOOT + 2), 2, Fill.WHITE, THICK)
        presses = crane[key] >= 0
        force(picture, (x, _FOOT + 6), 90 if presses else 270, crane.equation(key), pushes=presses)
    ends = (_AXIS - 20, _FOOT + 10), (_AXIS + 20, _FOOT + 10)
    dimension(picture, *ends, crane.symbol("ring_diameter"), -3)


def draw_scheme(_: View) -> Picture:
    train = Train()
    motor_and_brake(train)
    train.worm_gear(["4"])
    train.coupling(["5"], flexible=False)
    train.gears(["6"], enclosed=False)
    return train.picture()
