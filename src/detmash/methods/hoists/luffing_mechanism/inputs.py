"""What a task for a luffing mechanism may state."""

from enum import StrEnum
from typing import Any

from detmash.calc import RULE, Given, Inputs, only, option, quantity
from detmash.methods.hoists.brake import HoldingDriveInputs
from detmash.methods.hoists.duty import Duty, duty_input
from detmash.methods.hoists.lifting import LoadInputs, capacity_input
from detmash.methods.hoists.motor import driven
from detmash.methods.hoists.reeving import ROPE_SHEAVE_EFFICIENCY, guides_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, KG, KN, MM, MPA, ONE, SECOND, TONNE, M, N

_FARTHEST = 1000


class Actuator(StrEnum):
    ROPE = "rope"
    CYLINDER = "cylinder"


def _coordinate(symbol: str, *default: None) -> Any:
    return quantity(symbol, M, *default, at_least=-_FARTHEST, at_most=_FARTHEST)


def _wind(symbol: str) -> Any:
    return quantity(symbol, KN, 0, works_in=N, recommended=(0, 15), at_least=0)


class _Task(Inputs):
    actuator: Actuator = option(Actuator, Actuator.ROPE)
    hook_mass: Given | None = quantity("m_h", TONNE, None, works_in=KG, at_least=0)
    jib_length: Given = quantity("L", M, recommended=(4, 50))
    jib_mass: Given = quantity("m_j", TONNE, works_in=KG, recommended=(0.2, 15))
    min_angle: Given = quantity("θ_1", DEG, recommended=(0, 40), at_least=-45, at_most=90)
    max_angle: Given = quantity("θ_2", DEG, recommended=(45, 80), at_least=-45, at_most=90)
    luffing_time: Given = quantity("t", SECOND, recommended=(15, 180))
    anchor_back: Given = _coordinate("x_b")
    anchor_height: Given = _coordinate("y_b")
    attachment_length: Given | None = quantity("l", M, None)
    hoist_anchor_back: Given | None = _coordinate("x_h", None)
    hoist_anchor_height: Given | None = _coordinate("y_h", None)
    hoist_ratio: Given = quantity("u_h", ONE, 2, at_least=1, whole=True)
    hoist_efficiency: Given = quantity("η_h", ONE, 0.97, recommended=(0.85, 1), at_most=1)
    load_wind_force: Given = _wind("W_q")
    jib_wind_force: Given = _wind("W_j")
    efficiency: Given = quantity("η", ONE, 0.85, recommended=(0.7, 0.95), at_most=1, basis=TEXTBOOK)
    oil_pressure: Given = only(
        lambda given: not given.has_motor, quantity("p", MPA, 16, recommended=(6, 32), basis=RULE)
    )
    reeving_ratio: Given = driven(quantity("u", ONE, 4, at_least=1, whole=True))
    sheave_efficiency: Given = driven(
        quantity(
            "η_s", ONE, ROPE_SHEAVE_EFFICIENCY, recommended=(0.97, 0.99), at_most=1, basis=TEXTBOOK
        )
    )
    guide_sheaves: Given = driven(guides_input(1))
    winding_diameter: Given = driven(quantity("D_w", MM, recommended=(150, 900)))
    duty: Duty = driven(duty_input())


class LuffingInputs(LoadInputs, _Task, HoldingDriveInputs):
    capacity = capacity_input((0.25, 50))

    @property
    def has_motor(self) -> bool:
        return self.actuator is Actuator.ROPE
