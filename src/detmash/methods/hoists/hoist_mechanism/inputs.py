"""What a task for a hoisting mechanism may state."""

from enum import StrEnum

from detmash.calc import Given, Inputs, only, option, quantity, rows
from detmash.methods.hoists.brake import HoldingDriveInputs
from detmash.methods.hoists.drum import DrumInputs
from detmash.methods.hoists.duty import Duty, duty_input
from detmash.methods.hoists.lifting import LoadInputs, capacity_input
from detmash.methods.hoists.reeving import ReevingInputs, branches_input
from detmash.methods.hoists.spectrum import Level
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, M_S, M_S2, ONE, TONNE, M


class Element(StrEnum):
    """Of the pulley block's elements, a drum winds only the rope."""

    ROPE = "rope"


class _Task(Inputs):
    lift: Given = quantity("H", M, recommended=(3, 200))
    lift_speed: Given = quantity("v", M_S, recommended=(0.1, 0.6))
    duty: Duty = duty_input()
    drum_branches: Given = branches_input(2)
    element: Element = option(Element, Element.ROPE)


class _Operation(Inputs):
    hook_capacity: Given | None = only(
        lambda given: not given.hook_mass or given.hook_mass.value > 0,
        quantity("[Q]", TONNE, None, works_in=KG),
    )
    drum_efficiency: Given = quantity(
        "η_d", ONE, 0.98, recommended=(0.96, 0.98), at_most=1, basis=TEXTBOOK
    )
    gear_efficiency: Given = quantity(
        "η_g", ONE, 0.92, recommended=(0.75, 0.96), at_most=1, basis=TEXTBOOK
    )
    sizing_factor: Given = quantity("K", ONE, 1, recommended=(0.8, 2.5), basis=TEXTBOOK)
    allowable_acceleration: Given = quantity(
        "[j]", M_S2, 0.8, recommended=(0.1, 0.8), basis=TEXTBOOK
    )
    mean_lift: Given | None = quantity("H_m", M, None)
    spectrum: tuple[Level, ...] = rows(Level, least=0)


class HoistInputs(LoadInputs, _Task, ReevingInputs, DrumInputs, _Operation, HoldingDriveInputs):
    capacity = capacity_input((0.25, 50))
