"""The screw: the smallest thread that stands wear, load and buckling."""

from typing import NamedTuple

from detmash.calc import Multiples, Sheet, Value, first_passing, pi, sqrt
from detmash.methods.jacks.buckling import buckling, buckling_stress, core_area
from detmash.methods.jacks.buckling_curve import draw_buckling_curve
from detmash.methods.jacks.screw_jack.inputs import BucklingMethod, JackInputs, StrengthTheory
from detmash.methods.jacks.thread_pair import (
    Pair,
    large_enough,
    thread_in_task,
    thread_pair,
    wear_demand,
)
from detmash.methods.sources import GUIDE, TEXTBOOK, THESIS
from detmash.standards.threads import Thread, thread_series
from detmash.units.table import MM, MPA


class Screw(NamedTuple):
    pair: Pair
    h_1: Value


def design_screw(sheet: Sheet, given: JackInputs) -> Screw:
    Q, beta = given.load, given.torsion_factor

    sheet.section("thread", THESIS)
    pinned, kind = thread_in_task(sheet, given)
    allowed = given.screw_yield_strength / given.screw_safety_factor
    sigma_allowed = sheet.step("allowable_screw_stress", "[σ]", allowed, MPA)
    d3_min = sheet.step(
        "min_root_diameter", "d_3min", sqrt(4 * beta * Q / (pi * sigma_allowed)), MM
    )
    psi_h, d2_min = wear_demand(sheet, given, kind)

    series = thread_series(sheet.tables, kind)
    threads = [pinned] if pinned else large_enough(series, d2_min, d3_min)
    if not threads:
        raise sheet.refusal("load", "past_threads", load=Q, d2=d2_min, d3=d3_min, last=series[-1])

    def attempt(trial: Sheet, thread: Thread) -> Screw:
        pair = thread_pair(trial, given, thread, psi_h)
        A_3, sigma = _check_strength(trial, given, pair, sigma_allowed)
        h_1 = _check_buckling(trial, given, pair, A_3, sigma, sigma_allowed)
        return Screw(pair, h_1)

    return first_passing(sheet, "thread", threads, attempt)


def _check_strength(
    sheet: Sheet, given: JackInputs, pair: Pair, sigma_allowed: Value
) -> tuple[Value, Value]:
    sheet.section("screw_strength")
    A_3 = core_area(sheet, pair.d_3)
    sigma = sheet.step("axial_stress", "σ", given.load / A_3, MPA)
    tau = sheet.step("torsion_stress", "τ", 16 * pair.T_t / (pi * pair.d_3**3), MPA)
    if given.strength_theory is StrengthTheory.TRESCA:
        equivalent, basis = sqrt(sigma**2 + 4 * tau**2), TEXTBOOK.at("5.3")
    else:
        equivalent, basis = sqrt(sigma**2 + 3 * tau**2), THESIS.at("2.29")
    sigma_e = sheet.step("equivalent_stress", "σ_e", equivalent, MPA, basis=basis)
    sheet.check("screw_strength", sigma_e <= sigma_allowed)
    return A_3, sigma


def _check_buckling(
    sheet: Sheet, given: JackInputs, pair: Pair, A_3: Value, sigma: Value, sigma_allowed: Value
) -> Value:
    sheet.section("buckling", GUIDE.at("3.3.4"))
    h_1 = sheet.choose("head_height", "h_1", MM, Multiples(), at_least=1.5 * pair.d)
    l = sheet.step("compressed_length", "l", given.lift + h_1 + pair.H / 2, MM)
    column = buckling(sheet, given, l, pair.d_3, A_3, pair.d)
    if given.buckling_method is BucklingMethod.PHI:
        sheet.check("buckling", buckling_stress(sheet, column.slenderness, sigma) <= sigma_allowed)
    else:
        sheet.check("buckling", column.safety >= given.min_buckling_safety)
    sheet.figure("buckling", draw_buckling_curve)
    return h_1
