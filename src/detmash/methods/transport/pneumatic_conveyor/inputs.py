"""What a task for a pneumatic conveyor may state."""

from enum import StrEnum

from detmash.calc import RECALLED, RULE, Given, only, option, quantity
from detmash.methods.conveyors.bulk import BulkInputs
from detmash.methods.conveyors.drive import efficiency_input
from detmash.methods.sources import TEXTBOOK
from detmash.methods.transport.lumps import LumplessInputs
from detmash.units.table import M_S, MM, ONE, PA, RPM, T_M3, T_PER_H, M

POWDER_SIZE = 0.1
"""mm: the coarsest particles of a powder."""


class System(StrEnum):
    HIGH_PRESSURE = "high-pressure"
    LOW_PRESSURE = "low-pressure"


def has_compressor(given: "PneumaticInputs") -> bool:
    return given.system is System.HIGH_PRESSURE


def _has_fan(given: "PneumaticInputs") -> bool:
    return given.system is System.LOW_PRESSURE


def _needs_particle_density(given: "PneumaticInputs") -> bool:
    return given.suspension_speed is None


class PneumaticInputs(LumplessInputs):
    system: System = option(System, System.HIGH_PRESSURE)
    capacity: Given = quantity("Q", T_PER_H, recommended=(0.2, 150))
    material = BulkInputs.material
    suspension_speed: Given | None = only(_has_fan, quantity("v_g", M_S, None, recommended=(1, 30)))
    particle_density: Given = only(
        _needs_particle_density, quantity("ρ_p", T_M3, recommended=(0.3, 5.5), at_most=25)
    )
    particle_size: Given | None = quantity("d_p", MM, None, recommended=(0.01, 20), at_most=100)
    horizontal_length: Given = quantity("L_h", M, recommended=(0, 1000), at_least=0)
    lift: Given = quantity("H", M, 0, recommended=(0, 100), at_least=0)
    bends: Given = quantity("n_b", ONE, 0, recommended=(0, 20), at_least=0, whole=True)
    diverters: Given = only(
        has_compressor, quantity("n_d", ONE, 0, recommended=(0, 10), at_least=0, whole=True)
    )

    concentration: Given | None = quantity("μ", ONE, None, recommended=(1, 100))
    efficiency: Given = efficiency_input(0.75, TEXTBOOK)
    feeder_speed: Given = quantity("n_f", RPM, 30, basis=RULE)

    bend_length: Given = only(
        has_compressor, quantity("l_b", M, 8, recommended=(4, 10), basis=RECALLED)
    )
    size_factor: Given | None = only(has_compressor, quantity("α", ONE, None, recommended=(10, 25)))
    length_factor: Given = only(
        has_compressor, quantity("B", ONE, 3e-5, recommended=(2e-5, 5e-5), basis=TEXTBOOK)
    )
    pressure_coefficient: Given = only(
        has_compressor, quantity("β", ONE, 3e-7, recommended=(5e-8, 25e-7), basis=RECALLED)
    )

    speed_reserve: Given = only(
        _has_fan, quantity("k_v", ONE, 1.4, recommended=(1.3, 1.5), basis=TEXTBOOK)
    )
    loss_reserve: Given = only(_has_fan, quantity("k_p", ONE, 1.1, at_least=1, basis=RECALLED))
    cyclone_loss: Given = only(_has_fan, quantity("Δp_c", PA, 2000, at_least=0, basis=TEXTBOOK))
    filter_loss: Given = only(_has_fan, quantity("Δp_φ", PA, 1000, at_least=0, basis=TEXTBOOK))
