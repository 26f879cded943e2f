"""What a task for a shaking conveyor may state."""

from enum import StrEnum

from detmash.calc import RULE, Given, only, option, quantity
from detmash.methods.conveyors.bulk import BulkInputs, WallFrictionInputs
from detmash.methods.conveyors.drive import DriveInputs, efficiency_input, reserve_input
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.lumps import LumplessInputs
from detmash.units.table import DEG, KG, MM, ONE, RPM, T_PER_H, M


class Kind(StrEnum):
    VARIABLE_PRESSURE = "variable-pressure"
    CONSTANT_PRESSURE = "constant-pressure"


def is_on_struts(given: "ShakingInputs") -> bool:
    return given.kind is Kind.VARIABLE_PRESSURE


def _is_on_rollers(given: "ShakingInputs") -> bool:
    return given.kind is Kind.CONSTANT_PRESSURE


class ShakingInputs(LumplessInputs, WallFrictionInputs, DriveInputs):
    kind: Kind = option(Kind, Kind.VARIABLE_PRESSURE)
    capacity: Given = quantity("Q", T_PER_H, recommended=(1, 400))
    material = BulkInputs.material
    length: Given = quantity("L", M, recommended=(1, 100))

    crank_radius: Given | None = quantity("r", MM, None, recommended=(10, 150))
    crank_speed: Given | None = quantity("n", RPM, None, recommended=(40, 400))
    strut_angle: Given = only(
        is_on_struts, quantity("γ", DEG, 20, recommended=(20, 30), at_most=60, basis=TEXTBOOK)
    )
    advance_per_cycle: Given = only(_is_on_rollers, quantity("s", MM, recommended=(50, 500)))
    sliding_friction: Given | None = quantity("f", ONE, None, recommended=(0.15, 0.9), at_most=2)
    layer_height: Given = quantity("h", MM, 75, recommended=(50, 100), basis=TEXTBOOK)
    fill_factor: Given = quantity("ψ", ONE, 0.55, recommended=(0.5, 0.6), at_most=1, basis=TEXTBOOK)
    trough_mass: Given | None = quantity("m_t", KG, None)
    loss_factor: Given = only(is_on_struts, quantity("χ", ONE, 0.1, at_least=0, basis=RULE))
    power_reserve: Given = only(is_on_struts, reserve_input(1.5, RULE))
    efficiency: Given = only(is_on_struts, efficiency_input(0.8, TEXTBOOK))
