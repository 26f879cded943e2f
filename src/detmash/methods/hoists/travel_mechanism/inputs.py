"""What a task for a travel mechanism may state."""

from enum import StrEnum
from typing import Any

from detmash.calc import RECALLED, Given, Inputs, flag, only, option, quantity
from detmash.methods.hoists.brake import DriveInputs
from detmash.methods.hoists.lifting import LoadInputs, capacity_input
from detmash.methods.hoists.motor import driven
from detmash.methods.hoists.reeving import ROPE_SHEAVE_EFFICIENCY, guides_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KG_PER_M, M2, M_S, M_S2, MM, ONE, PA, SECOND, TONNE, M


class Drive(StrEnum):
    WHEELS = "wheels"
    ROPE = "rope"


def _hauled(field: Any) -> Any:
    return only(lambda given: given.drive is Drive.ROPE, field)


def _count(symbol: str, default: int) -> Any:
    return quantity(symbol, ONE, default, at_least=1, whole=True)


class _Task(Inputs):
    own_mass: Given = quantity("m_0", TONNE, works_in=KG, recommended=(0.2, 100))
    travel_speed: Given = quantity("v", M_S, recommended=(0.3, 2.5))
    drive: Drive = option(Drive, Drive.WHEELS)
    wheels: Given = _count("z", 4)
    driven_wheels: Given = driven(_count("z_d", 2))
    drives: Given = driven(_count("n", 1))
    wheel_diameter: Given | None = quantity("D", MM, None, recommended=(100, 1000))
    journal_diameter: Given | None = quantity("d", MM, None)
    rolling_friction: Given = quantity("μ", MM, 0.5, recommended=(0.3, 1), basis=TEXTBOOK)
    bearing_friction: Given = quantity(
        "f", ONE, 0.015, recommended=(0.01, 0.1), at_most=1, basis=TEXTBOOK
    )
    flange_factor: Given = quantity("β", ONE, 2, recommended=(1.1, 3), at_least=1, basis=TEXTBOOK)
    slope: Given = quantity("i", ONE, 0.002, at_least=0, at_most=0.2, basis=RECALLED)
    wind_pressure: Given = quantity("p", PA, 0, recommended=(0, 250), at_least=0)
    drag_coefficient: Given = quantity("c", ONE, 1.2, basis=TEXTBOOK)
    own_wind_area: Given = quantity("A_0", M2, 0, recommended=(0, 150), at_least=0)
    load_wind_area: Given = quantity("A_q", M2, 0, recommended=(0, 36), at_least=0)
    efficiency: Given = quantity("η", ONE, 0.85, recommended=(0.7, 0.95), at_most=1, basis=TEXTBOOK)

    adhesion: Given | None = driven(quantity("φ", ONE, None, recommended=(0.12, 0.17), at_most=1))
    target_start_time: Given = driven(
        quantity("t_0", SECOND, 4, recommended=(2, 6), basis=TEXTBOOK)
    )
    target_deceleration: Given = driven(
        quantity("j_d", M_S2, 0.5, recommended=(0.2, 0.8), basis=TEXTBOOK)
    )
    torque_limiter: bool = driven(flag(True))

    rope_mass_per_length: Given = _hauled(quantity("q", KG_PER_M, recommended=(0.06, 3)))
    rope_span: Given = _hauled(quantity("l", M, recommended=(5, 80)))
    winding_diameter: Given = _hauled(quantity("D_w", MM, works_in=M, recommended=(100, 800)))
    hoist_falls: Given = _hauled(_count("u", 2))
    sheave_efficiency: Given = _hauled(
        quantity(
            "η_s", ONE, ROPE_SHEAVE_EFFICIENCY, recommended=(0.97, 0.99), at_most=1, basis=TEXTBOOK
        )
    )
    guide_sheaves: Given = _hauled(guides_input(1))
    sag_ratio: Given = _hauled(quantity("s", ONE, 0.02, at_most=0.25, basis=RECALLED))


class TravelInputs(LoadInputs, _Task, DriveInputs):
    capacity = capacity_input((0.25, 100))

    @property
    def has_motor(self) -> bool:
        return self.drive is Drive.WHEELS
