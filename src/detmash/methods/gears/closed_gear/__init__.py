"""An enclosed spur or helical steel pair: sized by contact stress, and checked for bending."""

from typing import NamedTuple, cast

from detmash.calc import Fallback, Method, Series, Sheet, Value, first_passing
from detmash.methods.gears.bending import BENDING_CHECKS
from detmash.methods.gears.closed_gear.geometry import count_teeth, measure_teeth, size_gears
from detmash.methods.gears.closed_gear.inputs import ClosedInputs
from detmash.methods.gears.closed_gear.sizing import Demand, demand
from detmash.methods.gears.closed_gear.strength import check_flanks, check_roots, running
from detmash.methods.gears.pair import Member, members
from detmash.methods.gears.series import centre_distances, gear_modules, nearest_passing
from detmash.units.table import MM

_MENDED_BY_SIZE = {
    "contact_strength",
    *BENDING_CHECKS,
    "no_undercut",
    "ratio_within_tolerance",
    "teeth_fit",
}


class GearPair(NamedTuple):
    a: Value
    m: Value
    u: Value
    """The actual ratio."""
    driver: Member
    wheel: Member


def design_gears(sheet: Sheet, given: ClosedInputs, sizes_up: int = 0) -> GearPair:
    """`sizes_up` asks for a centre distance that many sizes above the one that would be chosen."""
    needed = demand(sheet, given)
    modules = gear_modules(sheet)

    def at_distance(outer: Sheet, a: Value) -> GearPair:
        def with_module(trial: Sheet, size: float) -> GearPair:
            m = trial.adopt("module", "m_n", size, MM, basis=modules.basis_of(size))
            return _pair(trial, given, needed, a, m)

        outer.section("teeth")
        sizes = _modules_for(modules, a.value)
        return first_passing(
            outer,
            "module",
            sizes,
            with_module,
            judged_by=_MENDED_BY_SIZE,
            otherwise=Fallback.FIRST,
            skip_impossible=True,
        )

    series, a_min = centre_distances(sheet), needed.a_min
    return nearest_passing(
        sheet, "centre_distance", "a_w", series, a_min, at_distance, _MENDED_BY_SIZE, sizes_up
    )


def _modules_for(modules: Series, a: float) -> list[float]:
    """Those from 0.01 a to 0.02 a, the nearest to the middle first, and the larger on a tie."""
    within = [m for m in modules.sizes if a <= round(100 * m, 9) <= 2 * a]
    in_order = sorted(within, key=lambda m: (round(abs(m - 0.015 * a), 9), -m))
    return in_order or [cast(float, modules.nearest(0.015 * a))]


def _pair(sheet: Sheet, given: ClosedInputs, needed: Demand, a: Value, m: Value) -> GearPair:
    teeth = count_teeth(sheet, given.ratio, given.trial_helix_angle, a, m)
    sizes = size_gears(sheet, needed, a, teeth)
    run = running(sheet, given, teeth, sizes)
    check_flanks(sheet, given, a, teeth.u, sizes, run, needed.sigma_H)
    check_roots(sheet, given, teeth, sizes, run, needed.sigma_F)
    measure_teeth(sheet, teeth, sizes.alpha)
    forces = ((force, force) for force in (run.F_t, run.F_r, run.F_a))
    return GearPair(a, m, teeth.u, *members(teeth.z, sizes.circles, sizes.b, *forces))


METHOD = Method(
    __file__,
    ClosedInputs,
    design_gears,
    main_results=(
        "centre_distance",
        "module",
        "pinion_teeth",
        "wheel_teeth",
        "helix_angle",
        "actual_ratio",
        "pinion_pitch_diameter",
        "wheel_pitch_diameter",
        "pinion_width",
        "wheel_width",
        "accuracy_grade",
        "tangential_force",
        "radial_force",
        "axial_force",
    ),
)
