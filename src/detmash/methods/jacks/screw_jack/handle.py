"""The handle, the workers who turn it, and what they gain by the jack."""

from typing import NamedTuple

from detmash.calc import DERIVED, RULE, Multiples, Sheet, Value, cbrt, largest, least, pi
from detmash.methods.jacks.screw_jack.cup import TEAM_FACTOR, Support
from detmash.methods.jacks.screw_jack.inputs import JackInputs
from detmash.methods.jacks.screw_jack.screw import Screw
from detmash.methods.jacks.thread_pair import thread_torque
from detmash.methods.sources import THESIS
from detmash.standards.sizes import linear_sizes
from detmash.units.table import MM, MPA, N_M, N_MM, N


class Handle(NamedTuple):
    D_h: Value
    l_h: Value
    d_h: Value
    d_x: Value


def design_handle(sheet: Sheet, given: JackInputs, screw: Screw, support: Support) -> Handle:
    pair, sizes = screw.pair, linear_sizes(sheet.tables)
    Q, stress_allowed = given.load, given.allowable_handle_stress

    sheet.section("handle")
    narrowest = largest(support.D_0, 1.5 * pair.d)
    D_h = sheet.choose("head_diameter", "D_h", MM, sizes, at_least=narrowest, basis=RULE)
    T = sheet.step("total_torque", "T", pair.T_t + support.T_q, N_MM, shown=N_M)
    lowering = thread_torque(Q, pair.d_2, pair.rho - pair.psi) + support.T_q
    sheet.step("lowering_torque", "T_d", lowering, N_MM, shown=N_M, basis=DERIVED)
    l_h = _reach(sheet, given, T, D_h)

    moment = T * (1 - D_h / (2 * l_h))
    M = sheet.step("handle_moment", "M_h", moment, N_MM, shown=N_M, basis=DERIVED)
    dh_min = sheet.step("min_handle_diameter", "d_h min", cbrt(32 * M / (pi * stress_allowed)), MM)
    d_h = sheet.choose("handle_diameter", "d_h", MM, sizes, at_least=largest(dh_min, 10))
    sigma = sheet.step("handle_stress", "σ_h", 32 * M / (pi * d_h**3), MPA)
    sheet.check("handle_strength", sigma <= stress_allowed)
    d_x = sheet.step("handle_hole_diameter", "d_x", d_h + 1, MM, basis=RULE)
    sheet.check("handle_hole_fits", d_x <= 0.6 * least(D_h, screw.h_1))

    sheet.section("efficiency")
    sheet.step("efficiency", "η", Q * pair.P / (2 * pi * T))
    sheet.step("ideal_force_ratio", "u_0", 2 * pi * l_h / pair.P, basis=THESIS.at("1.1"))
    sheet.step("force_ratio", "u", Q * l_h / T)
    sheet.step("turns_for_lift", "n", given.lift / pair.P)
    return Handle(D_h, l_h, d_h, d_x)


def _reach(sheet: Sheet, given: JackInputs, T: Value, D_h: Value) -> Value:
    """The length from the screw's axis to the hand."""
    F_allowed, l_max = given.hand_force, given.max_handle_length
    one_is_enough = T <= F_allowed * l_max
    sheet.say("one_worker" if one_is_enough else "two_workers", fact=one_is_enough)
    z = sheet.adopt("workers", "z_w", 1 if one_is_enough else 2, among=(1, 2))
    k = sheet.constant("team_factor", "k_w", 1 if z.value == 1 else TEAM_FACTOR, basis=THESIS)

    shortest = T / (F_allowed * z * k)
    lh_min = sheet.step("min_handle_length", "l_h min", shortest, MM, basis=THESIS.at("2.36"))
    with_grip = largest(lh_min, D_h / 2 + 120)
    l_h = sheet.choose("handle_length", "l_h", MM, Multiples(10), at_least=with_grip)
    sheet.require(l_h > D_h / 2, blame=l_h)
    sheet.check("handle_reach", l_h <= given.max_extended_length)
    if is_too_long := l_h > l_max:
        sheet.say("extension", fact=is_too_long)
        sheet.step("extension_length", "l_u", l_h - l_max + 200, MM, basis=RULE)
    F = sheet.step("worker_force", "F", T / (l_h * z * k), N)
    sheet.check("hand_force_limit", F <= F_allowed)
    return l_h
