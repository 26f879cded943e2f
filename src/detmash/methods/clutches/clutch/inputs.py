"""What a task for a clutch may state. The defaults are those of a diesel truck."""

from detmash.calc import Given, Inputs, quantity
from detmash.methods.sources import CLUTCH_THESIS as THESIS
from detmash.units.table import J_PER_CM2, KG, KW, MPA, N_M, N_M_PER_CM2, ONE, RPM, W_PER_CM2, M, W


class ClutchInputs(Inputs):
    engine_torque: Given = quantity("T", N_M, recommended=(40, 2000))
    engine_power: Given = quantity("N", KW, works_in=W, recommended=(15, 400))
    engine_speed: Given = quantity("n", RPM, recommended=(1500, 7000))
    max_engine_speed: Given | None = quantity("n_max", RPM, None)
    vehicle_mass: Given = quantity("m", KG, recommended=(600, 45_000))
    wheel_radius: Given = quantity("r", M, recommended=(0.2, 0.8))
    gear_ratio: Given = quantity("u_g", recommended=(2, 15))
    transfer_ratio: Given = quantity("u_t", ONE, 1)
    final_drive_ratio: Given = quantity("u_0", recommended=(2.5, 10))
    road_resistance: Given = quantity(
        "ψ", ONE, 0.03, recommended=(0.015, 0.1), at_least=0, at_most=1, basis=THESIS
    )
    efficiency: Given = quantity("η", ONE, 0.8, recommended=(0.8, 0.92), at_most=1, basis=THESIS)
    slip_speed_factor: Given = quantity("k_ω", ONE, 0.75, at_most=1, basis=THESIS)
    slip_factor: Given = quantity("h", ONE, 0.72, basis=THESIS)

    reserve_factor: Given = quantity("β", ONE, 1.85, recommended=(1.2, 3), at_least=1, basis=THESIS)
    friction: Given = quantity("μ", ONE, 0.3, recommended=(0.25, 0.35), at_most=1, basis=THESIS)
    diameter_ratio: Given = quantity("λ", ONE, 0.55, at_most=0.95, basis=THESIS)
    area_factor: Given = quantity("k_s", ONE, 0.94, at_most=1, basis=THESIS)

    allowable_pressure: Given = quantity("[k_1]", MPA, 0.2, recommended=(0.14, 0.3), basis=THESIS)
    allowable_specific_torque: Given = quantity("[k_2]", N_M_PER_CM2, 0.724, basis=THESIS)
    allowable_specific_power: Given = quantity("[k_3]", W_PER_CM2, 140, basis=THESIS)
    allowable_specific_slip_work: Given = quantity("[k_4]", J_PER_CM2, 350, basis=THESIS)
    allowable_specific_slip_power: Given = quantity("[k_5]", W_PER_CM2, 110, basis=THESIS)
    allowable_lining_speed: Given | None = quantity("[n]", RPM, None)
