"""What a task for a worm pair may state."""

from detmash.calc import Given, Inputs, flag, quantity
from detmash.units.table import HOUR, KELVIN, N_M, N_MM, ONE, RPM, W_PER_M2_K


class WormInputs(Inputs):
    wheel_torque: Given = quantity("T_2", N_M, works_in=N_MM, recommended=(30, 10_000))
    worm_speed: Given = quantity("n_1", RPM, recommended=(10, 3000))
    ratio: Given = quantity("u", recommended=(8, 80), at_least=4, at_most=150)

    required_life: Given = quantity("L_h", HOUR, 20_000)
    reversing: bool = flag(False)
    load_constancy: Given = quantity("x", ONE, 0.6, recommended=(0.3, 1), at_least=0, at_most=1)
    contact_overload: Given = quantity(
        "Δ_H", ONE, 0.05, recommended=(0, 0.05), at_least=0, at_most=0.5
    )

    heat_transfer: Given = quantity("k_t", W_PER_M2_K, 16, recommended=(12, 18))
    base_heat_share: Given = quantity("ψ", ONE, 0.2, recommended=(0, 0.3), at_least=0, at_most=1)
    allowable_temperature_rise: Given = quantity("[Δt]", KELVIN, 70, recommended=(40, 70))
