"""What a task for a screw jack may state."""

from enum import StrEnum

from detmash.calc import RECALLED, RULE, Basis, Given, Origin, option, quantity
from detmash.methods.jacks.buckling import BucklingInputs
from detmash.methods.sources import THESIS
from detmash.standards.threads import ThreadType
from detmash.units.table import DEG, KN, MM, MPA, ONE, N


class StrengthTheory(StrEnum):
    VON_MISES = "von-mises"
    TRESCA = "tresca"


class BucklingMethod(StrEnum):
    CRITICAL_LOAD = "critical-load"
    PHI = "phi"


# The thesis's formula 2.34 is broken in print; this figure is its most probable reading.
_PROBABLE_READING = Basis(Origin.ESTIMATED, THESIS.source, "2.34")


class JackInputs(BucklingInputs):
    load: Given = quantity("Q", KN, works_in=N, recommended=(1, 150))
    lift: Given = quantity("L", MM, recommended=(50, 800))

    thread_type: ThreadType = option(ThreadType, ThreadType.BUTTRESS)
    nut_height_factor: Given = quantity("ψ_H", ONE, 1.5, recommended=(1.2, 2.5), basis=THESIS)
    max_nut_turns: Given = quantity("z_max", ONE, 12, at_least=1, basis=THESIS)
    allowable_thread_pressure: Given = quantity("[p]", MPA, 9, recommended=(4, 12), basis=THESIS)
    thread_friction: Given = quantity(
        "f", ONE, 0.12, recommended=(0.08, 0.15), at_most=1, basis=THESIS
    )

    screw_yield_strength: Given = quantity("σ_y", MPA, 360, basis=THESIS)
    screw_safety_factor: Given = quantity("s_y", ONE, 3, at_least=1, basis=THESIS)
    elastic_modulus: Given = quantity("E", MPA, 210_000, basis=THESIS)
    torsion_factor: Given = quantity("β", ONE, 1.3, at_least=1, basis=THESIS)
    strength_theory: StrengthTheory = option(StrengthTheory, StrengthTheory.VON_MISES)
    buckling_method: BucklingMethod = option(BucklingMethod, BucklingMethod.CRITICAL_LOAD)
    min_buckling_safety: Given = quantity(
        "[s]", ONE, 3, recommended=(2.5, 5), at_least=1, basis=RULE
    )

    allowable_nut_tension: Given = quantity("[σ_t]", MPA, 40, basis=THESIS)
    allowable_nut_crushing: Given = quantity("[σ_c]", MPA, 45, basis=THESIS)
    allowable_nut_shear: Given = quantity("[τ_c]", MPA, 25, basis=THESIS)
    collar_friction: Given = quantity("f_c", ONE, 0.12, at_most=1, basis=THESIS)
    min_nut_grip_safety: Given = quantity("[s_g]", ONE, 1.2, at_least=1, basis=RULE)

    allowable_cup_pressure: Given = quantity("[q]", MPA, 15, basis=THESIS)
    cup_friction: Given = quantity("f_q", ONE, 0.12, at_most=1, basis=THESIS)

    hand_force: Given = quantity("[F]", N, 300, recommended=(150, 300), basis=THESIS)
    max_handle_length: Given = quantity("l_max", MM, 1200, basis=RULE)
    max_extended_length: Given = quantity("l_ext", MM, 2000, basis=RULE)
    allowable_handle_stress: Given = quantity("[σ_h]", MPA, 130, basis=THESIS)

    wall_thickness: Given = quantity("δ", MM, 10, recommended=(8, 15), basis=THESIS)
    allowable_body_stress: Given = quantity("[σ_b]", MPA, 55, basis=_PROBABLE_READING)
    allowable_flange_stress: Given = quantity("[σ_f]", MPA, 40, basis=RULE)
    allowable_ground_pressure: Given = quantity("[p_g]", MPA, 3.5, basis=RECALLED)
    tilt_angle: Given = quantity("θ", DEG, 5, at_least=0, at_most=45, basis=RULE)
