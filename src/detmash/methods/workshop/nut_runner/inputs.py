"""What a task for a nut runner may state."""

from enum import StrEnum

from detmash.calc import RECALLED, RULE, Given, Inputs, only, option, quantity, text
from detmash.methods.sources import GUIDE
from detmash.units.table import KG_M3, KN, M_S, MM, MPA, ONE, RPM, SECOND, N


class ForceBasis(StrEnum):
    PRELOAD = "preload"
    THREAD_PRESSURE = "thread-pressure"


class Flywheel(StrEnum):
    NONE = "none"
    RIM = "rim"
    DISC = "disc"


def _by_preload(given: "RunnerInputs") -> bool:
    return given.force_basis is ForceBasis.PRELOAD


def _by_bolt(given: "RunnerInputs") -> bool:
    return _by_preload(given) and given.preload is None


def _has_flywheel(given: "RunnerInputs") -> bool:
    return given.flywheel is not Flywheel.NONE


def _has_rim(given: "RunnerInputs") -> bool:
    return given.flywheel is Flywheel.RIM


def _has_disc(given: "RunnerInputs") -> bool:
    return given.flywheel is Flywheel.DISC


class RunnerInputs(Inputs):
    thread: str = text()
    starts: Given = quantity("n_s", ONE, 1, recommended=(1, 4), at_least=1, at_most=8, whole=True)

    force_basis: ForceBasis = option(ForceBasis, ForceBasis.PRELOAD)
    preload: Given | None = only(
        _by_preload, quantity("F_0", KN, None, works_in=N, recommended=(0.5, 2000))
    )
    bolt_yield_strength: Given = only(_by_bolt, quantity("σ_y", MPA, 640, basis=RECALLED))
    preload_ratio: Given = only(
        _by_bolt, quantity("k_p", ONE, 0.6, recommended=(0.5, 0.7), at_most=1, basis=RECALLED)
    )
    nut_height_factor: Given = quantity("ψ_H", ONE, 1.2, recommended=(1.2, 2.5), basis=GUIDE)
    allowable_thread_pressure: Given = quantity("[p]", MPA, 10, basis=GUIDE)

    thread_friction: Given = quantity("f", ONE, 0.15, at_most=1, basis=RECALLED)
    face_friction: Given = quantity("f_f", ONE, 0.16, at_most=1, basis=GUIDE)
    face_diameter: Given | None = quantity("D_f", MM, None)
    hole_diameter: Given | None = quantity("d_h", MM, None, at_least=0)
    overload_factor: Given = quantity("K", ONE, 2, recommended=(1.5, 2), at_least=1, basis=GUIDE)

    flywheel: Flywheel = option(Flywheel, Flywheel.NONE)
    speed: Given | None = quantity("n", RPM, None, recommended=(10, 3000))
    braking_time: Given = only(_has_flywheel, quantity("t", SECOND, 0.02, basis=RULE))
    density: Given = only(_has_flywheel, quantity("ρ_m", KG_M3, 7200, basis=RECALLED))
    rim_width_factor: Given = only(_has_rim, quantity("β", ONE, 0.1, basis=GUIDE))
    rim_thickness_factor: Given = only(_has_rim, quantity("ξ", ONE, 0.2, at_most=1, basis=GUIDE))
    disc_width: Given = only(_has_disc, quantity("b", MM, 40, basis=RULE))
    run_up_time: Given = only(_has_flywheel, quantity("t_r", SECOND, 3, basis=RULE))
    max_rim_speed: Given = only(_has_flywheel, quantity("[v]", M_S, 30, basis=RECALLED))
