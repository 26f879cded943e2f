"""The reducer's pair, and what is known of the reducer before its shafts are designed."""

from typing import NamedTuple, TypeAlias

from detmash.calc import Sheet, Value
from detmash.methods.drives.conveyor_drive.inputs import ConveyorDriveInputs
from detmash.methods.drives.conveyor_drive.parts import GEARS, WORM
from detmash.methods.drives.kinematics import Kinematics
from detmash.methods.gears.closed_gear import GearPair
from detmash.methods.gears.worm_gear import WormPair

Pair: TypeAlias = GearPair | WormPair


class Reducer(NamedTuple):
    given: ConveyorDriveInputs
    kinematics: Kinematics
    pair: Pair
    wall: Value


def design_pair(
    sheet: Sheet, given: ConveyorDriveInputs, kinematics: Kinematics, sizes_up: int = 0
) -> Pair:
    _, fast, slow, _ = kinematics.shafts
    u, options = given.reducer_ratio or kinematics.ratios[1], {"sizes_up": sizes_up}
    if given.has_worm:
        return sheet.include(
            WORM,
            "reducer_",
            "worm",
            options=options,
            wheel_torque=slow.T,
            worm_speed=fast.n,
            ratio=u,
        )
    return sheet.include(
        GEARS,
        "reducer_",
        "gears",
        options=options,
        wheel_torque=slow.T,
        pinion_speed=fast.n,
        ratio=u,
        tooth_form=given.reducer_type.value,
    )
