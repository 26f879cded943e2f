"""What a task for a chain drive may state."""

from detmash.calc import Given, Inputs, quantity
from detmash.methods.sources import CHERNAVSKY
from detmash.units.table import DEG, N_M, ONE, RPM


class ChainInputs(Inputs):
    driver_torque: Given = quantity("T_1", N_M, recommended=(1, 10_000))
    driver_speed: Given = quantity("n_1", RPM, recommended=(1, 1250))
    ratio: Given = quantity("u", ONE, recommended=(1, 7), at_least=1, at_most=15)
    centre_pitches: Given = quantity("a_t", ONE, 40, recommended=(30, 50))
    incline: Given = quantity("θ", DEG, 0, recommended=(0, 90), at_least=0, at_most=90)
    dynamic_factor: Given = quantity("k_d", ONE, 1, recommended=(1, 2.5))
    adjustment_factor: Given = quantity("k_r", ONE, 1.25, recommended=(1, 1.25), basis=CHERNAVSKY)
    lubrication_factor: Given = quantity("k_l", ONE, 1, recommended=(0.8, 1.5))
    shifts: Given = quantity("n_s", ONE, 1, recommended=(1, 3), at_most=3, whole=True)
