"""The kinematic scheme of a hand drive."""

from detmash.calc import View
from detmash.figures.kinematics import Train
from detmash.figures.marks import force, leader
from detmash.figures.picture import Picture, arc
from detmash.methods.hoists.hand_hoist.inputs import Type
from detmash.methods.hoists.sketch import ROPE, hanger, hook, sheave

_MOST_IN_STAGE, _MOST_STAGES = 7, 3


def draw_scheme(drive: View) -> Picture:
    kind = Type(str(drive.label("type").value))
    if kind is Type.DIFFERENTIAL:
        return _draw_differential(drive)
    train = Train()
    (train.crank if kind is Type.WINCH else train.wheel)(["1"])
    if kind is Type.SHAFT:
        train.shaft(length=4)
    else:
        train.brake(["4"])
    if kind is Type.WORM_HOIST:
        train.worm_gear(["2"])
    else:
        fitting = (n for n in range(1, _MOST_STAGES) if drive["gear_ratio"] <= _MOST_IN_STAGE**n)
        train.gears(["2"], enclosed=kind is Type.GEAR_HOIST, stages=next(fitting, _MOST_STAGES))
    if kind is Type.WINCH:
        train.drum(["3"], rope=True)
    else:
        train.wheel(["3"], flanged=kind is Type.SHAFT)
    return train.picture()


def _draw_differential(drive: View) -> Picture:
    """The chain winds on the large sprocket and off the small one."""
    picture, (x, y), R, r = Picture(130, 104), (62.0, 26.0), 17.0, 11.0
    sheave(picture, (x, y), R)
    sheave(picture, (x, y), r)
    hanger(picture, (x, y), R + 5)
    block = x + (r - R) / 2, 68.0
    sheave(picture, block, (R + r) / 2)
    for side in x - R, x + r:
        picture.line((side, y), (side, block[1]), weight=ROPE)
    loop = arc((x + R + 4, 74), 4, 0, -180)
    picture.line(
        (x + R, y), (x + R + 8, 50), *loop, (x + R, 52), (x - r + 2, y + 6), weight=ROPE * 0.6
    )
    picture.arrow((x + R + 8, 52), (x + R + 8, 66), ROPE)
    picture.text((x + R + 11, 60), drive.equation("hand_force"), "start")
    picture.line(block, (block[0], block[1] + 15), weight=ROPE * 1.5)
    force(picture, hook(picture, (block[0], block[1] + 14)), 270, drive.equation("capacity"), 6)
    leader(picture, (x - 10, y - 10), (x - 22, 8), drive.equation("large_teeth"))
    leader(picture, (x + 6, y - 5), (x + 22, 8), drive.equation("small_teeth"))
    return picture
