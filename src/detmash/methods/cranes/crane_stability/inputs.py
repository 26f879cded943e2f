"""What a task for the stability of a crane may state. x runs from the slewing axis to the load."""

from detmash.calc import Given, Inputs, quantity, rows, text
from detmash.methods.cranes.common import force_input, moment_input
from detmash.methods.hoists.lifting import LoadInputs, capacity_input, load_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, KG, M_S, M_S2, RPM, SECOND, TONNE, M

_FARTHEST = 500


class CranePart(Inputs):
    name: str | None = text(None)
    mass: Given = quantity("m_#", TONNE, works_in=KG)
    x: Given = quantity("x_#", M, at_least=-_FARTHEST, at_most=_FARTHEST)
    height: Given = quantity("h_#", M, at_least=0, at_most=_FARTHEST)
    parked_x: Given | None = quantity("x_#p", M, None, at_least=-_FARTHEST, at_most=_FARTHEST)
    parked_height: Given | None = quantity("h_#p", M, None, at_least=0, at_most=_FARTHEST)


class StabilityInputs(LoadInputs):
    capacity: Given | None = capacity_input((0.25, 250))
    load: Given | None = load_input()
    outreach: Given = quantity("R", M, recommended=(2, 80), at_most=_FARTHEST)
    head_height: Given = quantity("H", M, recommended=(2, 120), at_most=_FARTHEST)
    support_width: Given = quantity("B", M, recommended=(1, 15))
    parts: tuple[CranePart, ...] = rows(CranePart)
    counterweight_radius: Given = quantity("b", M, recommended=(0, 25), at_least=0)
    counterweight_height: Given = quantity("h_c", M, 0, recommended=(0, 120), at_least=0)
    slope: Given = quantity("α", DEG, 2, recommended=(0, 3), at_least=0, at_most=15, basis=TEXTBOOK)

    working_wind_moment: Given = moment_input("M_w", 2000)
    load_wind_force: Given = force_input("W_q", 20)
    storm_wind_moment: Given = moment_input("M_s", 8000)
    lowering_speed: Given = quantity("v", M_S, 0, recommended=(0, 2), at_least=0)
    brake_time: Given = quantity("t", SECOND, 1)
    slewing_speed: Given = quantity("n", RPM, 0, recommended=(0, 4), at_least=0)
    travel_deceleration: Given = quantity("a", M_S2, 0, recommended=(0, 1), at_least=0)
