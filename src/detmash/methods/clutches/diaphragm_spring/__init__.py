"""The slotted conical pressure spring of a clutch: force against travel, wear reserve, stress.

The spring presses the plate with its outer rim, rocks on a fulcrum ring, and is released by a
bearing that pushes the tips of its fingers.
"""

from typing import NamedTuple

from detmash.calc import DERIVED, Method, Sheet, Value, atan, sqrt
from detmash.calc.expression import Condition
from detmash.methods.clutches.diaphragm_spring import formulas
from detmash.methods.clutches.diaphragm_spring.formulas import Curve
from detmash.methods.clutches.diaphragm_spring.inputs import SpringInputs
from detmash.methods.clutches.diaphragm_spring.plot import draw_curve
from detmash.methods.clutches.diaphragm_spring.scheme import draw_spring
from detmash.methods.clutches.diaphragm_spring.sizes import Duty, Spring, size_spring, state_duty
from detmash.methods.sources import CLUTCH_THESIS as THESIS
from detmash.units.table import DEG, MM, MPA, N_PER_MM, N


class Hump(NamedTuple):
    """The peak and the valley of the force curve."""

    l_p: Value
    l_v: Value
    F_p: Value
    F_v: Value


def design_spring(sheet: Sheet, given: SpringInputs) -> None:
    duty = state_duty(sheet, given)
    spring = size_spring(sheet, given, duty)
    a = _proportions(sheet, spring)
    sheet.figure("spring", draw_spring)

    curve = _curve(sheet, given, spring, duty)
    has_peak = spring.H > sqrt(2) * spring.t
    if not has_peak:
        sheet.say("no_peak", fact=has_peak)
        _fail_working_point(sheet, has_peak)
        sheet.figure("curve", draw_curve)
        return
    hump = _hump(sheet, curve)
    _working_points(sheet, given, duty, curve, hump)
    sheet.figure("curve", draw_curve)
    _strength(sheet, given, spring, duty, a, hump.F_p)


def _proportions(sheet: Sheet, spring: Spring) -> Value:
    _, H, D, d, D_c, _ = spring
    sheet.step("ring_ratio", "k_1", d / D)
    sheet.step("fulcrum_ratio", "k_2", D_c / D)
    a = sheet.step("cone_slope", "a", formulas.cone_slope(H, D, d))
    sheet.step("cone_angle", "α", atan(a), DEG)
    return a


def _curve(sheet: Sheet, given: SpringInputs, spring: Spring, duty: Duty) -> Curve:
    t, H, D, d, D_c, _ = spring
    sheet.section("curve", THESIS.at("3.32"))
    c = sheet.step("flat_rate", "c", formulas.flat_rate(duty.E_r, t, D, d, D_c), N_PER_MM)
    k = sheet.step("travel_ratio", "k", formulas.travel_ratio(D, d, D_c))
    curve, table = Curve(c, t, H, k), sheet.tabulated("forces")
    for n, l in enumerate(given.table_deflections or (), 1):
        table.step(f"force_{n}", f"F_{n}", curve.force(l), N)
    return curve


def _hump(sheet: Sheet, curve: Curve) -> Hump:
    peak, valley = curve.turning_points()
    l_p = sheet.step("peak_deflection", "l_p", peak, MM, basis=DERIVED)
    F_p = sheet.step("peak_force", "F_p", curve.force(l_p), N)
    l_v = sheet.step("valley_deflection", "l_v", valley, MM, basis=DERIVED)
    return Hump(l_p, l_v, F_p, sheet.step("valley_force", "F_v", curve.force(l_v), N))


def _working_points(
    sheet: Sheet, given: SpringInputs, duty: Duty, curve: Curve, hump: Hump
) -> None:
    P_1, (l_p, l_v, F_p, F_v) = duty.P_1, hump
    sheet.section("working_points")
    conditions = P_1 <= F_p, P_1 >= F_v
    if not all(conditions):
        _fail_working_point(sheet, *conditions)
        return
    sheet.check("working_point", *conditions)
    phi = sheet.step("root_angle", "φ", formulas.root_angle(F_p, F_v, P_1), DEG, basis=DERIVED)
    new, worn = formulas.roots(l_p, l_v, phi)
    l_n = sheet.step("installed_deflection", "l_n", new, MM, basis=DERIVED)
    l_w = sheet.step("worn_deflection", "l_w", worn, MM, basis=DERIVED)
    reserve = sheet.step("wear_reserve", "Δ_w", l_n - l_w, MM)
    sheet.check("wear", reserve >= duty.h_w)
    l_r = sheet.step("released_deflection", "l_r", l_n + duty.h_r, MM)
    F_r = sheet.step("released_force", "F_r", curve.force(l_r), N)
    sheet.check("release", F_r <= given.release_rise * P_1)


def _fail_working_point(sheet: Sheet, *conditions: Condition) -> None:
    """A spring that cannot be installed can neither follow wear nor be released."""
    sheet.check("working_point", *conditions)
    sheet.say("no_working_point")
    for key in ("wear", "release"):
        sheet.check(key, *(condition for condition in conditions if not condition))


def _strength(
    sheet: Sheet, given: SpringInputs, spring: Spring, duty: Duty, a: Value, F_p: Value
) -> None:
    t, _, D, d, D_c, d_f = spring
    sheet.section("release")
    i = sheet.step("lever_ratio", "i", formulas.lever_ratio(D, D_c, d_f))
    Q = sheet.step("release_force", "Q", F_p / i, N)
    sheet.step("bearing_travel", "h_b", i * duty.h_r, MM, basis=DERIVED)

    sheet.section("strength", THESIS.at("3.34"))
    D_m = sheet.step("neutral_diameter", "D_m", formulas.neutral_diameter(D, d), MM)
    at_edge = formulas.edge_stress(duty.E_r, D_m, d, t, a)
    sigma_e = sheet.step("edge_stress", "σ_e", at_edge, MPA, basis=DERIVED)
    sigma = sheet.step("stress", "σ", formulas.stress(Q, d, d_f, t, sigma_e), MPA)
    sheet.check("strength", sigma <= given.allowable_stress)


METHOD = Method(
    __file__,
    SpringInputs,
    design_spring,
    main_results=(
        "thickness",
        "cone_height",
        "ring_diameter",
        "fulcrum_diameter",
        "finger_diameter",
        "installed_deflection",
        "wear_reserve",
        "release_force",
        "stress",
    ),
)
