"""What a task for a lattice mast may state."""

from detmash.calc import Given, quantity
from detmash.methods.cranes.common import force_input, moment_input
from detmash.methods.hoists.lifting import LoadInputs, capacity_input, load_input
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import CM, CM2, KG, MPA, TONNE, M


class MastInputs(LoadInputs):
    capacity: Given | None = capacity_input((0.5, 50))
    load: Given | None = load_input()
    mast_height: Given = quantity("H", M, recommended=(6, 100))
    mast_mass: Given = quantity("m_t", TONNE, works_in=KG, recommended=(0.3, 80))
    jib_mass: Given = quantity("m_j", TONNE, works_in=KG, recommended=(0.1, 80))
    stay_force: Given = force_input("S", 1000)
    mast_wind_force: Given = force_input("W_t", 100)
    load_wind_force: Given = force_input("W_q", 20)
    unbalanced_moment: Given = moment_input("M_0", 5000)
    slewing_torque: Given = moment_input("T", 1000)

    chord_area: Given = quantity("A", CM2, recommended=(4, 300))
    chord_radius: Given = quantity("i", CM, recommended=(0.8, 12))
    brace_area: Given | None = quantity("A_b", CM2, None, recommended=(1.5, 60))
    brace_radius: Given | None = quantity("i_b", CM, None, recommended=(0.4, 6))
    panel_length: Given | None = quantity("l", M, None, recommended=(0.3, 4))
    allowable_stress: Given = quantity("[σ]", MPA, 160, basis=TEXTBOOK)
