"""What a task for a pair of bearings may state."""

from enum import StrEnum

from detmash.calc import Given, Inputs, flag, option, quantity
from detmash.methods.sources import CHERNAVSKY_SEEN
from detmash.units.table import HOUR, MM, ONE, RPM, N

_LARGEST_FORCE = 1e8


class BearingType(StrEnum):
    BALL_RADIAL = "ball-radial"
    BALL_ANGULAR_26 = "ball-angular-26"
    BALL_ANGULAR_36 = "ball-angular-36"
    TAPERED_ROLLER = "tapered-roller"


class BearingInputs(Inputs):
    type: BearingType = option(BearingType, BearingType.BALL_RADIAL)
    bore: Given | None = quantity("d", MM, None)
    speed: Given = quantity("n", RPM, recommended=(10, 10_000))
    radial_load_a: Given = quantity("F_rA", N, recommended=(0, 100_000), at_least=0)
    radial_load_b: Given | None = quantity("F_rB", N, None, recommended=(0, 100_000), at_least=0)
    axial_load: Given = quantity(
        "F_x", N, 0, recommended=(-50_000, 50_000), at_least=-_LARGEST_FORCE
    )
    required_life: Given = quantity("[L_h]", HOUR, 10_000, recommended=(5000, 36_000))
    service_factor: Given = quantity("K_s", ONE, 1.3, recommended=(1, 2.5), basis=CHERNAVSKY_SEEN)
    temperature_factor: Given = quantity("K_T", ONE, 1, recommended=(1, 1.4))
    outer_ring_rotates: bool = flag(False)
    life_adjustment: Given = quantity("a_23", ONE, 1, recommended=(0.6, 1))
