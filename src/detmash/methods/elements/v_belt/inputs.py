"""What a task for a V-belt drive may state."""

from detmash.calc import RECALLED, Given, Inputs, quantity
from detmash.methods.sources import GUIDE
from detmash.units.table import KW, MPA, N_M, ONE, PER_SECOND, RPM


class BeltInputs(Inputs):
    power: Given = quantity("P", KW, recommended=(0.2, 200))
    driver_speed: Given = quantity("n_1", RPM, recommended=(200, 3000))
    ratio: Given | None = quantity("i", ONE, None, recommended=(1, 5), at_least=1)
    driven_speed: Given | None = quantity("n_2", RPM, None)
    service_factor: Given = quantity("C_p", ONE, 1, recommended=(1, 1.7))
    slip: Given = quantity(
        "ε", ONE, 0.015, recommended=(0.01, 0.02), at_least=0, at_most=0.1, basis=GUIDE
    )
    efficiency: Given = quantity("η", ONE, 0.95, recommended=(0.94, 0.97), at_most=1, basis=GUIDE)
    driven_torque: Given | None = quantity("T_2", N_M, None)
    ratio_tolerance: Given = quantity(
        "[δ_i]", ONE, 0.04, recommended=(0.03, 0.05), at_most=1, basis=RECALLED
    )
    max_belts: Given = quantity("[K]", ONE, 6, recommended=(4, 8), whole=True, basis=RECALLED)
    belt_modulus: Given = quantity("E", MPA, 80, recommended=(80, 100), basis=GUIDE)
    allowable_stress: Given = quantity("[σ]", MPA, 10, basis=GUIDE)
    allowable_pass_frequency: Given = quantity(
        "[λ]", PER_SECOND, 10, recommended=(10, 30), basis=GUIDE
    )
    allowable_shear_stress: Given = quantity("[τ]", MPA, 40, recommended=(15, 40), basis=GUIDE)
