"""What a task for a brake may state."""

from enum import StrEnum

from detmash.calc import RECALLED, RULE, Given, Inputs, only, option, quantity
from detmash.methods.hoists.duty import Duty, duty_input
from detmash.methods.hoists.variants import given_with, of_type
from detmash.methods.sources import TEXTBOOK
from detmash.units.table import DEG, MM, MPA, N_M, N_MM, ONE, RPM, N

_FAR = 1e6


class Type(StrEnum):
    DOUBLE_SHOE = "double-shoe"
    SINGLE_SHOE = "single-shoe"
    BAND = "band"
    CONE = "cone"
    DISC = "disc"


SHOES = Type.DOUBLE_SHOE, Type.SINGLE_SHOE
AXIAL = Type.CONE, Type.DISC


class BrakeInputs(Inputs):
    type: Type = option(Type, Type.DOUBLE_SHOE)
    brake_torque: Given | None = quantity("T", N_M, None, works_in=N_MM)
    static_torque: Given | None = only(
        lambda given: not given.brake_torque,
        quantity("T_c", N_M, None, works_in=N_MM, recommended=(2, 8000)),
    )
    duty: Duty = given_with("static_torque", duty_input())
    brake_factor: Given | None = given_with(
        "static_torque", quantity("K_b", ONE, None, recommended=(1.5, 2.5), at_least=1)
    )
    friction: Given = quantity("μ", ONE, 0.35, recommended=(0.06, 0.45), at_most=1, basis=TEXTBOOK)
    allowable_pressure: Given | None = quantity("[p]", MPA, None, recommended=(0.1, 2))
    shaft_speed: Given | None = quantity("n", RPM, None, recommended=(5, 3000))

    lining_width: Given | None = of_type(quantity("B", MM, None), *SHOES, Type.BAND)
    lever_arm: Given = of_type(quantity("l", MM, recommended=(100, 2000)), *SHOES, Type.BAND)
    shoe_arm: Given = of_type(quantity("l_1", MM, recommended=(40, 800)), *SHOES)
    shoe_angle: Given = of_type(quantity("β", DEG, 70, at_most=150, basis=RECALLED), *SHOES)
    lever_efficiency: Given = of_type(quantity("η", ONE, 0.95, at_most=1, basis=RECALLED), *SHOES)
    shoe_gap: Given = of_type(quantity("s", MM, 1, basis=RECALLED), Type.DOUBLE_SHOE)
    linkage_ratio: Given = of_type(quantity("i", ONE, 1), Type.DOUBLE_SHOE)
    dead_weight_force: Given = of_type(quantity("F_w", N, 0, at_least=-_FAR), Type.DOUBLE_SHOE)
    friction_arm: Given = of_type(
        quantity("l_2", MM, 0, recommended=(-300, 300), at_least=-_FAR), Type.SINGLE_SHOE
    )

    wrap_angle: Given = of_type(
        quantity("α", DEG, 270, recommended=(180, 270), at_most=720, basis=TEXTBOOK), Type.BAND
    )
    slack_arm: Given = of_type(quantity("a_1", MM, recommended=(20, 400)), Type.BAND)
    tight_arm: Given = of_type(
        quantity("a_2", MM, 0, recommended=(-150, 400), at_least=-_FAR), Type.BAND
    )
    lever_moment: Given = of_type(quantity("M_w", N_M, 0, works_in=N_MM, at_least=-_FAR), Type.BAND)
    hinge_factor: Given = of_type(
        quantity("k", ONE, 1.1, recommended=(1.05, 1.1), at_least=1, basis=TEXTBOOK), Type.BAND
    )

    outer_diameter: Given = of_type(quantity("D_o", MM, recommended=(80, 600)), *AXIAL)
    inner_diameter: Given = of_type(quantity("D_i", MM, recommended=(40, 450)), *AXIAL)
    cone_angle: Given = of_type(quantity("γ", DEG, 45, at_most=179, basis=RULE), Type.CONE)
    friction_pairs: Given | None = of_type(
        quantity("z", ONE, None, recommended=(1, 12), at_least=1, whole=True), Type.DISC
    )
