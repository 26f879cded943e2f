"""The screw: the smallest thread that stands wear, load and buckling."""

from typing import NamedTuple

from detmash.calc import DERIVED, Sheet, Value, first_passing, largest, pi, sqrt
from detmash.methods.jacks.buckling import buckling, core_area
from detmash.methods.jacks.buckling_curve import draw_buckling_curve
from detmash.methods.jacks.screw_puller.inputs import PullerInputs
from detmash.methods.jacks.thread_pair import (
    Pair,
    large_enough,
    thread_in_task,
    thread_pair,
    thread_torque,
    wear_demand,
)
from detmash.methods.sources import GUIDE
from detmash.standards.sizes import linear_sizes
from detmash.standards.threads import Thread, thread_series
from detmash.units.table import MM, MM3, MPA, N_M, N_MM


class Screw(NamedTuple):
    pair: Pair
    d_t: Value | None
    """None where the end bears through a ring or a bearing."""
    T_e: Value
    T: Value


def design_screw(sheet: Sheet, given: PullerInputs) -> Screw:
    sheet.section("thread", GUIDE.at("3.3.4"))
    pinned, kind = thread_in_task(sheet, given)
    psi_h, d2_min = wear_demand(sheet, given, kind)

    series = thread_series(sheet.tables, kind)
    threads = [pinned] if pinned else large_enough(series, d2_min)
    if not threads:
        raise sheet.refusal("load", "past_threads", load=given.load, d2=d2_min, last=series[-1])

    def attempt(trial: Sheet, thread: Thread) -> Screw:
        screw = _torques(trial, given, thread_pair(trial, given, thread, psi_h, given.starts))
        A_3 = _check_strength(trial, given, screw)
        trial.section("buckling", GUIDE.at("3.3.4"))
        column = buckling(trial, given, given.free_length, screw.pair.d_3, A_3)
        trial.check("buckling", column.safety >= given.min_buckling_safety)
        trial.figure("buckling", draw_buckling_curve)
        return screw

    def counts(check: str) -> bool:
        # Several starts are asked for speed, so the screw is not thickened to lock itself.
        return check != "self_locking" or given.starts.value == 1

    return first_passing(sheet, "thread", threads, attempt, judged_by=counts)


def _torques(sheet: Sheet, given: PullerInputs, pair: Pair) -> Screw:
    Q = given.load
    sheet.section("torque", GUIDE.at("3.3.4"))
    if given.end_friction_radius:
        d_t, R = None, sheet.step("friction_radius", "R_e", given.end_friction_radius, MM)
    else:
        d_t = sheet.choose("tip_diameter", "d_t", MM, linear_sizes(sheet.tables), at_most=pair.d_3)
        if is_too_wide := d_t > pair.D_1:
            sheet.warn("tip_diameter", "wide_tip", fact=is_too_wide)
        R = sheet.step("friction_radius", "R_e", d_t / 3, MM)
    T_e = sheet.step("end_torque", "T_e", given.end_friction * Q * R, N_MM, shown=N_M)
    T = sheet.step("total_torque", "T", pair.T_t + T_e, N_MM, shown=N_M)
    backing = thread_torque(Q, pair.d_2, pair.rho - pair.psi) + T_e
    sheet.step("lowering_torque", "T_d", backing, N_MM, shown=N_M, basis=DERIVED)
    sheet.step("efficiency", "η", Q * pair.lead / (2 * pi * T))
    return Screw(pair, d_t, T_e, T)


def _check_strength(sheet: Sheet, given: PullerInputs, screw: Screw) -> Value:
    d_3 = screw.pair.d_3
    sheet.section("screw_strength")
    A_3 = core_area(sheet, d_3)
    W_p = sheet.step("polar_modulus", "W_p", pi * d_3**3 / 16, MM3)
    sigma = sheet.step("axial_stress", "σ", given.load / A_3, MPA)
    tau = sheet.step("torsion_stress", "τ", screw.T_e / W_p, MPA)
    sigma_e = sheet.step("equivalent_stress", "σ_e", sqrt(sigma**2 + 3 * tau**2), MPA)
    tau_d = sheet.step("drive_torsion_stress", "τ_d", screw.T / W_p, MPA, basis=DERIVED)
    worse = largest(sigma_e, sqrt(3) * tau_d)
    s_y = sheet.step("yield_safety", "s_y", given.screw_yield_strength / worse)
    sheet.check("screw_strength", s_y >= given.min_yield_safety)
    return A_3
