"""The part of a kinematic scheme that all powered mechanisms have in common."""

from detmash.calc import View
from detmash.figures.kinematics import Train

_MOST_IN_TWO_STAGES = 55


def motor_and_brake(train: Train) -> None:
    """Items 1 to 3."""
    train.motor(["1"])
    train.shaft(length=3)
    train.coupling(["2"])
    train.brake(["3"])
    train.shaft(length=3)


def motor_to_reducer(train: Train, drive: View) -> None:
    """Items 1 to 4, and the shaft that leaves the reducer."""
    is_ts3 = "reducer" in drive and str(drive.label("reducer").value).startswith(("Ts3", "VK"))
    motor_and_brake(train)
    stages = 3 if is_ts3 or drive["reducer_ratio"] > _MOST_IN_TWO_STAGES else 2
    train.gears(["4"], stages=stages, helical=True)
    train.coupling(flexible=False)
