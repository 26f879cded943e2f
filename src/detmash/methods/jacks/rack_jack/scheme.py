"""The kinematic scheme, from the crank to the rack."""

from detmash.calc import View
from detmash.figures.kinematics import Train
from detmash.figures.picture import Picture

_MOST_STAGES_DRAWN = 8


def draw_scheme(jack: View) -> Picture:
    train = Train()
    train.crank(["1"])
    train.ratchet(["2"])
    train.gears(["3"], enclosed=False, stages=min(round(jack["stages"]), _MOST_STAGES_DRAWN))
    train.shaft()
    train.rack(["4"], ["5"], jack.equation("load"))
    return train.picture()
