"""What open spur and bevel pairs share. Their teeth wear thin and break, so bending sizes them."""

from collections.abc import Callable
from math import inf
from pathlib import Path
from typing import NamedTuple

from detmash.calc import (
    Expr,
    Factor,
    Fallback,
    Given,
    Inputs,
    Series,
    Sheet,
    Value,
    band,
    cbrt,
    first_passing,
    least,
    option,
    quantity,
)
from detmash.calc.rotation import angular_speed
from detmash.methods.gears.bending import (
    BENDING_CHECKS,
    FEWEST_WITHOUT_UNDERCUT,
    Layout,
    allowable_bending,
    check_bending,
    face_factor,
    form_factors,
)
from detmash.methods.gears.pair import FEWEST_TEETH, Both, wheel_teeth
from detmash.methods.sources import GUIDE
from detmash.units.table import M_S, MM, MPA, N_M, N_MM, ONE, RAD_S, RPM, N

OPEN_WORDS = Path(__file__).with_name("open_pair.words.toml")
_GRADES = {2.5: 9, 4: 8, 6: 7, inf: 6}
_TOP_SPEED = 9
_DIAMETER_TO_RADIUS_IN_METRES = Factor.of(2000, "mm/m")


def hardness(symbol: str, default: float) -> Given:
    field: Given = quantity(symbol, ONE, default, recommended=(160, 350), at_most=350, basis=GUIDE)
    return field


class OpenInputs(Inputs):
    pinion_torque: Given = quantity("T_1", N_M, works_in=N_MM, recommended=(5, 10_000))
    pinion_speed: Given | None = quantity("n_1", RPM, None)
    pinion_angular_speed: Given | None = quantity("ω_1", RAD_S, None)
    ratio: Given = quantity("u", recommended=(1, 12.5), at_least=1, at_most=20)
    pinion_hardness: Given = hardness("HB_1", 210)
    wheel_hardness: Given = hardness("HB_2", 190)

    pinion_teeth: Given = quantity(
        "z_1", ONE, 20, recommended=(17, 30), at_least=FEWEST_TEETH, whole=True, basis=GUIDE
    )
    width_ratio: Given = quantity("ψ_bd", ONE, 0.35, recommended=(0.2, 0.8), at_most=2, basis=GUIDE)
    layout: Layout = option(Layout, Layout.CANTILEVER_BALL)
    safety_factor: Given = quantity("S_F", ONE, 2, recommended=(1.7, 2.3), at_least=1, basis=GUIDE)
    life_factor: Given = quantity("K_FL", ONE, 1, recommended=(1, 2), basis=GUIDE)
    reversal_factor: Given = quantity(
        "K_FC", ONE, 0.75, recommended=(0.7, 1), at_most=1, basis=GUIDE
    )
    dynamic_factor: Given = quantity(
        "K_Fv", ONE, 1.4, recommended=(1.1, 1.5), at_least=1, basis=GUIDE
    )


class Strength(NamedTuple):
    allowed: Both
    Y_F: Both
    K_Fb: Value
    s_F: Value
    """The allowable stress over the form factor, of the weaker member."""


def pinion_angular_speed(sheet: Sheet, given: OpenInputs) -> Value:
    n_1, omega_1 = given.pinion_speed, given.pinion_angular_speed
    if n_1 and not omega_1:
        return sheet.default("pinion_angular_speed", angular_speed(n_1), None)
    if omega_1 and not n_1:
        return omega_1
    raise sheet.refusal("pinion_speed", "one_speed")


def teeth(sheet: Sheet, given: OpenInputs) -> Both:
    return given.pinion_teeth, wheel_teeth(sheet, given.pinion_teeth, given.ratio)[0]


def strength(sheet: Sheet, given: OpenInputs, z_v: Both) -> Strength:
    """`z_v` are the teeth of the spur pair whose tooth form these gears have."""
    sheet.check("no_undercut", z_v[0] >= FEWEST_WITHOUT_UNDERCUT)
    sheet.section("allowables")
    HB = given.pinion_hardness, given.wheel_hardness
    if all(each.default for each in HB):
        sheet.say("default_steel")
    factors = given.life_factor, given.reversal_factor
    allowed = allowable_bending(sheet, HB, factors, given.safety_factor, GUIDE)

    sheet.section("module")
    Y_F = form_factors(sheet, z_v)
    weaker = least(allowed[0] / Y_F[0], allowed[1] / Y_F[1])
    s_F = sheet.step("weaker_strength", "s_F", weaker, MPA)
    K_Fb = face_factor(sheet, "face_load_factor", given.layout, given.width_ratio)
    return Strength(allowed, Y_F, K_Fb, s_F)


def module_for_bending(given: OpenInputs, found: Strength, weakening: Value | None = None) -> Expr:
    capacity = given.pinion_teeth**2 * given.width_ratio * found.s_F
    return 1.4 * cbrt(given.pinion_torque * found.K_Fb / _weakened(capacity, weakening))


def try_modules(
    sheet: Sheet, symbol: str, series: Series, m_min: Value, attempt: Callable[[Sheet, Value], None]
) -> None:
    """From the smallest that is large enough, until the teeth stand the dynamic load too."""

    def with_module(trial: Sheet, size: float) -> None:
        # Unlike `adopt`, `choose` warns of a pinned module that is under the calculated one.
        only_this = Series({size: basis}) if (basis := series.basis_of(size)) else series
        attempt(trial, trial.choose("module", symbol, MM, only_this, at_least=m_min))

    sizes = series.starting_at(m_min.value) or series.sizes[-1:]
    first_passing(
        sheet, "module", sizes, with_module, judged_by=BENDING_CHECKS, otherwise=Fallback.FIRST
    )


def tangential_force(sheet: Sheet, T_1: Value, omega_1: Value, d_1: Value) -> Value:
    """With the speed at the same diameter, and the accuracy that it calls for."""
    sheet.section("forces")
    v = sheet.step("pitch_line_speed", "v", omega_1 * d_1 / _DIAMETER_TO_RADIUS_IN_METRES, M_S)
    sheet.constant("accuracy_grade", "n_g", band(v, _GRADES), basis=GUIDE)
    sheet.check("speed_limit", v <= _TOP_SPEED)
    return sheet.step("tangential_force", "F_t", 2 * T_1 / d_1, N)


def check_teeth(
    sheet: Sheet,
    given: OpenInputs,
    found: Strength,
    F_t: Value,
    section: Expr,
    weakening: Value | None = None,
) -> None:
    """`section` is the face width times the module."""
    sheet.section("bending")
    load = F_t * found.K_Fb * given.dynamic_factor
    stresses = (load * Y_F / _weakened(section, weakening) for Y_F in found.Y_F)
    check_bending(sheet, stresses, found.allowed)


def _weakened(capacity: Expr, weakening: Value | None) -> Expr:
    return weakening * capacity if weakening else capacity
