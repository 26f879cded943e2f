"""An enclosed worm pair: a hardened, ground steel worm and a bronze rim, with no shift."""

from typing import NamedTuple

from detmash.calc import Method, Sheet, Value
from detmash.methods.gears.pair import Member, members
from detmash.methods.gears.series import nearest_passing, worm_modules
from detmash.methods.gears.worm_gear.geometry import Geometry, count_teeth, size_pair
from detmash.methods.gears.worm_gear.heat import balance_heat
from detmash.methods.gears.worm_gear.inputs import WormInputs
from detmash.methods.gears.worm_gear.rim import choose_rim
from detmash.methods.gears.worm_gear.strength import (
    Running,
    check_wheel,
    check_worm,
    module_needed,
    running,
)

_MENDED_BY_SIZE = {"contact_strength", "bending_strength", "worm_stiffness"}


class WormPair(NamedTuple):
    """Begins as `closed_gear.GearPair` does."""

    a: Value
    m: Value
    u: Value
    driver: Member
    wheel: Member
    efficiency: Value
    span: Value
    outer_diameter: Value


def design_worm(sheet: Sheet, given: WormInputs, sizes_up: int = 0) -> WormPair:
    """`sizes_up` asks for a module that many sizes above the one that would be chosen."""
    teeth = count_teeth(sheet, given.ratio)
    rim = choose_rim(sheet, given, teeth.u)
    m_min = module_needed(sheet, given.wheel_torque, teeth, rim.trial_sigma_H)

    def attempt(trial: Sheet, m: Value) -> tuple[Geometry, Running, Value]:
        sizes = size_pair(trial, teeth, m)
        run = running(trial, given, teeth.u, rim, sizes)
        check_wheel(trial, given, teeth, rim, sizes, run.v_s)
        return sizes, run, check_worm(trial, sizes, run)

    sizes, run, span = nearest_passing(
        sheet, "module", "m", worm_modules(sheet), m_min, attempt, _MENDED_BY_SIZE, sizes_up
    )
    balance_heat(sheet, given, sizes.a, run.P_1, run.eta)

    # The tangential force on each member is the axial force on the other.
    forces = (run.F_t1, run.F_t2), (run.F_r, run.F_r), (run.F_t2, run.F_t1)
    worm, wheel = members(teeth.z, sizes.circles, sizes.b, *forces)
    return WormPair(sizes.a, sizes.m, teeth.u, worm, wheel, run.eta, span, sizes.d_aM2)


METHOD = Method(
    __file__,
    WormInputs,
    design_worm,
    main_results=(
        "centre_distance",
        "module",
        "diameter_factor",
        "worm_starts",
        "wheel_teeth",
        "rim_material",
        "worm_pitch_diameter",
        "wheel_pitch_diameter",
        "worm_length",
        "wheel_width",
        "efficiency",
        "worm_power",
        "cooling",
        "temperature_rise",
    ),
)
