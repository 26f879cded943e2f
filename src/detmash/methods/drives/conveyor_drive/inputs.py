"""What a task for a conveyor's drive may state, apart from the inputs of its parts."""

from enum import StrEnum

from detmash.calc import Given, option, quantity
from detmash.methods.drives.kinematics import DriveInputs
from detmash.units.table import HOUR, M_S, MM, ONE, N


class OpenStage(StrEnum):
    CHAIN = "chain"
    V_BELT = "v-belt"


class ReducerType(StrEnum):
    HELICAL = "helical"
    SPUR = "spur"
    WORM = "worm"


class ConveyorDriveInputs(DriveInputs):
    drum_force: Given = quantity("F", N, recommended=(1000, 15_000))
    belt_speed: Given = quantity("v", M_S, recommended=(0.2, 2.5))
    drum_diameter: Given = quantity("D", MM, recommended=(200, 630))
    open_stage: OpenStage = option(OpenStage, OpenStage.CHAIN)
    reducer_type: ReducerType = option(ReducerType, ReducerType.HELICAL)
    reducer_ratio: Given | None = quantity("u_r", ONE, None, at_most=1000)
    required_life: Given | None = quantity("[L_h]", HOUR, None, recommended=(5000, 36_000))

    @property
    def has_belt(self) -> bool:
        return self.open_stage is OpenStage.V_BELT

    @property
    def has_worm(self) -> bool:
        return self.reducer_type is ReducerType.WORM
