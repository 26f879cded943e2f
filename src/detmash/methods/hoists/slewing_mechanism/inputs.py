"""What a task for a slewing mechanism may state."""

from enum import StrEnum
from typing import Any

from detmash.calc import RULE, Given, Inputs, only, option, quantity
from detmash.methods.hoists.lifting import LoadInputs, capacity_input
from detmash.methods.hoists.motor import MotorInputs
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import KG, KG_M2, M2, MM, N_M, ONE, PA, RPM, SECOND, TONNE, M


class Support(StrEnum):
    ROTATING_COLUMN = "rotating-column"
    FIXED_COLUMN = "fixed-column"
    RING = "ring"


def _of_column(field: Any) -> Any:
    return only(lambda given: given.support is not Support.RING, field)


def _journal(symbol: str) -> Any:
    return _of_column(quantity(symbol, MM, works_in=M, recommended=(30, 800)))


class _Task(Inputs):
    support: Support = option(Support, Support.ROTATING_COLUMN)
    outreach: Given = quantity("L", M, recommended=(2, 40))
    slewing_speed: Given = quantity("n", RPM, recommended=(0.3, 3.5))
    slewing_mass: Given = quantity("m", TONNE, works_in=KG, recommended=(0.2, 80))
    mass_radius: Given = quantity("a", M, at_least=-100, at_most=100)
    structure_inertia: Given | None = quantity("J_s", KG_M2, None, at_least=0)
    counterweight_radius: Given = quantity("b", M, 0, recommended=(0, 15), at_least=0)
    bearing_spacing: Given = _of_column(quantity("h", M, recommended=(0.5, 10)))
    upper_journal: Given = _journal("d_1")
    lower_journal: Given = _journal("d_2")
    thrust_diameter: Given = _journal("d_3")
    ring_diameter: Given = only(
        lambda given: given.support is Support.RING, quantity("D", M, recommended=(0.5, 8))
    )
    bearing_friction: Given | None = quantity("f", ONE, None, recommended=(0.01, 0.1), at_most=1)
    wind_pressure: Given = quantity("p", PA, 0, recommended=(0, 250), at_least=0)
    load_wind_area: Given = quantity("A_q", M2, 0, recommended=(0, 36), at_least=0)
    own_wind_area: Given = quantity("A_0", M2, 0, recommended=(0, 60), at_least=0)
    wind_radius: Given | None = quantity("l", M, None, at_least=-100, at_most=100)
    slope: Given = quantity(
        "i", ONE, 0.01, recommended=(0, 0.05), at_least=0, at_most=0.2, basis=TEXTBOOK
    )
    efficiency: Given = quantity("η", ONE, 0.75, recommended=(0.5, 0.95), at_most=1, basis=RULE)
    start_time: Given = quantity("t_s", SECOND, 5, recommended=(3, 7), basis=TEXTBOOK)
    brake_time: Given | None = quantity("t_b", SECOND, None, recommended=(3, 7))
    coupling_inertia: Given = quantity("J_c", KG_M2, 0, at_least=0)
    coupling_rated_torque: Given | None = quantity("[T_c]", N_M, None)


class SlewingInputs(LoadInputs, _Task, MotorInputs):
    capacity = capacity_input((0.25, 50))
