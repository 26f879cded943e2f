"""The scheme of a drive, from the motor to the drum or the sprocket."""

from detmash.calc import View, band
from detmash.figures.kinematics import Train
from detmash.figures.picture import Picture

TWO_STAGE_RATIO = 41.7
"""The greatest nominal ratio of a two-stage reducer is 40, and a drive may be 4 % off it."""
_STAGES_BY_RATIO = {7: 1, TWO_STAGE_RATIO: 2, 1000: 3}


def draw_drive(conveyor: View) -> Picture:
    def label(*keys: str) -> list[str]:
        return next((conveyor.equation(key) for key in keys if key in conveyor), [])

    train = Train()
    train.motor(label("rated_power", "required_power"))
    train.shaft()
    train.coupling()
    if "brake_torque" in conveyor and conveyor["brake_torque"] > 0:
        train.brake()
    stages = band(conveyor["ratio"], _STAGES_BY_RATIO) if "ratio" in conveyor else 3
    train.gears(label("ratio"), stages=stages)
    train.shaft()
    train.coupling()
    if "drum_diameter" in conveyor:
        train.drum(label("drum_diameter"))
    else:
        train.wheel(label("sprocket_diameter", "traction_force"))
    return train.picture()
