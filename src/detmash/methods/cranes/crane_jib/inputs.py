"""What a task for a jib may state. Anchors are measured from the jib's hinge, backward and up."""

from detmash.calc import Given, only, quantity
from detmash.methods.cranes.common import force_input
from detmash.methods.hoists.lifting import LoadInputs, capacity_input, load_input
from detmash.units.table import DEG, KG, M_S2, ONE, RPM, SECOND, TONNE, M

_FARTHEST = 200


def _is_charted(given: "JibInputs") -> bool:
    return given.max_angle is not None


class JibInputs(LoadInputs):
    capacity: Given | None = capacity_input((0.25, 250))
    load: Given | None = load_input()
    hook_mass: Given | None = quantity("m_h", TONNE, None, works_in=KG, at_least=0)
    jib_length: Given = quantity("L", M, recommended=(3, 80), at_most=_FARTHEST)
    jib_mass: Given = quantity("m_j", TONNE, works_in=KG, recommended=(0.05, 40))
    jib_angle: Given = quantity("θ", DEG, recommended=(0, 80), at_least=0, at_most=89)
    hinge_offset: Given = quantity("a", M, 0, recommended=(-3, 5), at_least=-_FARTHEST)
    anchor_back: Given = quantity("x_b", M, recommended=(0, 12), at_least=-_FARTHEST)
    anchor_height: Given = quantity("y_b", M, recommended=(0.5, 20), at_least=-_FARTHEST)
    hoist_anchor_back: Given | None = quantity("x_r", M, None, at_least=-_FARTHEST)
    hoist_anchor_height: Given | None = quantity("y_r", M, None, at_least=-_FARTHEST)
    hoist_ratio: Given = quantity("u", ONE, 2, at_least=1, whole=True)
    hoist_efficiency: Given = quantity("η", ONE, 0.97, at_most=1)

    slewing_speed: Given = quantity("n", RPM, 0, recommended=(0, 4), at_least=0)
    slewing_time: Given = quantity("t", SECOND, 5)
    travel_acceleration: Given = quantity("a_t", M_S2, 0, recommended=(0, 1), at_least=0)
    tip_acceleration: Given = quantity("a_l", M_S2, 0, recommended=(0, 1), at_least=0)
    load_wind_force: Given = force_input("W_q", 20)
    jib_wind_force: Given = force_input("W_j", 30)
    foot_width: Given | None = quantity("b", M, None, recommended=(0.2, 5))

    max_angle: Given | None = quantity("θ_2", DEG, None, recommended=(30, 88), at_most=89)
    max_capacity: Given | None = only(_is_charted, quantity("Q_max", TONNE, None))
    storm_jib_force: Given = only(_is_charted, force_input("W_s", 120))
