"""What a task for an enclosed cylindrical pair may state."""

from enum import StrEnum

from detmash.calc import Given, Inputs, only, option, quantity
from detmash.methods.sources import CHERNAVSKY_SEEN
from detmash.units.table import DEG, N_M, N_MM, ONE, RPM


class ToothForm(StrEnum):
    HELICAL = "helical"
    SPUR = "spur"


class Placement(StrEnum):
    """The layouts of `bending.Layout` that a reducer has."""

    SYMMETRIC = "symmetric"
    ASYMMETRIC = "asymmetric"


class ClosedInputs(Inputs):
    wheel_torque: Given = quantity("T_2", N_M, works_in=N_MM, recommended=(20, 20_000))
    pinion_speed: Given = quantity("n_1", RPM, recommended=(10, 3000))
    ratio: Given = quantity("u", recommended=(1.6, 8), at_least=1, at_most=20)

    tooth_form: ToothForm = option(ToothForm, ToothForm.HELICAL)
    layout: Placement = option(Placement, Placement.ASYMMETRIC)
    pinion_hardness: Given = quantity(
        "HB_1", ONE, 230, recommended=(160, 350), at_most=350, basis=CHERNAVSKY_SEEN
    )
    wheel_hardness: Given = quantity(
        "HB_2", ONE, 200, recommended=(160, 350), at_most=350, basis=CHERNAVSKY_SEEN
    )
    width_ratio: Given | None = quantity("ψ_ba", ONE, None, recommended=(0.125, 0.63), at_most=2)
    trial_helix_angle: Given | None = only(
        lambda given: given.is_helical,
        quantity("β_0", DEG, 10, recommended=(8, 15), at_least=0, at_most=45),
    )
    contact_life_factor: Given = quantity("K_HL", ONE, 1, recommended=(1, 2.6))
    reversal_factor: Given = quantity("K_FC", ONE, 1, recommended=(0.7, 1), at_most=1)
    contact_overload: Given = quantity(
        "Δ_H", ONE, 0.05, recommended=(0, 0.05), at_least=0, at_most=0.5
    )

    @property
    def is_helical(self) -> bool:
        return self.tooth_form is ToothForm.HELICAL
