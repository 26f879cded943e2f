"""What a task for a puller or a hand screw press may state."""

from detmash.calc import Given, option, quantity
from detmash.methods.jacks.buckling import BucklingInputs
from detmash.methods.sources import GUIDE, THESIS
from detmash.standards.threads import ThreadType
from detmash.units.table import KN, MM, MPA, ONE, N


class PullerInputs(BucklingInputs):
    load: Given = quantity("Q", KN, works_in=N, recommended=(1, 150))
    free_length: Given = quantity("l", MM, 100, recommended=(30, 600), basis=GUIDE)

    thread_type: ThreadType = option(ThreadType, ThreadType.TRAPEZOIDAL)
    starts: Given = quantity("n", ONE, 1, recommended=(1, 4), at_least=1, at_most=8, whole=True)
    nut_height_factor: Given = quantity("ψ_H", ONE, 2, recommended=(1.5, 2.5), basis=GUIDE)
    max_nut_turns: Given = quantity("z_max", ONE, 12, at_least=1, basis=THESIS)
    allowable_thread_pressure: Given = quantity("[p]", MPA, 10, recommended=(8, 12), basis=GUIDE)
    thread_friction: Given = quantity(
        "f", ONE, 0.12, recommended=(0.08, 0.15), at_most=1, basis=THESIS
    )
    end_friction: Given = quantity("f_e", ONE, 0.16, at_most=1, basis=GUIDE)
    end_friction_radius: Given | None = quantity("R_0", MM, None, recommended=(1, 100), at_least=0)

    screw_yield_strength: Given = quantity("σ_y", MPA, 600, basis=GUIDE)
    min_yield_safety: Given = quantity("[s_y]", ONE, 2.5, at_least=1, basis=GUIDE)
    min_buckling_safety: Given = quantity("[s]", ONE, 2.5, at_least=1, basis=GUIDE)
    elastic_modulus: Given = quantity("E", MPA, 200_000, basis=GUIDE)

    torsion_factor: Given = quantity("β", ONE, 1.25, at_least=1, basis=GUIDE)
    allowable_nut_tension: Given = quantity("[σ_t]", MPA, 22, basis=GUIDE)
    allowable_nut_crushing: Given = quantity("[σ_c]", MPA, 22, basis=GUIDE)
    allowable_nut_shear: Given = quantity("[τ_c]", MPA, 25, basis=THESIS)

    hand_force: Given = quantity("[F]", N, 300, recommended=(150, 300), basis=THESIS)
    allowable_handle_stress: Given = quantity("[σ_h]", MPA, 130, basis=THESIS)
