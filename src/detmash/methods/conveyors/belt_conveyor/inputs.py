"""What a task for a belt conveyor may state."""

from enum import StrEnum

from detmash.calc import DERIVED, RECALLED, RULE, Given, Inputs, flag, only, option, quantity
from detmash.methods.conveyors.belting import BeltingInputs
from detmash.methods.conveyors.bulk import BulkInputs, ReposeInputs, WallFrictionInputs
from detmash.methods.conveyors.drive import DriveInputs, efficiency_input, reserve_input
from detmash.methods.conveyors.duty import DutyInputs
from detmash.methods.conveyors.route import RouteInputs, has_no_route
from detmash.methods.conveyors.segments import Kind
from detmash.methods.conveyors.walk import drive_loss_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, KG, M_S, MPA, ONE, T_PER_H, M


class LoadClass(StrEnum):
    GRANULAR = "granular"
    LUMPY = "lumpy"
    LARGE = "large"
    FRAGILE = "fragile"


class Discharge(StrEnum):
    HEAD = "head"
    PLOUGH = "plough"
    TRIPPER = "tripper"


def _has_tripper(given: "BeltInputs") -> bool:
    kinds = (segment.type for segment in given.route)
    return given.discharge is Discharge.TRIPPER or Kind.TRIPPER in kinds


class _Design(Inputs):
    belt_friction: Given | None = quantity("μ_1", ONE, None, recommended=(0.4, 0.9), at_most=2)
    load_class: LoadClass | None = option(LoadClass, None)
    speed: Given | None = quantity("v_0", M_S, None, recommended=(0.8, 5), at_most=15)
    discharge: Discharge = only(has_no_route, option(Discharge, Discharge.HEAD))
    max_incline: Given | None = quantity("[β]", DEG, None, recommended=(5, 30), at_most=90)
    mobility_factor: Given = only(
        lambda given: not (given.material or given.max_incline),
        quantity("K_3", ONE, 0.4, recommended=(0.35, 0.55), at_most=1, basis=TEXTBOOK),
    )
    trough_angle: Given = quantity(
        "λ", DEG, 30, recommended=(0, 45), at_least=0, at_most=60, basis=RULE
    )
    surcharge_angle: Given | None = quantity("θ", DEG, None, recommended=(10, 20), at_most=45)

    resistance_factor: Given = quantity(
        "w", ONE, 0.03, recommended=(0.02, 0.04), at_most=1, basis=RECALLED
    )
    overall_resistance: Given = quantity("w_0", ONE, 0.1, at_most=2, basis=RULE)
    drum_friction: Given = quantity(
        "μ", ONE, 0.3, recommended=(0.1, 0.4), at_most=1, basis=RECALLED
    )
    wrap_angle: Given = quantity("α", DEG, 180, recommended=(180, 240), at_most=720, basis=TEXTBOOK)
    start_factor: Given = quantity(
        "ξ", ONE, 1.3, recommended=(1, 2), at_least=1, at_most=5, basis=RECALLED
    )
    sag_limit: Given = quantity(
        "s", ONE, 0.025, recommended=(0.0125, 0.025), at_most=0.2, basis=TEXTBOOK
    )
    belt_safety_required: Given | None = quantity("[n]", ONE, None, recommended=(7, 12), at_least=1)

    carry_idler_pitch: Given | None = quantity("l_c", M, None, recommended=(0.8, 1.6), at_most=10)
    return_idler_pitch: Given | None = quantity("l_r", M, None, recommended=(1.6, 3.5), at_most=10)
    carry_idler_mass: Given | None = quantity("m_c", KG, None, recommended=(5, 130))
    return_idler_mass: Given | None = quantity("m_r", KG, None, recommended=(4, 100))
    tripper_height: Given = only(_has_tripper, quantity("H_t", M, 2, at_most=20, basis=RULE))
    skirt_length: Given = quantity("l_s", M, 2, at_least=0, basis=RULE)
    skirt_width: Given | None = quantity("b_s", M, None, recommended=(0.2, 1.5), at_most=3)

    drive_loss: Given = drive_loss_input(0.025, DERIVED)
    allowed_drum_pressure: Given = quantity(
        "[p]", MPA, 0.25, recommended=(0.2, 0.3), basis=TEXTBOOK
    )
    belt_stretch: Given = quantity(
        "ε", ONE, 0.02, recommended=(0.015, 0.035), at_most=0.2, basis=RECALLED
    )
    power_reserve: Given = reserve_input(1.2, TEXTBOOK)
    efficiency: Given = efficiency_input(0.9, RULE)
    iso_friction: Given = quantity(
        "f", ONE, 0.02, recommended=(0.016, 0.03), at_most=1, basis=RECALLED
    )
    iso_itemised: bool = flag(False)


class BeltInputs(
    BulkInputs,
    ReposeInputs,
    WallFrictionInputs,
    RouteInputs,
    DutyInputs,
    _Design,
    BeltingInputs,
    DriveInputs,
):
    capacity: Given = quantity("Q", T_PER_H, recommended=(5, 5000))
